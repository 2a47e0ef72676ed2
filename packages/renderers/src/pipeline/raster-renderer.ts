import type { Camera, SceneNode } from '@viewplane/core';
import { HybridRenderer } from './hybrid-renderer';
import { Painter } from './painter';
import type { Raster } from './raster';
import { engineOptions, type RasterRendererOptions, type RasterSettings, readRasterSettings } from './settings';
import { StyledRenderer } from './styled-renderer';
import { strokeLabels } from './text/stroke-labels';

/** Draws pixels, with the labels in the built-in font. A new pixel back-end only has to read them. */
export class RasterRenderer extends StyledRenderer<RasterRendererOptions, Raster> {
  /** @internal */
  declare protected settings: RasterSettings;
  readonly #engine = new HybridRenderer();
  readonly #painter = new Painter();

  constructor(options: RasterRendererOptions = {}) {
    super(options, (given) => readRasterSettings('RasterRenderer', given, []));
  }

  /** Returns new pixels each time. To save making them, pass an earlier result or an `ImageData` to draw over. */
  render(scene: SceneNode, camera: Camera, reuse?: Raster): Raster {
    const { samples, pixelRatio } = this.settings;
    this.#engine.configure({ ...engineOptions(this.settings), antialias: samples, pixelRatio });
    const { faces, lines, markers, labels } = this.#engine.render(scene, camera, reuse);
    const options = { antialias: samples > 1 };
    this.#painter.paint(faces, [...lines.hidden, ...lines.visible, ...markers], options);
    this.#painter.paint(faces, strokeLabels(labels), options);
    return faces;
  }
}
