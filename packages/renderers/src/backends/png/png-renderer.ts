import type { Camera, Draft, SceneNode } from '@viewplane/core';
import { type Raster, RasterRenderer, type RasterRendererOptions } from '../../pipeline';
import { lazyDraft } from '../../pipeline/lazy-draft';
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
    this.#raster = this.#configured.render(scene, camera, this.#raster);
    return writePng(this.#raster);
  }

  draft(scene: SceneNode, camera: Camera, detail: number): Draft<Uint8Array<ArrayBuffer>> {
    const draft = this.#configured.draft(scene, camera, detail);
    return lazyDraft(draft.pixels, () => writePng(draft.picture));
  }

  get #configured(): RasterRenderer {
    const { samples, pixelRatio } = this.settings;
    return this.#engine.configure({ ...engineOptions(this.settings), antialias: samples, pixelRatio });
  }
}
