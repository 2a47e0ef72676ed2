import type { PictureSize, Vec2, Vec4, View } from '@viewplane/core';
import type { Placement } from './placements';
import { cross, dot, type Space } from './space';

/** A linear view from the frame's `Space`: a point lands at (x / w, y / w), which run from −1 to 1 with y up. */
export interface Pinhole extends PictureSize {
  readonly x: Vec4;
  readonly y: Vec4;
  /** The distance ahead of the eye, or 1 in a parallel view. */
  readonly w: Vec4;
  readonly eye: Vec4;
}

/** A pinhole's uniforms. */
export type Optics = {
  /** Row by row. */
  readonly clip: number[];
  /** Gives a linear depth, from 0 to 1. */
  readonly depthRow: Vec4;
  readonly eye: Vec4;
  readonly viewport: Vec2;
  readonly pixelLength: number;
};

/** In target distances. Only the x, y and w rows are wanted, and no eye is so far ahead that it refuses this range. */
const ANY_RANGE = { near: 1e6, far: 2e6 };

/** Null under a curved projection. */
export function pinholeOf(view: View, space: Space): Pinhole | null {
  const m = view.clipMatrix({ near: ANY_RANGE.near * view.distance, far: ANY_RANGE.far * view.distance });
  if (!m) return null;
  const rows = [0, 1, 3].map((row) => space.rowFromCamera([m[row], m[4 + row], m[8 + row], m[12 + row]]));
  const length = space.eye[3] === 0 ? rows[2][3] : Math.sqrt(dot(rows[2], rows[2]));
  const [x, y, w] = rows.map((row) => row.map((value) => value / length) as Vec4);
  return { width: view.width, height: view.height, x, y, w, eye: space.eye };
}

/** Whether it shows faces that are turned to the eye as running clockwise. */
export function isMirror({ x, y, w, eye }: Pinhole): boolean {
  const normal = cross(x, y);
  return (eye[3] === 0 ? dot(normal, eye) : -dot(normal, w)) < 0;
}

/**
 * Fits the range of depths around the meshes. Where they reach the eye, it starts at `nearestShare` of the distance to
 * the target, or to their far end.
 */
export function opticsOf(pinhole: Pinhole, placements: readonly Placement[], nearestShare: number): Optics {
  const { x, y, w, eye, width, height } = pinhole;
  const isParallel = eye[3] === 0;
  const ahead: Vec4 = isParallel ? [-eye[0], -eye[1], -eye[2], 0] : w;
  const pixelLength = 2 / height / (isParallel ? Math.sqrt(dot(y, y)) : Math.hypot(...cross(y, w)));
  const [least, most] = extentAlong(ahead, placements);
  // The room to spare is for lines, which are moved toward the eye, and for a scene that has no depth at all.
  const spare = isParallel ? (most - least) / 8 + height * pixelLength : 0;
  const far = isParallel ? most + spare : 2 * (most > 0 ? most : 1);
  const near = isParallel ? least - spare : Math.max(least / 2, nearestShare * Math.min(1, far));
  const depthRow = isParallel ? rowOf(ahead, 1 / (far - near), -near / (far - near)) : rowOf(ahead, 1 / far, 0);
  // A perspective has no far plane, which float32 would put in the wrong place when the near one is very near.
  const z = isParallel ? rowOf(depthRow, 2, -1) : rowOf(w, 1, -2 * near);
  return { clip: [...x, ...y, ...z, ...w], depthRow, eye, viewport: [width, height], pixelLength };
}

function rowOf([a, b, c, d]: Vec4, scale: number, offset: number): Vec4 {
  return [scale * a, scale * b, scale * c, scale * d + offset];
}

export function extentAlong([a, b, c, d]: Vec4, placements: readonly Placement[]): Vec2 {
  let least = placements.length > 0 ? Infinity : 0;
  let most = -least;
  for (const { rows: m, upload } of placements) {
    const middle = a * m[3] + b * m[7] + c * m[11] + d;
    let reach = 0;
    for (let k = 0; k < 3; k++) reach += Math.abs(a * m[k] + b * m[4 + k] + c * m[8 + k]) * upload.box.reach[k];
    least = Math.min(least, middle - reach);
    most = Math.max(most, middle + reach);
  }
  return [least, most];
}
