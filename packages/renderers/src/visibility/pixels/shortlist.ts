import type { ProjectedScene } from '../../projected/projected-scene';
import { OPAQUE } from '../../shading/opacity';

/** Nearer by this factor is nearer beyond doubt. Closer calls are left to the probe. */
const CLEARLY = 1.001;
/** Within this share, two triangles are in one plane beyond doubt, and the later one shows. */
const LEVEL = 1e-10;

const [MISSES, CROSSES, COVERS] = [0, 1, 2];

/** Narrows the triangles near a small quadrilateral to those that may show in it. Most often that is just one. */
export class Shortlist {
  /** The opaque triangle that is foremost of those that cover the last quadrilateral, or −1. */
  cover = -1;
  readonly #projected: ProjectedScene;
  /** At the four corners: the nearness of the plane of the triangle in hand, and of the cover. */
  readonly #nearness = new Float64Array(4);
  readonly #front = new Float64Array(4);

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
      const meeting = CLEARLY * depths[2 * triangle + 1] < farthest ? MISSES : this.#meet(triangle, quad);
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
      byPlane &&= CLEARLY * this.#nearness[k] < front[k];
      byCorners &&= CLEARLY * nearest < front[k];
    }
    return byPlane || byCorners;
  }

  #isLevel(): boolean {
    const front = this.#front;
    for (let k = 0; k < 4; k++) if (!(Math.abs(this.#nearness[k] - front[k]) <= LEVEL * front[k])) return false;
    return true;
  }

  /** It also sets the nearness. */
  #meet(triangle: number, quad: Float64Array): number {
    const { picture, corners } = this.#projected.primitives;
    const a = 4 * corners[3 * triangle];
    const b = 4 * corners[3 * triangle + 1];
    const c = 4 * corners[3 * triangle + 2];
    let outsideAll = 7;
    let outsideAny = 0;
    for (let k = 0; k < 4; k++) {
      const ax = picture[a] - quad[2 * k];
      const ay = picture[a + 1] - quad[2 * k + 1];
      const bx = picture[b] - quad[2 * k];
      const by = picture[b + 1] - quad[2 * k + 1];
      const cx = picture[c] - quad[2 * k];
      const cy = picture[c + 1] - quad[2 * k + 1];
      const p = bx * cy - by * cx;
      const q = cx * ay - cy * ax;
      const r = ax * by - ay * bx;
      const outside = +(p < 0) | (+(q < 0) << 1) | (+(r < 0) << 2);
      outsideAll &= outside;
      outsideAny |= outside;
      this.#nearness[k] = (p * picture[a + 2] + q * picture[b + 2] + r * picture[c + 2]) / (p + q + r);
    }
    return outsideAll ? MISSES : outsideAny ? CROSSES : COVERS;
  }
}
