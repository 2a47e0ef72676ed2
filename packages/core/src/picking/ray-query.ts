import { SPECK } from '../math/tolerances';
import { cross, length, type Vec3, type Vec4 } from '../math/vectors';
import { head } from '../viewing/linear-lens';
import type { View } from '../viewing/view';

/** A bare ray has no pixels, so it takes those of an ordinary picture: this many radians each. */
const USUAL_PIXEL = 1e-3;

/** The ray of one cast, in the world. It is aimed again and again, so that a cast allocates nothing. */
export class RayQuery {
  /** The ray starts at `base + offset`. Kept apart, a small offset keeps its digits beside a far camera. */
  readonly base = new Float64Array(3);
  readonly offset = new Float64Array(3);
  /** Three unit vectors, right-handed: two across the ray, and then its direction. */
  readonly axes = new Float64Array(9);
  /** The distances that count. */
  near = 0;
  far = Infinity;
  /** At a distance t, a length of `speck + speckGrowth · t` is too small to see. */
  speck = 0;
  speckGrowth = 0;
  /** An eye sees a face that it lies in edge-on, whereas a bare ray hits it at once. */
  startsAtEye = false;

  readonly #origin: Vec3 = [0, 0, 0];
  readonly #direction: Vec3 = [0, 0, 0];
  #view: View | null = null;
  #rows: [x: Vec4, y: Vec4, w: Vec4] | null = null;
  #speckAtUnitWeight = 0;

  aimAlong(origin: ArrayLike<number>, direction: ArrayLike<number>, near: number, far: number): void {
    for (let k = 0; k < 3; k++) {
      this.base[k] = origin[k];
      this.offset[k] = 0;
      this.axes[6 + k] = direction[k];
    }
    this.#completeAxes();
    this.near = near;
    this.far = far;
    this.speck = 0;
    this.speckGrowth = SPECK * USUAL_PIXEL;
    this.startsAtEye = false;
  }

  /** Aims along `view.ray(x, y)`, and returns whether there is such a ray. */
  aimAtPixel(view: View, x: number, y: number): boolean {
    this.#use(view);
    if (this.#rows)
      return this.#solve(this.#rows, view.lens.eye, x, y) && this.aimInView(view, this.#origin, this.#direction);
    const ray = view.lens.sightLine(view.toWindow([x, y]));
    return ray !== null && this.aimInView(view, ray.origin, ray.direction);
  }

  /** Aims along a sight line in camera space, and returns whether any of it lies between `near` and `far`. */
  aimInView(view: View, origin: Readonly<Vec3>, direction: Readonly<Vec3>): boolean {
    this.#use(view);
    const { u, v, n, position } = view;
    for (let k = 0; k < 3; k++) {
      this.base[k] = position[k];
      this.offset[k] = u[k] * origin[0] + v[k] * origin[1] - n[k] * origin[2];
      this.axes[6 + k] = u[k] * direction[0] + v[k] * direction[1] - n[k] * direction[2];
    }
    this.#completeAxes();
    const w = this.#rows?.[2];
    this.speck = w ? this.#speckAtUnitWeight * (w[0] * origin[0] + w[1] * origin[1] + w[2] * origin[2] + w[3]) : 0;
    this.speckGrowth =
      this.#speckAtUnitWeight * (w ? w[0] * direction[0] + w[1] * direction[1] + w[2] * direction[2] : 1);
    this.startsAtEye = view.lens.eye[3] !== 0;
    // Past 90° from the gaze, a sight line runs backward through the two planes.
    const rate = -direction[2] || Number.MIN_VALUE;
    const toNear = ((view.near ?? -Infinity) + origin[2]) / rate;
    const toFar = ((view.far ?? Infinity) + origin[2]) / rate;
    this.near = Math.max(Math.min(toNear, toFar), this.startsAtEye ? 0 : -Infinity);
    this.far = Math.max(toNear, toFar);
    return this.near <= this.far;
  }

  #use(view: View): void {
    if (view === this.#view) return;
    this.#view = view;
    this.#rows = view.pixelRows();
    this.#speckAtUnitWeight = SPECK / magnificationOf(view, this.#rows);
  }

  /** The sight line is where the plane of the pixel's column, a, meets the plane of its row, b. */
  #solve(rows: [Vec4, Vec4, Vec4], eye: Readonly<Vec4>, x: number, y: number): boolean {
    const w = rows[2];
    const a0 = rows[0][0] - x * w[0];
    const a1 = rows[0][1] - x * w[1];
    const b0 = rows[1][0] - y * w[0];
    const b1 = rows[1][1] - y * w[1];
    const area = a0 * b1 - a1 * b0;
    const origin = this.#origin;
    const direction = this.#direction;
    if (eye[3] === 0) {
      const a3 = rows[0][3] - x * w[3];
      const b3 = rows[1][3] - y * w[3];
      origin[0] = (a1 * b3 - a3 * b1) / area;
      origin[1] = (a3 * b0 - a0 * b3) / area;
      origin[2] = 0;
      for (let k = 0; k < 3; k++) direction[k] = -eye[k];
      return w[0] * origin[0] + w[1] * origin[1] + w[3] > 0;
    }
    const a2 = rows[0][2] - x * w[2];
    const b2 = rows[1][2] - y * w[2];
    const dx = a1 * b2 - a2 * b1;
    const dy = a2 * b0 - a0 * b2;
    const toUnit = Math.sign(w[0] * dx + w[1] * dy + w[2] * area) / Math.sqrt(dx * dx + dy * dy + area * area);
    for (let k = 0; k < 3; k++) origin[k] = eye[k];
    direction[0] = dx * toUnit;
    direction[1] = dy * toUnit;
    direction[2] = area * toUnit;
    return toUnit !== 0;
  }

  /** Duff et al., "Building an Orthonormal Basis, Revisited" (2017). */
  #completeAxes(): void {
    const { axes } = this;
    const toUnit = 1 / Math.sqrt(axes[6] * axes[6] + axes[7] * axes[7] + axes[8] * axes[8]);
    for (let k = 6; k < 9; k++) axes[k] *= toUnit;
    const x = axes[6];
    const y = axes[7];
    const sign = axes[8] < 0 ? -1 : 1;
    const bend = -1 / (sign + axes[8]);
    axes[0] = 1 + sign * x * x * bend;
    axes[1] = sign * x * y * bend;
    axes[2] = -sign * x;
    axes[3] = x * y * bend;
    axes[4] = sign + y * y * bend;
    axes[5] = -y;
  }
}

/** Pixels for each unit of length where w is 1, or under a curved projection for each radian beside the gaze. */
function magnificationOf(view: View, rows: [Vec4, Vec4, Vec4] | null): number {
  if (rows) {
    const [y, w] = [head(rows[1]), head(rows[2])];
    return length(w) > 0 ? length(cross(y, w)) / length(w) : length(y);
  }
  const [center, beside] = [0, USUAL_PIXEL].map((v) => view.lens.project([0, v, -1]));
  const step = center && beside ? Math.hypot(beside[0] - center[0], beside[1] - center[1]) : 1;
  return (step * view.zoom * view.height) / 2 / USUAL_PIXEL;
}
