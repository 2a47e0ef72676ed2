import type { Vec3 } from '@viewplane/core';
import type { Octant } from '../../projected/octant';
import type { ProjectedScene } from '../../projected/projected-scene';
import type { RenderPass } from '../../projected/render-pass';
import { PointSampler } from './point-sampler';
import { contrasts, FINE_SAMPLES, meanColor, samplePositions } from './samples';
import { Shortlist } from './shortlist';
import { type Lattice, OUTSIDE, SightLines, SMOOTH, type Solver, solverOf } from './sight-lines';
import { TriangleColors } from './triangle-colors';

/** With no more triangles than this in a cell, testing them all is quicker than a search for each sample. */
const FEW = 20;

/** An octant, with what is needed to find colours in it. */
interface Side {
  readonly projected: ProjectedScene;
  readonly octant: Octant;
  readonly colors: TriangleColors;
  readonly sampler: PointSampler;
  readonly shortlist: Shortlist;
}

/** Paints on an image that holds only `background`. Sight lines are followed into the octants, so no image is resampled. */
export function paintCurvedFaces(renderPass: RenderPass, image: Int32Array, background: number, samples: number): void {
  const lattice = renderPass.buffers.keeper(SightLines).of(renderPass.frame.view);
  const painter = new CellPainter(renderPass, lattice, image, background, samples);
  for (let cell = 0; cell < lattice.kinds.length; cell++) if (lattice.kinds[cell] !== OUTSIDE) painter.paint(cell);
}

class CellPainter {
  readonly #lattice: Lattice;
  readonly #image: Int32Array;
  readonly #background: number;
  readonly #size: { width: number; height: number };
  readonly #solve: Solver;
  readonly #sides: Side[];
  /** Flat x and y within a pixel: of the samples that it always gets, and of those that it gets on a sharp edge. */
  readonly #patterns: Float64Array[];
  readonly #found: Int32Array[];
  /** The corners of the cell in hand in its octant, and then the point in hand. */
  readonly #points = new Float64Array(10);
  readonly #direction: Vec3 = [0, 0, 0];
  #side: Side;
  /** Of the cell in hand. */
  #left = 0;
  #top = 0;
  #corner = 0;
  #isSmooth = false;
  #isAimed = false;
  /** A pixel's size in the octant, or 0 where the cell does not tell. */
  #footprint = 0;

  constructor(renderPass: RenderPass, lattice: Lattice, image: Int32Array, background: number, samples: number) {
    this.#lattice = lattice;
    this.#image = image;
    this.#background = background;
    this.#size = renderPass.frame.view;
    this.#solve = solverOf(renderPass.frame.view);
    this.#sides = renderPass.projectedScenes.map((projected) => {
      const colors = new TriangleColors(renderPass, projected);
      const [sampler, shortlist] = [new PointSampler(projected, colors, background), new Shortlist(projected)];
      return { projected, octant: projected.octant as Octant, colors, sampler, shortlist };
    });
    this.#side = this.#sides[0];
    const counts = samples > 1 && samples < FINE_SAMPLES ? [samples, FINE_SAMPLES] : [samples];
    this.#patterns = counts.map((count) => Float64Array.from(samplePositions(count).flat()));
    this.#found = counts.map((count) => new Int32Array(count));
  }

  paint(cell: number): void {
    const { step, columns, kinds } = this.#lattice;
    const row = Math.floor(cell / columns);
    this.#left = step * (cell - row * columns);
    this.#top = step * row;
    this.#corner = 3 * (cell + row);
    this.#isSmooth = kinds[cell] === SMOOTH;
    this.#isAimed = false;
    this.#footprint = 0;
    if (!this.#isSmooth || !this.#locateCorners()) this.#fill(-1);
    else this.#paintWithinOctant();
  }

  /** Returns whether one octant holds all four. */
  #locateCorners(): boolean {
    const { directions: d, columns } = this.#lattice;
    for (let k = 0; k < 4; k++) {
      const at = this.#corner + 3 * ((k & 1) + (k >> 1) * (columns + 1));
      if (!(k === 0 ? this.#enter(d[at], d[at + 1], d[at + 2]) : this.#side.octant.holds(d[at], d[at + 1], d[at + 2])))
        return false;
      this.#side.octant.locate(d[at], d[at + 1], d[at + 2], this.#points, 2 * k);
    }
    return true;
  }

  #paintWithinOctant(): void {
    const { projected, sampler, shortlist } = this.#side;
    const p = this.#points;
    const left = Math.min(p[0], p[2], p[4], p[6]);
    const top = Math.min(p[1], p[3], p[5], p[7]);
    const right = Math.max(p[0], p[2], p[4], p[6]);
    const bottom = Math.max(p[1], p[3], p[5], p[7]);
    const x = (left + right) / 2;
    const y = (top + bottom) / 2;
    const count = shortlist.narrow(p, projected.grid.search(x, y, x, y, x, y, Math.max(right - x, bottom - y)));
    if (count === 0) return;
    const area = ((p[6] - p[0]) * (p[5] - p[3]) - (p[7] - p[1]) * (p[4] - p[2])) / 2;
    this.#footprint = Math.sqrt(Math.abs(area)) / this.#lattice.step;
    this.#isAimed = count <= FEW;
    sampler.aimAtFound(count);
    this.#fill(count === 1 ? shortlist.cover : -1);
  }

  /** With the one triangle that shows, or else, for −1, by samples. */
  #fill(triangle: number): void {
    const { width, height } = this.#size;
    const right = Math.min(width, this.#left + this.#lattice.step);
    const bottom = Math.min(height, this.#top + this.#lattice.step);
    const { even } = this.#side.colors;
    for (let row = this.#top; row < bottom; row++) {
      for (let column = this.#left; column < right; column++) {
        this.#image[row * width + column] =
          triangle < 0 ? this.#sample(column, row) : even[triangle] || this.#shade(triangle, column, row);
      }
    }
  }

  #shade(triangle: number, column: number, row: number): number {
    this.#look(column + 0.5, row + 0.5);
    return this.#side.colors.at(triangle, this.#points[8], this.#points[9], this.#footprint);
  }

  #sample(column: number, row: number): number {
    for (let pass = 0; ; pass++) {
      const pattern = this.#patterns[pass];
      const found = this.#found[pass];
      let isEven = true;
      let isJagged = false;
      for (let i = 0; i < found.length; i++) {
        found[i] = this.#look(column + pattern[2 * i], row + pattern[2 * i + 1]) ? this.#sampler() : this.#background;
        isEven &&= found[i] === found[0];
        isJagged ||= contrasts(found[i], found[0]);
      }
      if (isEven) return found[0];
      if (!isJagged || pass + 1 === this.#patterns.length) return meanColor(found);
    }
  }

  #sampler(): number {
    const { sampler, octant } = this.#side;
    if (!this.#isAimed) sampler.aim(this.#points[8], this.#points[9], 0);
    return sampler.colorAt(this.#points[8], this.#points[9], this.#footprint || octant.scale);
  }

  /** Finds the octant of a point of the cell, and its place there. Returns whether it has one. */
  #look(x: number, y: number): boolean {
    const d = this.#direction;
    if (this.#isSmooth) {
      const { directions, step, columns } = this.#lattice;
      const s = (x - this.#left) / step;
      const t = (y - this.#top) / step;
      for (let k = 0, a = this.#corner, b = a + 3 * (columns + 1); k < 3; k++, a++, b++) {
        d[k] =
          (1 - t) * ((1 - s) * directions[a] + s * directions[a + 3]) +
          t * ((1 - s) * directions[b] + s * directions[b + 3]);
      }
    } else if (!this.#solve(x, y, d)) return false;
    if (!this.#enter(d[0], d[1], d[2])) return false;
    this.#side.octant.locate(d[0], d[1], d[2], this.#points, 8);
    return true;
  }

  #enter(x: number, y: number, z: number): boolean {
    if (this.#side.octant.holds(x, y, z)) return true;
    for (const side of this.#sides) {
      if (!side.octant.holds(x, y, z)) continue;
      this.#side = side;
      return true;
    }
    return false;
  }
}
