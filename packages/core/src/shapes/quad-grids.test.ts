import { expect, test } from 'vitest';
import {
  cos,
  expectNear,
  expectRefusal,
  range,
  rotate,
  sin,
  times,
  triangleAreas,
  verticesOf,
  volumeOf,
} from '../../../../tests/support/longhand';
import { plane, quadMesh, triangleStrip } from './quad-grids';

test('a plane is level, centred and faces up', () => {
  const mesh = plane({ size: [4, 2], segments: [3, 2] });
  expect(mesh.bounds).toEqual({ min: [-2, 0, -1], max: [2, 0, 1] });
  expectNear(mesh.planes, Array(6).fill([0, 1, 0, 0]));
});

test("a strip's triangles all face one way", () => {
  const mesh = triangleStrip({ points: range(7).map((i) => [i, 1 - (i % 2), 0]) });
  expectNear(triangleAreas(mesh), Array(5).fill([0, 0, 1]));
});

test('a grid of points and its function make the same mesh, row by row', () => {
  const surface = (u, v) => [u, v, u * v];
  const points = range(3).map((j) => range(5).map((i) => surface(i / 4, j / 2)));
  const mesh = quadMesh({ surface, segments: [4, 2] });
  expect(mesh).toEqual(quadMesh({ points }));
  expect(verticesOf(mesh)).toEqual(points.flat());
  expect([...mesh.uvs]).toEqual(points.flat().flatMap((point) => point.slice(0, 2)));
  expect(mesh.face(5).vertices).toEqual([6, 7, 12, 11]);
});

test.each([1, 1e-6, 1e6])("a formula's seam and poles close on a sphere of radius %d", (radius) => {
  const surface = (u, v) => times([sin(180 * v) * sin(360 * u), -cos(180 * v), sin(180 * v) * cos(360 * u)], radius);
  const mesh = quadMesh({ surface });
  expect(mesh.report()).toMatchObject({ closed: true, miswoundEdges: [], degenerateFaces: [] });
  expectNear(volumeOf(mesh) / radius ** 3, (4 * Math.PI) / 3, 0.05);
});

test('a Möbius band closes its seam, though it meets itself upside down', () => {
  const surface = (u, v) => rotate([2 + (v - 0.5) * cos(180 * u), (v - 0.5) * sin(180 * u), 0], [0, 1, 0], 360 * u);
  const { openEdges, miswoundEdges } = quadMesh({ surface, segments: [20, 3] }).report();
  expect([openEdges.length, miswoundEdges.length]).toEqual([40, 3]);
});

test('a bad grid or function is refused at its place', () => {
  const row = (count) => range(count).map((i) => [i, count, 0]);
  expectRefusal(() => quadMesh({ points: [row(2), row(3)] }), 'invalid-option', 'the length of points[1] must be 2');
  expectRefusal(
    () => quadMesh({ surface: (u, v) => [u, v, 1 / u] }),
    'invalid-option',
    'surface(0, 0) must be 3 finite numbers',
  );
  expectRefusal(() => quadMesh({}), 'invalid-option', 'give either points alone, or surface');
});
