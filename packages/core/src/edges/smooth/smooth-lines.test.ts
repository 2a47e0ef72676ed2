import {
  Camera,
  fisheye,
  Mesh,
  MeshNode,
  orthographic,
  perspective,
  RasterRenderer,
  surfaceEdges,
  VectorRenderer,
} from 'viewplane';
import { expect, test } from 'vitest';

const SIDE = 300;
const draw = (node, camera, style = {}) =>
  new VectorRenderer({ width: SIDE, height: SIDE, fill: 'none', edges: surfaceEdges(), ...style }).render(node, camera)
    .lines.visible;
const from = (position, projection = orthographic({ height: 3 })) => new Camera({ projection, position });

/** From −1 to 1, and the same for the same numbers. */
const noise = (a, b) => (Math.sin(a * 127.1 + b * 311.7) * 43758.5453) % 1;

/** A grid of triangles, whose corners `place` makes from two shares and its own row and column. */
function gridOf(size, place) {
  const vertices = [];
  const faces = [];
  for (let row = 0; row <= size; row++) {
    for (let column = 0; column <= size; column++) {
      const at = vertices.push(place(column / size, row / size, column, row)) - 1;
      if (row < size && column < size) faces.push([at, at + 1, at + size + 2], [at, at + size + 2, at + size + 1]);
    }
  }
  return new MeshNode({ mesh: new Mesh({ vertices, faces }) });
}

/** A lumpy ring, which has cusps and hides itself from most sides. */
function ringOf(size, roughness) {
  return gridOf(size, (_u, _v, column, row) => {
    const [u, v] = [column % size, row % size].map((step) => (2 * Math.PI * step) / size);
    const tube = 0.4 + 0.07 * Math.sin(3 * u + v) + roughness * noise(column % size, row % size);
    const out = 0.85 + tube * Math.cos(v);
    return [out * Math.cos(u), -tube * Math.sin(v), out * Math.sin(u)];
  });
}

function segmentsOf(lines) {
  return lines.flatMap(({ points }) =>
    Array.from({ length: points.length / 2 - 1 }, (_, i) => points.slice(2 * i, 2 * i + 4)),
  );
}

function isNear(segments, x, y, reach) {
  return segments.some(([x0, y0, x1, y1]) => {
    const share = Math.min(
      Math.max(((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2), 0),
      1,
    );
    return (x0 + share * (x1 - x0) - x) ** 2 + (y0 + share * (y1 - y0) - y) ** 2 <= reach ** 2;
  });
}

const scan = ringOf(80, 0.008);

test.each([
  ['scan', scan],
  ['coarse mesh', ringOf(20, 0)],
])('a %s keeps its whole outline in few strokes as it turns', (_, node) => {
  const raster = new RasterRenderer({ width: SIDE, height: SIDE, fill: 'unlit', edges: 'none' });
  for (let turn = 0; turn < 6; turn++) {
    const projection = [orthographic({ height: 3 }), perspective(), fisheye({ fov: 70 })][turn % 3];
    const camera = from([3.5 * Math.cos(turn), 0.3 + 0.6 * turn, 3.5 * Math.sin(turn)], projection);
    const lines = draw(node, camera);
    const segments = segmentsOf(lines);
    const { data } = raster.render(node, camera);
    const isIn = (x, y) => data[4 * (y * SIDE + x) + 3] > 127;
    const rim = [];
    for (let y = 1; y < SIDE; y += 2)
      for (let x = 1; x < SIDE; x++) if (isIn(x, y) !== isIn(x - 1, y)) rim.push([x, y + 0.5]);
    expect(rim.length).toBeGreaterThan(50);
    expect(rim.filter(([x, y]) => !isNear(segments, x, y, 1.5))).toEqual([]);
    expect(lines.length).toBeLessThan(50);
  }
});

test("a scan's facets alone would take many times the strokes", () => {
  const camera = from([3, 1.5, 2]);
  expect(draw(scan, camera, { edges: 'feature' }).length).toBeGreaterThan(8 * draw(scan, camera).length);
});

test('no stroke of a scan comes or goes with a slight turn', () => {
  const [before, after] = [0.4, 0.402].map((turn) =>
    segmentsOf(draw(scan, from([4 * Math.cos(turn), 2, 4 * Math.sin(turn)]))),
  );
  const strays = (own, other) => own.filter(([x, y]) => !isNear(other, x, y, 1.5)).length / own.length;
  expect(strays(before, after) + strays(after, before)).toBeLessThan(0.01);
});

test("an ellipsoid's silhouette is nearer to the true ellipse than its facets are", () => {
  const egg = gridOf(24, (_u, v, column) => {
    const [turn, out] = [(2 * Math.PI * (column % 24)) / 24, v < 1 ? Math.sin(Math.PI * v) : 0];
    return [1.3 * out * Math.cos(turn), Math.cos(Math.PI * v), 0.7 * out * Math.sin(turn)];
  });
  // Seen along (sin a, 0, cos a), it is as wide as √(1.3² cos² a + 0.7² sin² a), and a unit is 100 pixels.
  const camera = from([5 * Math.sin(0.4), 0, 5 * Math.cos(0.4)]);
  const wide = 100 * Math.hypot(1.3 * Math.cos(0.4), 0.7 * Math.sin(0.4));
  const errorOf = (lines) => {
    const errors = segmentsOf(lines).map(([x, y]) => 100 * Math.abs(Math.hypot((x - 150) / wide, (y - 150) / 100) - 1));
    return errors.reduce((sum, error) => sum + error) / errors.length;
  };
  const lines = draw(egg, camera);
  expect(lines.map(({ kind }) => kind)).toEqual(['silhouette']);
  expect(errorOf(lines)).toBeLessThan(errorOf(draw(egg, camera, { edges: 'feature' })) / 2);
});

test('a crease is drawn where it persists, and not where noise passes the angle', () => {
  const roof = gridOf(60, (u, v, column, row) => [
    2 * u - 1,
    2 * v - 1,
    0.007 * noise(column, row) - 0.7 * Math.abs(2 * u - 1),
  ]);
  const creases = (style) =>
    segmentsOf(draw(roof, from([0, 0, 5]), { outlineWidth: 2, ...style }).filter(({ kind }) => kind === 'crease'));
  expect(creases({ edges: 'feature' }).length).toBeGreaterThan(20);
  const [ridge, ...others] = creases({});
  expect(others).toEqual([]);
  expect([ridge[0], ridge[2], Math.abs(ridge[3] - ridge[1])].map(Math.round)).toEqual([150, 150, 200]);
});

test('a low-polygon landscape keeps all its lines', () => {
  const hills = gridOf(14, (u, v, column, row) => [2 * u - 1, 0.1 * noise(column, row), 1 - 2 * v]);
  const points = (style) => draw(hills, from([2, 2, 3]), style).map((line) => line.points);
  expect(points({})).toEqual(points({ edges: 'feature' }));
});

test('a suggestive contour runs where the far side of each wave is steepest', () => {
  // The waves fall away by up to 0.66, and the eye looks down more steeply still, so they have no silhouettes.
  const heightAt = (x, z) => 0.07 * Math.cos(3 * Math.PI * (z + 0.1 * Math.sin(2 * x)));
  const waves = gridOf(70, (u, v) => [2 * u - 1, heightAt(2 * u - 1, 1 - 2 * v), 1 - 2 * v]);
  const suggested = (suggestive) =>
    draw(waves, from([0, 4, 4]), { edges: surfaceEdges({ suggestive }), outlineWidth: 2 }).filter(
      ({ kind }) => kind === 'suggestive',
    );
  expect(suggested(false)).toEqual([]);
  const lines = suggested(true).sort((a, b) => a.points[1] - b.points[1]);
  expect(lines).toHaveLength(3);
  [-5 / 6, -1 / 6, 1 / 2].forEach((z, i) => {
    const yAt = (x) => 150 + 100 * Math.SQRT1_2 * (z - 0.1 * Math.sin((x - 150) / 50));
    for (const [x, y] of segmentsOf([lines[i]])) expect(Math.abs(y - yAt(x))).toBeLessThan(1);
  });
});
