import { IntervalUnion, intersectRuns, totalOf } from '../../geometry/interval-union';
import { ON_EDGE, SPECK } from '../../geometry/tolerances';
import type { ProjectedScene } from '../../projected/projected-scene';
import { TrianglePlane } from '../../projected/triangle-plane';
import { CUTOUT, OPAQUE } from '../../shading/opacity';
import { LineVisibility } from './line-visibility';

/**
 * Object-space hidden-line removal, for one segment at a time. Each occluder clips the segment's image, as in
 * Cyrus–Beck, and then its plane clips what is left.
 *
 * A line is hidden where two probes, which run `ON_EDGE` to its left and to its right, are both behind faces. So it
 * cannot show through the crack between two faces that touch. And a silhouette has open space on one side, so the
 * surface that it bounds cannot hide it, however nearly edge-on that is.
 */
export class SegmentVisibility extends LineVisibility {
  readonly #projected: ProjectedScene;
  readonly #plane: TrianglePlane;
  /** Null where every face hides. */
  readonly #opacities: Uint8Array | null;
  readonly #left = new IntervalUnion();
  readonly #right = new IntervalUnion();
  /**
   * The step from the line to its left probe. A point has no sides, and the third number grows each triangle instead.
   */
  readonly #offset = new Float64Array(3);
  /** The part of the left probe that the triangle in hand covers, and the part of the right one. */
  readonly #ranges = new Float64Array(4);
  #slack = 0;
  #isOwn = false;
  /** The triangle that last completed the cover of a line. The next chord of a curve is most often behind it too. */
  #lastOccluder = -1;

  constructor(projected: ProjectedScene, seesThrough: boolean) {
    super(projected.primitives.pinhole);
    this.#projected = projected;
    this.#plane = new TrianglePlane(projected.primitives);
    this.#opacities = seesThrough ? projected.opacities : null;
  }

  test(slack: number, isOwn: boolean): void {
    const { image } = this;
    this.#slack = slack;
    this.#isOwn = isOwn;
    const length = Math.sqrt((image[4] - image[0]) ** 2 + (image[5] - image[1]) ** 2);
    const shortest = SPECK / length;
    this.#left.reset(shortest);
    this.#right.reset(shortest);
    this.veiled.reset(shortest);
    this.veil = 0;
    this.#offset[0] = length > 0 ? (ON_EDGE * (image[5] - image[1])) / length : 0;
    this.#offset[1] = length > 0 ? (ON_EDGE * (image[0] - image[4])) / length : 0;
    this.#offset[2] = length > 0 ? 0 : ON_EDGE;
    if (length > 0) this.#coverPastBorders();
    this.#coverByTriangles();
    const left = this.#left.list();
    const right = this.#right.list();
    this.hidden = intersectRuns(left, right, Math.min(shortest, 0.5));
    this.isGrazed = totalOf(left) + totalOf(right) - 2 * totalOf(this.hidden) > shortest;
  }

  /** Triangles are clipped to the view, so a probe that is outside it cannot tell, and the other decides alone. */
  #coverPastBorders(): void {
    const { image } = this;
    const { borders } = this.pinhole;
    for (let i = 0; i < borders.length; i += 3) {
      const shift = borders[i] * this.#offset[0] + borders[i + 1] * this.#offset[1];
      const p = borders[i] * image[0] + borders[i + 1] * image[1] + borders[i + 2] - Math.abs(shift);
      const q = borders[i] * image[4] + borders[i + 1] * image[5] + borders[i + 2] - Math.abs(shift);
      if (p < 0 || q < 0) (shift < 0 ? this.#left : this.#right).add(p < 0 ? 0 : p / (p - q), q < 0 ? 1 : p / (p - q));
    }
  }

  #coverByTriangles(): void {
    const { image } = this;
    const { grid, depths } = this.#projected;
    const farthest = Math.min(image[2], image[6]);
    const nearest = Math.max(image[2], image[6]);
    const clearlyNearer = nearest + this.pinhole.depthToleranceRatio * nearest + this.pinhole.depthToleranceOffset;
    const last = this.#lastOccluder;
    if (last >= 0 && depths[2 * last + 1] > farthest && this.#clipToTriangle(last) && this.#isWhollyCovered()) {
      const isPlain = depths[2 * last] > clearlyNearer && this.#allowance(last) === 0;
      if ((isPlain || this.#clipToBehind(last)) && this.#isWhollyCovered() && this.#cover(last)) return;
    }
    const count = grid.search(image[0], image[1], image[4], image[5], image[4], image[5], ON_EDGE);
    const { found } = grid;
    const { picture, corners } = this.#projected.primitives;
    const x = image[0];
    const y = image[1];
    const ux = image[4] - x;
    const uy = image[5] - y;
    const margin = 2 * ON_EDGE * (Math.abs(ux) + Math.abs(uy));
    // What is plainly nearer goes first. It settles most hidden lines before their own neighbours, which take a plane.
    let undecided = 0;
    for (let i = 0; i < count; i++) {
      const triangle = found[i];
      if (depths[2 * triangle + 1] <= farthest) continue;
      // Most triangles near a line lie wholly to one side of it, which one test shows.
      const a = 4 * corners[3 * triangle];
      const b = 4 * corners[3 * triangle + 1];
      const c = 4 * corners[3 * triangle + 2];
      const sideA = ux * (picture[a + 1] - y) - uy * (picture[a] - x);
      const sideB = ux * (picture[b + 1] - y) - uy * (picture[b] - x);
      const sideC = ux * (picture[c + 1] - y) - uy * (picture[c] - x);
      const isLeft = +(sideA > margin) & +(sideB > margin) & +(sideC > margin);
      if (isLeft | (+(sideA < -margin) & +(sideB < -margin) & +(sideC < -margin))) continue;
      if (depths[2 * triangle] <= clearlyNearer || this.#allowance(triangle) > 0) found[undecided++] = triangle;
      else if (this.#clipToTriangle(triangle) && this.#cover(triangle)) return;
    }
    for (let i = 0; i < undecided; i++) {
      const triangle = found[i];
      if (this.#clipToTriangle(triangle) && this.#clipToBehind(triangle) && this.#cover(triangle)) return;
    }
  }

  /** How far behind a triangle the line may be, because the triangle only stands for a curved surface. */
  #allowance(triangle: number): number {
    if (this.#slack === 0 && !this.#isOwn) return 0;
    const { instances, owners, sources } = this.#projected.primitives;
    const { found, triangleFaces, stretch } = instances[owners[triangle]];
    const slack = found?.slack ? found.slack[triangleFaces[sources[triangle]]] : 0;
    if (!(slack > 0)) return 0;
    return this.#isOwn ? stretch * (found?.shift ?? 0) : stretch * slack + this.#slack;
  }

  /** Puts the ranges behind the triangle, and returns whether the whole line is now hidden. */
  #cover(triangle: number): boolean {
    const ranges = this.#ranges;
    const opacity = this.#opacities ? this.#opacities[triangle] : OPAQUE;
    const isGlass = opacity < CUTOUT;
    if (ranges[0] < ranges[1]) (isGlass ? this.veiled : this.#left).add(ranges[0], ranges[1]);
    if (ranges[2] < ranges[3]) (isGlass ? this.veiled : this.#right).add(ranges[2], ranges[3]);
    if (isGlass) this.veil = Math.max(this.veil, opacity);
    const isHidden = this.#left.isFull && this.#right.isFull;
    if (isHidden) this.#lastOccluder = triangle;
    return isHidden;
  }

  #isWhollyCovered(): boolean {
    const ranges = this.#ranges;
    return ranges[0] === 0 && ranges[1] === 1 && ranges[2] === 0 && ranges[3] === 1;
  }

  /** Sets each range to where its probe is in the triangle's image, and returns whether that may hide anything new. */
  #clipToTriangle(triangle: number): boolean {
    const { picture, corners } = this.#projected.primitives;
    const { image } = this;
    const offset = this.#offset;
    let leftEnter = 0;
    let leftLeave = 1;
    let rightEnter = 0;
    let rightLeave = 1;
    for (let k = 0, from = 4 * corners[3 * triangle + 2]; k < 3; k++) {
      const to = 4 * corners[3 * triangle + k];
      const dx = picture[to] - picture[from];
      const dy = picture[to + 1] - picture[from + 1];
      const growth = offset[2] * (Math.abs(dx) + Math.abs(dy));
      const p = dx * (image[1] - picture[from + 1]) - dy * (image[0] - picture[from]) + growth;
      const q = dx * (image[5] - picture[from + 1]) - dy * (image[4] - picture[from]) + growth;
      const shift = dx * offset[1] - dy * offset[0];
      const reach = Math.abs(shift);
      from = to;
      if (p <= -reach && q <= -reach) return false;
      if (p >= reach && q >= reach) continue;
      // Parallel to the edge, these are infinite, and each probe is wholly in or wholly out.
      const left = (p + shift) / Math.abs(p - q);
      const right = (p - shift) / Math.abs(p - q);
      if (p < q) {
        if (-left > leftEnter) leftEnter = -left;
        if (-right > rightEnter) rightEnter = -right;
      } else {
        if (left < leftLeave) leftLeave = left;
        if (right < rightLeave) rightLeave = right;
      }
    }
    const ranges = this.#ranges;
    ranges[0] = leftEnter;
    ranges[1] = leftLeave;
    ranges[2] = rightEnter;
    ranges[3] = rightLeave;
    return this.#left.wouldGrow(leftEnter, leftLeave) || this.#right.wouldGrow(rightEnter, rightLeave);
  }

  /** Narrows the ranges to where the line is behind the triangle's plane. Lying in the plane is not being behind it. */
  #clipToBehind(triangle: number): boolean {
    const plane = this.#plane;
    const ranges = this.#ranges;
    const from = Math.min(ranges[0] < ranges[1] ? ranges[0] : 1, ranges[2] < ranges[3] ? ranges[2] : 1);
    const to = Math.max(ranges[0] < ranges[1] ? ranges[1] : 0, ranges[2] < ranges[3] ? ranges[3] : 0);
    const w0 = this.image[3];
    const w1 = this.image[7];
    plane.set(triangle);
    // A height over w, and 1 / w, are both linear along the image.
    const start = plane.height(this.ends, 0) / w0;
    const slope = plane.height(this.ends, 3) / w1 - start;
    const wEnter = 1 / ((1 - from) / w0 + from / w1);
    const wLeave = 1 / ((1 - to) / w0 + to / w1);
    const allowance = this.#allowance(triangle);
    const enter = ((start + slope * from) * wEnter) / (plane.tolerance(wEnter) + allowance);
    const leave = ((start + slope * to) * wLeave) / (plane.tolerance(wLeave) + allowance);
    if (enter >= -1 && leave >= -1) return false;
    for (let at = 0; at < 4; at += 2) {
      if (enter > 0) ranges[at] = Math.max(ranges[at], -start / slope);
      if (leave > 0) ranges[at + 1] = Math.min(ranges[at + 1], -start / slope);
    }
    return true;
  }
}
