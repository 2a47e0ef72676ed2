import { drawnPositions } from './measures';
import type { Mesh } from './mesh';
import { ZOrder } from './z-order';

/** The points in a run. Shorter runs have tighter boxes, but there are more boxes to look at. */
export const RUN_LENGTH = 32;

/** The boxes of one level that a box of the next holds. */
export const FAN_OUT = 4;

/** A mesh's drawn positions in runs, under a tree of boxes, so that a search for an outermost point passes most by. */
export interface PointRuns {
  readonly points: Float64Array;
  /** From the runs' own boxes up to the one around them all. A box is two points: its least corner and its greatest. */
  readonly levels: readonly Float64Array[];
}

/** In the mesh's own order, where neighbours in the table are mostly neighbours in space. Pass it to `mesh.derived`. */
export function pointRunsOf(mesh: Mesh): PointRuns {
  return runsOf(mesh.derived(drawnPositions));
}

/** In Morton order, which takes a sort, and gives tight boxes whatever the mesh's order. */
export function sortedPointRuns(mesh: Mesh): PointRuns {
  const given = mesh.derived(drawnPositions);
  const boxes = new Float64Array(2 * given.length);
  for (let i = 0; i < given.length; i += 3)
    for (let k = 0; k < 3; k++) boxes[2 * i + k] = boxes[2 * i + 3 + k] = given[i + k];
  const order = new ZOrder(boxes);
  if (given.length > 0) order.part(0, order.items.length);
  const points = new Float64Array(given.length);
  for (let i = 0; i < order.items.length; i++)
    for (let k = 0; k < 3; k++) points[3 * i + k] = given[3 * order.items[i] + k];
  return runsOf(points);
}

export function runsOf(points: Float64Array): PointRuns {
  const levels = [boxesOf(points, RUN_LENGTH)];
  for (let top = levels[0]; top.length > 6; levels.push(top)) top = boxesOf(top, 2 * FAN_OUT);
  return { points, levels };
}

/** The box around each `length` points in turn. */
function boxesOf(points: Float64Array, length: number): Float64Array {
  const boxes = new Float64Array(6 * Math.ceil(points.length / (3 * length)));
  for (let box = 0, start = 0; box < boxes.length; box += 6, start += 3 * length) {
    const end = Math.min(points.length, start + 3 * length);
    for (let axis = 0; axis < 3; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = start + axis; i < end; i += 3) {
        if (points[i] < low) low = points[i];
        if (points[i] > high) high = points[i];
      }
      boxes[box + axis] = low;
      boxes[box + 3 + axis] = high;
    }
  }
  return boxes;
}
