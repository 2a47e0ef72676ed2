// Ray casting for curved projections. Each sample's view ray is followed into the octant that holds it, so no image is
// resampled. The picture is painted one cell of the ray lattice at a time, and a cell that shows just one triangle
// needs no samples.

import type { Vec3 } from '@viewplane/core';
import type { Octant } from '../../projected/octant';
import type { ProjectedScene } from '../../projected/projected-scene';
import type { RenderPass } from '../../projected/render-pass';
import { AreaTest } from './area-test';
import { type Colors, OccludedColors, occlusionOf } from './occluded-colors';
import { PointSampler } from './point-sampler';
import {
  interpolateRay,
  OUTSIDE,
  type RayLattice,
  RayLatticeCache,
  SMOOTH,
  type Solver,
  solverOf,
} from './ray-lattice';
import { contrasts, FINE_SAMPLES, meanColor, samplePositions } from './samples';
import { type colorsOf, ShadowedColors } from './shadowed-colors';
import type { TriangleColors } from './triangle-colors';

/** With no more triangles than this in a cell, testing them all is quicker than a search for each sample. */
const FEW = 20;

/** An octant, with what is needed to find colours in it. */
interface OctantState {
  readonly projected: ProjectedScene;
  readonly octant: Octant;
  readonly colors: Colors;
  /** The same without ambient occlusion. */
  readonly lit: TriangleColors;
  readonly sampler: PointSampler;
  readonly areaTest: AreaTest;
}

/** Paints the faces on an image that holds only `background`. */
export function paintCurvedFaces(
  renderPass: RenderPass,
  image: Int32Array,
  background: number,
  samples: number,
  makeColors: typeof colorsOf,
): void {
  const lattice = renderPass.buffers.keeper(RayLatticeCache).of(renderPass.frame.view);
  const painter = new CellPainter(renderPass, lattice, image, background, samples, makeColors);
  for (let cell = 0; cell < lattice.kinds.length; cell++) if (lattice.kinds[cell] !== OUTSIDE) painter.paint(cell);
}

class CellPainter {
  readonly #lattice: RayLattice;
  readonly #image: Int32Array;
  readonly #background: number;
  readonly #size: { width: number; height: number };
  readonly #solve: Solver;
  /** Whether there are borders between tone bands to anti-alias, which may run through any triangle. */
  readonly #hasBorders: boolean;
  readonly #states: OctantState[];
  /** Flat x and y within a pixel: of the samples that it always gets, and of those that it gets on a sharp edge. */
  readonly #patterns: Float64Array[];
  readonly #found: Int32Array[];
  /** x and y in the octant: of the current cell's four corners, and then of the current sample. */
  readonly #points = new Float64Array(10);
  readonly #direction: Vec3 = [0, 0, 0];
  #state: OctantState;
  /** The current cell: its first pixel, and where its first corner is in the lattice's directions. */
  #left = 0;
  #top = 0;
  #corner = 0;
  #isSmooth = false;
  /** Whether the sampler already has the triangles for the whole cell, and so needs no search for each sample. */
  #hasCandidates = false;
  /** A pixel's size in the octant, or 0 where the cell does not tell. */
  #footprint = 0;

  constructor(
    renderPass: RenderPass,
    lattice: RayLattice,
    image: Int32Array,
    background: number,
    samples: number,
    makeColors: typeof colorsOf,
  ) {
    this.#lattice = lattice;
    this.#image = image;
    this.#background = background;
    this.#size = renderPass.frame.view;
    this.#solve = solverOf(renderPass.frame.view);
    this.#hasBorders = samples > 1 && renderPass.lighting.bands !== undefined;
    const occlusion = renderPass.style.occlusion ? occlusionOf(renderPass) : undefined;
    this.#states = renderPass.projectedScenes.map((projected) => {
      const lit = makeColors(renderPass, projected);
      const colors = occlusion ? new OccludedColors(lit, projected, occlusion) : lit;
      const [sampler, areaTest] = [new PointSampler(projected, colors, background), new AreaTest(projected)];
      return { projected, octant: projected.octant as Octant, colors, lit, sampler, areaTest };
    });
    this.#state = this.#states[0];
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
    this.#hasCandidates = false;
    this.#footprint = 0;
    if (!this.#isSmooth || !this.#locateCorners()) this.#fill(-1);
    else this.#paintWithinOctant();
  }

  /** Finds the cell's four corners in an octant, and returns whether one octant holds them all. */
  #locateCorners(): boolean {
    const { directions: d, columns } = this.#lattice;
    for (let k = 0; k < 4; k++) {
      const at = this.#corner + 3 * ((k & 1) + (k >> 1) * (columns + 1));
      if (!(k === 0 ? this.#enter(d[at], d[at + 1], d[at + 2]) : this.#state.octant.holds(d[at], d[at + 1], d[at + 2])))
        return false;
      this.#state.octant.locate(d[at], d[at + 1], d[at + 2], this.#points, 2 * k);
    }
    return true;
  }

  #paintWithinOctant(): void {
    const { projected, sampler, areaTest } = this.#state;
    const p = this.#points;
    const left = Math.min(p[0], p[2], p[4], p[6]);
    const top = Math.min(p[1], p[3], p[5], p[7]);
    const right = Math.max(p[0], p[2], p[4], p[6]);
    const bottom = Math.max(p[1], p[3], p[5], p[7]);
    const x = (left + right) / 2;
    const y = (top + bottom) / 2;
    const count = areaTest.narrow(p, projected.grid.search(x, y, x, y, x, y, Math.max(right - x, bottom - y)));
    if (count === 0) return;
    const area = ((p[6] - p[0]) * (p[5] - p[3]) - (p[7] - p[1]) * (p[4] - p[2])) / 2;
    this.#footprint = Math.sqrt(Math.abs(area)) / this.#lattice.step;
    this.#hasCandidates = count <= FEW;
    sampler.useFound(count);
    this.#fill(count === 1 && !this.#hasBorders ? areaTest.surrounder : -1);
  }

  /** Fills the cell with the one triangle that shows in it or, for −1, by sampling each pixel. */
  #fill(triangle: number): void {
    const { width, height } = this.#size;
    const right = Math.min(width, this.#left + this.#lattice.step);
    const bottom = Math.min(height, this.#top + this.#lattice.step);
    const { even } = this.#state.colors;
    for (let row = this.#top; row < bottom; row++) {
      for (let column = this.#left; column < right; column++) {
        this.#image[row * width + column] =
          triangle < 0 ? this.#sample(column, row) : even[triangle] || this.#shade(triangle, column, row);
      }
    }
  }

  #shade(triangle: number, column: number, row: number): number {
    this.#castRay(column + 0.5, row + 0.5);
    const { colors, lit } = this.#state;
    const color = colors.at(triangle, this.#points[8], this.#points[9], this.#footprint);
    return lit instanceof ShadowedColors && lit.isNearEdge ? this.#sample(column, row) : color;
  }

  /** Adaptive supersampling: a pixel gets the finer pattern only where its first samples contrast. */
  #sample(column: number, row: number): number {
    for (let pass = 0; ; pass++) {
      const pattern = this.#patterns[pass];
      const found = this.#found[pass];
      let isEven = true;
      let isJagged = false;
      for (let i = 0; i < found.length; i++) {
        found[i] = this.#castRay(column + pattern[2 * i], row + pattern[2 * i + 1])
          ? this.#colorAtPoint()
          : this.#background;
        isEven &&= found[i] === found[0];
        isJagged ||= contrasts(found[i], found[0]);
      }
      if (isEven) return found[0];
      if (!isJagged || pass + 1 === this.#patterns.length) return meanColor(found);
    }
  }

  #colorAtPoint(): number {
    const { sampler, octant } = this.#state;
    if (!this.#hasCandidates) sampler.gather(this.#points[8], this.#points[9], 0);
    return sampler.colorAt(this.#points[8], this.#points[9], this.#footprint || octant.scale);
  }

  /** Finds the octant of a point of the cell, and its place there. Returns whether it has one. */
  #castRay(x: number, y: number): boolean {
    const d = this.#direction;
    if (this.#isSmooth) {
      const { step } = this.#lattice;
      interpolateRay(this.#lattice, this.#corner, (x - this.#left) / step, (y - this.#top) / step, d);
    } else if (!this.#solve(x, y, d)) return false;
    if (!this.#enter(d[0], d[1], d[2])) return false;
    this.#state.octant.locate(d[0], d[1], d[2], this.#points, 8);
    return true;
  }

  /** Makes current the octant that holds a direction, and returns whether there is one. */
  #enter(x: number, y: number, z: number): boolean {
    if (this.#state.octant.holds(x, y, z)) return true;
    for (const state of this.#states) {
      if (!state.octant.holds(x, y, z)) continue;
      this.#state = state;
      return true;
    }
    return false;
  }
}
