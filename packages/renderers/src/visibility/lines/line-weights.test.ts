import {
  box,
  Camera,
  cylinder,
  fisheye,
  HybridRenderer,
  Mesh,
  MeshNode,
  orthographic,
  PageRenderer,
  perspective,
  planPlot,
  polyline,
  Scene,
  surfaceEdges,
  VectorRenderer,
} from 'viewplane';
import { expect, test } from 'vitest';
import { lengthOf } from '../../geometry/polylines';

// A unit is 100 pixels.
const STYLE = { width: 400, height: 400, fill: 'none' } as const;
const looking = (position, projection = orthographic({ height: 4 })) => new Camera({ projection, position });
const linesOf = (scene, camera, style = {}) => new VectorRenderer({ ...STYLE, ...style }).render(scene, camera).lines;
const total = (lines, keep = (_) => true) => lines.filter(keep).reduce((sum, { points }) => sum + lengthOf(points), 0);
const sceneOf = (...nodes) => {
  const scene = new Scene();
  for (const node of nodes) scene.add(node);
  return scene;
};
const cube = (options = {}) => new MeshNode({ mesh: box(), ...options });
const wire = (...points) => new MeshNode({ mesh: polyline({ points }) });
const ISOMETRIC_EDGE = 100 * Math.sqrt(2 / 3);

test.each([
  ['feature', 'feature'],
  ['surface', surfaceEdges()],
])('with %s edges, a cube has six heavy edges, three light ones, and hidden ones of one weight', (_, edges) => {
  const { visible, hidden } = linesOf(cube(), looking([5, 5, 5]), { edges, outlineWidth: 3, hidden: 'dashed' });
  expect(total(visible, ({ kind, width }) => kind === 'silhouette' && width === 3)).toBeCloseTo(6 * ISOMETRIC_EDGE, 1);
  expect(total(visible, ({ kind, width }) => kind === 'crease' && width === 1)).toBeCloseTo(3 * ISOMETRIC_EDGE, 1);
  expect(total(visible)).toBeCloseTo(9 * ISOMETRIC_EDGE, 1);
  expect(new Set(hidden.map(({ width }) => width))).toEqual(new Set([0.8]));
});

test('of a round rim, just the half on the outline is heavy, from every side', () => {
  const pin = new MeshNode({ mesh: cylinder({ radius: 1, height: 1, segments: 14 }) });
  // Of the far half of the lower rim, stubs show under the silhouettes, where no facet stands before them.
  const isRim = ({ width, points }) => width === 1 && lengthOf(points) > 20;
  // From 30° above, a rim is an ellipse with half-axes of 100 and 50, whose perimeter is 484.42.
  for (let turn = 0.1; turn < 6.3; turn += 0.37) {
    const camera = looking([Math.sqrt(75) * Math.cos(turn), 5, Math.sqrt(75) * Math.sin(turn)]);
    const { visible } = linesOf(pin, camera, { edges: surfaceEdges(), outlineWidth: 2 });
    expect(Math.abs(total(visible, isRim) - 484.42 / 2)).toBeLessThan(1);
    expect(Math.abs(total(visible, ({ width }) => width === 2) - 484.42 - 100 * Math.sqrt(3))).toBeLessThan(1);
  }
});

test("a material's width grows in the same ratio, and outlines may stand alone", () => {
  const widths = (node, style) => new Set(linesOf(node, looking([5, 4, 3]), style).visible.map(({ width }) => width));
  expect(widths(cube({ material: { lineWidth: 3 } }), { lineWidth: 2, outlineWidth: 4 })).toEqual(new Set([3, 6]));
  expect(widths(cube(), { lineWidth: 0, outlineWidth: 2 })).toEqual(new Set([2]));
  expect(widths(cube({ material: { lineWidth: 0 } }), { lineWidth: 0, outlineWidth: 2 })).toEqual(new Set());
});

test('where another part goes on from an edge, depth does not jump, so the line is light', () => {
  const pair = sceneOf(cube({ position: [-0.5, 0, 0] }), cube({ position: [0.5, 0, 0] }));
  const { visible } = linesOf(pair, looking([5, 5, 5]), { outlineWidth: 3 });
  expect(total(visible, ({ width }) => width === 3)).toBeCloseTo(8 * ISOMETRIC_EDGE, 1);
  expect(total(visible, ({ width }) => width === 1)).toBeCloseTo(6 * ISOMETRIC_EDGE, 1);
});

const twoTone = new MeshNode({
  mesh: new Mesh({
    vertices: [-1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 1, 0, 0, 1, 0, 1, 1, 0],
    faces: [
      [0, 1, 4, 3],
      [1, 2, 5, 4],
    ],
    materials: [{ color: 'red' }, { color: 'blue' }],
    faceMaterials: [0, 1],
  }),
});

test.each([
  ['feature', 'feature'],
  ['surface', surfaceEdges()],
])('with %s edges, the line between two materials has its kind, and can be removed', (_, edges) => {
  const draw = (style) => linesOf(twoTone, looking([0, 0, 5]), { edges, outlineWidth: 2, ...style }).visible;
  expect(total(draw({}), ({ kind, width }) => kind === 'material' && width === 1)).toBeCloseTo(100);
  expect(total(draw({}), ({ kind, width }) => kind === 'border' && width === 2)).toBeCloseTo(600);
  expect(total(draw({ materialLines: 'remove' }))).toBeCloseTo(600);
});

test('every line has a kind without weights too', () => {
  const scene = sceneOf(cube(), cube({ position: [0.4, 0.3, 0.2] }), wire([-2, -1, 0], [-2, 1, 0]));
  const { visible, hidden } = linesOf(scene, looking([5, 4, 3]), { hidden: 'dashed' });
  expect([...visible, ...hidden].every(({ kind, weighted }) => kind && !weighted)).toBe(true);
  expect(total(visible, ({ kind }) => kind === 'own')).toBeCloseTo(200 * Math.sqrt(34 / 50), 1);
});

// A gap of 4 between lines that are 1 wide ends each stroke 5 from the middle of the other.
test.each([
  ['parallel', orthographic({ height: 4 }), 0.01],
  ['perspective', perspective(), 0.01],
  ['fisheye', fisheye(), 0.3],
])('in a %s view, a line stops short of what it passes behind, and the nearer is whole', (_, projection, error) => {
  const [far, near] = [wire([-2, 0.01, -2], [2, 0.01, -2]), cube()];
  const lengths = (lineGap) => {
    const { visible } = linesOf(sceneOf(far, near), looking([0, 0, 2.5], projection), { lineGap });
    return [far, near].map((own) => total(visible, ({ node }) => node === own));
  };
  const [before, after] = [lengths(0), lengths(4)];
  expect(Math.abs(before[0] - after[0] - 10)).toBeLessThan(error);
  expect(after[1]).toBe(before[1]);
});

test('a crossing parts the further line, more widely at a slant, but lines that meet keep together', () => {
  const cut = (depth, slope) => {
    const scene = sceneOf(wire([-1, 0, depth], [1, 0, depth]), wire([-slope, -1, 0], [slope, 1, 0]));
    const [before, after] = [0, 4].map((lineGap) => total(linesOf(scene, looking([0, 0, 5]), { lineGap }).visible));
    return before - after;
  };
  expect(cut(-1, 0)).toBeCloseTo(10);
  expect(cut(-1, 1)).toBeCloseTo(10 * Math.SQRT2);
  expect(cut(0, 1)).toBe(0);
});

test('a wireframe cube gets two gaps from a corner, and none from the front', () => {
  const loss = (position) => {
    const [before, after] = [0, 4].map((lineGap) => linesOf(cube(), looking(position), { hidden: 'show', lineGap }));
    return total(before.visible) - total(after.visible);
  };
  expect(loss([0, 0, 5])).toBe(0);
  // From (3, 2, 6), edges along x cross edges along y twice, and look as if they rose by 1 in 7.
  expect(loss([3, 2, 6])).toBeCloseTo(20 * Math.hypot(1, 1 / 7), 1);
});

test('pixels and drafts have weights and gaps, which grow with the pixel ratio', () => {
  const far = wire([-1.5, 0, -2], [1.5, 0, -2]);
  const renderer = new HybridRenderer({ ...STYLE, pixelRatio: 2, outlineWidth: 3, lineGap: 4 });
  const shot = [sceneOf(far, cube()), looking([0, 0, 5])] as const;
  for (const { lines } of [renderer.render(...shot), renderer.draft(...shot, 1).picture]) {
    expect(Math.abs(total(lines.visible, ({ node }) => node === far) - 2 * (200 - 12))).toBeLessThan(2.5);
    expect(new Set(lines.visible.map(({ width }) => width))).toEqual(new Set([2, 6]));
  }
});

test('a plot has a layer for each width where there are weights, or where it is asked to', () => {
  const widths = (style, options = {}) => {
    const drawing = new PageRenderer({ hidden: 'dashed', ...style }).render(cube(), looking([5, 4, 3]));
    return planPlot(drawing, options).layers.map(({ width }) => Number(width.toFixed(3)));
  };
  expect(widths({ outlineWidth: 0.7 })).toEqual([0.7, 0.5, 0.25]);
  expect(widths({ outlineWidth: 0.7 }, { layers: 'color' })).toEqual([0.25]);
  expect(widths({})).toEqual([0.25]);
  expect(widths({}, { layers: 'width' })).toEqual([0.5, 0.25]);
});
