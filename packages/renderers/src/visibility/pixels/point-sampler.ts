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

/**
 * Casts a ray at any one point of a projected scene, through its grid, and gives the colour by the depth buffer's
 * rules.
 */
export class PointSampler {
  readonly #projected: ProjectedScene;
  readonly #colors: Pick<TriangleColors, 'at'>;
  readonly #background: number;
  readonly #ties: DepthTies;
  #count = 0;

  constructor(projected: ProjectedScene, colors: Pick<TriangleColors, 'at'>, background: number) {
    this.#projected = projected;
    this.#colors = colors;
    this.#background = background;
    this.#ties = new DepthTies(projected.primitives);
  }

  /** Finds the candidate triangles for all points within `reach` of this one. */
  gather(x: number, y: number, reach: number): void {
    this.#count = this.#projected.grid.search(x, y, x, y, x, y, reach);
  }

  /** Takes as candidates the first `count` triangles in the grid's `found`, which the caller has picked. */
  useFound(count: number): void {
    this.#count = count;
  }

  /** `footprint` is the size of a pixel there, which sets how much a texture is filtered. */
  colorAt(x: number, y: number, footprint: number, withGlass = true): number {
    const { primitives, grid, opacities } = this.#projected;
    const { picture, corners } = primitives;
    let front = -1;
    let frontNearness = -Infinity;
    let translucent: Layer[] | undefined;
    for (let i = 0; i < this.#count; i++) {
      const triangle = grid.found[i];
      const a = 4 * corners[3 * triangle];
      const b = 4 * corners[3 * triangle + 1];
      const c = 4 * corners[3 * triangle + 2];
      // These are the weights of `barycentric`, written out: calling it makes an antialiased frame 4% to 6% slower.
      const ax = picture[a] - x;
      const ay = picture[a + 1] - y;
      const bx = picture[b] - x;
      const by = picture[b + 1] - y;
      const cx = picture[c] - x;
      const cy = picture[c + 1] - y;
      const p = bx * cy - by * cx;
      const q = cx * ay - cy * ax;
      const r = ax * by - ay * bx;
      if (+(p < 0) | +(q < 0) | +(r < 0)) continue;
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
        translucent ??= [];
        translucent.push({ triangle, nearness, depthTolerance });
      } else if (this.#ties.wins(triangle, front, nearness - frontNearness, depthTolerance)) {
        front = triangle;
        frontNearness = nearness;
      }
    }
    const color = front < 0 ? this.#background : this.#colors.at(front, x, y, footprint);
    return translucent && withGlass
      ? this.#composite(
          color,
          translucent,
          { triangle: front, nearness: frontNearness, depthTolerance: 0 },
          x,
          y,
          footprint,
        )
      : color;
  }

  #composite(under: number, translucent: Layer[], opaque: Layer, x: number, y: number, footprint: number): number {
    const backToFront = (a: Layer, b: Layer): number =>
      this.#ties.wins(a.triangle, b.triangle, a.nearness - b.nearness, a.depthTolerance) ? 1 : -1;
    let color = under;
    for (const { triangle } of translucent.filter((layer) => backToFront(layer, opaque) > 0).sort(backToFront)) {
      const source = this.#colors.at(triangle, x, y, footprint);
      color = over(source, (source >>> 24) / 255, color);
    }
    return color;
  }
}

/** The top-left fill rule: a point exactly on an edge belongs to just one of the two triangles that share that edge. */
function isFarSide(dx: number, dy: number): boolean {
  return dy > 0 || (dy === 0 && dx < 0);
}
