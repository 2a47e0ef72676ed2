import fc from 'fast-check';
import {
  box,
  Camera,
  cabinet,
  fisheye,
  Label,
  Mesh,
  MeshNode,
  military,
  orthographic,
  PageRenderer,
  perspective,
  polyline,
  Scene,
  Section,
  writeSvg,
} from 'viewplane';
import { expect, test } from 'vitest';
import {
  anyDirection,
  between,
  cos,
  cross,
  dot,
  expectNear,
  expectRefusal,
  range,
  sum,
  unit,
} from '../../../../../tests/support/longhand';
import { boxOf, groupOf, lengthOf, readPaths } from '../../../../../tests/support/strokes';

const block = new MeshNode({ mesh: box({ size: [40, 20, 60] }) });
const cameraOf = (projection = orthographic(), position = [0, 0, 500]) => new Camera({ projection, position });
const draw = (options, camera = cameraOf(), scene = block) =>
  new PageRenderer({ fill: 'none', ...options }).render(scene, camera);
const sidesOf = (lines) =>
  boxOf(lines)
    .slice(2)
    .map((high, k) => high - boxOf(lines)[k]);

test.each([
  [{}, 210, 297],
  [{ page: 'A3', orientation: 'landscape' }, 420, 297],
  [{ page: 'letter' }, 215.9, 279.4],
  [{ page: '300x200mm' }, 300, 200],
  [{ page: '30x20cm', orientation: 'portrait' }, 200, 300],
  [{ page: '9x12in' }, 228.6, 304.8],
])('the page %j is %d by %d mm', (options, width, height) => {
  expect(writeSvg(draw(options))).toContain(`width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}"`);
  expect(new PageRenderer({ ...options, margin: 15 }).size).toEqual({ width: width - 30, height: height - 30 });
});

test('from any side, in any unit and far from the origin, the SVG is true to 0.01 mm', () => {
  const units = fc.constantFrom(['mm', 1], ['cm', 10], ['m', 1000], ['in', 25.4]);
  const property = fc.property(
    anyDirection,
    units,
    between(0.5, 2),
    fc.constantFrom(0, 5e6),
    (from, [name, mm], factor, far) => {
      const ends = [
        [-30, -11, 7],
        [23, 37, -19],
      ];
      const line = new MeshNode({ mesh: polyline({ points: ends }), position: [far, 0, 0] });
      const camera = new Camera({
        projection: orthographic(),
        target: [far, 0, 0],
        position: [far + 9 * from[0], 9 * from[1], 9 * from[2]],
        up: [0.1, 1, 0.2],
      });
      const svg = writeSvg(draw({ units: name, scale: factor / mm }, camera, line));
      const right = unit(cross([0.1, 1, 0.2], from));
      const wanted = ends.map((end) => [
        105 + factor * dot(end, right),
        148.5 - factor * dot(end, cross(unit(from), right)),
      ]);
      expectNear(boxOf(readPaths(svg)), boxOf([{ points: wanted.flat() }]), 0.01);
      expect(svg).not.toContain('transform');
    },
  );
  fc.assert(property, { numRuns: 40 });
});

test('an oblique view is true in its plane, and a military one in its plan', () => {
  expectNear(sidesOf(draw({ scale: '2:1' }, cameraOf(cabinet())).lines.visible), [
    80 + 60 * cos(45),
    40 + 60 * cos(45),
  ]);
  const floor = new MeshNode({
    mesh: new Mesh({
      vertices: [
        [0, 0, 0],
        [30, 0, 0],
        [0, 0, 40],
      ],
      faces: [[0, 2, 1]],
    }),
  });
  expectNear(lengthOf(draw({ scale: '1:2' }, cameraOf(military(), [5, 4, 3]), floor).lines.visible[0].points), 60);
});

test('without a scale, a parallel view gets the largest standard one, and any other fills the page', () => {
  const scaleFor = (width, options) =>
    draw(options, cameraOf(), new MeshNode({ mesh: box({ size: [width, width / 2, 1] }) })).scale;
  expect([0.02, 19, 38, 38.1, 190, 191, 951, 40_000].map((width) => scaleFor(width))).toEqual([
    '5000:1',
    '10:1',
    '5:1',
    '2:1',
    '1:1',
    '1:2',
    '1:10',
    '1:500',
  ]);
  expect(scaleFor(7, { units: 'm' })).toBe('1:50');
  for (const [projection, scale] of [
    [perspective(), undefined],
    [orthographic(), 'none'],
  ]) {
    const renderer = new PageRenderer({ margin: 25, scale });
    const drawing = renderer.render(block, cameraOf(projection).fit(block, { ...renderer.size, margin: 0.125 }));
    expect(drawing.scale).toBeUndefined();
    expectNear(
      boxOf(drawing.lines.visible).filter((_, k) => k % 2 === 0),
      [45, 165],
      1e-6,
    );
  }
});

test('a drawing that does not fit is refused with its size, and a scale that does fit', () => {
  expectRefusal(
    () => draw({ scale: '10:1' }),
    'too-large',
    /400 × 200 mm.*190 × 277 mm.*use the scale 2:1, or use a larger page/,
  );
  expectRefusal(() => draw({ scale: '5:1' }), 'too-large', 'use the scale 2:1, or turn the page to landscape');
  const aside = new Camera({ projection: orthographic(), position: [100, 0, 9], target: [100, 0, 0] });
  expectRefusal(() => draw({ scale: '1:1' }, aside), 'too-large', 'use the scale 1:2, or fit the camera');
  const cut = block.clone();
  for (const side of [-1, 1]) cut.add(new Section({ position: [9 * side, 0, 0], normal: [side, 0, 0] }));
  expectNear(sidesOf(draw({ scale: '10:1' }, cameraOf(), cut).lines.visible), [180, 200]);
});

test('a scale is refused where sizes shrink with distance', () => {
  for (const projection of [perspective(), fisheye()])
    expectRefusal(
      () => draw({ scale: '1:1' }, cameraOf(projection)),
      'invalid-option',
      /shrink with distance.*orthographic/,
    );
});

test('weights and dashes are in mm, and a label keeps the size that it has on a screen', () => {
  const scene = new Scene();
  scene.add(new MeshNode({ mesh: box({ size: [100, 100, 1] }) }));
  scene.add(new MeshNode({ mesh: box({ size: [59.25, 29.25, 1] }), position: [0, 0, -5] }));
  scene.add(
    new MeshNode({
      mesh: polyline({
        points: [
          [-20, 60, 0],
          [20, 60, 0],
        ],
      }),
      material: { lineWidth: 0.35, lineDash: [5, 1] },
    }),
  );
  scene.add(new Label({ text: 'A', size: 96, position: [0, 0, 3], offset: [96, 0] }));
  const drawing = draw({ scale: 1, hidden: 'dashed' }, cameraOf(), scene);
  expect(drawing.lines.visible.map(({ width, dash, color }) => [width, dash, color]).sort()).toEqual([
    [0.35, [5, 1], '#000000'],
    [0.5, [], '#000000'],
  ]);
  // Each side is a whole number of ISO 128's 3 mm dashes, with gaps of 0.75 between.
  expectNear(
    drawing.lines.hidden.map(({ width, opacity, dash }) => [width, opacity, ...dash]),
    range(4).fill([0.25, 1, 3, 0.75]),
  );
  expectNear([drawing.labels[0].size, drawing.labels[0].x], [25.4, 105 + 25.4]);
  expect(groupOf(writeSvg(drawing), 'hidden')).toContain('stroke-width="0.25" stroke-dasharray="3 0.75"');
  expect(draw({ page: 'a1' }).lines.visible[0].width).toBe(0.7);
});

test('hidden lines that nearly coincide, or come in crumbs, are one dashed line', () => {
  const crumbs = range(40).map((i) => [
    [i - 20, 0.02 * (i % 2), -5],
    [i - 19, 0.02 * (i % 2), -5],
  ]);
  const scene = new Scene();
  scene.add(new MeshNode({ mesh: box({ size: [100, 100, 1] }) }));
  const vertices = [...crumbs.flat(), [-20, 9, -5], [20, 9, -5], [-15, 9.1, -6], [15, 9.1, -6]];
  scene.add(new MeshNode({ mesh: new Mesh({ vertices, edges: range(vertices.length) }) }));
  const { hidden } = draw({ scale: 1, hidden: 'dashed' }, cameraOf(), scene).lines;
  expect(hidden.map(({ dash }) => dash.length)).toEqual([2, 2]);
  expectNear(sum(hidden.map(({ points }) => lengthOf(points))), 80, 1.1);
});

test('fills are placed on the page as the lines are', () => {
  const { fills } = draw({ scale: '2:1', fill: 'flat' });
  expectNear(boxOf(fills.flatMap(({ rings }) => rings.map((points) => ({ points })))), [65, 128.5, 145, 168.5]);
});

test.each([
  [{ page: 'a9' }, 'page must be a0'],
  [{ page: '0x100mm' }, 'page must be'],
  [{ page: 'constructor' }, 'page must be'],
  [{ margin: 105 }, 'margin must be a number at least 0 and below 105'],
  [{ scale: '1:0' }, 'scale must be a ratio'],
  [{ scale: -1 }, 'scale must be a ratio'],
  [{ units: 'ft' }, 'units cannot be "ft"'],
  [{ hatch: 0 }, 'hatch must be'],
])('%j is refused', (options, message) => {
  expectRefusal(() => new PageRenderer(options), 'invalid-option', message);
});
