import type { PictureSize } from '@viewplane/core';
import { type AnyCanvas, isElement, resize } from './any-canvas';
import { followAttributes, holdNaturalSize, measure, naturalSize } from './page-size';

/** What the user has fixed. The canvas decides the rest. */
interface SizeOptions {
  readonly width?: number;
  readonly height?: number;
  readonly pixelRatio?: number;
}

/** Read anew each time, since it changes as a page is zoomed or moved to another screen. */
export function pixelRatioOf(canvas: AnyCanvas, { pixelRatio }: SizeOptions): number {
  return pixelRatio ?? ((isElement(canvas) && canvas.ownerDocument.defaultView?.devicePixelRatio) || 1);
}

/** Keeps the size of a canvas's picture apart from its number of pixels, which sharp screens and drafts change. */
export class CanvasSizer {
  #last?: { canvas: AnyCanvas; pixels: PictureSize; full: PictureSize };
  /** The options that the natural size was last held for, and the style that came of it. */
  #held?: { canvas: AnyCanvas; options: SizeOptions; style: string | null };

  /** In CSS pixels, as pointer events are. */
  measure(canvas: AnyCanvas, options: SizeOptions): PictureSize {
    const last = this.#last?.canvas === canvas ? this.#last : undefined;
    if (isElement(canvas)) followAttributes(canvas, last?.pixels);
    const { width, height } = options;
    if (width !== undefined && height !== undefined) return { width, height };
    const sideOf = (side: 'width' | 'height'): number =>
      (canvas[side] === last?.pixels[side] ? last.full[side] : canvas[side] || 1) / pixelRatioOf(canvas, options);
    const own = isElement(canvas) ? measure(canvas) : { width: sideOf('width'), height: sideOf('height') };
    return { width: width ?? own.width, height: height ?? own.height };
  }

  /** Gives the canvas its pixels. For a draft they are fewer than the `full` ones, which they then stand for. */
  fit(canvas: AnyCanvas, options: SizeOptions, pixels: PictureSize, full: PictureSize = pixels): void {
    if (isElement(canvas)) this.#hold(canvas, options);
    resize(canvas, pixels);
    this.#last = { canvas, pixels, full };
  }

  /** Holding asks the page for a computed style, which costs as much as all else in a GPU's frame, so it is done seldom. */
  #hold(canvas: HTMLCanvasElement, options: SizeOptions): void {
    const held = this.#held;
    const isSame =
      held?.canvas === canvas && held.options.width === options.width && held.options.height === options.height;
    if (isSame && held.style === canvas.getAttribute('style')) return;
    const natural = naturalSize(canvas);
    holdNaturalSize(canvas, { width: options.width ?? natural.width, height: options.height ?? natural.height });
    this.#held = { canvas, options, style: canvas.getAttribute('style') };
  }
}
