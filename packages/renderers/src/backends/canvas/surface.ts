import { ViewplaneError } from '@viewplane/core';
import { isElement, newCanvas } from '../any-canvas';
import type { CanvasLike } from './canvas-types';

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

export function makeCanvas(): CanvasLike {
  const canvas = newCanvas();
  if (canvas) return canvas;
  const cure = "pass one, such as { canvas: createCanvas(800, 600) } from the package '@napi-rs/canvas'";
  throw new ViewplaneError('invalid-option', `CanvasRenderer: there is no canvas outside a browser; ${cure}`);
}

/** Another canvas of the same kind, since only that is sure to be drawn on the first. */
export function makeTwin(canvas: CanvasLike): CanvasLike {
  if (isElement(canvas)) return canvas.ownerDocument.createElement('canvas');
  return new (canvas.constructor as new (width: number, height: number) => CanvasLike)(1, 1);
}
