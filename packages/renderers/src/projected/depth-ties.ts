import { SPECK } from '../geometry/tolerances';
import type { Primitives } from './primitives';
import { TrianglePlane } from './triangle-plane';

/**
 * Settles z-fighting. Where two triangles are coplanar to within the tolerance, the one that `Primitives` numbers higher
 * shows. Fills ask `isTie` of a pair whose depths overlap, and pixels ask `wins` at a point.
 */
export class DepthTies {
  /** The plane of the second triangle of the last pair. */
  readonly plane: TrianglePlane;
  readonly #own: TrianglePlane;
  readonly #primitives: Primitives;
  #first = -1;
  #second = -1;
  #isTie = false;

  constructor(primitives: Primitives) {
    this.#primitives = primitives;
    this.plane = new TrianglePlane(primitives);
    this.#own = new TrianglePlane(primitives);
  }

  /** It is the same both ways round, so of two such triangles exactly one gives way. */
  isTie(first: number, second: number): boolean {
    if (first === this.#first && second === this.#second) return this.#isTie;
    this.#first = first;
    this.#second = second;
    this.#own.set(first);
    this.plane.set(second);
    this.#isTie = this.#liesIn(first, this.plane, this.#own) || this.#liesIn(second, this.#own, this.plane);
    return this.#isTie;
  }

  /**
   * Whether the first shows at a point where its nearness exceeds the other's by `depthDelta`, which may be negative.
   */
  wins(first: number, second: number, depthDelta: number, depthTolerance: number): boolean {
    return Math.abs(depthDelta) <= depthTolerance && this.isTie(first, second) ? first > second : depthDelta > 0;
  }

  #liesIn(triangle: number, plane: TrianglePlane, own: TrianglePlane): boolean {
    const { space, picture, corners } = this.#primitives;
    for (let k = 0; k < 3; k++) {
      const vertex = corners[3 * triangle + k];
      const w = picture[4 * vertex + 3];
      if (Math.abs(plane.height(space, 3 * vertex)) > Math.min(plane.tolerance(w), own.tolerance(w))) return false;
    }
    return true;
  }
}

/**
 * The difference in nearness within which a triangle may be in a tie, given its nearness and how much that changes over
 * a pixel.
 */
export function depthToleranceOf({ pinhole }: Primitives, nearness: number, slope: number): number {
  return pinhole.depthToleranceRatio * nearness + pinhole.depthToleranceOffset + SPECK * slope;
}
