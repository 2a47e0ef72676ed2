import fc from 'fast-check';
import { box, Mesh, MeshNode, parseColor, Scene, sphere, VectorRenderer } from 'viewplane';
import { expect, test } from 'vitest';
import {
  anyCamera,
  anyHeap,
  encloses,
  hitsAt,
  lengthOf,
  pointsOf,
  sidesOf,
  touches,
  worldFaces,
} from '../../../../../tests/support/brute-force';
import { range, sum } from '../../../../../tests/support/longhand';
import { from, SQUARE, SQUARE_UVS } from '../../../../../tests/support/square';

const SIZE = { width: 400, height: 400 };
const panel = (color, options = {}) =>
  new MeshNode({ mesh: new Mesh({ vertices: SQUARE, faces: [[0, 1, 2, 3]] }), material: { color }, ...options });
const SPOTS = range(300).map((i) => [40 + 320 * ((i * 0.7548776662) % 1), 40 + 320 * ((i * 0.569840291 + 0.1) % 1)]);

function fillsOf(nodes, camera, style = {}) {
  const scene = new Scene();
  for (const node of nodes) scene.add(node);
  return new VectorRenderer({ ...SIZE, fill: 'unlit', edges: 'none', ...style }).render(scene, camera).fills;
}

const fillsAt = (fills, spot) =>
  fills.filter(({ rings }) => rings.filter((ring) => encloses(pointsOf(ring), spot)).length % 2 === 1);
const areaOf = ({ rings }) =>
  sum(rings.flatMap((ring) => sidesOf(pointsOf(ring)).map(([p, q]) => p[0] * q[1] - p[1] * q[0]))) / 2;

test.each([
  ['opaque', () => 1],
  ['partly translucent', (i) => (i === 1 ? 1 : 0.5)],
])('at every point of %s heaps, the fills are the faces that a ray meets, from back to front', (_, opacityOf) => {
  let covered = 0;
  const property = fc.property(anyHeap, anyCamera, (scene, camera) => {
    for (const [i, node] of scene.children.entries()) node.material = { ...node.material, opacity: opacityOf(i) };
    const fills = fillsOf([scene], camera);
    const borders = fills.flatMap(({ rings }) => rings.flatMap((ring) => sidesOf(pointsOf(ring))));
    const [faces, view] = [worldFaces(scene), camera.view(SIZE)];
    for (const spot of SPOTS.filter((at) => !touches(borders, at, 0.01))) {
      const materials = hitsAt(faces, view, ...spot).map(({ face }) => face.node.material);
      const seen = materials.slice(0, materials.findIndex(({ opacity }) => opacity === 1) + 1 || undefined);
      expect(fillsAt(fills, spot).map(({ color }) => color)).toEqual(seen.map(({ color }) => color).reverse());
      covered += Math.min(1, seen.length);
    }
  });
  fc.assert(property, { numRuns: 25 });
  expect(covered).toBeGreaterThan(1000);
});

test('a box is three quadrilaterals in three tones, with a seam on each inner edge', () => {
  const fills = fillsOf([new MeshNode({ mesh: box() })], from([3, 3, 3]), { fill: 'flat' });
  expect(fills.map(({ rings }) => rings.map((ring) => ring.length / 2))).toEqual([[4], [4], [4]]);
  expect(new Set(fills.map(({ color }) => color)).size).toBe(3);
  for (const fill of fills) expect(areaOf(fill)).toBeCloseTo(1e4 / Math.sqrt(3), 6);
  const seams = lengthOf(fills.flatMap((fill) => fill.seams.map((points) => ({ points }))));
  expect(seams).toBeLessThan(300 * Math.sqrt(2 / 3));
  expect(seams).toBeGreaterThan(300 * Math.sqrt(2 / 3) - 6);
});

test('a wall behind a ball stays one polygon with one hole, and what the ball hides is left out', () => {
  const ball = new MeshNode({
    mesh: sphere({ radius: 0.5, segments: 48, rings: 24 }),
    position: [0, 0, 1],
    material: { color: 'blue' },
  });
  const fills = fillsOf([panel('red'), ball, panel('lime', { scale: 0.2, position: [0, 0, 0.2] })], from([0, 0, 5]));
  expect(fills.map(({ color, rings }) => [color, rings.map((ring) => ring.length / 2).sort()]).sort()).toEqual([
    ['#0000ff', [48]],
    ['#ff0000', [4, 48]],
  ]);
  expect(sum(fills.map(areaOf))).toBeCloseTo(200 * 200, 4);
});

test('of two faces in one plane, the later node wins, even through rounding and from any side', () => {
  for (const position of [
    [0, 0, 5],
    [4, 2, 1],
    [1, 2, -4],
  ]) {
    for (const z of [0, 5e-7, -5e-7]) {
      const at = (nodes) => fillsAt(fillsOf(nodes, from(position)), [200.3, 200.1]).map(({ color }) => color);
      expect(at([panel('red'), panel('blue', { scale: 0.5, position: [0, 0, z] })])).toEqual(['#0000ff']);
      expect(at([panel('blue', { scale: 0.5, position: [0, 0, z] }), panel('red')])).toEqual(['#ff0000']);
    }
  }
});

test('a panel with a face for each side shows the one that is turned to the eye', () => {
  const sides = () => [panel('red'), panel('blue', { rotation: [0, 180, 0] })];
  expect(fillsOf(sides(), from([1, 1, 5])).map(({ color }) => color)).toEqual(['#ff0000']);
  expect(fillsOf(sides(), from([1, 1, -5])).map(({ color }) => color)).toEqual(['#0000ff']);
});

test('a gradient becomes bands that cover the face and stay near the true colour', () => {
  const mesh = new Mesh({
    vertices: SQUARE,
    faces: [[0, 1, 2, 3]],
    vertexColors: ['#ff0000', '#0000ff', '#00ffff', '#ffff00'],
  });
  const fills = fillsOf([new MeshNode({ mesh })], from([0, 0, 5]));
  expect(sum(fills.map(areaOf))).toBeCloseTo(200 * 200, 0);
  for (const [x, y] of SPOTS.filter((spot) => spot.every((value) => value > 100 && value < 300))) {
    const wanted = [300 - x, 300 - y, x - 100].map((value) => (255 * value) / 200);
    const found = parseColor(fillsAt(fills, [x, y])[0].color);
    for (const k of range(3)) expect(Math.abs(found[k] - wanted[k])).toBeLessThan(10);
  }
});

test('a texture becomes tiles, the right way up', () => {
  const mesh = new Mesh({
    vertices: SQUARE,
    faces: [[0, 1, 2, 3]],
    uvs: SQUARE_UVS,
  });
  const data = new Uint8Array(
    range(16 * 16).flatMap((i) => (i % 16 < 8 && i < 128 ? [255, 0, 0, 255] : [0, 0, 255, 255])),
  );
  const fills = fillsOf(
    [new MeshNode({ mesh, material: { color: 'white', texture: { width: 16, height: 16, data } } })],
    from([0, 0, 5]),
  );
  const at = (x, y) => fillsAt(fills, [x + 0.1, y + 0.2])[0].color;
  expect([at(150, 150), at(250, 150), at(150, 250)]).toEqual(['#ff0000', '#0000ff', '#0000ff']);
});

test('panes of glass that can be put in order are not split', () => {
  const panes = range(8).map((i) =>
    panel('red', { material: { color: 'red', opacity: 0.1 }, position: [0, 0, i / 10], rotation: [0, 0, 7 * i] }),
  );
  const fills = fillsOf(panes.toReversed(), from([1, 2, 9]));
  expect(fills.map(({ node }) => panes.indexOf(node))).toEqual(range(8));
  expect(fills.flatMap(({ rings }) => rings.map((ring) => ring.length / 2))).toEqual(range(8).map(() => 4));
});

test('the clear part of a texture shows what is behind it', () => {
  const mesh = new Mesh({
    vertices: SQUARE,
    faces: [[0, 1, 2, 3]],
    uvs: SQUARE_UVS,
  });
  const data = new Uint8Array(range(16).flatMap((i) => [255, 0, 0, i < 8 ? 255 : 0]));
  const cutout = new MeshNode({
    mesh,
    position: [0, 0, 1],
    material: { color: 'white', texture: { width: 16, height: 1, data } },
  });
  const fills = fillsOf([cutout, panel('blue')], from([0, 0, 5]));
  expect([150.1, 250.1].map((x) => fillsAt(fills, [x, 200.2]).at(-1).color)).toEqual(['#ff0000', '#0000ff']);
});
