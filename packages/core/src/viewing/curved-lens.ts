import { describe } from '../input/checks';
import { length, normalize, scale, type Vec2, type Vec3, type Vec4 } from '../math/vectors';
import { type Chart, chartOf } from './domain';
import { NumericInverse } from './invert-projection';
import type { Lens, Ray } from './lens';
import { fault } from './linear-lens';
import type { CurvedProjection } from './projection';

/** An inverse is believed where its direction projects back to within this, on the picture plane. */
export const ROUND_TRIP = 1e-6;

export class CurvedLens implements Lens {
  readonly eye: Vec4 = [0, 0, 0, 1];
  readonly chart: Chart;
  readonly #projection: CurvedProjection;
  readonly #point: Vec2 = [0, 0];
  readonly #direction: Vec3 = [0, 0, 0];
  #inverse?: NumericInverse;

  constructor(projection: CurvedProjection) {
    this.#projection = projection;
    this.chart = chartOf(projection);
    if (!this.project([0, 0, -1])) {
      throw fault(
        projection,
        `project(direction, out) must write two finite numbers to out, but does not for ${describe([0, 0, -1])}`,
      );
    }
  }

  project(point: Vec3): Vec2 | null {
    const direction = normalize(point);
    if (length(point) === 0 || !this.chart.contains(direction)) return null;
    const out: Vec2 = [Number.NaN, Number.NaN];
    this.#projection.project(direction, out);
    return Number.isFinite(out[0] + out[1]) ? out : null;
  }

  /** A line has two ends at infinity here. This is the end along the direction, or else the other. */
  vanish(direction: Vec3): Vec2 | null {
    return this.project(direction) ?? this.project(scale(direction, -1));
  }

  sightLine([x, y]: Vec2): Ray | null {
    const direction: Vec3 = [0, 0, 0];
    return this.unproject(x, y, direction) ? { origin: [0, 0, 0], direction } : null;
  }

  /**
   * Writes the unit direction of a point on the picture plane, and returns whether it has one. It allocates nothing.
   */
  unproject(x: number, y: number, out: Vec3): boolean {
    const projection = this.#projection;
    if (projection.unproject) {
      this.#point[0] = x;
      this.#point[1] = y;
      if (projection.unproject(this.#point, out) === false) return false;
      // A formula's inverse often goes on past the image's border and wraps around, or is only roughly right.
      if (this.#landsOn(out, x, y)) return true;
    }
    this.#inverse ??= new NumericInverse(projection, this.chart);
    return this.#inverse.solve(x, y, out);
  }

  /** It also gives the direction unit length. */
  #landsOn(direction: Vec3, x: number, y: number): boolean {
    const size = Math.sqrt(direction[0] * direction[0] + direction[1] * direction[1] + direction[2] * direction[2]);
    for (let k = 0; k < 3; k++) this.#direction[k] = direction[k] /= size;
    if (!this.chart.contains(direction)) return false;
    const back = this.#point;
    this.#projection.project(this.#direction, back);
    return Math.abs(back[0] - x) + Math.abs(back[1] - y) <= ROUND_TRIP;
  }
}
