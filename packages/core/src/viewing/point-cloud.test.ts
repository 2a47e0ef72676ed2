import { expect, test } from 'vitest';
import { transformPoints } from '../math/matrices';
import { Mesh } from '../mesh/mesh';
import { pointRunsOf, sortedPointRuns } from '../mesh/point-runs';
import { SceneNode } from '../scene/scene-node';
import { PointCloud } from './point-cloud';

// Points spread over a sphere by the golden angle, so that neighbours in the table are far apart.
const count = 50_000;
const vertices = Array.from({ length: count }, (_, i) => {
  const y = 1 - (2 * i + 1) / count;
  return [Math.sqrt(1 - y * y) * Math.cos(2.39996 * i), y, Math.sqrt(1 - y * y) * Math.sin(2.39996 * i)];
});
const mesh = new Mesh({ vertices, points: vertices.map((_, i) => i) });
const { matrix } = new SceneNode({ rotation: [10, 20, 30], scale: [1, 2, 3], position: [1, 0, -9] });
const placed = transformPoints(matrix, mesh.vertices, new Float64Array(3 * count));

test.each([
  ['a height', (x, y, z) => x - 2 * y + z],
  ['a place in a perspective', (x, y, z) => (x + y) / -z],
  ['a distance', (x, y, z) => Math.hypot(x, y, z)],
])('the peak of %s is that of all the points, though sorted runs leave most unseen', (_, measure) => {
  const greatest = vertices.reduce(
    (most, _, i) => Math.max(most, measure(...placed.subarray(3 * i, 3 * i + 3))),
    -Infinity,
  );
  let calls = 0;
  for (const runs of [pointRunsOf(mesh), sortedPointRuns(mesh)]) {
    calls = 0;
    const { value, point } = new PointCloud([{ runs, matrix }]).peak((x, y, z) => ++calls && measure(x, y, z));
    expect([value, measure(...point)]).toEqual([greatest, greatest]);
  }
  expect(calls).toBeLessThan(count / 4);
});
