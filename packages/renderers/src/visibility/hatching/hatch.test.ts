import fc from 'fast-check';
import {
  AmbientLight,
  box,
  Camera,
  cabinet,
  DirectionalLight,
  extrusion,
  fisheye,
  MeshNode,
  mergeMeshes,
  orthographic,
  PageRenderer,
  PointLight,
  perspective,
  pick,
  RasterRenderer,
  Scene,
  Section,
  SvgRenderer,
  sphere,
  TerminalRenderer,
  VectorRenderer,
} from 'viewplane';
import { expect, test } from 'vitest';
import { between, expectNear, range, sum } from '../../../../../tests/support/longhand';
import { angleOf, boxOf, groupOf, lengthOf, readPaths, withRole } from '../../../../../tests/support/strokes';
import { ruleLines } from '../../geometry/rule-lines';

const size = { width: 400, height: 400 };
const square = (half) => [
  [-half, -half],
  [half, -half],
  [half, half],
  [-half, half],
];
const frame = (inner, outer) => extrusion({ outline: square(outer), holes: [square(inner)], depth: 2 });
const totalLength = (lines) => sum(lines.map(({ points }) => lengthOf(points)));
/** 40 pixels for each unit. */
const front = new Camera({ projection: orthographic({ height: 10 }), position: [0, 0, 20] });
const hatchOf = (scene, camera = front) =>
  withRole(new VectorRenderer({ ...size, fill: 'none' }).render(scene, camera), 'hatch');

function cutScene(nodes, options = {}) {
  const scene = new Scene();
  for (const node of nodes) scene.add(new MeshNode(node));
  scene.add(new Section(options));
  return scene;
}

test('ruled lines cover the area of their rings, and run on across rings that touch', () => {
  const tiles = range(36).map((i) =>
    [0, 0, 10, 0, 10, 10, 0, 10].map((value, k) => value + 10 * (k % 2 ? Math.floor(i / 6) : i % 6)),
  );
  const property = fc.property(between(0, 180), between(0, 1), (angle, offset) => {
    const ruling = { angle, spacing: 0.25, offset };
    const lines = ruleLines(tiles, ruling);
    expectNear(0.25 * sum(lines.map(lengthOf)), 3600, 3);
    expectNear(lines, ruleLines([[0, 0, 60, 0, 60, 60, 0, 60]], ruling), 1e-6);
  });
  fc.assert(property, { numRuns: 30 });
});

test('a cap is hatched at 45°, at its spacing in the picture, and its hole is not', () => {
  for (const [hatch, spacing] of [
    [undefined, 8],
    [5, 5],
  ]) {
    const lines = hatchOf(cutScene([{ mesh: frame(2, 4) }], { hatch }));
    expect(new Set(lines.map(({ points }) => angleOf(points)))).toEqual(new Set([45]));
    expectNear((spacing * totalLength(lines)) / 40 ** 2, 64 - 16, 0.1);
  }
  expect(hatchOf(cutScene([{ mesh: frame(2, 4) }], { hatch: 0 }))).toEqual([]);
});

test.each([orthographic({ height: 14 }), cabinet({ height: 14 }), perspective({ fov: 70 }), fisheye({ fov: 120 })])(
  'under $name, hatching is on the cap wherever that is seen, and nowhere else',
  (projection) => {
    const scene = cutScene([{ mesh: frame(2, 4) }]);
    const whole = new Scene();
    whole.add(scene);
    whole.add(new MeshNode({ mesh: sphere({ radius: 1.5 }), position: [3, 1, 3], material: { opacity: 0.5 } }));
    const camera = new Camera({ projection, position: [3, 2, 10] });
    const view = camera.view(size);
    const isCap = (x, y) => pick(whole, view, x, y)?.section !== undefined;
    const lines = hatchOf(whole, camera);
    for (const { points } of lines.filter(({ points }) => lengthOf(points) > 4))
      for (const t of [0.2, 0.5, 0.8])
        expect(isCap(...[0, 1].map((k) => points[k] + t * (points[k + 2] - points[k])))).toBe(true);
    const area = 9 * sum(range(133 * 133).map((i) => +isCap(3 * (i % 133) + 1.1, 3 * Math.floor(i / 133) + 1.3)));
    expectNear((8 * totalLength(lines)) / area, 1, 0.03);
  },
);

test('neighbouring parts get different angles, as nodes or in one mesh, and a part keeps one angle', () => {
  const nested = cutScene(range(12).map((i) => ({ mesh: frame(1 + i / 4, 1.25 + i / 4) })));
  const angles = nested.children.slice(0, 12).map((node) => [
    ...new Set(
      hatchOf(nested)
        .filter((line) => line.node === node)
        .map(({ points }) => angleOf(points)),
    ),
  ]);
  expect(angles.map(({ length }) => length)).toEqual(range(12).fill(1));
  for (let i = 1; i < 12; i++) expect(angles[i]).not.toEqual(angles[i - 1]);

  const blocks = cutScene([
    { mesh: box({ size: [2, 3, 1] }), position: [-1, 0, 0] },
    { mesh: box({ size: [2, 2, 2] }), position: [1, 0, 0] },
    { mesh: box(), position: [4, 0, 0] },
  ]);
  const lines = hatchOf(cutScene([{ mesh: mergeMeshes(blocks) }]));
  const anglesAt = (left, right) =>
    new Set(
      lines
        .filter(({ points }) => points[0] + points[2] > 2 * left && points[0] + points[2] < 2 * right)
        .map(({ points }) => angleOf(points)),
    );
  expect([anglesAt(120, 200), anglesAt(200, 280), anglesAt(340, 380)]).toEqual([
    new Set([45]),
    new Set([135]),
    new Set([45]),
  ]);
});

test('on paper, hatching is 2 mm apart and keeps clear of the outline', () => {
  const drawing = new PageRenderer({ fill: 'none', scale: '10:1' }).render(
    cutScene([{ mesh: frame(2, 4), rotation: [0, 0, 45] }]),
    front,
  );
  const lines = withRole(drawing, 'hatch');
  expect(new Set(lines.map(({ points }) => angleOf(points)))).toEqual(new Set([15]));
  expectNear((2 * totalLength(lines)) / 10 ** 2, 64 - 16, 0.2);
  expect(lines[0].width).toBe(0.25);
});

test('every back-end hatches a line drawing, and none a shaded picture', () => {
  const [hatched, plain] = [undefined, 0].map((hatch) => cutScene([{ mesh: frame(2, 4) }], { hatch }));
  const svg = new SvgRenderer({ ...size, fill: 'none' }).render(hatched, front);
  expectNear(boxOf(readPaths(groupOf(svg, 'hatch'))), [40, 40, 360, 360], 0.01);
  expectNear(totalLength(readPaths(groupOf(svg, 'visible'))), 4 * (320 + 160), 0.1);
  expect(new SvgRenderer(size).render(hatched, front)).not.toContain('hatch');
  for (const pixelRatio of [1, 2]) {
    const { data, width } = new RasterRenderer({ ...size, fill: 'none', pixelRatio }).render(hatched, front);
    const inked = range(300 * pixelRatio).map((x) => data[4 * (80 * pixelRatio * width + 50 * pixelRatio + x) + 3] > 0);
    expectNear(inked.filter((ink, x) => ink && !inked[x - 1]).length, 300 / (8 * Math.SQRT2), 1);
  }
  const terminal = new TerminalRenderer({ columns: 80, rows: 40, fill: 'none', mode: 'braille', colors: 'none' });
  const inkOf = (scene) => terminal.render(scene, front).match(/[\u2801-\u28ff]/g).length;
  expect(inkOf(hatched)).toBeGreaterThan(2 * inkOf(plain));
});

function shadingOf(lights, mesh = box({ size: [100, 100, 1] }), material = {}) {
  const scene = new Scene();
  for (const node of [new MeshNode({ mesh, material }), ...lights]) scene.add(node);
  return withRole(new PageRenderer({ scale: 1, hatch: 1 }).render(scene, front), 'shading');
}

test('shading grows denser as the light fails, whatever the colour', () => {
  const densities = [1, 0.9, 0.8, 0.7, 0.6, 0.3].map(
    (intensity) => totalLength(shadingOf([new AmbientLight({ intensity })])) / 100 ** 2,
  );
  expectNear(densities, [0, 0.25, 0.5, 1, 1.5, 2], 0.01);
  expect(shadingOf([new AmbientLight()], undefined, { color: 'black' })).toEqual([]);
});

test('shading follows the light across a curved surface and across one face, in long strokes', () => {
  const sun = new DirectionalLight({ direction: [0, 0, -1] });
  // On a ball, the light is 0.92 at this radius. From a lamp as far above a plane, it is so at the second.
  const cases = [
    [shadingOf([sun], sphere({ radius: 50, segments: 64 })), 50 * Math.sqrt(1 - 0.92 ** 2)],
    [shadingOf([new PointLight({ position: [0, 0, 50.5] })]), 50 * Math.tan(Math.acos(0.92))],
  ];
  for (const [lines, radius] of cases) {
    const gaps = lines.flatMap(({ points }) =>
      [0, 2].map((at) => Math.hypot(points[at] - 105, points[at + 1] - 148.5)),
    );
    expectNear(Math.min(...gaps), radius, 0.6);
    expect(totalLength(lines) / lines.length).toBeGreaterThan(15);
  }
});
