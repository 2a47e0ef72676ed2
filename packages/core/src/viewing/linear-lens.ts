import { describe, isList } from '../input/checks';
import { ViewplaneError } from '../input/viewplane-error';
import { PARALLEL, ROUNDING } from '../math/tolerances';
import { cross, dot, length, normalize, scale, type Vec2, type Vec3, type Vec4 } from '../math/vectors';
import type { Lens, Ray } from './lens';
import type { LinearProjection, ProjectionContext } from './projection';

export const head = (v: Readonly<Vec4>): Vec3 => [v[0], v[1], v[2]];

/** The value of a matrix row, or of a plane's equation, at a point. */
export const evaluate = (row: Readonly<Vec4>, p: Readonly<Vec3>): number => dot(head(row), p) + row[3];

/** a·s + b·t */
export function combine(a: Readonly<Vec4>, s: number, b: Readonly<Vec4>, t: number): Vec4 {
  return [a[0] * s + b[0] * t, a[1] * s + b[1] * t, a[2] * s + b[2] * t, a[3] * s + b[3] * t];
}

/** In target distances: far enough to pass any eye that does not move with the target. */
const FAR_TARGET = 1e6;

/** A linear projection's three rows, scaled so that w is positive in front of the eye. */
export class LinearLens implements Lens {
  readonly x: Vec4;
  readonly y: Vec4;
  readonly w: Vec4;
  readonly eye: Vec4;
  /** From the camera to its target. */
  readonly distance: number;
  readonly #projection: LinearProjection;
  readonly #context: ProjectionContext;
  /** Whether the rows are the negatives of those that the projection gave. */
  readonly #isNegated: boolean;

  constructor(projection: LinearProjection, context: ProjectionContext) {
    const m = projection.matrix(context);
    if (!isList(m) || m.length !== 16) throw fault(projection, `matrix() must return 16 numbers, not ${describe(m)}`);
    // A matrix and its negative are the same map, and textbooks print both.
    const converges = Math.abs(m[11]) * context.distance > ROUNDING * Math.abs(m[15]);
    const sign = converges ? -Math.sign(m[11]) : Math.sign(m[15]) || 1;
    [this.x, this.y, this.w] = [0, 1, 3].map((row) => [0, 4, 8, 12].map((at) => sign * m[at + row] + 0) as Vec4);
    if (![...this.x, ...this.y, ...this.w].every(Number.isFinite)) {
      throw fault(projection, 'its x, y and w rows hold a value that is not finite');
    }
    const eye = findEye(this.x, this.y, this.w, context.distance);
    if (!eye) throw fault(projection, 'its x, y and w rows are not independent, so it has no single eye');
    if (eye[3] === 0 && eye[2] < PARALLEL) throw fault(projection, 'its sight lines run across the gaze, not along it');
    this.eye = eye;
    this.distance = context.distance;
    this.#projection = projection;
    this.#context = context;
    this.#isNegated = sign < 0;
  }

  // A view may come from another copy of core.
  static [Symbol.hasInstance](lens: Lens): boolean {
    return 'w' in lens;
  }

  /** The same projection, with the target at another distance. */
  at(distance: number): LinearLens {
    return new LinearLens(this.#projection, { ...this.#context, distance });
  }

  /**
   * Throws for a reverse perspective, whose sight lines run toward the eye and not away from it. An ordinary eye that
   * stands a fixed way ahead of the camera can also be beyond the target. It differs in that its matrix gives the
   * target a negative w, and that a farther target is in front of it.
   */
  refuseReverse(): void {
    const seesTarget = ({ w, distance }: LinearLens): boolean => evaluate(w, [0, 0, -distance]) > 0;
    if (this.eye[3] === 0 || seesTarget(this)) return;
    if (!this.#isNegated && seesTarget(this.at(FAR_TARGET * this.distance))) return;
    const cause = 'its eye is at or beyond the target, which makes a reverse perspective, and that cannot be drawn';
    throw fault(this.#projection, `${cause}; put the eye on the camera's side of the target`);
  }

  project(point: Vec3): Vec2 | null {
    const w = evaluate(this.w, point);
    return w > 0 ? [evaluate(this.x, point) / w, evaluate(this.y, point) / w] : null;
  }

  vanish(direction: Vec3): Vec2 | null {
    const w = dot(head(this.w), direction);
    if (Math.abs(w) <= PARALLEL * length(head(this.w)) * length(direction)) return null;
    return [dot(head(this.x), direction) / w, dot(head(this.y), direction) / w];
  }

  sightLine([x, y]: Vec2): Ray | null {
    // The sight line is where the plane of this column meets the plane of this row.
    const a = combine(this.x, 1, this.w, -x);
    const b = combine(this.y, 1, this.w, -y);
    if (this.eye[3] !== 0) {
      const direction = normalize(cross(head(a), head(b)));
      return { origin: head(this.eye), direction: scale(direction, Math.sign(dot(head(this.w), direction))) };
    }
    const area = a[0] * b[1] - a[1] * b[0];
    const origin: Vec3 = [(a[1] * b[3] - a[3] * b[1]) / area, (a[3] * b[0] - a[0] * b[3]) / area, 0];
    return evaluate(this.w, origin) > 0 ? { origin, direction: scale(head(this.eye), -1) } : null;
  }
}

/** The point that all three rows send to zero, or null where there is more than one. `reach` is a typical length. */
function findEye(x: Vec4, y: Vec4, w: Vec4, reach: number): Vec4 | null {
  const balanced = ([a, b, c, d]: Vec4): Vec4 => [a, b, c, d / reach];
  const unitW = unitRow(balanced(w));
  // Sliding the window adds a multiple of w to a row and leaves the eye alone, so that part is no evidence.
  const withoutW = (row: Vec4): Vec4 => {
    const rest = combine(row, 1, unitW, -(dot(head(row), head(unitW)) + row[3] * unitW[3]));
    return Math.hypot(...rest) > ROUNDING * Math.hypot(...row) ? unitRow(rest) : [0, 0, 0, 0];
  };
  const rows = [withoutW(balanced(x)), withoutW(balanced(y)), unitW];
  const minor = (skipped: number): number => {
    const [a, b, c] = rows.map((row) => row.filter((_, k) => k !== skipped) as Vec3);
    return dot(a, cross(b, c));
  };
  const toward: Vec3 = [minor(0), -minor(1), minor(2)];
  const weight = -minor(3);
  if (!(Math.hypot(...toward, weight) > PARALLEL ** 1.5)) return null;
  if (Math.abs(weight) > PARALLEL * length(toward)) return [...scale(toward, reach / weight), 1];
  return [...scale(normalize(toward), toward[2] < 0 ? -1 : 1), 0];
}

function unitRow(row: Vec4): Vec4 {
  const size = Math.hypot(...row);
  return [row[0] / size, row[1] / size, row[2] / size, row[3] / size];
}

export function fault(projection: { name: string }, cause: string): ViewplaneError {
  return new ViewplaneError('invalid-projection', `projection ${describe(projection.name)}: ${cause}`);
}
