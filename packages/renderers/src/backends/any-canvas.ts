import { invalid } from '@viewplane/core/internal';

/** A canvas, whatever its kind of context. */
export interface AnyCanvas {
  width: number;
  height: number;
}

export function checkCanvas<Canvas extends { getContext: unknown }>(place: string, canvas: Canvas): Canvas {
  if (typeof canvas?.getContext !== 'function') throw invalid(`${place}: canvas`, 'a canvas', canvas);
  return canvas;
}

/** Whether it is an HTML canvas, which has a size on the page besides its size in pixels. */
export function isElement(canvas: AnyCanvas): canvas is HTMLCanvasElement {
  return 'ownerDocument' in canvas && 'style' in canvas;
}

/** A new canvas of 800 by 600 in a page or in a worker, and elsewhere none. */
export function newCanvas(): HTMLCanvasElement | OffscreenCanvas | undefined {
  const size = { width: 800, height: 600 };
  if (typeof document !== 'undefined') return Object.assign(document.createElement('canvas'), size);
  return typeof OffscreenCanvas === 'undefined' ? undefined : new OffscreenCanvas(size.width, size.height);
}

/** Setting a canvas's size throws away its pixels and its state, even where the size is the same. */
export function resize(canvas: AnyCanvas, { width, height }: AnyCanvas): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}
