import { type PictureSize, ViewplaneError } from '@viewplane/core';

export type Gl = WebGL2RenderingContext;

export const PLACE = 'WebGlRenderer';

/** What an HTML canvas and an OffscreenCanvas have in common. */
export interface WebGlCanvas {
  width: number;
  height: number;
  getContext(type: 'webgl2'): unknown;
  addEventListener(type: string, listener: (event: { preventDefault(): void }) => void): void;
  removeEventListener(type: string, listener: (event: { preventDefault(): void }) => void): void;
}

/** Pictures are drawn off screen and copied, and they stay, so that a program can read them at any time. */
const ATTRIBUTES: WebGLContextAttributes = { antialias: false, depth: false, preserveDrawingBuffer: true };

export function contextOf(canvas: WebGlCanvas): Gl {
  const cause = 'the canvas gives no WebGL 2 context: this browser has none, or the canvas has another kind';
  let gl: Gl | null;
  try {
    gl = (canvas as OffscreenCanvas).getContext('webgl2', ATTRIBUTES);
  } catch (error) {
    throw unsupported(cause, error);
  }
  if (!gl) throw unsupported(cause);
  const { alpha = true, premultipliedAlpha = true } = gl.getContextAttributes() ?? {};
  if (alpha && premultipliedAlpha) return gl;
  const cure = 'give a canvas that has no context yet';
  throw new ViewplaneError('invalid-option', `${PLACE}: the canvas's context lacks premultiplied alpha; ${cure}`);
}

export function unsupported(what: string, cause?: unknown): ViewplaneError {
  return new ViewplaneError('unsupported', `${PLACE}: ${what}; use a CanvasRenderer, which needs no GPU`, { cause });
}

export function tooLarge(what: string, { width, height }: PictureSize, limit: string): ViewplaneError {
  const cure = 'make it smaller, or use a CanvasRenderer';
  return new ViewplaneError('too-large', `${PLACE}: ${what} needs ${width} × ${height} pixels, but ${limit}; ${cure}`);
}
