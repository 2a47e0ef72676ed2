import type { Vec4 } from '@viewplane/core';
import type { Gl } from './context';
import type { Target } from './targets';

/** Colours are premultiplied. `mean` gives the new one the weight that `gl.blendColor` has as its alpha. */
type Blend = 'over' | 'atop' | 'under' | 'mean';

/** How a pass writes. By default it replaces the colour, and neither tests nor writes depth. */
export interface State {
  readonly blend?: Blend;
  readonly depthTest?: GLenum;
  readonly writesDepth?: boolean;
  readonly writesColor?: boolean;
}

export const CLEAR: Readonly<Vec4> = [0, 0, 0, 0];

export function setState(gl: Gl, { blend, depthTest, writesDepth = false, writesColor = true }: State): void {
  toggle(gl, gl.BLEND, blend !== undefined);
  if (blend === 'over') gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  if (blend === 'atop') gl.blendFunc(gl.DST_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
  if (blend === 'under') gl.blendFunc(gl.ONE_MINUS_DST_ALPHA, gl.ONE);
  if (blend === 'mean') gl.blendFunc(gl.CONSTANT_ALPHA, gl.ONE_MINUS_CONSTANT_ALPHA);
  toggle(gl, gl.DEPTH_TEST, depthTest !== undefined);
  if (depthTest) gl.depthFunc(depthTest);
  gl.depthMask(writesDepth);
  gl.colorMask(writesColor, writesColor, writesColor, writesColor);
  gl.disable(gl.CULL_FACE);
}

export function toggle(gl: Gl, capability: GLenum, isOn: boolean): void {
  if (isOn) gl.enable(capability);
  else gl.disable(capability);
}

/** Binds a target, or the canvas, and clears all that it has. */
export function begin(gl: Gl, target: Target | null, color: Readonly<Vec4> = CLEAR, depth = 1): void {
  gl.bindFramebuffer(gl.FRAMEBUFFER, target?.framebuffer ?? null);
  gl.depthMask(true);
  gl.colorMask(true, true, true, true);
  gl.clearColor(...color);
  gl.clearDepth(depth);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
}
