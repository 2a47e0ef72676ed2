import type { Surfaces } from './primitives';
import { SPECK } from '../geometry/tolerances';
import { TrianglePlane } from './triangle-plane';

/** Tells whether two triangles lie in one plane, and so the later one shows. Both engines ask here, so they agree. */
export class Ties {
  /** The plane of the second triangle of the last pair. */
  readonly plane: TrianglePlane;
  readonly #own: TrianglePlane;
  readonly #surfaces: Surfaces;
  #first = -1;
  #second = -1;
  #isTie = false;

  constructor(surfaces: Surfaces) {
    this.#surfaces = surfaces;
    this.plane = new TrianglePlane(surfaces);
    this.#own = new TrianglePlane(surfaces);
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

  /** Whether the first shows at a point where its nearness exceeds the other's by `lead`, which may be negative. */
  wins(first: number, second: number, lead: number, doubt: number): boolean {
    return Math.abs(lead) <= doubt && this.isTie(first, second) ? first > second : lead > 0;
  }

  #liesIn(triangle: number, plane: TrianglePlane, own: TrianglePlane): boolean {
    const { space, picture, corners } = this.#surfaces;
    for (let k = 0; k < 3; k++) {
      const vertex = corners[3 * triangle + k];
      const w = picture[4 * vertex + 3];
      if (Math.abs(plane.height(space, 3 * vertex)) > Math.min(plane.tolerance(w), own.tolerance(w))) return false;
    }
    return true;
  }
}

/** The lead within which a triangle may be in a tie, given its nearness and how much that changes over a pixel. */
export function doubtOf({ pinhole }: Surfaces, nearness: number, slope: number): number {
  return pinhole.speckRatio * nearness + pinhole.speckOffset + SPECK * slope;
}
