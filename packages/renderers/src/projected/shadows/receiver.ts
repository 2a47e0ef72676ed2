import type { Vec4 } from '@viewplane/core';
import { ALONG_SIDE, LEAST_SLANT } from '../../geometry/tolerances';

/** A border is u and v at each of its ends, and then the number of the caster whose shadow may end there. */
export const BORDER_STRIDE = 5;

/** A cast point is homogeneous u, v and w, and then its height over the plane. */
export const CAST_STRIDE = 4;

/**
 * A triangle in light space that shadows may fall on. A point of it is A + u (B − A) + v (C − A), so what is found on it
 * holds for any camera.
 */
export class Receiver {
  /** x, y and z of A, B and C. Write them, and then call `prepare`. */
  readonly corners = new Float64Array(9);
  /** Four numbers each, that take a point less A to its height toward the light, and to where it is cast: u, v and w. */
  readonly #rows = new Float64Array(12);
  readonly #eye: Readonly<Vec4>;

  constructor(eye: Readonly<Vec4>) {
    this.#eye = eye;
  }

  /** Returns the sine of the light's slant, which is negative where it is behind the winding. It is NaN without area. */
  prepare(mayTilt = true): number {
    const c = this.corners;
    const eye = this.#eye;
    const ex = c[3] - c[0];
    const ey = c[4] - c[1];
    const ez = c[5] - c[2];
    const fx = c[6] - c[0];
    const fy = c[7] - c[1];
    const fz = c[8] - c[2];
    let nx = ey * fz - ez * fy;
    let ny = ez * fx - ex * fz;
    let nz = ex * fy - ey * fx;
    const perArea = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz);
    nx *= perArea;
    ny *= perArea;
    nz *= perArea;
    const dx = eye[0] - c[0] * eye[3];
    const dy = eye[1] - c[1] * eye[3];
    const dz = eye[2] - c[2] * eye[3];
    const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
    const height = nx * dx + ny * dy + nz * dz;
    if (mayTilt && Math.abs(height) < LEAST_SLANT * distance) {
      // A smooth normal may still see the light from a face that is edge-on to it, so the face is tilted a little.
      for (let at = 3; at < 9; at += 3) {
        const lift =
          (2 * LEAST_SLANT * ((c[at] - c[0]) * dx + (c[at + 1] - c[1]) * dy + (c[at + 2] - c[2]) * dz)) / distance;
        c[at] += lift * nx;
        c[at + 1] += lift * ny;
        c[at + 2] += lift * nz;
      }
      return this.prepare(false) * 0;
    }
    const rows = this.#rows;
    const side = height < 0 ? -1 : 1;
    rows[0] = side * nx;
    rows[1] = side * ny;
    rows[2] = side * nz;
    rows[3] = eye[3] / (side * height);
    rows[4] = (fy * nz - fz * ny) * perArea;
    rows[5] = (fz * nx - fx * nz) * perArea;
    rows[6] = (fx * ny - fy * nx) * perArea;
    rows[8] = (ny * ez - nz * ey) * perArea;
    rows[9] = (nz * ex - nx * ez) * perArea;
    rows[10] = (nx * ey - ny * ex) * perArea;
    for (let at = 4; at < 12; at += 4)
      rows[at + 3] = (rows[at] * dx + rows[at + 1] * dy + rows[at + 2] * dz) / (side * height);
    return height / distance;
  }

  /** Of the point at `points[at]`, toward the light. Within the tolerance it is 0. */
  heightOf(points: Float64Array, at: number, tolerance: number): number {
    const c = this.corners;
    const rows = this.#rows;
    const height =
      rows[0] * (points[at] - c[0]) + rows[1] * (points[at + 1] - c[1]) + rows[2] * (points[at + 2] - c[2]);
    return Math.abs(height) > tolerance ? height : 0;
  }

  /** Casts the point at `points[at]`, which has this height, onto the plane. */
  cast(points: Float64Array, at: number, height: number, out: Float64Array, to: number): void {
    const c = this.corners;
    const rows = this.#rows;
    const x = points[at] - c[0];
    const y = points[at + 1] - c[1];
    const z = points[at + 2] - c[2];
    const exact = rows[0] * x + rows[1] * y + rows[2] * z;
    out[to] = rows[4] * x + rows[5] * y + rows[6] * z - exact * rows[7];
    out[to + 1] = rows[8] * x + rows[9] * y + rows[10] * z - exact * rows[11];
    out[to + 2] = 1 - exact * rows[3];
    out[to + 3] = height;
  }
}

/** Adds to `borders` the part of the segment between two cast points that falls on the triangle from above. */
export function addBorder(cast: Float64Array, from: number, to: number, caster: number, borders: number[]): void {
  let enter = 0;
  let leave = 1;
  for (let side = 0; side < 4; side++) {
    const p = within(cast, from, side);
    const q = within(cast, to, side);
    if (p < 0 && q < 0) return;
    if (p < 0) enter = Math.max(enter, p / (p - q));
    if (q < 0) leave = Math.min(leave, p / (p - q));
  }
  if (!(enter < leave)) return;
  const du = cast[to] - cast[from];
  const dv = cast[to + 1] - cast[from + 1];
  const dw = cast[to + 2] - cast[from + 2];
  const first = 1 / (cast[from + 2] + enter * dw);
  const last = 1 / (cast[from + 2] + leave * dw);
  const u0 = (cast[from] + enter * du) * first;
  const v0 = (cast[from + 1] + enter * dv) * first;
  const u1 = (cast[from] + leave * du) * last;
  const v1 = (cast[from + 1] + leave * dv) * last;
  if (Math.abs(u1 - u0) + Math.abs(v1 - v0) > ALONG_SIDE) borders.push(u0, v0, u1, v1, caster);
}

/** How far a cast point is inside one of the triangle's three sides, or else over its plane. */
function within(cast: Float64Array, at: number, side: number): number {
  if (side === 3) return cast[at + 3];
  return (side === 2 ? cast[at + 2] - cast[at] - cast[at + 1] : cast[at + side]) - ALONG_SIDE * cast[at + 2];
}
