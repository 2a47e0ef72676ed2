import type { PictureSize, Vec4 } from '@viewplane/core';
import { tooLarge } from '../gl/context';
import { begin, CLEAR, setState } from '../gl/state';
import type { Target } from '../gl/targets';
import { BEND, FILL } from '../glsl/screen';
import type { Layout } from '../layout/layout';
import { type Pinhole, pinholeOf } from '../layout/pinhole';
import type { Quality } from './cubes';
import type { Device } from './device';

/** A linear part of a picture: all of it, or one side of a curved view's cube. */
export interface Pane {
  readonly pinhole: Pinhole;
  /** Of the target to draw it on. Sides share one, which is as large as any of them. */
  readonly size: PictureSize;
  readonly background: Readonly<Vec4>;
  /** Its pixels for each of the picture's. */
  readonly scale: number;
  /** As `sideOf` gives it, where it is a side. */
  readonly side?: number;
}

/** Draws a pane. What it returns as `finish` is then called with the pane on the canvas, to draw over it. */
export type DrawPane = (pane: Pane) => { target: Target; finish?: () => void };

/** Puts a picture on the canvas under any projection. It leaves the canvas bound. */
export function present(device: Device, layout: Layout, quality: Quality, draw: DrawPane): void {
  const { gl, cubes } = device;
  const { frame, space, background } = layout;
  const { view } = frame;
  const toCanvas = (): void => {
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, view.width, view.height);
  };
  // A browser gives a canvas fewer pixels than it asks for, where that is more than it can have.
  if (gl.drawingBufferWidth < view.width || gl.drawingBufferHeight < view.height)
    throw tooLarge('the picture', view, 'this browser gives a canvas fewer');
  const pinhole = pinholeOf(view, space);
  if (pinhole) {
    cubes.dispose();
    const { target, finish } = draw({ pinhole, size: view, background, scale: 1 });
    device.show(target);
    toCanvas();
    finish?.();
    return;
  }
  const { rays, sides } = cubes.of(view, quality);
  const [width, height] = (['width', 'height'] as const).map((key) => Math.max(...sides.map((side) => side[key])));
  begin(gl, null);
  // Each side goes under what is there, since a label of an earlier one may reach into it.
  for (const pinhole of sides) {
    const { side, scale, x, y, w } = pinhole;
    const { target, finish } = draw({ pinhole, size: { width, height }, background: CLEAR, scale, side });
    toCanvas();
    setState(gl, { blend: 'under' });
    const viewport = [pinhole.width, pinhole.height];
    device.cover(BEND, '', { rays, image: target.color, clip: [...x, ...y, ...CLEAR, ...w], viewport, side });
    finish?.();
  }
  toCanvas();
  setState(gl, { blend: 'under' });
  if (background[3] > 0) device.cover(FILL, '', { color: background });
}
