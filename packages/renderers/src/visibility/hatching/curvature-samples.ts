// A surface's fundamental forms, with the picture's x and y as its parameters. Principal directions then come out as
// directions in the picture, whatever the projection.

import type { Vec3 } from '@viewplane/core';
import { dot, normalize, subtract } from '@viewplane/core/internal';
import type { Octant } from '../../projected/octant';
import type { Shader } from '../../projected/shader';

/**
 * Where three symmetric forms, as xx, xy and yy, start among a sample's numbers: the first and second fundamental forms,
 * and the square of the gain in height, whose level lines stand in where no direction is principal.
 */
export const [FIRST, SECOND, HEIGHT] = [0, 3, 6];
export const WEIGHT = 9;
export const CHANNELS = 10;

/** In pixels: the step of the finite differences. */
const STEP = 0.01;

/** The curvature of each piece that shows of one surface. */
export class CurvatureSamples {
  /** Left, top, right and bottom of each piece, in the picture. */
  readonly boxes: number[] = [];
  /** `CHANNELS` numbers for each, all times the piece's area. */
  readonly forms: number[] = [];

  /** Adds a convex polygon of flat x, y and one more number, which lies in the triangle that the shader has selected. */
  add(polygon: readonly number[], shader: Shader, octant: Octant | undefined, up: Readonly<Vec3>): void {
    const box = [Infinity, Infinity, -Infinity, -Infinity];
    let [x, y, area] = [0, 0, 0];
    for (let from = polygon.length - 3, at = 0; at < polygon.length; from = at, at += 3) {
      x += (3 * polygon[at]) / polygon.length;
      y += (3 * polygon[at + 1]) / polygon.length;
      area += polygon[from] * polygon[at + 1] - polygon[at] * polygon[from + 1];
      const image = octant?.bend(polygon[at], polygon[at + 1]);
      for (let k = 0; k < 2; k++) {
        box[k] = Math.min(box[k], image ? image[k] : polygon[at + k]);
        box[k + 2] = Math.max(box[k + 2], image ? image[k] : polygon[at + k]);
      }
    }
    const [[nx, px], [ny, py]] = derivatives(shader, octant, x, y);
    // Near a silhouette a pixel covers much of the surface, and must not count the more for that.
    const share = Math.abs(area) / (dot(px, px) + dot(py, py));
    const [hx, hy] = [dot(px, up), dot(py, up)];
    const first = [dot(px, px), dot(px, py), dot(py, py)];
    const second = [dot(nx, px), (dot(nx, py) + dot(ny, px)) / 2, dot(ny, py)];
    const forms = [...first, ...second, hx * hx, hx * hy, hy * hy].map((value) => share * value);
    if (!(share > 0) || !forms.every(Number.isFinite) || !box.every(Number.isFinite)) return;
    this.boxes.push(...box);
    this.forms.push(...forms, Math.abs(area));
  }
}

/** The changes of the unit normal and of the position, along the picture's x and then along its y. */
function derivatives(shader: Shader, octant: Octant | undefined, x: number, y: number): Vec3[][] {
  const probe = (u: number, v: number): Vec3[] => {
    const spot = shader.surfaceAt(u, v);
    const image = octant ? octant.bend(u, v) : [u, v];
    return [normalize([spot[0], spot[1], spot[2]]), [spot[3], spot[4], spot[5]], [image[0], image[1], 0]];
  };
  const here = probe(x, y);
  const [a, b] = [probe(x + STEP, y), probe(x, y + STEP)].map((next) => next.map((own, i) => subtract(own, here[i])));
  // By the chain rule, through the inverse of the bending's Jacobian.
  const determinant = a[2][0] * b[2][1] - a[2][1] * b[2][0];
  const mix = (p: number, q: number): Vec3[] =>
    [0, 1].map((i) => a[i].map((value, k) => (p * value + q * b[i][k]) / determinant) as Vec3);
  return [mix(b[2][1], -a[2][1]), mix(-b[2][0], a[2][0])];
}
