import { box, Camera, Mesh, MeshNode, orthographic, plane, Scene, SceneNode, VectorRenderer } from 'viewplane';
import { expect, test } from 'vitest';
import { encloses, lengthOf, pointsOf, segmentsOf, touches } from '../../../../../tests/support/brute-force';
import { minus, norm, plus, range, sum, times } from '../../../../../tests/support/longhand';
import { meshOf, moved, trianglesOf } from '../../../../../tests/support/untidy';

const MAP = [500_000, 0, 4_000_000];
const NO_LINES = { lineWidth: 0 };

/** A height field of `cells` by `cells` squares, `width` across and centred on the origin. */
function terrain(cells, width, heightAt) {
  const at = (i, j) => {
    const [x, z] = [i, j].map((k) => (k / cells - 0.5) * width);
    return [x, heightAt(x / width, z / width), z];
  };
  return range(cells * cells).flatMap((cell) => {
    const [i, j] = [cell % cells, Math.floor(cell / cells)];
    return [
      [at(i, j), at(i, j + 1), at(i + 1, j + 1)],
      [at(i, j), at(i + 1, j + 1), at(i + 1, j)],
    ];
  });
}

/** By marching triangles. A corner at the level counts as above it. */
const contourLength = (soup, level) =>
  sum(
    soup.map((corners) => {
      const [p, q] = corners.flatMap((a, k) => {
        const b = corners[(k + 1) % 3];
        return a[1] < level !== b[1] < level ? [plus(a, times(minus(b, a), (level - a[1]) / (b[1] - a[1])))] : [];
      });
      return p ? norm(minus(p, q)) : 0;
    }),
  );

/** Of all that is seen from above, in the world's units. The picture lies within the borders of both surfaces. */
function shoreline(soup, width, level, center, pixels) {
  const scene = new Scene();
  scene.add(
    new MeshNode({ mesh: plane({ size: 2 * width }), position: plus(center, [0, level, 0]), material: NO_LINES }),
  );
  scene.add(new MeshNode({ mesh: meshOf(soup) }));
  const projection = orthographic({ height: 0.95 * width });
  const camera = new Camera({ projection, position: plus(center, [0, width, 0]), target: center, up: [0, 0, -1] });
  const { lines } = new VectorRenderer({ width: pixels, height: pixels, fill: 'none' }).render(scene, camera);
  return (lengthOf(lines.visible) * 0.95 * width) / pixels;
}

const bump = (height) => (x, z) => height * Math.exp(-14 * ((x - 0.013) ** 2 + 1.3 * (z + 0.021) ** 2));

test.each([
  ['float32 on a map', 1200, 20, 5.3, (p) => plus(p, plus(MAP, [0.37, 0, 0.61])).map(Math.fround), MAP],
  ['whole metres on a map', 1200, 20, 5.3, (p) => plus(p, MAP).map(Math.round), MAP],
  ['whole metres, with terraces at sea level', 1200, 20, 3, (p) => plus(p, MAP).map(Math.round), MAP],
  ['four decimals', 1, 0.2, 0.05, (p) => p.map((x) => +x.toFixed(4)), [0, 0, 0]],
  ['four decimals, and only ten steps a cell steep', 1, 0.02, 0.005, (p) => p.map((x) => +x.toFixed(4)), [0, 0, 0]],
  ['four decimals, and under a step a cell steep', 1, 0.002, 0.0004, (p) => p.map((x) => +x.toFixed(4)), [0, 0, 0]],
])('a hill in %s keeps its shoreline at any zoom', (_, width, height, level, round, center) => {
  const soup = moved(terrain(40, width, bump(height)), round);
  // Where the picture is too small to show a step of rounding, the line may run a step lower down.
  const [least, most] = [level, level - 1.01e-4].map((each) => contourLength(soup, each));
  for (const pixels of [60, 800, 8000]) {
    const found = shoreline(soup, width, level, center, pixels);
    expect(found, `${pixels}`).toBeGreaterThan(0.99 * least);
    expect(found, `${pixels}`).toBeLessThan(1.01 * most);
  }
});

test.each([
  ['upright', [0, 0, 0]],
  ['lying along the coarsely rounded axis', [90, 0, 0]],
])('a building on a map, %s and sunk by 0.2, has a ground line', (_, rotation) => {
  const pose = new SceneNode({ position: MAP, rotation });
  const rounded = (mesh, shift) =>
    new MeshNode({ mesh: meshOf(moved(trianglesOf(mesh), (p) => pose.localToWorld(plus(p, shift)).map(Math.fround))) });
  const scene = new Scene();
  scene.add(rounded(plane({ size: 1001.3 }), [0, 0, 0]));
  scene.add(rounded(box({ size: [300.7, 50.7, 200.9] }), [0, 25.35 - 0.2, 0]));
  const camera = new Camera({
    projection: orthographic({ height: 500 }),
    position: pose.localToWorld([300, 400, 500]),
    target: pose.position,
  });
  const renderer = new VectorRenderer({ fill: 'none' });
  const ink = segmentsOf(renderer.render(scene, camera).lines.visible);
  for (const x of [-140, -50, 20, 130])
    expect(touches(ink, camera.view(renderer.size).project(pose.localToWorld([x, 0, 100.45])), 0.3)).toBe(true);
});

test.each([
  ['upright', [0, 0, 0]],
  ['lying along the coarsely rounded axis', [90, 0, 0]],
])('a slab on a map, %s, shows its base where its top dips through that', (_, rotation) => {
  const pose = new SceneNode({ position: MAP, rotation });
  const top = terrain(8, 400.7, (x, z) => (Math.max(Math.abs(x), Math.abs(z)) < 0.2 ? -0.4 : 20.3));
  const base = terrain(8, 400.7, () => 0).map((corners) => corners.toReversed());
  const isOnRim = (a, b) => [0, 2].some((k) => a[k] === b[k] && Math.abs(a[k]) > 200);
  const foot = ([x, , z]) => [x, 0, z];
  const walls = top.flatMap((corners) =>
    corners.flatMap((a, k) => {
      const b = corners[(k + 1) % 3];
      return isOnRim(a, b) ? [[b, a, foot(a), foot(b)]] : [];
    }),
  );
  const soup = moved([...top, ...walls, ...base], (p) => pose.localToWorld(p).map(Math.fround));
  const mesh = meshOf(soup, { faceColors: soup.map((_, i) => (i < top.length + walls.length ? 'blue' : 'red')) });
  expect(mesh.report()).toMatchObject({ closed: true, miswoundEdges: [] });
  const projection = orthographic({ height: 500 });
  const camera = new Camera({ projection, position: pose.localToWorld([1, 500, 30]), target: pose.position });
  const { fills } = new VectorRenderer({ fill: 'unlit' }).render(new MeshNode({ mesh }), camera);
  const isAtCenter = ({ rings }) => rings.filter((ring) => encloses(pointsOf(ring), [403, 301])).length % 2;
  expect(fills.filter(isAtCenter).map(({ color }) => color)).toEqual(['#ff0000']);
});

test('faces that are flush to four decimals get no line across them, however large the picture', () => {
  const pose = new SceneNode({ rotation: [10, 30, 20] });
  const draw = (round) => {
    const scene = new Scene();
    for (const [size, shift] of [
      [
        [1, 0.2, 1],
        [0, -0.1, 0],
      ],
      [
        [0.5, 0.3, 0.4],
        [0.1, 0.15, 0],
      ],
    ]) {
      const { faces, vertexCount } = box({ size });
      const vertices = range(vertexCount).map((i) =>
        pose.localToWorld(plus(box({ size }).vertex(i), shift)).map(round),
      );
      scene.add(new MeshNode({ mesh: new Mesh({ vertices, faces }) }));
    }
    const camera = new Camera({ projection: orthographic({ height: 2 }), position: [3, 4, 5] });
    const { lines } = new VectorRenderer({ width: 2000, height: 2000, fill: 'none', hidden: 'dashed' }).render(
      scene,
      camera,
    );
    return segmentsOf([...lines.visible, ...lines.hidden]);
  };
  const exact = draw((x) => x);
  for (const [p, q] of draw((x) => +x.toFixed(4))) expect(touches(exact, times(plus(p, q), 0.5), 0.2)).toBe(true);
});
