import type { Frame, Mat4, Vec3, Vec4, VectorLike, View } from '@viewplane/core';
import type { UnitBox } from '../uploads/unit-box';

export const dot = (a: VectorLike, b: VectorLike): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export function cross(a: VectorLike, b: VectorLike): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/**
 * What the GPU works in: camera space, in units of the distance to the target. All that is large cancels here, in
 * float64. A parallel view's camera may stand any way off, so there the origin is moved up the gaze to the first mesh.
 */
export class Space {
  readonly unit: number;
  /** Homogeneous, as `view.eye` is. */
  readonly eye: Vec4;
  readonly #view: View;
  readonly #axes: readonly Readonly<Vec3>[];
  readonly #ahead: number = 0;

  constructor({ view, meshes }: Frame) {
    const { eye, u, v, n } = view;
    this.unit = view.distance;
    this.#view = view;
    this.#axes = [u, v, [-n[0], -n[1], -n[2]]];
    this.eye = eye[3] === 0 ? [dot(u, eye), dot(v, eye), -dot(n, eye), 0] : [...this.fromWorld(eye), 1];
    const first = eye[3] === 0 ? meshes.find(({ mesh }) => mesh.bounds) : undefined;
    if (first?.mesh.bounds) this.#ahead = view.toUvn(first.node.localToWorld(first.mesh.bounds.min))[2];
  }

  fromCamera([x, y, z]: Readonly<Vec3>): Vec3 {
    return [x / this.unit, y / this.unit, (z + this.#ahead) / this.unit];
  }

  fromWorld(point: VectorLike): Vec3 {
    const offset = this.#view.position.map((value, k) => point[k] - value);
    return this.fromCamera(this.#axes.map((axis) => dot(axis, offset)) as Vec3);
  }

  /** Takes a plane, or a row of a matrix, from camera space. */
  rowFromCamera([a, b, c, d]: readonly number[]): Vec4 {
    return [a * this.unit, b * this.unit, c * this.unit, d - c * this.#ahead];
  }

  /** The three rows of the matrix from an uploaded mesh to here. It runs for every node of every frame. */
  place(world: Mat4, { center, size }: UnitBox): number[] {
    const { position } = this.#view;
    const { unit } = this;
    const x = world[12] - position[0] + (world[0] * center[0] + world[4] * center[1] + world[8] * center[2]);
    const y = world[13] - position[1] + (world[1] * center[0] + world[5] * center[1] + world[9] * center[2]);
    const z = world[14] - position[2] + (world[2] * center[0] + world[6] * center[1] + world[10] * center[2]);
    const rows = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    for (let row = 0; row < 3; row++) {
      const axis = this.#axes[row];
      for (let k = 0; k < 3; k++)
        rows[4 * row + k] =
          ((axis[0] * world[4 * k] + axis[1] * world[4 * k + 1] + axis[2] * world[4 * k + 2]) * size) / unit;
      rows[4 * row + 3] = (axis[0] * x + axis[1] * y + axis[2] * z + (row === 2 ? this.#ahead : 0)) / unit;
    }
    return rows;
  }
}
