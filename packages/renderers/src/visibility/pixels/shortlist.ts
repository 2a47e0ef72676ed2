import { barycentric, INSIDE } from '../../geometry/barycentric';
import { CLEARLY_COPLANAR, CLEARLY_NEARER } from '../../geometry/tolerances';
import type { ProjectedScene } from '../../projected/projected-scene';
import { OPAQUE } from '../../shading/opacity';

const [MISSES, CROSSES, COVERS] = [0, 1, 2];

/** Narrows the triangles near a small quadrilateral to those that may show in it. Most often that is just one. */
export class Shortlist {
  /** The opaque triangle that is foremost of those that cover the last quadrilateral, or −1. */
  cover = -1;
  readonly #projected: ProjectedScene;
  /** At the four corners: the nearness of the plane of the triangle in hand, and of the cover. */
  readonly #nearness = new Float64Array(4);
  readonly #front = new Float64Array(4);
  readonly #weights = new Float64Array(3);

  constructor(projected: ProjectedScene) {
    this.#projected = projected;
  }

  /** Moves them to the start of the `count` that the grid last found, and returns their number. `quad` is flat x and y. */
  narrow(quad: Float64Array, count: number): number {
    const { grid, depths, opacities } = this.#projected;
    const { found } = grid;
    const front = this.#front.fill(0);
    this.cover = -1;
    let met = 0;
    for (let i = 0, farthest = 0; i < count; i++) {
      const triangle = found[i];
      const meeting = CLEARLY_NEARER * depths[2 * triangle + 1] < farthest ? MISSES : this.#meet(triangle, quad);
      if (meeting !== MISSES) found[met++] = triangle;
      if (meeting !== COVERS || opacities[triangle] < OPAQUE) continue;
      if (this.#isLevel() ? triangle < this.cover : this.#nearness[0] < front[0]) continue;
      this.cover = triangle;
      for (let k = 0; k < 4; k++) front[k] = this.#nearness[k];
      farthest = Math.min(front[0], front[1], front[2], front[3]);
    }
    if (this.cover < 0) return met;
    let kept = 0;
    for (let i = 0; i < met; i++) if (!this.#isCovered(found[i], quad)) found[kept++] = found[i];
    return kept;
  }

  #isCovered(triangle: number, quad: Float64Array): boolean {
    if (triangle === this.cover) return false;
    const front = this.#front;
    const nearest = this.#projected.depths[2 * triangle + 1];
    this.#meet(triangle, quad);
    if (triangle < this.cover && this.#isLevel()) return true;
    let byPlane = true;
    let byCorners = true;
    for (let k = 0; k < 4; k++) {
      byPlane &&= CLEARLY_NEARER * this.#nearness[k] < front[k];
      byCorners &&= CLEARLY_NEARER * nearest < front[k];
    }
    return byPlane || byCorners;
  }

  #isLevel(): boolean {
    const front = this.#front;
    for (let k = 0; k < 4; k++)
      if (!(Math.abs(this.#nearness[k] - front[k]) <= CLEARLY_COPLANAR * front[k])) return false;
    return true;
  }

  /** It also sets the nearness. */
  #meet(triangle: number, quad: Float64Array): number {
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
    return any !== INSIDE ? MISSES : all === INSIDE ? COVERS : CROSSES;
  }
}
