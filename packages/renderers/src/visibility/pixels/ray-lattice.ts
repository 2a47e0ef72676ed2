// The view rays of a curved projection. Inverting the projection is slow, so it is done at the corners of small square
// cells of pixels, and rays are interpolated bilinearly within each cell where that is accurate enough.

import type { Vec2, Vec3, View } from '@viewplane/core';
import type { CurvedLens } from '@viewplane/core/internal';
import { RAY_ERROR } from '../../geometry/tolerances';
import { Bender } from '../../projected/bender';

/** The kinds of cell: outside the projection's image, fit to be interpolated, or to be solved ray by ray. */
export const [OUTSIDE, SMOOTH, ROUGH] = [0, 1, 2];

/** In pixels, the side of a cell. It is halved while more than a share of the cells is rough. */
const WIDEST = 4;
const MOST_ROUGH = 0.15;

/** The directions of the view rays at the corners of the cells, in camera space. */
export interface RayLattice {
  readonly step: number;
  /** These count cells. There is one more corner each way. */
  readonly columns: number;
  readonly rows: number;
  /** Three numbers for each corner, which are NaN where it is outside the projection's image. */
  readonly directions: Float64Array;
  readonly kinds: Uint8Array;
}

/** Keeps a lattice from frame to frame, since moving the camera leaves it as it is. */
export class RayLatticeCache {
  #key: unknown[] = [];
  #lattice?: RayLattice;

  of(view: View): RayLattice {
    const key = [view.projection, view.width, view.height, view.pixelAspect, view.zoom, ...fingerprint(view)];
    if (!this.#lattice || key.some((value, i) => !Object.is(value, this.#key[i]))) this.#lattice = latticeOf(view);
    this.#key = key;
    return this.#lattice;
  }
}

/** A few values of the projection, since a plugin may be animated by changing a number that its formula reads. */
function fingerprint(view: View): unknown[] {
  const lens = view.lens as CurvedLens;
  return [0.13, -0.41, 0.67, -0.97].flatMap((a, i) => {
    const direction = lens.chart.direction(a, 0.7 - 0.29 * i, [0, 0, 0]);
    return [...direction, ...(lens.project(direction) ?? [null, null])];
  });
}

/** Writes the direction of the view ray through a point in pixels, and returns whether it has one. */
export type Solver = (x: number, y: number, out: Vec3) => boolean;

export function solverOf(view: View): Solver {
  const lens = view.lens as CurvedLens;
  const [left, top] = view.toWindow([0, 0]);
  const [right, bottom]: Vec2 = view.toWindow([view.width, view.height]);
  const [across, down] = [(right - left) / view.width, (bottom - top) / view.height];
  return (x, y, out) => lens.unproject(left + x * across, top + y * down, out);
}

function latticeOf(view: View): RayLattice {
  const solve = solverOf(view);
  for (let step = WIDEST; ; step /= 2) {
    const lattice = solveCorners(view, step, solve);
    if (classifyCells(view, lattice) > MOST_ROUGH && step > 1) continue;
    findStrays(lattice, solve);
    return lattice;
  }
}

function solveCorners({ width, height }: View, step: number, solve: Solver): RayLattice {
  const [columns, rows] = [Math.ceil(width / step), Math.ceil(height / step)];
  const directions = new Float64Array(3 * (columns + 1) * (rows + 1));
  const direction: Vec3 = [0, 0, 0];
  for (let row = 0, at = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      const isFound = solve(column * step, row * step, direction);
      for (let k = 0; k < 3; k++) directions[at++] = isFound ? direction[k] : Number.NaN;
    }
  }
  return { step, columns, rows, directions, kinds: new Uint8Array(columns * rows) };
}

/** Fills in the kinds, and returns the share that is rough among the cells with all their corners in the image. */
function classifyCells(view: View, { step, columns, rows, directions, kinds }: RayLattice): number {
  const bender = new Bender(view);
  const { chart } = view.lens as CurvedLens;
  const middle: Vec3 = [0, 0, 0];
  // Whether the ray halfway between two corners projects to (x, y), which is counted in cells.
  const landsOn = (a: number, b: number, x: number, y: number): boolean => {
    for (let k = 0; k < 3; k++) middle[k] = (directions[a + k] + directions[b + k]) / 2;
    if (!chart.contains(middle) || Math.abs(middle[0]) + Math.abs(middle[1]) + Math.abs(middle[2]) < 0.5) return false;
    bender.bend(middle[0], middle[1], middle[2]);
    return (bender.pixel[0] - x * step) ** 2 + (bender.pixel[1] - y * step) ** 2 <= RAY_ERROR * RAY_ERROR;
  };
  let [whole, rough] = [0, 0];
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, cell++) {
      const top = 3 * (cell + row);
      const bottom = top + 3 * (columns + 1);
      const missing =
        isNone(directions, top) +
        isNone(directions, top + 3) +
        isNone(directions, bottom) +
        isNone(directions, bottom + 3);
      // A side that it shares with a smooth cell has been tested.
      const isSmooth =
        missing === 0 &&
        ((row > 0 && kinds[cell - columns] === SMOOTH) || landsOn(top, top + 3, column + 0.5, row)) &&
        ((column > 0 && kinds[cell - 1] === SMOOTH) || landsOn(top, bottom, column, row + 0.5)) &&
        landsOn(bottom, bottom + 3, column + 0.5, row + 1) &&
        landsOn(top + 3, bottom + 3, column + 1, row + 0.5);
      kinds[cell] = isSmooth ? SMOOTH : missing < 4 ? ROUGH : OUTSIDE;
      if (missing === 0) whole++;
      if (missing === 0 && !isSmooth) rough++;
    }
  }
  return rough / whole;
}

const isNone = (directions: Float64Array, at: number): number => Number(Number.isNaN(directions[at]));

/** Marks as rough the cells that a tip or a thin part of the image reaches into without touching their corners. */
function findStrays({ step, columns, kinds }: RayLattice, solve: Solver): void {
  const direction: Vec3 = [0, 0, 0];
  for (let cell = 0; cell < kinds.length; cell++) {
    const x = step * (cell % columns) + 0.5;
    const y = step * Math.floor(cell / columns) + 0.5;
    for (let i = 0; i < step * step && kinds[cell] === OUTSIDE; i++) {
      if (solve(x + (i % step), y + Math.floor(i / step), direction)) kinds[cell] = ROUGH;
    }
  }
}

/** Writes the direction at (s, t) in a smooth cell. `at` is where the cell's first corner starts in `directions`. */
export function interpolateRay(
  { directions: d, columns }: RayLattice,
  at: number,
  s: number,
  t: number,
  out: Vec3,
): void {
  for (let k = 0, top = at, bottom = at + 3 * (columns + 1); k < 3; k++, top++, bottom++)
    out[k] = (1 - t) * ((1 - s) * d[top] + s * d[top + 3]) + t * ((1 - s) * d[bottom] + s * d[bottom + 3]);
}
