import {
  box,
  Camera,
  cylinder,
  Mesh,
  MeshNode,
  mergeMeshes,
  orthographic,
  pick,
  Scene,
  SceneNode,
  VectorRenderer,
} from 'viewplane';
import { expect, test } from 'vitest';
import { lengthOf } from '../../../../../tests/support/brute-force';
import { plus, range, times } from '../../../../../tests/support/longhand';

const SIZE = { width: 400, height: 400 };
const from = (position, height = 4, options = {}) =>
  new Camera({ projection: orthographic({ height }), position, ...options });
const verticesOf = (mesh) => range(mesh.vertexCount).map((i) => mesh.vertex(i));
const trianglesOf = ({ triangles }) =>
  range(triangles.count).map((i) => [...triangles.vertices.slice(3 * i, 3 * i + 3)]);

function sceneOf(...parts) {
  const scene = new Scene();
  for (const part of parts) scene.add(new MeshNode(part));
  return scene;
}

function lengths(scene, camera) {
  const { lines } = new VectorRenderer({ ...SIZE, fill: 'none', hidden: 'dashed' }).render(scene, camera);
  return [lengthOf(lines.visible), lengthOf(lines.hidden)];
}

const about = (values) => values.map((value) => expect.closeTo(value, 0));

test.each([
  ['copied', (face) => face],
  ['backed by a reversed copy', (face) => [...face].reverse()],
])('faces that are %s add no lines', (_, copy) => {
  for (const mesh of [box(), cylinder()]) {
    const faces = trianglesOf(mesh);
    const doubled = new Mesh({ vertices: mesh.vertices, faces: [...faces, ...faces.map(copy)] });
    const camera = from([3, 2, 4]);
    expect(lengths(sceneOf({ mesh: doubled }), camera)).toEqual(about(lengths(sceneOf({ mesh }), camera)));
  }
});

test('a two-sided sheet has a line across it only where one of its sides changes material, or has a fin', () => {
  const vertices = [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0.5, 0.5, -1];
  const front = [
    [0, 1, 2],
    [0, 2, 3],
  ];
  const faces = [...front, ...front.map((face) => [...face].reverse())];
  const materials = [{ color: 'red' }, { color: 'blue' }];
  const drawn = (options) =>
    lengths(sceneOf({ mesh: new Mesh({ vertices, faces, materials, ...options }) }), from([0, 0, 5]));
  expect(drawn({ faceMaterials: [0, 0, 1, 1] })).toEqual(about([400, 0]));
  expect(drawn({ faceMaterials: [0, 1, 1, 1] })).toEqual(about([400 + 100 * Math.SQRT2, 0]));
  expect(drawn({ faces: [...faces, [0, 2, 4]] })).toEqual(about([400 + 100 * Math.SQRT2, 0]));
});

test.each([1e2, 1e4, 1e6])('a box scaled into a floor %d wide meets a post along the whole of its girth', (width) => {
  const floor = { mesh: box(), scale: [width, 1, width], position: [0, -0.5, 0] };
  const post = { mesh: box(), rotation: [0, 45, 0] };
  // From this corner, the post is a square on top and one side below it, whose foot is the intersection.
  const [seen] = lengths(sceneOf(floor, post), from([1, Math.SQRT2, 1]));
  expect(seen).toBeCloseTo(100 * (3 + 3 * Math.SQRT1_2), 0);
});

const ROUNDINGS = [
  ['a part of 8 cm, in metres with six decimals', 0.02, 0, (x) => Number(x.toFixed(6))],
  ['float32, a hundred sizes from the origin', 10, 1000, Math.fround],
];

test.each(ROUNDINGS)('parts that touch still only touch in %s', (_, unit, offset, round) => {
  const pose = new SceneNode({ rotation: [10, 30, 20], position: [offset, offset, offset], scale: [unit, unit, unit] });
  const assemble = (change) =>
    sceneOf(
      ...[
        [box({ size: [4, 0.5, 3] }), [0, -0.25, 0]],
        [box({ size: [1, 1, 3] }), [-1.5, 0.5, 0]],
        [cylinder({ radius: 0.5, height: 1 }), [1, 0.5, 0]],
        [box({ size: [2, 0.5, 1] }), [-1, 0.75, 1]],
      ].map(([mesh, position]) => {
        const vertices = verticesOf(mesh).map((p) => pose.localToWorld(plus(p, position)).map(change));
        return { mesh: new Mesh({ vertices, faces: trianglesOf(mesh) }) };
      }),
    );
  const camera = from(pose.localToWorld([5, 3, 7]), 6 * unit, { target: pose.position });
  const [exact, rounded] = [assemble((x) => x), assemble(round)];
  expect(lengths(rounded, camera)).toEqual(about(lengths(exact, camera)));
  expect(lengths(sceneOf({ mesh: mergeMeshes(rounded) }), camera)).toEqual(about(lengths(exact, camera)));
  // The last part is flush with the second on top and in front, and is the later.
  const view = camera.view(SIZE);
  for (const corner of [
    [-1.9, 1, 0.6],
    [-1.9, 0.6, 1.5],
  ]) {
    for (const step of range(8)) {
      const [x, y] = view.project(pose.localToWorld(plus(corner, times([0.1, 0, 0], step))));
      expect(pick(rounded, view, x, y).node).toBe(rounded.children[3]);
    }
  }
});
