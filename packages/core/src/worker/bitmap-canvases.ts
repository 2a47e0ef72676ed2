type Canvas = HTMLCanvasElement | OffscreenCanvas;

/**
 * The page's stand-ins for a worker's canvas. They take its bitmap over, where drawing that on a 2D canvas would copy it
 * twice, in tasks of 50 ms on a sharp screen. Drafts have their own, so that a stale full picture cannot cover a newer one.
 */
export class BitmapCanvases {
  readonly #canvases: { full?: Canvas; draft?: Canvas } = {};
  readonly #numbers = { full: 0, draft: 0 };
  readonly #model: unknown;

  /** They are of the same kind as `model`, the canvas of the page's back-end, where it has one. */
  constructor(model: unknown) {
    this.#model = model;
  }

  /** `number` counts the requests. A worker that was slow to start may bring a picture older than the one that is held. */
  hold(bitmap: ImageBitmap, kind: 'full' | 'draft', number: number): Canvas {
    const canvas = this.#canvases[kind] ?? this.#make();
    this.#canvases[kind] = canvas;
    if (number < this.#numbers[kind]) {
      bitmap.close();
      return canvas;
    }
    this.#numbers[kind] = number;
    const { width, height } = bitmap;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    (canvas as HTMLCanvasElement).getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
    return canvas;
  }

  #make(): Canvas {
    const isOffscreen = typeof document === 'undefined' || this.#model instanceof OffscreenCanvas;
    return isOffscreen ? new OffscreenCanvas(1, 1) : document.createElement('canvas');
  }
}
