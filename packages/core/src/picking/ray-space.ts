import { ROUNDING } from '../math/tolerances';
import type { BvhWalk } from '../mesh/bvh-walk';
import type { RayQuery } from './ray-query';
import type { Target } from './targets';

/**
 * Maps one target's vertices to a space in which the ray is the z axis. Carrying the mesh to the ray, and not
 * the ray to the mesh, needs no inverse, so it also serves a node that a scale of zero has flattened.
 */
export class RaySpace {
  /** The x, y and z rows, four numbers each, for offsets from the target's centre. */
  readonly rows = new Float64Array(12);
  /** The rounding in those coordinates. */
  noise = 0;

  /** The last triangle that was hit: its distance, and a normal of any length, outward unless it is mirrored. */
  distance = 0;
  readonly normal = new Float64Array(3);

  readonly #center = new Float64Array(3);
  /** A walk's line is at distance `#depth + #rate · s`, give or take `#blur`. */
  #depth = 0;
  #rate = 0;
  #blur = 0;

  set({ base, offset, axes }: RayQuery, { matrix: m, center, size }: Target): void {
    const { rows } = this;
    let reach = size;
    for (let row = 0; row < 3; row++) rows[4 * row + 3] = 0;
    for (let k = 0; k < 3; k++) {
      this.#center[k] = center[k];
      const shift = m[k] * center[0] + m[4 + k] * center[1] + m[8 + k] * center[2];
      const away = m[12 + k] - base[k] + shift - offset[k];
      reach += Math.abs(shift) + Math.abs(away) + Math.abs(offset[k]);
      for (let row = 0; row < 3; row++) {
        rows[4 * row + k] =
          axes[3 * row] * m[4 * k] + axes[3 * row + 1] * m[4 * k + 1] + axes[3 * row + 2] * m[4 * k + 2];
        rows[4 * row + 3] += axes[3 * row + k] * away;
      }
    }
    this.noise = ROUNDING * reach;
  }

  /** Sets a walk along the points of the mesh's space that land on the ray. False where a flat target is edge-on. */
  aim(walk: BvhWalk, { center }: Target): boolean {
    const r = this.rows;
    const dx = r[1] * r[6] - r[2] * r[5];
    const dy = r[2] * r[4] - r[0] * r[6];
    const dz = r[0] * r[5] - r[1] * r[4];
    const square = dx * dx + dy * dy + dz * dz;
    if (!(square > 0)) return false;
    // The line's nearest point to the centre is d × q.
    const qx = (r[3] * r[4] - r[7] * r[0]) / square;
    const qy = (r[3] * r[5] - r[7] * r[1]) / square;
    const qz = (r[3] * r[6] - r[7] * r[2]) / square;
    const x = dy * qz - dz * qy;
    const y = dz * qx - dx * qz;
    const z = dx * qy - dy * qx;
    const area = Math.sqrt(square);
    const rate = (r[8] * dx + r[9] * dy + r[10] * dz) / area;
    const toUnit = (rate < 0 ? -1 : 1) / area;
    const { origin, direction } = walk;
    origin[0] = center[0] + x;
    origin[1] = center[1] + y;
    origin[2] = center[2] + z;
    direction[0] = dx * toUnit;
    direction[1] = dy * toUnit;
    direction[2] = dz * toUnit;
    const across = r[0] * r[0] + r[1] * r[1] + r[2] * r[2] + r[4] * r[4] + r[5] * r[5] + r[6] * r[6];
    const offCenter = Math.abs(center[0]) + Math.abs(center[1]) + Math.abs(center[2]);
    walk.pad = (8 * this.noise * Math.sqrt(across)) / area + ROUNDING * offCenter;
    this.#depth = r[8] * x + r[9] * y + r[10] * z + r[11];
    this.#rate = Math.abs(rate) || Number.MIN_VALUE;
    this.#blur = this.noise + walk.pad * (Math.abs(r[8]) + Math.abs(r[9]) + Math.abs(r[10]));
    return true;
  }

  /** Keeps a walk to the distances between the query's `near` and `far`. */
  limit(walk: BvhWalk, { near, far }: RayQuery): void {
    walk.from = (near - this.#blur - this.#depth) / this.#rate;
    walk.to = (far + this.#blur - this.#depth) / this.#rate;
  }

  /**
   * Whether the ray meets the triangle whose corners start at `a`, `b` and `c` in `vertices`. Two triangles get
   * the same number, but for its sign, for the edge that they share, so no ray slips between them.
   */
  meets(vertices: Float64Array, a: number, b: number, c: number): boolean {
    const { rows: r, noise } = this;
    const center = this.#center;
    const a0 = vertices[a] - center[0];
    const a1 = vertices[a + 1] - center[1];
    const a2 = vertices[a + 2] - center[2];
    const b0 = vertices[b] - center[0];
    const b1 = vertices[b + 1] - center[1];
    const b2 = vertices[b + 2] - center[2];
    const c0 = vertices[c] - center[0];
    const c1 = vertices[c + 1] - center[1];
    const c2 = vertices[c + 2] - center[2];
    const ax = r[0] * a0 + r[1] * a1 + r[2] * a2 + r[3];
    const bx = r[0] * b0 + r[1] * b1 + r[2] * b2 + r[3];
    const cx = r[0] * c0 + r[1] * c1 + r[2] * c2 + r[3];
    if (ax > 0 ? ax > noise && bx > noise && cx > noise : ax < -noise && bx < -noise && cx < -noise) return false;
    const ay = r[4] * a0 + r[5] * a1 + r[6] * a2 + r[7];
    const by = r[4] * b0 + r[5] * b1 + r[6] * b2 + r[7];
    const cy = r[4] * c0 + r[5] * c1 + r[6] * c2 + r[7];
    if (ay > 0 ? ay > noise && by > noise && cy > noise : ay < -noise && by < -noise && cy < -noise) return false;
    const area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    const sign = area < 0 ? -1 : 1;
    // Reaching out by the rounding also seals the cracks between nodes, and covers faces dropped as edge-on.
    const give = noise * (Math.abs(bx - ax) + Math.abs(by - ay) + Math.abs(cx - ax) + Math.abs(cy - ay));
    const shareA = sign * (bx * cy - by * cx);
    const shareB = sign * (cx * ay - cy * ax);
    const shareC = sign * (ax * by - ay * bx);
    if (shareA < -give || shareB < -give || shareC < -give || sign * area <= give) return false;
    const az = r[8] * a0 + r[9] * a1 + r[10] * a2;
    const toB = r[8] * b0 + r[9] * b1 + r[10] * b2 - az;
    const toC = r[8] * c0 + r[9] * c1 + r[10] * c2 - az;
    this.distance = r[11] + az + (shareB * toB + shareC * toC) / (shareA + shareB + shareC);
    this.normal[0] = (by - ay) * toC - toB * (cy - ay);
    this.normal[1] = toB * (cx - ax) - (bx - ax) * toC;
    this.normal[2] = area;
    return true;
  }
}
