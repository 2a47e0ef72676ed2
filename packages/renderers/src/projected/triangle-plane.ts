import { type Instance, toleranceAt } from './instances';
import type { Primitives } from './primitives';

/** The plane of one triangle at a time, in camera space, with its normal toward the eye. */
export class TrianglePlane {
  readonly #primitives: Primitives;
  /** The unit normal, and then a corner. */
  readonly #numbers = new Float64Array(6);
  /** Of unit length. */
  readonly normal = this.#numbers.subarray(0, 3);
  #instance?: Instance;

  constructor(primitives: Primitives) {
    this.#primitives = primitives;
  }

  set(triangle: number): void {
    const { space, corners, pinhole } = this.#primitives;
    const a = 3 * corners[3 * triangle];
    const b = 3 * corners[3 * triangle + 1];
    const c = 3 * corners[3 * triangle + 2];
    const x = space[a];
    const y = space[a + 1];
    const z = space[a + 2];
    const ux = space[b] - x;
    const uy = space[b + 1] - y;
    const uz = space[b + 2] - z;
    const vx = space[c] - x;
    const vy = space[c + 1] - y;
    const vz = space[c + 2] - z;
    const nx = uy * vz - uz * vy;
    const ny = uz * vx - ux * vz;
    const nz = ux * vy - uy * vx;
    const { eye } = pinhole;
    const toEye = nx * (eye[0] - x * eye[3]) + ny * (eye[1] - y * eye[3]) + nz * (eye[2] - z * eye[3]);
    const scale = (toEye < 0 ? -1 : 1) / Math.sqrt(nx * nx + ny * ny + nz * nz);
    const numbers = this.#numbers;
    numbers[0] = nx * scale;
    numbers[1] = ny * scale;
    numbers[2] = nz * scale;
    numbers[3] = x;
    numbers[4] = y;
    numbers[5] = z;
    this.#instance = this.#primitives.instanceOf(triangle);
  }

  /** Of the point that starts at `points[at]`. It is negative behind the plane. */
  height(points: ArrayLike<number>, at: number): number {
    const n = this.#numbers;
    return n[0] * (points[at] - n[3]) + n[1] * (points[at + 1] - n[4]) + n[2] * (points[at + 2] - n[5]);
  }

  /** The height within which a point with this w only touches the plane. */
  tolerance(w: number): number {
    return toleranceAt(this.#instance as Instance, this.#primitives.pinhole, w);
  }
}
