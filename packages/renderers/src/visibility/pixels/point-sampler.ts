import { barycentric, INSIDE } from '../../geometry/barycentric';
import { DepthTies, depthToleranceOf } from '../../projected/depth-ties';
import type { ProjectedScene } from '../../projected/projected-scene';
import { over } from '../../shading/blend';
import { OPAQUE } from '../../shading/opacity';
import type { TriangleColors } from './triangle-colors';

interface Layer {
  triangle: number;
  nearness: number;
  depthTolerance: number;
}

/** Finds the colour at any one point of a stage, by the same rules as the depth buffer, but through the grid. */
export class PointSampler {
  readonly #projected: ProjectedScene;
  readonly #colors: TriangleColors;
  readonly #background: number;
  readonly #ties: DepthTies;
  readonly #weights = new Float64Array(3);
  #count = 0;

  constructor(projected: ProjectedScene, colors: TriangleColors, background: number) {
    this.#projected = projected;
    this.#colors = colors;
    this.#background = background;
    this.#ties = new DepthTies(projected.primitives);
  }

  /** Makes ready for points within `reach` of this one. */
  aim(x: number, y: number, reach: number): void {
    this.#count = this.#projected.grid.search(x, y, x, y, x, y, reach);
  }

  /** Makes ready for the first `count` triangles in the grid's `found`, which the caller has picked. */
  aimAtFound(count: number): void {
    this.#count = count;
  }

  colorAt(x: number, y: number, footprint: number): number {
    const { primitives, grid, opacities } = this.#projected;
    const { picture, corners } = primitives;
    const weights = this.#weights;
    let front = -1;
    let frontNearness = -Infinity;
    let glass: Layer[] | undefined;
    for (let i = 0; i < this.#count; i++) {
      const triangle = grid.found[i];
      const a = 4 * corners[3 * triangle];
      const b = 4 * corners[3 * triangle + 1];
      const c = 4 * corners[3 * triangle + 2];
      if (barycentric(picture, a, b, c, x, y, weights) !== INSIDE) continue;
      const ax = picture[a] - x;
      const ay = picture[a + 1] - y;
      const bx = picture[b] - x;
      const by = picture[b + 1] - y;
      const cx = picture[c] - x;
      const cy = picture[c + 1] - y;
      const p = weights[0];
      const q = weights[1];
      const r = weights[2];
      if (
        (p === 0 && isFarSide(cx - bx, cy - by)) ||
        (q === 0 && isFarSide(ax - cx, ay - cy)) ||
        (r === 0 && isFarSide(bx - ax, by - ay))
      )
        continue;
      const toB = (picture[b + 2] - picture[a + 2]) / (p + q + r);
      const toC = (picture[c + 2] - picture[a + 2]) / (p + q + r);
      const nearness = picture[a + 2] + q * toB + r * toC;
      const slope = Math.abs(toB * (cy - ay) - toC * (by - ay)) + Math.abs(toC * (bx - ax) - toB * (cx - ax));
      const depthTolerance = depthToleranceOf(primitives, nearness, slope);
      if (opacities[triangle] < OPAQUE) {
        glass ??= [];
        glass.push({ triangle, nearness, depthTolerance });
      } else if (this.#ties.wins(triangle, front, nearness - frontNearness, depthTolerance)) {
        front = triangle;
        frontNearness = nearness;
      }
    }
    const color = front < 0 ? this.#background : this.#colors.at(front, x, y, footprint);
    return glass
      ? this.#glaze(color, glass, { triangle: front, nearness: frontNearness, depthTolerance: 0 }, x, y, footprint)
      : color;
  }

  #glaze(under: number, glass: Layer[], opaque: Layer, x: number, y: number, footprint: number): number {
    const backToFront = (a: Layer, b: Layer): number =>
      this.#ties.wins(a.triangle, b.triangle, a.nearness - b.nearness, a.depthTolerance) ? 1 : -1;
    let color = under;
    for (const { triangle } of glass.filter((layer) => backToFront(layer, opaque) > 0).sort(backToFront)) {
      const tint = this.#colors.at(triangle, x, y, footprint);
      color = over(tint, (tint >>> 24) / 255, color);
    }
    return color;
  }
}

/** A point exactly on an edge belongs to just one of the two triangles that run along it. */
function isFarSide(dx: number, dy: number): boolean {
  return dy > 0 || (dy === 0 && dx < 0);
}
