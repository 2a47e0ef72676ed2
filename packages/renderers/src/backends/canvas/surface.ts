import { ViewplaneError } from '@viewplane/core';
import { invalid } from '@viewplane/core/internal';
import type { CanvasLike } from './canvas-types';

export function checkCanvas(canvas: CanvasLike): CanvasLike {
  if (typeof canvas?.getContext !== 'function') throw invalid('CanvasRenderer: canvas', 'a canvas', canvas);
  return canvas;
}

/** Whether it is an HTML canvas, which has a size on the page besides its size in pixels. */
export function isElement(canvas: CanvasLike): canvas is HTMLCanvasElement {
  return 'ownerDocument' in canvas && 'style' in canvas;
}

export function contextOf(canvas: CanvasLike): CanvasRenderingContext2D {
  const cure = 'it has another kind of context, or was handed to a worker; give a canvas of its own';
  const refusal = (cause?: unknown): ViewplaneError =>
    new ViewplaneError('unsupported', `CanvasRenderer: the canvas gives no 2D context: ${cure}`, { cause });
  let context: unknown;
  try {
    context = canvas.getContext('2d');
  } catch (error) {
    throw refusal(error);
  }
  if (!context) throw refusal();
  return context as CanvasRenderingContext2D;
}

/** A new canvas of 800 by 600, in a page or in a worker. */
export function makeCanvas(): CanvasLike {
  const size = { width: 800, height: 600 };
  if (typeof document !== 'undefined') return Object.assign(document.createElement('canvas'), size);
  if (typeof OffscreenCanvas !== 'undefined') return new OffscreenCanvas(size.width, size.height);
  const cure = "pass one, such as { canvas: createCanvas(800, 600) } from the package '@napi-rs/canvas'";
  throw new ViewplaneError('invalid-option', `CanvasRenderer: there is no canvas outside a browser; ${cure}`);
}

/** Another canvas of the same kind, since only that is sure to be drawn on the first. */
export function makeTwin(canvas: CanvasLike): CanvasLike {
  if (isElement(canvas)) return canvas.ownerDocument.createElement('canvas');
  return new (canvas.constructor as new (width: number, height: number) => CanvasLike)(1, 1);
}

/** Setting a canvas's size throws away its pixels and its state, even where the size is the same. */
export function resize(canvas: CanvasLike, { width, height }: { width: number; height: number }): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}
