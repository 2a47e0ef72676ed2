import type { Camera, SceneNode } from '@viewplane/core';
import type { Raster } from '../../pipeline/paint-picture';
import {
  paintRaster,
  type RasterRendererOptions,
  type RasterSettings,
  readRasterSettings,
} from '../../pipeline/raster-renderer';
import { RenderCache } from '../../pipeline/render-cache';
import { StyledRenderer } from '../../pipeline/styled-renderer';
import { writePng } from './write-png';

/** Draws the bytes of a PNG file. */
export class PngRenderer extends StyledRenderer<RasterRendererOptions, Uint8Array<ArrayBuffer>> {
  /** @internal */
  declare protected settings: RasterSettings;
  readonly #cache = new RenderCache();
  #raster?: Raster;

  constructor(options: RasterRendererOptions = {}) {
    super(options, (given) => readRasterSettings('PngRenderer', given, []));
  }

  render(scene: SceneNode, camera: Camera): Uint8Array<ArrayBuffer> {
    this.#raster = paintRaster(this.#cache, scene, camera, this.settings, this.#raster);
    return writePng(this.#raster);
  }
}
