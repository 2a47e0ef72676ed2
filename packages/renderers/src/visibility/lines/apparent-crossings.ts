import { Overlaps } from '../../geometry/overlaps';
import { SegmentList } from '../../geometry/segment-list';
import { CROSSING_SLOPE, SPECK } from '../../geometry/tolerances';
import type { ProjectedScene } from '../../projected/projected-scene';

/** A place in the picture where one line passes behind another, or behind the surface that the other bounds. */
export interface ApparentCrossing {
  readonly x: number;
  readonly y: number;
  readonly far: Course;
  readonly near: Course;
}

/** A line's pen, and its unit direction in the picture. */
interface Course {
  readonly pen: number;
  readonly dx: number;
  readonly dy: number;
}

// In pixels, or as lengths in space that look so long.

/** A line may vanish this far short of a true curve, since the facets that hide it only stand for the surface. */
const SHORTFALL = 1.5;
/** Curves that meet in space may miss each other by this much in the picture. */
const MISS = 0.2;
/** Lines that are less far apart in depth meet. */
const LEAST_DEPTH = 2;

/** Gathers the visible pieces of one projected scene with their depths, and finds where they pass behind each other. */
export class ApparentCrossings {
  readonly #projected: ProjectedScene;
  readonly #pieces = new SegmentList();
  /** At both ends of each piece. */
  readonly #nearness: number[] = [];
  /** Its own pixels for each of the picture's. */
  readonly #scale: number;

  constructor(projected: ProjectedScene) {
    this.#projected = projected;
    this.#scale = projected.octant?.scale ?? 1;
  }

  /** Takes a part of a `LineVisibility`'s image. */
  add(image: Float64Array, start: number, end: number, pen: number): void {
    this.#pieces.addPart(image, 0, 4, start, end, pen);
    this.#nearness.push(image[2] + start * (image[6] - image[2]), image[2] + end * (image[6] - image[2]));
  }

  find(): ApparentCrossing[] {
    const pieces = this.#pieces;
    const overlaps = new Overlaps(pieces, this.#projected.buffers);
    const found: ApparentCrossing[] = [];
    for (let far = 0; far < pieces.count; far++) {
      const around = overlaps.near.subarray(0, overlaps.select(pieces.points, 4 * far, SHORTFALL * this.#scale));
      for (const near of around) {
        const share = this.#shareBehind(far, near, around);
        if (share !== undefined) found.push(this.#describe(far, near, share));
      }
    }
    return found;
  }

  /** How far along one piece it passes behind another, if it does. A free end may stop just short of that. */
  #shareBehind(far: number, near: number, around: Uint32Array): number | undefined {
    const pieces = this.#pieces;
    const p = pieces.points;
    const [a, b] = [4 * far, 4 * near];
    const area = this.#cross(far, near);
    const [farLength, nearLength] = [pieces.lengthOf(far), pieces.lengthOf(near)];
    const sine = Math.abs(area) / (farLength * nearLength);
    if (!(sine > CROSSING_SLOPE)) return undefined;
    const t = ((p[b] - p[a]) * (p[b + 3] - p[b + 1]) - (p[b + 1] - p[a + 1]) * (p[b + 2] - p[b])) / area;
    const s = ((p[b] - p[a]) * (p[a + 3] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[a + 2] - p[a])) / area;
    const pastFar = Math.max(-t, t - 1) * farLength;
    const pastNear = Math.max(-s, s - 1) * nearLength;
    if (pastFar > SHORTFALL * this.#scale || pastNear > SPECK) return undefined;
    // In a view along an axis, edges at different depths make a corner together.
    if (Math.abs(pastFar) < SPECK && pastNear > -SPECK) return undefined;
    const share = Math.min(Math.max(t, 0), 1);
    const depth = this.#nearnessAt(far, share);
    const doubt = (MISS * (this.#rise(far) / farLength + this.#rise(near) / nearLength)) / sine;
    const limit = depth + this.#leastDepthAt(depth) + doubt * this.#scale;
    if (this.#nearnessAt(near, s) <= limit) return undefined;
    return this.#isHeld(far, share, pastFar > -SPECK, limit, around) ? undefined : t;
  }

  /**
   * Whether a gap at a place on a piece would be false: a nearer line lies along it there, or it ends on a line at its
   * own depth.
   */
  #isHeld(piece: number, share: number, isEnd: boolean, limit: number, around: Uint32Array): boolean {
    const pieces = this.#pieces;
    const p = pieces.points;
    const [x, y] = this.#pointAt(piece, share);
    const depth = this.#nearnessAt(piece, share);
    const [outX, outY] = this.#pointAt(piece, share < 0.5 ? share - 1 : share + 1);
    return around.some((other) => {
      if (other === piece) return false;
      const [dx, dy] = [p[4 * other + 2] - p[4 * other], p[4 * other + 3] - p[4 * other + 1]];
      const nearest = Math.min(
        Math.max(((x - p[4 * other]) * dx + (y - p[4 * other + 1]) * dy) / (dx * dx + dy * dy), 0),
        1,
      );
      const [otherX, otherY] = this.#pointAt(other, nearest);
      const distance = Math.hypot(otherX - x, otherY - y);
      const sine = Math.abs(this.#cross(piece, other)) / (pieces.lengthOf(piece) * pieces.lengthOf(other));
      const nearness = this.#nearnessAt(other, nearest);
      if (sine <= CROSSING_SLOPE && distance < SPECK && nearness > limit) return true;
      if (!isEnd || distance > MISS * this.#scale || Math.abs(nearness - depth) > this.#leastDepthAt(depth))
        return false;
      const beyond = (at: number): number => (p[at] - x) * (outX - x) + (p[at + 1] - y) * (outY - y);
      const goesOn = Math.max(beyond(4 * other), beyond(4 * other + 2)) > SPECK * pieces.lengthOf(piece);
      return goesOn || (nearest > 0 && nearest < 1 && sine > CROSSING_SLOPE);
    });
  }

  /** In the picture itself, which under a curved projection is not the scene's own. */
  #describe(far: number, near: number, share: number): ApparentCrossing {
    const { octant } = this.#projected;
    const { points, pens } = this.#pieces;
    const bend = (x: number, y: number): ArrayLike<number> => (octant ? octant.bend(x, y).slice() : [x, y]);
    const [x, y] = this.#pointAt(far, Math.min(Math.max(share, 0), 1));
    const place = bend(x, y);
    const courseOf = (piece: number): Course => {
      const step = SPECK / this.#pieces.lengthOf(piece);
      const at = 4 * piece;
      const ahead = bend(x + step * (points[at + 2] - points[at]), y + step * (points[at + 3] - points[at + 1]));
      const length = Math.hypot(ahead[0] - place[0], ahead[1] - place[1]);
      return { pen: pens[piece], dx: (ahead[0] - place[0]) / length, dy: (ahead[1] - place[1]) / length };
    };
    return { x: place[0], y: place[1], far: courseOf(far), near: courseOf(near) };
  }

  #cross(first: number, second: number): number {
    const p = this.#pieces.points;
    const [a, b] = [4 * first, 4 * second];
    return (p[a + 2] - p[a]) * (p[b + 3] - p[b + 1]) - (p[a + 3] - p[a + 1]) * (p[b + 2] - p[b]);
  }

  #pointAt(piece: number, share: number): [number, number] {
    const p = this.#pieces.points;
    const at = 4 * piece;
    return [p[at] + share * (p[at + 2] - p[at]), p[at + 1] + share * (p[at + 3] - p[at + 1])];
  }

  #nearnessAt(piece: number, share: number): number {
    return this.#nearness[2 * piece] + share * (this.#nearness[2 * piece + 1] - this.#nearness[2 * piece]);
  }

  #rise(piece: number): number {
    return Math.abs(this.#nearness[2 * piece + 1] - this.#nearness[2 * piece]);
  }

  #leastDepthAt(nearness: number): number {
    const { depthToleranceRatio, depthToleranceOffset } = this.#projected.primitives.pinhole;
    return ((LEAST_DEPTH * this.#scale) / SPECK) * (depthToleranceRatio * nearness + depthToleranceOffset);
  }
}
