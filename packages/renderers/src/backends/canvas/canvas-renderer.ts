import { type Camera, checkChoice, createFrame, type PictureSize, type SceneNode } from '@viewplane/core';
import { paintPicture } from '../../pipeline/paint-picture';
import {
  type RasterRendererOptions,
  type RasterSettings,
  readRasterSettings,
  realSize,
} from '../../pipeline/raster-renderer';
import { RenderCache } from '../../pipeline/render-cache';
import { StyledRenderer } from '../../pipeline/styled-renderer';
import { draw } from '../../pipeline/vector-renderer';
import type { CanvasLike, DefaultCanvas } from './canvas-types';
import { followAttributes, holdNaturalSize, measure, naturalSize } from './page-size';
import { fillLabels, paintPaths } from './paint-paths';
import { checkCanvas, contextOf, isElement, makeCanvas, makeTwin, resize } from './surface';

export interface CanvasRendererOptions<Canvas extends CanvasLike = DefaultCanvas> extends RasterRendererOptions {
  /** In a browser, a new one by default. */
  canvas?: Canvas;
  /** `pixels`, the default, is the rasteriser's picture. `paths` is the exact engine's, painted by the canvas. */
  mode?: 'pixels' | 'paths';
  /** By default the canvas's own, read at each frame: its CSS size in a page, or else its pixels over `pixelRatio`. */
  width?: number;
  height?: number;
  /** By default the display's for an HTML canvas, and 1 for any other. */
  pixelRatio?: number;
}

interface CanvasSettings extends RasterSettings {
  readonly canvas: CanvasLike;
  readonly mode: 'pixels' | 'paths';
}

/** What lives from frame to frame for one canvas. */
interface Kept {
  readonly canvas: CanvasLike;
  /** The size in pixels that the last frame gave it. */
  raster?: PictureSize;
  image?: ImageData;
  scratch?: CanvasLike;
}

const PLACE = 'CanvasRenderer';

/** Draws on an HTML canvas, an OffscreenCanvas, or a canvas of @napi-rs/canvas in Node. */
export class CanvasRenderer<Canvas extends CanvasLike = DefaultCanvas> extends StyledRenderer<
  CanvasRendererOptions<Canvas>,
  Canvas
> {
  /** @internal */
  declare protected settings: CanvasSettings;
  readonly #cache = new RenderCache();
  #kept?: Kept;

  constructor(options: CanvasRendererOptions<Canvas> = {}) {
    let own: CanvasLike | undefined;
    super(options, (given) => {
      const settings = readRasterSettings(PLACE, given, ['canvas', 'mode']);
      const mode = checkChoice(`${PLACE}: mode`, given.mode ?? 'pixels', ['pixels', 'paths']);
      if (given.canvas !== undefined) return { ...settings, mode, canvas: checkCanvas(given.canvas) };
      own ??= makeCanvas();
      return { ...settings, mode, canvas: own };
    });
  }

  get canvas(): Canvas {
    return this.settings.canvas as Canvas;
  }

  /** In CSS pixels, as pointer events are. */
  override get size(): PictureSize {
    const { canvas } = this.settings;
    const ratio = this.#pixelRatio;
    if (isElement(canvas) && this.#kept?.canvas === canvas) followAttributes(canvas, this.#kept.raster);
    const own = isElement(canvas)
      ? measure(canvas)
      : { width: (canvas.width || 1) / ratio, height: (canvas.height || 1) / ratio };
    return { width: this.options.width ?? own.width, height: this.options.height ?? own.height };
  }

  /** Replaces all that is on the canvas, and returns it. */
  render(scene: SceneNode, camera: Camera): Canvas {
    const { canvas, mode, style } = this.settings;
    const { size } = this;
    const raster = realSize(PLACE, size, this.#pixelRatio);
    const renderPass = this.#cache.beginPass(
      createFrame(scene, camera, mode === 'paths' ? size : raster),
      style,
      mode === 'paths',
    );
    const context = contextOf(canvas);
    const kept: Kept = this.#kept?.canvas === canvas ? this.#kept : { canvas };
    this.#kept = kept;
    const scratch = (): CanvasLike => {
      kept.scratch ??= makeTwin(canvas);
      return kept.scratch;
    };
    this.#fit(raster);
    kept.raster = raster;
    withPlainState(context, () => {
      if (mode === 'paths') return paintPaths(context, draw(renderPass), scratch);
      if (kept.image?.width !== raster.width || kept.image.height !== raster.height)
        kept.image = context.createImageData(raster.width, raster.height);
      const labels = paintPicture(renderPass, kept.image, {
        samples: this.settings.samples,
        pixelRatio: this.#pixelRatio,
      });
      context.putImageData(kept.image, 0, 0);
      fillLabels(context, labels);
    });
    return this.canvas;
  }

  /** Read anew each time, since it changes as a page is zoomed or moved to another screen. */
  get #pixelRatio(): number {
    const { canvas } = this.settings;
    return this.options.pixelRatio ?? ((isElement(canvas) && canvas.ownerDocument.defaultView?.devicePixelRatio) || 1);
  }

  #fit(raster: PictureSize): void {
    const { canvas } = this.settings;
    if (isElement(canvas)) {
      const natural = naturalSize(canvas);
      holdNaturalSize(canvas, {
        width: this.options.width ?? natural.width,
        height: this.options.height ?? natural.height,
      });
    }
    resize(canvas, raster);
  }
}

/** A program may draw on the same canvas between frames. Its state must neither change ours nor be lost. */
function withPlainState(context: CanvasRenderingContext2D, paint: () => void): void {
  context.save();
  try {
    context.setTransform(1, 0, 0, 1, 0, 0);
    context.setLineDash([]);
    Object.assign(context, {
      globalAlpha: 1,
      globalCompositeOperation: 'source-over',
      lineDashOffset: 0,
      shadowColor: 'transparent',
    });
    paint();
  } finally {
    context.restore();
  }
}
