import { type Camera, checkChoice, type Draft, type PictureSize, type SceneNode } from '@viewplane/core';
import {
  HybridRenderer,
  Painter,
  type RasterRendererOptions,
  type RendererOptions,
  VectorRenderer,
} from '../../pipeline';
import { draftSize, engineOptions, type RasterSettings, readRasterSettings, realSize } from '../../pipeline/settings';
import { StyledRenderer } from '../../pipeline/styled-renderer';
import { checkCanvas } from '../any-canvas';
import { CanvasSizer, pixelRatioOf } from '../canvas-sizer';
import { fillLabels } from '../fill-labels';
import type { CanvasLike, DefaultCanvas } from './canvas-types';
import { paintPaths } from './paint-paths';
import { contextOf, makeCanvas, makeTwin } from './surface';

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
  image?: ImageData;
  scratch?: CanvasLike;
}

/** Puts a finished picture on a canvas. */
type Paint = (context: CanvasRenderingContext2D) => void;

const PLACE = 'CanvasRenderer';

/** Draws on an HTML canvas, an OffscreenCanvas, or a canvas of @napi-rs/canvas in Node. */
export class CanvasRenderer<Canvas extends CanvasLike = DefaultCanvas> extends StyledRenderer<
  CanvasRendererOptions<Canvas>,
  Canvas
> {
  /** @internal */
  declare protected settings: CanvasSettings;
  readonly #vectors = new VectorRenderer();
  readonly #hybrid = new HybridRenderer();
  readonly #painter = new Painter();
  readonly #sizer = new CanvasSizer();
  #kept?: Kept;

  constructor(options: CanvasRendererOptions<Canvas> = {}) {
    let own: CanvasLike | undefined;
    super(options, (given) => {
      const settings = readRasterSettings(PLACE, given, ['canvas', 'mode']);
      const mode = checkChoice(`${PLACE}: mode`, given.mode ?? 'pixels', ['pixels', 'paths']);
      if (given.canvas !== undefined) return { ...settings, mode, canvas: checkCanvas(PLACE, given.canvas) };
      own ??= makeCanvas();
      return { ...settings, mode, canvas: own };
    });
  }

  get canvas(): Canvas {
    return this.settings.canvas as Canvas;
  }

  /** In CSS pixels, as pointer events are. */
  override get size(): PictureSize {
    return { ...this.settings.size, ...this.#sizer.measure(this.settings.canvas, this.options) };
  }

  /** Replaces all that is on the canvas, and returns it. */
  render(scene: SceneNode, camera: Camera): Canvas {
    return this.#draw(scene, camera);
  }

  /** Pixels in either mode. The canvas gets fewer of them, and keeps its `size`. */
  draft(scene: SceneNode, camera: Camera, detail: number): Draft<Awaited<Canvas>> {
    return { picture: this.#draw(scene, camera, detail) as Awaited<Canvas> };
  }

  #draw(scene: SceneNode, camera: Camera, detail?: number): Canvas {
    const { canvas, mode, style } = this.settings;
    const { size } = this;
    const full = realSize(PLACE, size, this.#pixelRatio);
    const raster = detail === undefined ? full : draftSize(PLACE, full, detail);
    const context = contextOf(canvas);
    const kept: Kept = this.#kept?.canvas === canvas ? this.#kept : { canvas };
    const options = engineOptions({ size, style });
    // Resizing clears the canvas, so the engine goes first: if it refuses the scene, the last picture stays.
    const paint =
      mode === 'paths' && detail === undefined
        ? this.#preparePaths(scene, camera, options, kept)
        : this.#preparePixels(scene, camera, options, imageOfSize(kept, context, raster), detail);
    this.#kept = kept;
    this.#sizer.fit(canvas, this.options, raster, full);
    withPlainState(context, paint);
    return this.canvas;
  }

  #preparePaths(scene: SceneNode, camera: Camera, options: RendererOptions, kept: Kept): Paint {
    const drawing = this.#vectors.configure(options).render(scene, camera);
    const scratch = (): CanvasLike => {
      kept.scratch ??= makeTwin(kept.canvas);
      return kept.scratch;
    };
    return (context) => paintPaths(context, drawing, scratch);
  }

  /** The labels are left to the canvas, whose fonts have every script. */
  #preparePixels(scene: SceneNode, camera: Camera, options: RendererOptions, image: ImageData, detail?: number): Paint {
    const { samples } = this.settings;
    this.#hybrid.configure({ ...options, antialias: samples, pixelRatio: this.#pixelRatio });
    const { lines, markers, labels } = detail
      ? this.#hybrid.draft(scene, camera, detail, image).picture
      : this.#hybrid.render(scene, camera, image);
    this.#painter.paint(image, [...lines.hidden, ...lines.visible, ...markers], { antialias: samples > 1 });
    return (context) => {
      context.putImageData(image, 0, 0);
      fillLabels(context, labels);
    };
  }

  get #pixelRatio(): number {
    return pixelRatioOf(this.settings.canvas, this.options);
  }
}

function imageOfSize(kept: Kept, context: CanvasRenderingContext2D, { width, height }: PictureSize): ImageData {
  if (kept.image?.width !== width || kept.image.height !== height) kept.image = context.createImageData(width, height);
  return kept.image;
}

/** A program may draw on the same canvas between frames. Its state must neither change ours nor be lost. */
function withPlainState(context: CanvasRenderingContext2D, paint: Paint): void {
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
    paint(context);
  } finally {
    context.restore();
  }
}
