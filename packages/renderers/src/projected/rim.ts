import { type CurvedDomain, radians, type Vec3 } from '@viewplane/core';
import { clipPath, type HalfPlane, isInside } from '../geometry/clip-polygon';
import { POLE_CLEARANCE, RIM_SAG } from '../geometry/tolerances';

/**
 * The circle, about an axis of camera space, that bounds a projection's domain. Within one octant it is taken as a
 * polygon, with one edge in each of a number of equal wedges around the axis.
 */
export class Rim {
  /** The axis at the circle's centre: 1 for y, or 2 for z. */
  readonly #pole: number;
  readonly #tangent: number;
  /** Whether the domain is the side with the pole. */
  readonly #keepsPole: boolean;
  readonly #size: number;
  readonly #origin: number;
  readonly #wedges: number;

  /** The rim in a front or a back octant, or null where it has none. The octant's corner is at (`origin`, `origin`). */
  static of(domain: CurvedDomain, isFront: boolean, size: number, origin: number): Rim | null {
    if ('elevation' in domain) return new Rim(1, 90 - domain.elevation, false, size, origin);
    if (isFront) return domain.cone < 90 ? new Rim(2, domain.cone, true, size, origin) : null;
    return new Rim(2, 180 - domain.cone, false, size, origin);
  }

  private constructor(pole: number, degrees: number, keepsPole: boolean, size: number, origin: number) {
    this.#pole = pole;
    this.#keepsPole = keepsPole;
    this.#size = size;
    this.#origin = origin;
    const angle = Math.max(radians(degrees), POLE_CLEARANCE / size);
    // A chord across a turn of 2h sags by sin·cos·h² / 2 radians.
    const halfTurn = Math.sqrt((2 * RIM_SAG) / (size * Math.sin(angle) * Math.cos(angle)));
    this.#wedges = 2 ** Math.ceil(Math.log2(Math.max(4, Math.PI / 4 / halfTurn)));
    const tangent = Math.tan(angle);
    // The polygon lies within the domain, whichever side that is.
    this.#tangent = keepsPole ? tangent * Math.cos(Math.PI / 4 / this.#wedges) : tangent;
  }

  /**
   * Passes on the parts of a segment or a convex polygon that are in the domain. It bisects the wedges from `first` up
   * to `last` until the shape is plainly inside, or lies in one wedge and can be clipped by that wedge's edge.
   */
  clip(points: number[], sink: (part: number[]) => void, first = 0, last = this.#wedges): void {
    if (points.length === 0) return;
    const half = ((last - first) * Math.PI) / 4 / this.#wedges;
    const middle = ((last + first) * Math.PI) / 4 / this.#wedges;
    const [cos, sin] = [Math.cos(middle), Math.sin(middle)];
    const sign = this.#keepsPole ? 1 : -1;
    // The chord across these wedges, and the tangent at their middle, have the polygon between them.
    const side = (reach: number): HalfPlane => this.#halfPlane(sign * reach * this.#tangent, -sign * cos, -sign * sin);
    const isLeaf = last - first === 1;
    const bound = side(isLeaf ? 1 : this.#keepsPole ? Math.cos(half) : 1 / Math.cos(Math.PI / 4 / this.#wedges));
    if (isLeaf || isInside(points, bound)) {
      const part = clipPath(points, bound);
      if (part.length > 0) sink(part);
      return;
    }
    const lower = this.#halfPlane(0, sin, -cos);
    if (isInside(points, lower)) this.clip(points, sink, first, (first + last) / 2);
    else {
      this.clip(clipPath(points, lower), sink, first, (first + last) / 2);
      this.clip(clipPath(points, this.#halfPlane(0, -sin, cos)), sink, (first + last) / 2, last);
    }
  }

  /** The half-plane, in the octant's pixels, of a plane through the eye. The arguments are that plane's normal. */
  #halfPlane(alongPole: number, alongX: number, alongThird: number): HalfPlane {
    const [x, y, z]: Vec3 = this.#pole === 1 ? [alongX, alongPole, alongThird] : [alongX, alongThird, alongPole];
    return [x - z, y - z, z * this.#size - (x + y - 2 * z) * this.#origin];
  }
}
