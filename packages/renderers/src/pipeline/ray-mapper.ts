import type { Vec3, View } from '@viewplane/core';
import { invalid } from '@viewplane/core/internal';
import {
  interpolateRay,
  type RayLattice,
  RayLatticeCache,
  ROUGH,
  SMOOTH,
  type Solver,
  solverOf,
} from '../visibility/pixels/ray-lattice';
import { samplePositions } from '../visibility/pixels/samples';

/** The sight lines of a curved view, which all start at the camera. */
export interface RayMap {
  readonly width: number;
  readonly height: number;
  /**
   * For each pixel, in rows from the top left, a direction in camera space. Its length is the share of the pixel that
   * the projection's image covers, so it is zero outside that.
   */
  readonly directions: Float32Array;
}

/** Finds what every pixel of a curved view looks at, far sooner than `view.ray` could. */
export class RayMapper {
  readonly #lattices = new RayLatticeCache();
  #last?: { lattice: RayLattice; map: RayMap };

  /** Returns the same object until the projection, the zoom or the size changes. */
  map(view: View): RayMap {
    if (typeof view?.ray !== 'function' || 'matrix' in view.projection)
      throw invalid('RayMapper.map: the view', 'a View with a curved projection', view);
    const lattice = this.#lattices.of(view);
    if (this.#last?.lattice !== lattice) this.#last = { lattice, map: mapRays(view, lattice) };
    return this.#last.map;
  }
}

function mapRays(view: View, lattice: RayLattice): RayMap {
  const { step, columns, kinds } = lattice;
  const [width, height] = [Math.ceil(view.width), Math.ceil(view.height)];
  const directions = new Float32Array(3 * width * height);
  const solve = solverOf(view);
  const samples = samplePositions(4);
  const ray: Vec3 = [0, 0, 0];
  for (let y = 0, at = 0; y < height; y++) {
    const row = Math.floor(y / step);
    for (let x = 0; x < width; x++, at += 3) {
      const column = Math.floor(x / step);
      const kind = kinds[row * columns + column];
      let share = 0;
      if (kind === SMOOTH) {
        interpolateRay(
          lattice,
          3 * (row * (columns + 1) + column),
          (x + 0.5) / step - column,
          (y + 0.5) / step - row,
          ray,
        );
        share = 1;
      } else if (kind === ROUGH) share = solvePixel(solve, x, y, samples, ray);
      if (share === 0) continue;
      const scale = share / Math.sqrt(ray[0] * ray[0] + ray[1] * ray[1] + ray[2] * ray[2]);
      for (let k = 0; k < 3; k++) directions[at + k] = scale * ray[k];
    }
  }
  return { width, height, directions };
}

/** Returns the share of the samples that have a ray, and writes that of the pixel's centre, or else of one of them. */
function solvePixel(solve: Solver, x: number, y: number, samples: readonly (readonly number[])[], out: Vec3): number {
  const inside = samples.filter(([dx, dy]) => solve(x + dx, y + dy, out));
  if (inside.length > 0 && !solve(x + 0.5, y + 0.5, out)) solve(x + inside[0][0], y + inside[0][1], out);
  return inside.length / samples.length;
}
