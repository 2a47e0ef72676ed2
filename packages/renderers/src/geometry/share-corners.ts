import { PointSet } from './point-set';
import type { ScratchBuffers } from './scratch-buffers';
import { TJunctions } from './t-junctions';
import { ON_EDGE } from './tolerances';

/**
 * Removes T-junctions: gives each path the corners of the others, and the `extra` points, that lie on it. Paths that
 * partly run along each other are then made of the same edges there, and so a curved projection bends them into the
 * same chords. All are flat x and y.
 */
export function shareCorners(
  paths: readonly number[][],
  closed: boolean,
  extra: readonly number[],
  buffers: ScratchBuffers,
): number[][] {
  const all = [...paths, extra];
  const known = new PointSet(
    all.reduce((sum, path) => sum + path.length / 2, 0),
    ON_EDGE,
  );
  const numbers = all.map((path) => Array.from({ length: path.length / 2 }, (_, i) => known.numberOf(path, 2 * i, 0)));
  const { points } = known;
  const junctions = new TJunctions(
    known,
    new Uint32Array(known.count).map((_, i) => i),
    buffers,
  );
  return paths.map((_, path) => {
    const shared: number[] = [];
    numbers[path].forEach((to, i, corners) => {
      const from = i > 0 ? corners[i - 1] : closed ? corners[corners.length - 1] : to;
      const stops = junctions.stops.subarray(0, junctions.between(from, to));
      for (const corner of stops) shared.push(points[2 * corner], points[2 * corner + 1]);
      shared.push(points[2 * to], points[2 * to + 1]);
    });
    return shared;
  });
}
