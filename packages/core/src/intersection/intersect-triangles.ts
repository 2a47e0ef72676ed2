import { IN_PLANE } from '../math/tolerances';
import { cross, dot, normalize, subtract, vectorAt } from '../math/vectors';
import { heightOver, penetrationOf, stepAcross, type TriangleSet, type Walk } from './triangle-set';

/** Where surfaces go through each other. */
export interface Segments {
  /** Six numbers for each segment. */
  readonly points: readonly number[];
  /** For each, a triangle of the first mesh and one of the second. */
  readonly triangles: readonly number[];
  /** For each, two lengths. It is drawn where the length that looks like a speck is from the first up to the second. */
  readonly resolutions: readonly number[];
  /** No crossing goes deeper than this, drawn or not. It is 0 where there is none, and infinite for a plain one. */
  readonly depth: number;
}

/** To the next triangle; over a terrace that lies in the plane; and around corners that are near it too. */
const ONE_STEP: Walk = { ends: 2, most: 1 };
const OVER_TERRACE: Walk = { ends: 2, most: 128 };
const AROUND_CORNERS: Walk = { ends: 1, most: 64 };

/**
 * Collects the segments along which triangles of two sets go through each other, by Möller's interval test.
 *
 * Touching makes none, and a corner that is within rounding of a plane touches it. But where a picture is large enough
 * to show that distance, faces and hidden lines follow the coordinates as they are, and so must the crossings. A pair
 * with such a corner is therefore crossed both ways, and each result serves its own range of resolutions.
 */
export class TriangleIntersector implements Segments {
  readonly points: number[] = [];
  readonly triangles: number[] = [];
  readonly resolutions: number[] = [];
  depth = 0;
  readonly #sets: readonly [TriangleSet, TriangleSet];
  /**
   * The pair in hand, and for each of the two: the heights of its corners over the other's plane, and its tolerance.
   */
  readonly #pair = new Int32Array(2);
  readonly #heights = new Float64Array(6);
  readonly #bands = new Float64Array(2);
  /** Where each goes through the other's plane: two points for the first, then two for the second. */
  readonly #spans = new Float64Array(12);
  /** The two of those points that bound the overlap. */
  readonly #ends = new Int32Array(2);

  constructor(first: TriangleSet, second: TriangleSet) {
    this.#sets = [first, second];
  }

  /** Returns whether the two gave a segment. */
  cross(a: number, b: number): boolean {
    const first = this.#sets[0];
    const second = this.#sets[1];
    const contact = Math.min(first.planes[4 * a + 3], second.planes[4 * b + 3]);
    const exact = Math.max(IN_PLANE * contact, Math.min(first.noise, second.noise));
    const widest = Math.max(contact, first.widestStep + second.widestStep);
    this.#pair[0] = a;
    this.#pair[1] = b;
    if (!this.#mayReach(0, exact, widest) || !this.#mayReach(1, exact, widest)) return false;
    const bands = this.#bands;
    const isRounded = widest > contact;
    bands[0] = isRounded ? Math.max(contact, stepAcross(first, second, b) + stepAcross(second, second, b)) : contact;
    bands[1] = isRounded ? Math.max(contact, stepAcross(first, first, a) + stepAcross(second, first, a)) : contact;
    let snapped = 0;
    for (let k = 0; k < 6; k++) {
      const size = Math.abs(this.#heights[k]);
      if (size > exact && size <= bands[k < 3 ? 0 : 1]) snapped = Math.max(snapped, size);
    }
    const before = this.triangles.length;
    this.#crossRounded(snapped, contact);
    if (snapped > 0) this.#crossExactly(snapped, exact);
    return this.triangles.length > before;
  }

  /** Finds the heights of one of the pair, and returns false where they rule out a crossing. */
  #mayReach(own: number, exact: number, widest: number): boolean {
    const { positions, vertices } = this.#sets[own];
    let below = 0;
    let farBelow = 0;
    for (let k = 0; k < 3; k++) {
      const vertex = vertices[3 * this.#pair[own] + k];
      const height = heightOver(this.#sets[1 - own], this.#pair[1 - own], positions, vertex);
      below += +(height < -exact);
      farBelow += +(height < -widest);
      this.#heights[3 * own + k] = height;
    }
    return below > 0 && farBelow < 3;
  }

  #crossRounded(snapped: number, contact: number): void {
    const [first, second] = this.#sets;
    const length = this.#findOverlap(this.#bands[0], this.#bands[1], contact);
    if (length === 0) return;
    // Two surfaces that both bend here, to run on flush with each other, only touch.
    if (this.#penetration(0, ONE_STEP) !== Infinity && this.#penetration(1, ONE_STEP) !== Infinity) return;
    const depth = Math.min(this.#penetration(0, OVER_TERRACE), this.#penetration(1, OVER_TERRACE));
    this.depth = Math.max(this.depth, Number.isNaN(depth) ? Infinity : depth);
    if (depth !== Infinity) return;
    if (first.widestStep !== second.widestStep) this.#settleOn(first.widestStep < second.widestStep ? 0 : 1);
    this.#add(snapped, Infinity, length);
  }

  #crossExactly(snapped: number, exact: number): void {
    const length = this.#findOverlap(exact, exact, exact);
    if (length === 0) return;
    this.depth = Math.max(this.depth, this.#bands[0], this.#bands[1]);
    const isFlush = this.#isFlush(0) || this.#isFlush(1);
    let depth = Infinity;
    for (let own = 0; own < 2; own++) {
      depth = Math.min(depth, this.#penetration(own, AROUND_CORNERS));
      // Two faces that are meant to be flush weave through each other at random, and no zoom makes a line of that.
      if (isFlush ? depth !== Infinity : !(depth > 0)) return;
    }
    this.#add(0, Math.min(snapped, depth), length);
  }

  #add(from: number, to: number, length: number): void {
    // A segment that rounding alone could have made is drawn only where it is more than a speck.
    const end = length > Math.max(this.#bands[0], this.#bands[1]) ? to : Math.min(to, length);
    if (end <= from) return;
    for (const at of this.#ends) this.points.push(this.#spans[at], this.#spans[at + 1], this.#spans[at + 2]);
    this.triangles.push(this.#pair[0], this.#pair[1]);
    this.resolutions.push(from, end);
  }

  #penetration(own: number, walk: Walk): number {
    const sets = this.#sets;
    return penetrationOf(sets[own], this.#pair[own], sets[1 - own], this.#pair[1 - own], this.#bands[own], walk);
  }

  #isFlush(own: number): boolean {
    return this.#heights.subarray(3 * own, 3 * own + 3).every((height) => Math.abs(height) <= this.#bands[own]);
  }

  /** Sets the ends of the pair's common segment, and returns its length, or 0 where that is not over `least`. */
  #findOverlap(firstBand: number, secondBand: number, least: number): number {
    if (!this.#findSpan(0, firstBand) || !this.#findSpan(1, secondBand)) return 0;
    // Both spans lie on the line where the planes meet, so their overlap can be measured along either.
    const s = this.#spans;
    const dx = s[3] - s[0];
    const dy = s[4] - s[1];
    const dz = s[5] - s[2];
    const size = Math.sqrt(dx * dx + dy * dy + dz * dz);
    const p = ((s[6] - s[0]) * dx + (s[7] - s[1]) * dy + (s[8] - s[2]) * dz) / size;
    const q = ((s[9] - s[0]) * dx + (s[10] - s[1]) * dy + (s[11] - s[2]) * dz) / size;
    const length = Math.min(size, Math.max(p, q)) - Math.max(0, Math.min(p, q));
    if (!(length > least)) return 0;
    const [first, second] = this.#sets;
    const [a, b] = this.#pair;
    if (first === second && (isBeside(first, a, b, least) || isBeside(first, b, a, least))) return 0;
    this.#ends[0] = Math.min(p, q) <= 0 ? 0 : p < q ? 6 : 9;
    this.#ends[1] = Math.max(p, q) >= size ? 3 : p < q ? 9 : 6;
    return length;
  }

  /**
   * Writes the two points where one of the pair meets the other's plane, if it goes through or has a side in it. Of
   * the two triangles at such a side, only one that is below reports it.
   */
  #findSpan(own: number, band: number): boolean {
    const heights = this.#heights;
    let above = 0;
    let below = 0;
    for (let at = 3 * own; at < 3 * own + 3; at++) {
      above += +(heights[at] > band);
      below += +(heights[at] < -band);
    }
    if (below === 0 || (above === 0 && below > 1)) return false;
    const { positions, vertices } = this.#sets[own];
    for (let k = 0, at = 6 * own; k < 3; k++) {
      const next = (k + 1) % 3;
      const start = heights[3 * own + k];
      const end = heights[3 * own + next];
      const isInPlane = Math.abs(start) <= band;
      if (!isInPlane && !(Math.sign(start) * end < -band)) continue;
      const t = isInPlane ? 0 : start / (start - end);
      const from = 3 * vertices[3 * this.#pair[own] + k];
      const to = 3 * vertices[3 * this.#pair[own] + next];
      for (let i = 0; i < 3; i++)
        this.#spans[at++] = positions[from + i] + t * (positions[to + i] - positions[from + i]);
    }
    return true;
  }

  /**
   * Moves the spans into the plane of the more exact triangle, which would otherwise hide a line that is a step below
   * it.
   */
  #settleOn(own: number): void {
    const set = this.#sets[own];
    const triangle = this.#pair[own];
    for (let point = 0; point < 4; point++) {
      const height = heightOver(set, triangle, this.#spans, point);
      for (let k = 0; k < 3; k++) this.#spans[3 * point + k] -= height * set.planes[4 * triangle + k];
    }
  }
}

/**
 * Whether a triangle is wholly past one side of another, except for a corner that they share. Neighbours on a saddle
 * are so nearly in one plane that each dips through the other's, but along lines that do not meet.
 */
function isBeside(
  { mesh, positions, vertices, planes }: TriangleSet,
  triangle: number,
  other: number,
  tolerance: number,
): boolean {
  const [own, corners] = [triangle, other].map((row) => [0, 1, 2].map((k) => mesh.welded[vertices[3 * row + k]]));
  const normal = vectorAt(planes.subarray(4 * other), 0);
  return corners.some((from, k) => {
    const to = corners[(k + 1) % 3];
    const start = vectorAt(positions, from);
    const outward = normalize(cross(subtract(vectorAt(positions, to), start), normal));
    const isPast = (vertex: number): boolean => dot(outward, subtract(vectorAt(positions, vertex), start)) > tolerance;
    return own.every((vertex) => vertex === from || vertex === to || isPast(vertex));
  });
}
