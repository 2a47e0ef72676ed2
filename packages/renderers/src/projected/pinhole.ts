import type { Vec4, View } from '@viewplane/core';
import { combine, cross, dot, evaluate, head, length } from '@viewplane/core/internal';
import { SPECK } from '../geometry/tolerances';

/** A linear map from camera space onto a rectangle of pixels. It is all that the engines know of a projection. */
export interface Pinhole {
  readonly width: number;
  readonly height: number;
  /** A point lands at (x / w, y / w). */
  readonly x: Vec4;
  readonly y: Vec4;
  readonly w: Vec4;
  /**
   * z / w is the point's nearness, a reversed depth: it grows toward the eye, and is linear in the picture across any
   * plane.
   */
  readonly z: Vec4;
  readonly eye: Readonly<Vec4>;
  /** What is drawn lies on the positive side of each of these. The first four are the rectangle's sides. */
  readonly planes: readonly Vec4[];
  /**
   * Those of them that go through the eye, as lines in the picture: ax + by + c is positive inside. Three numbers each.
   */
  readonly borders: Float64Array;
  /** Times w, the length in space that looks like a speck. */
  readonly speck: number;
  /** Bounds the nearness that such a length adds to a nearness of k: `speckRatio · k + speckOffset`. */
  readonly depthToleranceRatio: number;
  readonly depthToleranceOffset: number;
}

/** The planes of a view's `near` and `far`. */
export function depthLimits({ near, far }: View): Vec4[] {
  const planes: Vec4[] = [];
  if (near !== undefined) planes.push([0, 0, -1, -near]);
  if (far !== undefined) planes.push([0, 0, 1, far]);
  return planes;
}

/** Such a plane only narrows the view. Any other can cut a solid open. */
export function isThroughEye(plane: Vec4, eye: Readonly<Vec4>): boolean {
  return eye[3] !== 0 && evaluate(plane, head(eye)) === 0;
}

export function makePinhole(
  [x, y, w]: [Vec4, Vec4, Vec4],
  eye: Readonly<Vec4>,
  { width, height }: { width: number; height: number },
  limits: readonly Vec4[],
): Pinhole {
  const parallel = eye[3] === 0;
  const growth = length(head(w));
  // The part of the y row that merely repeats w moves the picture, and does not magnify it.
  const magnification = growth > 0 ? length(cross(head(y), head(w))) / growth : length(head(y));
  const speck = SPECK / magnification;
  const narrowing = limits.filter((plane) => isThroughEye(plane, eye));
  const [u, v, n] = [x, y, w].map(head);
  // Cramer's rule writes a plane through the eye as a sum of the three rows.
  const toBorder = (plane: Vec4): number[] =>
    [cross(v, n), cross(n, u), cross(u, v)].map((column) => dot(head(plane), column) / dot(u, cross(v, n)));
  return {
    width,
    height,
    x,
    y,
    w,
    z: parallel ? [eye[0], eye[1], eye[2], 0] : [0, 0, 0, 1],
    eye,
    planes: [x, combine(w, width, x, -1), y, combine(w, height, y, -1), ...limits],
    borders: new Float64Array([1, 0, 0, -1, 0, width, 0, 1, 0, 0, -1, height, ...narrowing.flatMap(toBorder)]),
    speck,
    depthToleranceRatio: parallel ? 0 : speck * growth,
    depthToleranceOffset: parallel ? speck : 0,
  };
}
