import { boundsOf } from '../math/bounds';
import { drawnPositions } from './measures';
import type { Mesh } from './mesh';
import { ZOrder } from './z-order';

/** The points in a run. Shorter runs have tighter boxes, but there are more boxes to look at. */
export const RUN_LENGTH = 256;

/** A mesh's drawn positions in runs, each with a box, so that a search for an outermost point can pass most by. */
export interface PointRuns {
  readonly points: Float64Array;
  /** The eight corners of each run's box. */
  readonly corners: Float64Array;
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

function runsOf(points: Float64Array): PointRuns {
  const count = Math.ceil(points.length / (3 * RUN_LENGTH));
  const corners = new Float64Array(24 * count);
  for (let run = 0; run < count; run++) {
    const box = boundsOf([points.subarray(3 * RUN_LENGTH * run, 3 * RUN_LENGTH * (run + 1))]);
    for (let corner = 0; box && corner < 8; corner++)
      for (let k = 0; k < 3; k++) corners[24 * run + 3 * corner + k] = (corner >> k) & 1 ? box.max[k] : box.min[k];
  }
  return { points, corners };
}
