import type { Camera, SceneNode } from '@viewplane/core';
import { type Raster, RasterRenderer, type RasterRendererOptions } from '../../pipeline';
import { engineOptions, type RasterSettings, readRasterSettings } from '../../pipeline/settings';
import { StyledRenderer } from '../../pipeline/styled-renderer';
import { writePng } from './write-png';

/** Draws the bytes of a PNG file. */
export class PngRenderer extends StyledRenderer<RasterRendererOptions, Uint8Array<ArrayBuffer>> {
  /** @internal */
  declare protected settings: RasterSettings;
  readonly #engine = new RasterRenderer();
  #raster?: Raster;

  constructor(options: RasterRendererOptions = {}) {
    super(options, (given) => readRasterSettings('PngRenderer', given, []));
  }

  render(scene: SceneNode, camera: Camera): Uint8Array<ArrayBuffer> {
    const { samples, pixelRatio } = this.settings;
    this.#engine.configure({ ...engineOptions(this.settings), antialias: samples, pixelRatio });
    this.#raster = this.#engine.render(scene, camera, this.#raster);
    return writePng(this.#raster);
  }
}
