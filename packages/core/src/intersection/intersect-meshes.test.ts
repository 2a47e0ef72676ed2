import fc from 'fast-check';
import { box, cone, cylinder, Mesh, MeshNode, mergeMeshes, plane, Scene, sphere } from 'viewplane';
import { expect, test } from 'vitest';
import {
  anyRotation,
  between,
  minus,
  norm,
  poseMatrix,
  range,
  sum,
  verticesOf,
} from '../../../../tests/support/longhand';
import { visitBspPairs } from './bsp-pairs';
import { mutualIntersections, selfIntersections } from './intersect-meshes';
import { TriangleIntersector } from './intersect-triangles';
import { makeTriangleSet } from './triangle-set';

/** Of the segments that are drawn where the given length looks like a speck. */
const lengthOf = ({ points, resolutions }, speck = 0.001) =>
  sum(
    range(points.length / 6)
      .filter((i) => resolutions[2 * i] <= speck && speck < resolutions[2 * i + 1])
      .map((i) => norm(minus(points.slice(6 * i, 6 * i + 3), points.slice(6 * i + 3, 6 * i + 6)))),
  );

/** A pipe of radius r goes squarely through one of radius 1 along two curves (√(1 − r² sin² t), r cos t, r sin t). */
function trueLength(r) {
  const at = (t) => [Math.sqrt(1 - (r * Math.sin(t)) ** 2), r * Math.cos(t), r * Math.sin(t)];
  return 2 * sum(range(4000).map((i) => norm(minus(at((Math.PI * (i + 1)) / 2000), at((Math.PI * i) / 2000)))));
}

// With 1,000 sides, the slanted pipes' boxes overlap too much, and the search by planes takes over.
test.each([200, 1000])('two slanted pipes of %d sides cross along the curves that geometry gives', (segments) => {
  const slanted = (radius, rotation) => {
    const scene = new Scene({ rotation: [40, 20, 50] });
    scene.add(new MeshNode({ mesh: cylinder({ radius, height: 5, segments }), rotation }));
    return scene;
  };
  const [wide, narrow] = [slanted(1, [0, 0.01, 0]), slanted(0.6, [0, 0, 90])];
  expect(lengthOf(mutualIntersections(mergeMeshes(wide), mergeMeshes(narrow), poseMatrix({})))).toBeCloseTo(
    trueLength(0.6),
    2,
  );
  expect(selfIntersections(mergeMeshes(wide)).points).toEqual([]);
  wide.attach(narrow);
  expect(lengthOf(selfIntersections(mergeMeshes(wide)))).toBeCloseTo(trueLength(0.6), 2);
});

/** A square of `side` by `side` vertices, in triangles. */
function sheet(side, place) {
  const cells = range(side * (side - 1)).filter((i) => i % side < side - 1);
  return new Mesh({
    vertices: range(side * side).map((i) => place(i % side, Math.floor(i / side), i)),
    faces: cells.flatMap((i) => [
      [i, i + 1, i + side + 1],
      [i, i + side + 1, i + side],
    ]),
  });
}

test('a saddle does not go through itself, however nearly its neighbouring triangles lie in one plane', () => {
  const property = fc.property(between(-6, -3.5), between(0, 3), (power, turn) => {
    const saddle = sheet(12, (x, y) => {
      const [u, v] = [x + 0.37 * y, y + 0.01 * x * x];
      return [u, v, 10 ** power * (u * u * Math.cos(turn) + 2 * u * v * Math.sin(turn) - v * v * Math.cos(turn))];
    });
    expect(selfIntersections(saddle).points).toEqual([]);
  });
  fc.assert(property, { numRuns: 100 });
});

test('a fan that goes twice round its vertex crosses itself along one spoke', () => {
  const rim = range(7).map((i) => (4 * Math.PI * (i + 0.5)) / 7);
  const mesh = new Mesh({
    vertices: [[0, 0, 0], ...rim.map((angle) => [Math.cos(angle), Math.sin(angle), 0.1 * Math.sin(angle / 2)])],
    faces: range(7).map((i) => [0, 1 + i, 1 + ((i + 1) % 7)]),
  });
  expect(lengthOf(selfIntersections(mesh))).toBeCloseTo(Math.cos((2 * Math.PI) / 7));
});

test('a crumpled sheet crosses itself just where trying every pair of its triangles says', () => {
  const property = fc.property(between(0.3, 1.5), between(1, 100), (depth, seed) => {
    const noise = (i) => depth * Math.sin(seed * (i + 1) + i * i);
    const mesh = sheet(5, (x, y, i) => [x + noise(3 * i), y + noise(3 * i + 1), noise(3 * i + 2)]);
    const own = makeTriangleSet(mesh, mesh.vertices, 1e-6, 1e-14, []);
    const everyPair = new TriangleIntersector(own, own);
    for (const a of range(mesh.faceCount)) for (const b of range(a)) everyPair.cross(a, b);
    expect(lengthOf(selfIntersections(mesh))).toBeCloseTo(lengthOf(everyPair), 3);
  });
  fc.assert(property, { numRuns: 40 });
});

test('the search by planes meets every pair that crosses, also where many triangles lie in one plane', () => {
  const property = fc.property(anyRotation, between(0.1, 0.9), (rotation, shift) => {
    const scene = new Scene({ rotation });
    scene.add(new MeshNode({ mesh: sheet(9, (x, y) => [x / 4 - 1, 0, y / 4 - 1]) }));
    scene.add(new MeshNode({ mesh: sheet(5, (x, y) => [shift + y / 9 - 0.7, y - 2, x / 3 - 0.6]) }));
    scene.add(new MeshNode({ mesh: box({ size: 0.7 }), position: [shift, 0.1, 0] }));
    const mesh = mergeMeshes(scene);
    const own = makeTriangleSet(mesh, mesh.vertices, 1e-6, 1e-14, []);
    const met = new Set();
    visitBspPairs([own], (a, b) => met.add(`${Math.max(a, b)} ${Math.min(a, b)}`));
    const intersector = new TriangleIntersector(own, own);
    const crossing = range(mesh.triangles.count).flatMap((a) =>
      range(a).flatMap((b) => (intersector.cross(a, b) ? [`${a} ${b}`] : [])),
    );
    expect(crossing.length).toBeGreaterThan(10);
    expect(crossing.filter((pair) => !met.has(pair))).toEqual([]);
    expect(met.size).toBeLessThan(mesh.triangles.count ** 2 / 4);
  });
  fc.assert(property, { numRuns: 10 });
});

const rounded = (mesh) =>
  new Mesh({ vertices: verticesOf(mesh).map((vertex) => vertex.map((value) => +value.toFixed(4))), faces: mesh.faces });

test('a fine cylinder that is flattened to a disc still cuts a cone all the way round', () => {
  const slanted = poseMatrix({ rotation: [40, 20, 50] });
  const host = mergeMeshes(new MeshNode({ mesh: cone({ radius: 0.6, height: 2, segments: 4000 }), matrix: slanted }));
  const disc = poseMatrix({ rotation: [40, 20, 50], scale: [1, 0, 1] });
  // Both ends of the cylinder are in the disc, and the cone's radius is 0.3 there.
  const found = lengthOf(mutualIntersections(host, cylinder({ radius: 1.2, segments: 1000 }), disc));
  expect(found).toBeCloseTo(2 * 2 * Math.PI * 0.3, 2);
});

test('a rounded ball crosses a face that lies half a rounding step above a ring of its vertices, and in that face', () => {
  const ball = rounded(sphere({ segments: 32, rings: 16 }));
  const top = +Math.sin(Math.PI / 8).toFixed(4) + 0.5e-4;
  const found = mutualIntersections(ball, box({ size: [3, 2, 3] }), poseMatrix({ position: [0, top - 1, 0] }));
  for (const speck of [1e-3, 1e-6])
    expect(lengthOf(found, speck)).toBeCloseTo(64 * Math.sin(Math.PI / 32) * Math.cos(Math.PI / 8), 2);
  for (const y of found.points.filter((_, i) => i % 3 === 1)) expect(y).toBeCloseTo(top, 9);
});

test('a rounded box whose bottom dips through a plate at a thousandth of a radian crosses it from side to side', () => {
  const plate = rounded(plane({ size: 3, segments: 7 }));
  const tilted = new MeshNode({
    mesh: box({ size: [1.5, 1, 1.5] }),
    rotation: [0, 0, 0.0573],
    position: [0.15, 0.5, 0],
  });
  const { points } = mutualIntersections(plate, rounded(mergeMeshes(tilted)), poseMatrix({}));
  // The box's own sides stand at x = −0.6 and z = ±0.75, and the line under it is near x = 0.15.
  const segments = range(points.length / 6).map((i) => points.slice(6 * i, 6 * i + 6));
  const under = segments.filter(([x, , z, u, , w]) => Math.min(x, u) > -0.5 && Math.abs(z + w) / 2 < 0.749);
  for (const at of range(14).map((i) => -0.65 + 0.1 * i))
    expect(under.some(([, , z, , , w]) => Math.min(z, w) <= at && at <= Math.max(z, w))).toBe(true);
});
