// The area test of Warnock's algorithm: each triangle is disjoint from a small quadrilateral, intersects it or
// surrounds it, and all that are behind the nearest opaque surrounder are dropped. Close calls are left to the
// `PointSampler`.

import { barycentric, INSIDE } from '../../geometry/barycentric';
import { CLEARLY_COPLANAR, CLEARLY_NEARER } from '../../geometry/tolerances';
import type { ProjectedScene } from '../../projected/projected-scene';
import { OPAQUE } from '../../shading/opacity';

const [DISJOINT, INTERSECTING, SURROUNDING] = [0, 1, 2];

/** Narrows the triangles near a small quadrilateral to those that may show in it. Most often that is just one. */
export class AreaTest {
  /** The nearest opaque triangle that surrounds the last quadrilateral, or −1. */
  surrounder = -1;
  readonly #projected: ProjectedScene;
  /** At the four corners: the nearness of the current triangle's plane, and of the surrounder's. */
  readonly #nearness = new Float64Array(4);
  readonly #front = new Float64Array(4);
  readonly #weights = new Float64Array(3);

  constructor(projected: ProjectedScene) {
    this.#projected = projected;
  }

  /**
   * Of the `count` triangles that the grid last found, moves those that may show to the start of its list, and returns
   * their number. `quad` is four corners, as flat x and y.
   */
  narrow(quad: Float64Array, count: number): number {
    const { grid, depths, opacities } = this.#projected;
    const { found } = grid;
    const front = this.#front.fill(0);
    this.surrounder = -1;
    let met = 0;
    for (let i = 0, farthest = 0; i < count; i++) {
      const triangle = found[i];
      const relation = CLEARLY_NEARER * depths[2 * triangle + 1] < farthest ? DISJOINT : this.#classify(triangle, quad);
      if (relation !== DISJOINT) found[met++] = triangle;
      if (relation !== SURROUNDING || opacities[triangle] < OPAQUE) continue;
      if (this.#isCoplanar() ? triangle < this.surrounder : this.#nearness[0] < front[0]) continue;
      this.surrounder = triangle;
      for (let k = 0; k < 4; k++) front[k] = this.#nearness[k];
      farthest = Math.min(front[0], front[1], front[2], front[3]);
    }
    if (this.surrounder < 0) return met;
    let kept = 0;
    for (let i = 0; i < met; i++) if (!this.#isCovered(found[i], quad)) found[kept++] = found[i];
    return kept;
  }

  /** Whether the surrounder hides a triangle throughout the quadrilateral. Of two in one plane, the later shows. */
  #isCovered(triangle: number, quad: Float64Array): boolean {
    if (triangle === this.surrounder) return false;
    const front = this.#front;
    const nearest = this.#projected.depths[2 * triangle + 1];
    this.#classify(triangle, quad);
    if (triangle < this.surrounder && this.#isCoplanar()) return true;
    let byPlane = true;
    let byCorners = true;
    for (let k = 0; k < 4; k++) {
      byPlane &&= CLEARLY_NEARER * this.#nearness[k] < front[k];
      byCorners &&= CLEARLY_NEARER * nearest < front[k];
    }
    return byPlane || byCorners;
  }

  #isCoplanar(): boolean {
    const front = this.#front;
    for (let k = 0; k < 4; k++)
      if (!(Math.abs(this.#nearness[k] - front[k]) <= CLEARLY_COPLANAR * front[k])) return false;
    return true;
  }

  /** How a triangle lies to the quadrilateral. It also sets `#nearness`. */
  #classify(triangle: number, quad: Float64Array): number {
    const { picture, corners } = this.#projected.primitives;
    const a = 4 * corners[3 * triangle];
    const b = 4 * corners[3 * triangle + 1];
    const c = 4 * corners[3 * triangle + 2];
    const w = this.#weights;
    // A bit for each edge that has all of the quadrilateral's corners on its inner side, and for each that has any.
    let all = INSIDE;
    let any = 0;
    for (let k = 0; k < 4; k++) {
      const inside = barycentric(picture, a, b, c, quad[2 * k], quad[2 * k + 1], w);
      all &= inside;
      any |= inside;
      this.#nearness[k] =
        (w[0] * picture[a + 2] + w[1] * picture[b + 2] + w[2] * picture[c + 2]) / (w[0] + w[1] + w[2]);
    }
    return any !== INSIDE ? DISJOINT : all === INSIDE ? SURROUNDING : INTERSECTING;
  }
}
