// A curved view is drawn on the sides of a cube around the eye, and each pixel then looks its direction up. A side is
// cropped to the directions that the picture has, and is as fine as the picture is there, so a long lens stays sharp.
import type { Vec4 } from '@viewplane/core';
import type { RayMap } from '../../../pipeline';
import type { Pinhole } from './pinhole';

export interface CubeSide extends Pinhole {
  readonly side: number;
  /** About how many of its pixels make one of the picture. */
  readonly scale: number;
}

/** The directions of one side, as a box on its plane, and how narrow the picture's pixels are there. */
interface Survey {
  readonly least: number[];
  readonly most: number[];
  stepSum: number;
  stepCount: number;
}

/** In a side's pixels: room around the box, for filtering. */
const MARGIN = 2;

/** Twice the axis that a direction is nearest to, and 1 more on its negative side. */
export function sideOf(x: number, y: number, z: number): number {
  if (Math.abs(z) >= Math.max(Math.abs(x), Math.abs(y))) return z < 0 ? 5 : 4;
  return Math.abs(y) >= Math.abs(x) ? (y < 0 ? 3 : 2) : x < 0 ? 1 : 0;
}

/** `oversize` is a side's pixels for each of the picture's, where none is then longer than `longestSide`. */
export function cubeSidesOf(rays: RayMap, oversize: number, longestSide: number): CubeSide[] {
  const longest = Math.min(longestSide, oversize * Math.max(rays.width, rays.height) + 4 * MARGIN) - 2 * MARGIN - 1;
  return surveySides(rays).flatMap(({ least, most, stepSum, stepCount }, side) => {
    if (least[0] > most[0]) return [];
    const step = stepSum / stepCount || 1 / longest;
    const pixel = Math.max(step / oversize, (most[0] - least[0]) / longest, (most[1] - least[1]) / longest);
    const [width, height] = [0, 1].map((k) => Math.ceil((most[k] - least[k]) / pixel) + 2 * MARGIN);
    const axis = side >> 1;
    const w: Vec4 = [0, 0, 0, 0];
    w[axis] = side & 1 ? -1 : 1;
    const [x, y] = [width, height].map((length, k) => {
      const row = w.map((value) => (-value * (least[k] + most[k])) / (length * pixel)) as Vec4;
      row[(axis + 1 + k) % 3] = 2 / (length * pixel);
      return row;
    });
    return [{ side, scale: step / pixel, width, height, x, y, w, eye: [0, 0, 0, 1] }];
  });
}

function surveySides({ width, directions: d }: RayMap): Survey[] {
  const surveys = Array.from({ length: 6 }, () => ({ least: [1, 1], most: [-1, -1], stepSum: 0, stepCount: 0 }));
  // The side and the place on it of the last pixel in each column: the one to the left, or the one above.
  const sides = new Int8Array(width).fill(-1);
  const places = new Float64Array(2 * width);
  for (let at = 0, column = 0; at < d.length; at += 3, column = (column + 1) % width) {
    const side = sideOf(d[at], d[at + 1], d[at + 2]);
    const axis = side >> 1;
    const depth = Math.abs(d[at + axis]);
    if (depth > 0) {
      const s = d[at + ((axis + 1) % 3)] / depth;
      const t = d[at + ((axis + 2) % 3)] / depth;
      const { least, most } = surveys[side];
      least[0] = Math.min(least[0], s);
      least[1] = Math.min(least[1], t);
      most[0] = Math.max(most[0], s);
      most[1] = Math.max(most[1], t);
      if (column > 0 && sides[column] === side && sides[column - 1] === side) {
        surveys[side].stepSum += breadthOf(
          s - places[2 * column - 2],
          t - places[2 * column - 1],
          s - places[2 * column],
          t - places[2 * column + 1],
        );
        surveys[side].stepCount++;
      }
      places[2 * column] = s;
      places[2 * column + 1] = t;
    }
    sides[column] = depth > 0 ? side : -1;
  }
  return surveys;
}

/** Of a parallelogram with these two sides, across its longer one. */
function breadthOf(ax: number, ay: number, bx: number, by: number): number {
  return Math.abs(ax * by - ay * bx) / Math.sqrt(Math.max(ax * ax + ay * ay, bx * bx + by * by)) || 0;
}
