import {
  type Camera,
  createFrame,
  type Draft,
  type Frame,
  type PictureSize,
  type SceneNode,
  ViewplaneError,
} from '@viewplane/core';
import { OverlayRenderer, Painter, type RasterRendererOptions } from '../../pipeline';
import {
  draftSize,
  engineOptions,
  type RasterSettings,
  readRasterSettings,
  realSize,
  STYLE_KEYS,
} from '../../pipeline/settings';
import { StyledRenderer } from '../../pipeline/styled-renderer';
import { checkCanvas, newCanvas } from '../any-canvas';
import { CanvasSizer, pixelRatioOf } from '../canvas-sizer';
import { Connection } from './connection';
import { contextOf, PLACE, unsupported, type WebGlCanvas } from './gl/context';
import { type Layout, layOut } from './layout/layout';
import { Looks } from './layout/looks';
import type { Device } from './passes/device';
import { drawDraft } from './passes/draw-draft';
import { drawExact } from './passes/draw-exact';

/** An HTML canvas where the program has the DOM's types. Naming that type would force them on every program. */
type DefaultCanvas = typeof globalThis extends { HTMLCanvasElement: { prototype: infer C extends WebGlCanvas } }
  ? C
  : WebGlCanvas;

export interface WebGlRendererOptions<Canvas extends WebGlCanvas = DefaultCanvas> extends RasterRendererOptions {
  /** A new one by default. It must have no other kind of context. */
  canvas?: Canvas;
  /** By default the canvas's own, read at each frame: its CSS size in a page, or else its pixels over `pixelRatio`. */
  width?: number;
  height?: number;
  /** By default the display's for an HTML canvas, and 1 for an OffscreenCanvas. */
  pixelRatio?: number;
}

interface WebGlSettings extends RasterSettings {
  readonly canvas: WebGlCanvas;
}

/** Draws with WebGL 2, on an HTML canvas or an OffscreenCanvas. Where there is none, making one throws `unsupported`. */
export class WebGlRenderer<Canvas extends WebGlCanvas = DefaultCanvas> extends StyledRenderer<
  WebGlRendererOptions<Canvas>,
  Canvas
> {
  /** @internal */
  declare protected settings: WebGlSettings;
  readonly #overlay = new OverlayRenderer();
  readonly #painter = new Painter();
  readonly #sizer = new CanvasSizer();
  readonly #made: { canvas?: WebGlCanvas };
  #looks: Looks;
  /** Null once it is disposed of. */
  #connection: Connection | null;
  #repeat?: () => void;

  constructor(options: WebGlRendererOptions<Canvas> = {}) {
    const made: { canvas?: WebGlCanvas } = {};
    super(options, (given) => {
      const settings = readRasterSettings(PLACE, given, ['canvas']);
      if (given.canvas === undefined) made.canvas ??= newCanvas();
      const canvas = given.canvas === undefined ? made.canvas : checkCanvas(PLACE, given.canvas);
      if (!canvas) throw unsupported('there is no WebGL 2 outside a browser');
      contextOf(canvas);
      return { ...settings, canvas };
    });
    this.#made = made;
    this.#looks = new Looks(this.settings.style);
    this.#connection = this.#connect();
  }

  get canvas(): Canvas {
    return this.settings.canvas as Canvas;
  }

  /** In CSS pixels, as pointer events are. */
  override get size(): PictureSize {
    return { ...this.settings.size, ...this.#sizer.measure(this.settings.canvas, this.options) };
  }

  /** While it is true, the canvas is blank. The last picture is drawn again when the browser restores the context. */
  get isContextLost(): boolean {
    return this.#connection?.isLost ?? false;
  }

  override configure(changes: Partial<WebGlRendererOptions<Canvas>>): this {
    const { style, canvas } = super.configure(changes).settings;
    if (STYLE_KEYS.some((key) => style[key] !== this.#looks.style[key])) this.#looks = new Looks(style);
    if (this.#connection && this.#connection.canvas !== canvas) {
      this.#connection.close(false);
      this.#connection = this.#connect();
    }
    return this;
  }

  /** Replaces all that is on the canvas with the exact picture, and returns the canvas. */
  render(scene: SceneNode, camera: Camera): Canvas {
    const { size } = this;
    const { style, samples, canvas } = this.settings;
    const pixelRatio = pixelRatioOf(canvas, this.options);
    const full = realSize(PLACE, size, pixelRatio);
    const overlay = this.#overlay.configure({ ...engineOptions({ size, style }), pixelRatio }).render(scene, camera);
    this.#repeat = () => this.render(scene, camera);
    const options = { samples, pixelRatio, painter: this.#painter };
    this.#draw(scene, overlay.frame, full, (device, layout) => drawExact(device, layout, overlay, options));
    return this.canvas;
  }

  /**
   * Draws a quick picture, with depth-tested lines. `detail` scales each side of the canvas's pixels, and leaves its size
   * on the page alone. Below 1, faces are not anti-aliased.
   */
  draft(scene: SceneNode, camera: Camera, detail = 1): Draft<Awaited<Canvas>> {
    const { size } = this;
    const pixelRatio = pixelRatioOf(this.settings.canvas, this.options);
    const full = realSize(PLACE, size, pixelRatio);
    const frame = createFrame(scene, camera, draftSize(PLACE, full, detail), { draft: true });
    this.#repeat = () => this.draft(scene, camera, detail);
    const options = { samples: detail < 1 ? 1 : this.settings.samples, pixelRatio, full };
    this.#draw(scene, frame, full, (device, layout) => drawDraft(device, layout, options));
    return { picture: this.canvas as Awaited<Canvas> };
  }

  /** Frees all that it has on the GPU, and cannot be undone. A canvas that it made itself goes blank. */
  dispose(): void {
    this.#connection?.close(this.settings.canvas === this.#made.canvas);
    this.#connection = null;
    this.#repeat = undefined;
  }

  #connect(): Connection {
    return new Connection(this.settings.canvas, () => this.#repeat?.());
  }

  #draw(scene: SceneNode, frame: Frame, full: PictureSize, paint: (device: Device, layout: Layout) => void): void {
    if (!this.#connection)
      throw new ViewplaneError('invalid-renderer', `${PLACE}: it has been disposed of; make a new one`);
    this.#connection.run((device) => {
      device.textures.check('the picture', full);
      try {
        // Resizing clears the canvas, so the uploads go first: if one is refused, the last picture stays.
        const layout = layOut(frame, device.uploads, this.#looks);
        const { width, height } = frame.view;
        this.#sizer.fit(this.settings.canvas, this.options, { width, height }, full);
        paint(device, layout);
      } finally {
        device.uploads.sweep(scene);
      }
    });
  }
}
