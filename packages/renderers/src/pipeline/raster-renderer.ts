import type { Camera, Draft, SceneNode } from '@viewplane/core';
import { type HybridPicture, HybridRenderer } from './hybrid-renderer';
import { lazyDraft } from './lazy-draft';
import { Painter } from './painter';
import { enlarge, type Raster } from './raster';
import { engineOptions, type RasterRendererOptions, type RasterSettings, readRasterSettings } from './settings';
import { StyledRenderer } from './styled-renderer';
import { strokeLabels } from './text/stroke-labels';

/** Draws pixels, with the labels in the built-in font. A new pixel back-end only has to read them. */
export class RasterRenderer extends StyledRenderer<RasterRendererOptions, Raster> {
  /** @internal */
  declare protected settings: RasterSettings;
  readonly #engine = new HybridRenderer();
  readonly #painter = new Painter();
  #drafted?: Raster;

  constructor(options: RasterRendererOptions = {}) {
    super(options, (given) => readRasterSettings('RasterRenderer', given, []));
  }

  /** Returns new pixels each time. To save making them, pass an earlier result or an `ImageData` to draw over. */
  render(scene: SceneNode, camera: Camera, reuse?: Raster): Raster {
    return this.#paint(this.#configured.render(scene, camera, reuse));
  }

  /** As `HybridRenderer.draft`. The draft's `pixels` have the smaller size, and its `picture` the full one. */
  draft(scene: SceneNode, camera: Camera, detail: number): Draft<Raster> & { readonly pixels: Raster } {
    const { raster } = this.settings;
    const pixels = this.#paint(this.#configured.draft(scene, camera, detail, this.#drafted).picture);
    this.#drafted = pixels;
    return lazyDraft(pixels, () => enlarge(pixels, raster));
  }

  get #configured(): HybridRenderer {
    const { samples, pixelRatio } = this.settings;
    return this.#engine.configure({ ...engineOptions(this.settings), antialias: samples, pixelRatio });
  }

  #paint({ faces, lines, markers, labels }: HybridPicture): Raster {
    const options = { antialias: this.settings.samples > 1 };
    this.#painter.paint(faces, [...lines.hidden, ...lines.visible, ...markers], options);
    this.#painter.paint(faces, strokeLabels(labels), options);
    return faces;
  }
}
