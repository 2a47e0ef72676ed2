import { grown } from '../../geometry/grown';
import { SLIVER } from '../../geometry/tolerances';
import { classifyTriangles, OCCLUDED, VISIBLE } from '../../projected/classify-triangles';
import { DepthTies } from '../../projected/depth-ties';
import type { ProjectedScene } from '../../projected/projected-scene';
import { OPAQUE } from '../../shading/opacity';
import { paneOf } from './rank-panes';

/** Each occluder is up to four half-planes (a, b, c), inside which ax + by + c is the distance from the border. */
export const OCCLUDER_STRIDE = 12;

/**
 * Finds the occluders of one triangle at a time: the convex parts of the picture where another triangle is in front of
 * it. Each is bounded by that triangle's edges and, where the two pierce each other, by their line of intersection.
 */
export class Occluders {
  count = 0;
  halfPlanes = new Float64Array(64 * OCCLUDER_STRIDE);
  /** For each occluder, the number of its half-planes, and its triangle. */
  readonly sides: number[] = [];
  readonly triangles: number[] = [];
  /**
   * From `rankPanes`. A translucent triangle of another rank is no occluder, since the order of painting deals with it.
   */
  ranks: Int32Array | null = null;
  readonly #projected: ProjectedScene;
  readonly #classes: Uint8Array;
  readonly #ties: DepthTies;
  /** The heights of the current triangle's corners over another's plane, each divided by its w. */
  readonly #heights = new Float64Array(3);

  constructor(projected: ProjectedScene) {
    this.#projected = projected;
    this.#classes = classifyTriangles(projected);
    this.#ties = new DepthTies(projected.primitives);
  }

  /**
   * Lists a triangle's occluders, or returns false where it is plainly all hidden. A translucent triangle is no
   * occluder of an opaque one, since it is painted over it.
   */
  gather(triangle: number): boolean {
    const classes = this.#classes;
    this.count = 0;
    if (classes[triangle] === VISIBLE || classes[triangle] === OCCLUDED) return classes[triangle] === VISIBLE;
    const { primitives, grid, depths, opacities } = this.#projected;
    const { picture, corners, pinhole } = primitives;
    const a = 4 * corners[3 * triangle];
    const b = 4 * corners[3 * triangle + 1];
    const c = 4 * corners[3 * triangle + 2];
    const near = grid.search(picture[a], picture[a + 1], picture[b], picture[b + 1], picture[c], picture[c + 1], 0);
    const slack = pinhole.depthToleranceRatio * depths[2 * triangle + 1] + pinhole.depthToleranceOffset;
    const behind = depths[2 * triangle] - slack;
    const inFront = depths[2 * triangle + 1] + slack;
    const weakest = opacities[triangle] === OPAQUE ? OPAQUE : 1;
    for (let i = 0; i < near; i++) {
      const other = grid.found[i];
      if (depths[2 * other + 1] < behind || other === triangle || opacities[other] < weakest) continue;
      // Whatever a hidden triangle would hide is hidden by what hides it.
      if (classes[other] === OCCLUDED) continue;
      if (opacities[other] < OPAQUE && this.rankOf(other) !== this.rankOf(triangle)) continue;
      const inside = cornersInside(picture, corners, triangle, other);
      if (inside < 0 || cornersInside(picture, corners, other, triangle) < 0) continue;
      const order = depths[2 * other] > inFront ? COVERS : this.#compare(triangle, other);
      if (order === COVERS && inside === 9 && opacities[other] === OPAQUE) return false;
      if (order !== STAYS_BEHIND) this.#add(triangle, other, order === PIERCES);
    }
    return true;
  }

  rankOf(triangle: number): number {
    return this.ranks ? this.ranks[paneOf(this.#projected.primitives, triangle)] : 0;
  }

  /** Where `other` lies, judged by its plane. It leaves `#heights` for `#add`. */
  #compare(triangle: number, other: number): number {
    if (this.#ties.isTie(triangle, other)) return other > triangle ? COVERS : STAYS_BEHIND;
    const { plane } = this.#ties;
    const heights = this.#heights;
    const { space, picture, corners } = this.#projected.primitives;
    for (let k = 0; k < 3; k++) {
      const vertex = corners[3 * triangle + k];
      heights[k] = plane.height(space, 3 * vertex) / picture[4 * vertex + 3];
    }
    if (Math.min(heights[0], heights[1], heights[2]) >= 0) return STAYS_BEHIND;
    return Math.max(heights[0], heights[1], heights[2]) <= 0 ? COVERS : PIERCES;
  }

  #add(triangle: number, other: number, pierces: boolean): void {
    const { picture, corners } = this.#projected.primitives;
    let at = OCCLUDER_STRIDE * this.count;
    this.halfPlanes = grown(this.halfPlanes, at + OCCLUDER_STRIDE);
    if (pierces) {
      const a = 4 * corners[3 * triangle];
      const b = 4 * corners[3 * triangle + 1];
      const c = 4 * corners[3 * triangle + 2];
      const h = this.#heights;
      const ux = picture[b] - picture[a];
      const uy = picture[b + 1] - picture[a + 1];
      const vx = picture[c] - picture[a];
      const vy = picture[c + 1] - picture[a + 1];
      // The other is in front where the height, which is linear in the picture, is negative.
      const dx = (h[2] - h[0]) * uy - (h[1] - h[0]) * vy;
      const dy = (h[1] - h[0]) * vx - (h[2] - h[0]) * ux;
      this.#setHalfPlane(at, dx, dy, -h[0] * (ux * vy - uy * vx) - dx * picture[a] - dy * picture[a + 1]);
      at += 3;
    }
    for (let k = 0, from = 4 * corners[3 * other + 2]; k < 3; k++, at += 3) {
      const to = 4 * corners[3 * other + k];
      const dx = picture[from + 1] - picture[to + 1];
      const dy = picture[to] - picture[from];
      this.#setHalfPlane(at, dx, dy, -dx * picture[from] - dy * picture[from + 1]);
      from = to;
    }
    this.sides[this.count] = pierces ? 4 : 3;
    this.triangles[this.count++] = other;
  }

  #setHalfPlane(at: number, a: number, b: number, c: number): void {
    const shrink = 1 / Math.sqrt(a * a + b * b);
    this.halfPlanes[at] = a * shrink;
    this.halfPlanes[at + 1] = b * shrink;
    this.halfPlanes[at + 2] = c * shrink;
  }
}

const STAYS_BEHIND = 0;
const COVERS = 1;
const PIERCES = 2;

/**
 * A separating-axis test. Returns −1 where an edge of `other` has all of `triangle` outside it. Otherwise it counts the
 * pairs of a corner and an edge where the corner is not outside, so 9 means that `other` contains `triangle`.
 */
function cornersInside(picture: Float64Array, corners: Uint32Array, triangle: number, other: number): number {
  const a = 4 * corners[3 * triangle];
  const b = 4 * corners[3 * triangle + 1];
  const c = 4 * corners[3 * triangle + 2];
  let inside = 0;
  for (let k = 0, from = 4 * corners[3 * other + 2]; k < 3; k++) {
    const to = 4 * corners[3 * other + k];
    const x = picture[from];
    const y = picture[from + 1];
    const dx = picture[to] - x;
    const dy = picture[to + 1] - y;
    const p = dx * (picture[a + 1] - y) - dy * (picture[a] - x);
    const q = dx * (picture[b + 1] - y) - dy * (picture[b] - x);
    const r = dx * (picture[c + 1] - y) - dy * (picture[c] - x);
    const margin = SLIVER * (Math.abs(dx) + Math.abs(dy));
    if (+(p > margin) + +(q > margin) + +(r > margin) === 0) return -1;
    inside += +(p >= -margin) + +(q >= -margin) + +(r >= -margin);
    from = to;
  }
  return inside;
}
