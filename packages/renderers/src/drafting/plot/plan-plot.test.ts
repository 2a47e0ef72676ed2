import fc from 'fast-check';
import {
  Camera,
  MeshNode,
  orthographic,
  PageRenderer,
  planPlot,
  polyline,
  Scene,
  SceneNode,
  writePlot,
} from 'viewplane';
import { expect, test } from 'vitest';
import { between, expectNear, expectRefusal, range, sum } from '../../../../../tests/support/longhand';
import { boxOf, lengthOf, pairsOf, readPaths } from '../../../../../tests/support/strokes';
import { orderStrokes } from './order-strokes';
import { StrokeEnds } from './stroke-ends';

const ink = { node: new SceneNode(), color: '#000000', opacity: 1 };
const line = (points, rest) => ({ ...ink, points, width: 0.5, dash: [], ...rest });
const drawingOf = (visible, rest) => ({
  width: 210,
  height: 297,
  unit: 'mm',
  background: null,
  fills: [],
  lines: { visible, hidden: [] },
  markers: [],
  labels: [],
  ...rest,
});
const strokesOf = (...lines) => planPlot(drawingOf(lines)).layers.flatMap(({ strokes }) => strokes);
const travelOf = (strokes) =>
  sum(strokes.map((stroke, i) => lengthOf([...(strokes[i - 1]?.slice(-2) ?? [0, 0]), ...stroke.slice(0, 2)])));
/** The same for a stroke whichever way, and from wherever, it is drawn. */
const keyOf = (stroke) =>
  pairsOf(stroke.map((value) => value.toFixed(6)))
    .map((to, i, all) => [all[i - 1], to].sort().join())
    .slice(1)
    .sort()
    .join(' ');

test('ordering keeps every stroke of a shuffled scene, and at least halves the travel', () => {
  const scene = new Scene();
  // 389 is prime, so this visits every cell once, and in no useful order.
  for (const cell of range(389).map((i) => (i * 157) % 389)) {
    const [x, y] = [8 * (cell % 20) - 80, 8 * Math.floor(cell / 20) - 80];
    const points = [
      [x, y, 0],
      [x + 5, y + (cell % 3), 0],
      [x + 1, y + 5, 0],
    ];
    scene.add(new MeshNode({ mesh: polyline({ points, closed: cell % 2 === 0 }) }));
  }
  const drawing = new PageRenderer({ scale: 1 }).render(scene, new Camera({ projection: orthographic() }));
  const given = drawing.lines.visible.map(({ points }) => points);
  const [{ strokes, travel, length }] = planPlot(drawing).layers;
  expect(given).toHaveLength(389);
  expect(strokes.map(keyOf).sort()).toEqual(given.map(keyOf).sort());
  expect(travel).toBeLessThan(travelOf(given) / 10);
  expectNear([travel, length], [travelOf(strokes), sum(given.map(lengthOf))], 1e-6);
});

const anySpot = fc.tuple(fc.integer({ min: 0, max: 9 }), fc.oneof(between(0, 9), fc.constant(4)));

test('any strokes come back whole, even where their ends coincide', () => {
  const stroke = fc.tuple(fc.array(anySpot, { minLength: 2, maxLength: 5 }), fc.boolean());
  const property = fc.property(fc.array(stroke, { maxLength: 60, size: 'max' }), (shapes) => {
    const strokes = shapes.map(([spots, closed]) => [...spots, ...(closed ? [spots[0]] : [])].flat());
    expect(orderStrokes(strokes).map(keyOf).sort()).toEqual(strokes.map(keyOf).sort());
  });
  fc.assert(property);
});

test('the tree finds the nearest end that is left', () => {
  const property = fc.property(fc.array(fc.tuple(anySpot, anySpot), { maxLength: 80, size: 'max' }), (pairs) => {
    const ends = new StrokeEnds(pairs.flatMap(([spot]) => spot));
    const left = new Set(range(pairs.length));
    for (const [, from] of pairs) {
      const gapTo = (i) => lengthOf([...from, ...pairs[i][0]]);
      const found = ends.nearest(...from);
      expectNear(gapTo(found), Math.min(...[...left].map(gapTo)));
      expect(left.delete(found)).toBe(true);
      ends.remove(found);
    }
    expect(ends.nearest(0, 0)).toBe(-1);
  });
  fc.assert(property);
});

test('parallel lines are drawn to and fro, and a loop is entered at its nearest corner', () => {
  const rows = [3, 0, 4, 1, 2].map((y) => line([0, y, 100, y]));
  expectNear(travelOf(strokesOf(...rows)), 4);
  expect(strokesOf(line([9, 9, 9, 3, 3, 4, 9, 9]))[0].slice(0, 2)).toEqual([3, 4]);
});

test('dashes become strokes, and dots become strokes that move', () => {
  expectNear(strokesOf(line([0, 0, 5, 0, 5, 6], { dash: [3, 1] })), [
    [0, 0, 3, 0],
    [4, 0, 5, 0, 5, 2],
    [5, 3, 5, 6],
  ]);
  const dots = strokesOf(line([1, 1, 8, 1], { dash: [0, 2] }));
  expectNear(
    dots.map(([x]) => x),
    [1, 3, 5, 7],
    0.02,
  );
  expect(readPaths(writePlot(planPlot(drawingOf([line([1, 1, 8, 1], { dash: [0, 2] })]))))).toHaveLength(4);
  expect(strokesOf(line([0, 0, 9, 0], { dash: [1e-9, 1e-9] }))).toEqual([[0, 0, 9, 0]]);
});

test('lines that meet are joined, points in line are merged, and specks are dropped', () => {
  const crumbs = range(200).map((i) => line([i / 20, 1, (i + 1) / 20, 1], { node: new SceneNode() }));
  const speck = line([50, 50, 50.05, 50]);
  expectNear(strokesOf(...crumbs, line([10, 7, 10.001, 4, 10, 1]), speck), [[0, 1, 10, 1, 10, 7]]);
  expect(planPlot(drawingOf([speck]), { speck: 0 }).layers[0].strokes).toHaveLength(1);
});

test('labels and markers become strokes in their places', () => {
  const labels = [{ ...ink, text: 'HH', x: 100, y: 50, size: 10, align: 'center' }];
  const markers = [{ ...ink, color: '#ff0000', x: 20, y: 30, size: 4, shape: 'diamond' }];
  const [text, dot] = planPlot(drawingOf([], { labels, markers })).layers.map(({ strokes }) =>
    boxOf(strokes.map((points) => ({ points }))),
  );
  // Helvetica's H is 0.72 of the size, both in advance and in height.
  expectNear(text, [100 - 6.2, 50 - 3.2, 100 + 6.2, 50 + 3.4], 0.5);
  expectNear(dot, [18, 28, 22, 32]);
});

test('the document has a numbered Inkscape layer for each colour, and nothing but strokes', () => {
  const lines = [
    line([0, 0, 9, 0], { color: '#ff0000' }),
    line([0, 5, 90, 5]),
    line([0, 9, 9, 9], { width: 0.25, dash: [4, 1] }),
  ];
  const svg = writePlot(planPlot(drawingOf(lines)), { title: '<&>' });
  expect(svg).toContain(
    'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="210mm" height="297mm" viewBox="0 0 210 297"',
  );
  const layers = [
    ...svg.matchAll(
      /<g id="layer\d" inkscape:groupmode="layer" inkscape:label="(.*?)" fill="none" stroke="(.*?)" stroke-width="(.*?)".*?<\/g>/gs,
    ),
  ];
  expect(layers.map(([all, ...facts]) => [...facts, readPaths(all).length])).toEqual([
    ['1', '#000000', '0.25', 3],
    ['2', '#ff0000', '0.5', 1],
  ]);
  expect(svg).toContain('<title>&lt;&amp;&gt;</title>');
  expect(svg).not.toMatch(/dasharray|transform/);
});

test('what is no drawing, or no plot, is refused', () => {
  expectRefusal(() => planPlot('<svg/>'), 'invalid-option', 'must be a Drawing');
  expectRefusal(() => writePlot(drawingOf([])), 'invalid-option', 'the result of planPlot');
  expectRefusal(() => planPlot(drawingOf([]), { spek: 1 }), 'unknown-option', 'speck');
});
