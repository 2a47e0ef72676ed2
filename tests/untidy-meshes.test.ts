// A fault in how a file records a shape changes nothing in its pictures. Lines, caps and shading are tried together.
import fc from 'fast-check';
import {
  box,
  Camera,
  createFrame,
  drawSheet,
  extrusion,
  MeshNode,
  orthographic,
  plane,
  RasterRenderer,
  raycast,
  SceneNode,
  Section,
  sphere,
  VectorRenderer,
} from 'viewplane';
import { describe, expect, test } from 'vitest';
import { lengthOf, segmentsOf, touches } from './support/brute-force';
import { between, cos, minus, norm, plus, range, sin, sum, times, triangleAreas, triple } from './support/longhand';
import { FAULTS, FILLETED, meshOf, moved, polygonsOf, randomFrom, trianglesOf } from './support/untidy';

const SIZE = { width: 300, height: 300 };
/** One unit is 50 pixels. */
const from = (position) => new Camera({ projection: orthographic({ height: 6 }), position });
const linesOf = (node, position) =>
  new VectorRenderer({ ...SIZE, fill: 'none', hidden: 'dashed' }).render(node, from(position)).lines;
const part = (soup, tables) => new MeshNode({ mesh: meshOf(soup, tables) });
const shifted = (soup, by) => moved(soup, (point) => plus(point, by));

function cutOf(soup, options) {
  const node = part(soup);
  node.add(new Section(options));
  const [{ mesh, cut }] = createFrame(node, from([0, 0, 9]), SIZE).meshes;
  const area = sum(triangleAreas(mesh).map((area, t) => (cut.caps.has(mesh.triangles.faces[t]) ? norm(area) : 0)));
  return {
    node,
    area,
    solids: new Set([...cut.caps.values()].map(({ solid }) => solid)).size,
    open: cut.uncapped.length,
  };
}

/** The middle of each stroke of either picture lies on the other. */
function expectSameLines(found, wanted) {
  for (const kinds of [['visible'], ['visible', 'hidden']]) {
    const [a, b] = [found, wanted].map((lines) => segmentsOf(kinds.flatMap((kind) => lines[kind])));
    for (const [own, other] of [
      [a, b],
      [b, a],
    ])
      expect(own.filter(([p, q]) => norm(minus(p, q)) > 0.1 && !touches(other, times(plus(p, q), 0.5), 0.05))).toEqual(
        [],
      );
  }
}

const shade = (node) =>
  new RasterRenderer({ ...SIZE, fill: 'smooth', edges: 'none', antialias: false }).render(node, from([3, 2, 4])).data;

describe.each(Object.keys(FAULTS))('%s', (fault) => {
  const anyCase = fc.tuple(fc.constantFrom(...Object.keys(FILLETED)), triple(between(-180, 180)), fc.nat(1e6));
  const soupsOf = ([name, rotation, seed]) => {
    const pose = new SceneNode({ rotation });
    const tidy = trianglesOf(FILLETED[name]);
    const untidy = FAULTS[fault](tidy, randomFrom(seed), 5);
    return [untidy, tidy].map((soup) => moved(soup, (point) => pose.localToWorld(point).map(Math.fround)));
  };

  test('change no line and no cap', () => {
    const property = fc.property(anyCase, (each) => {
      const soups = soupsOf(each);
      expectSameLines(...soups.map((soup) => linesOf(part(soup), [3, 2, 4])));
      const [found, wanted] = soups.map((soup) => cutOf(soup, { position: [0.1, 0.2, 0.13] }));
      expect(found).toMatchObject({ area: expect.closeTo(wanted.area, 3), solids: 1, open: 0 });
      expectSameLines(linesOf(found.node, [3, 2, 4]), linesOf(wanted.node, [3, 2, 4]));
    });
    fc.assert(property, { numRuns: 6 });
  });

  test('leave a smooth ball smooth', () => {
    const tidy = trianglesOf(sphere({ radius: 2.5, segments: 24, rings: 12 }));
    const [found, wanted] = [FAULTS[fault](tidy, randomFrom(1), 8), tidy].map((soup) => shade(part(soup)));
    // A junction is a further vertex, whose normal is the mean of the faces around it. Flat shading is off by over 20.
    const limit = fault.startsWith('T-junctions') ? 12 : 1;
    expect(
      range(found.length / 4).filter((i) => Math.abs(found[4 * i + 2] - wanted[4 * i + 2]) > limit).length,
    ).toBeLessThan(9);
  });
});

test('the tables of a mesh stay as they were given', () => {
  const soup = FAULTS.cracks(FAULTS['T-junctions'](trianglesOf(box()), randomFrom(1)), randomFrom(2), 1);
  const node = part(soup);
  const before = structuredClone([node.mesh.vertices, node.mesh.faces, node.mesh.report()]);
  expect(lengthOf(linesOf(node, [0, 0, 9]).visible)).toBeCloseTo(200, 1);
  expect([node.mesh.vertices, node.mesh.faces, node.mesh.report()]).toEqual(before);
});

test('a face that gains a corner at a T-junction keeps its colours across it', () => {
  const soup = [
    [
      [-2, -2, 0],
      [2, -2, 0],
      [2, 0, 0],
      [-2, 0, 0],
    ],
    [
      [-2, 0, 0],
      [1, 0, 0],
      [1, 2, 0],
      [-2, 2, 0],
    ],
    [
      [1, 0, 0],
      [2, 0, 0],
      [2, 2, 0],
      [1, 2, 0],
    ],
  ];
  const vertexColors = soup.flat().map(([x], i) => (i < 4 ? `rgb(${50 * (x + 2)}, 0, 0)` : 'blue'));
  const { data } = new RasterRenderer({ ...SIZE, fill: 'unlit' }).render(part(soup, { vertexColors }), from([0, 0, 9]));
  expect([...data.subarray(4 * (155 * 300 + 199)).subarray(0, 3)]).toEqual([expect.closeTo(150, -0.5), 0, 0]);
});

test('a warped face that gains a corner at a T-junction still folds along its first diagonal', () => {
  const warped = [
    [-2, -2, 0],
    [2, -2, 2],
    [2, 2, 0],
    [-2, 2, 2],
  ];
  const flaps = [
    [
      [-2, -2, 0],
      [-1, -3, 0],
      [0, -2, 1],
    ],
    [
      [0, -2, 1],
      [1, -3, 2],
      [2, -2, 2],
    ],
  ];
  const node = part([warped, ...flaps]);
  const covered = (fill) =>
    new RasterRenderer({ ...SIZE, fill, edges: 'none' })
      .render(node, from([9, -9, 1]))
      .data.filter((_, i) => i % 4 === 3);
  const [flat, smooth] = [covered('flat'), covered('smooth')];
  expect(flat.filter((alpha, i) => Math.abs(alpha - smooth[i]) > 64).length).toBe(0);
  node.add(new Section({ position: [0, -2.5, 0], normal: [0, -1, 0] }));
  expect(raycast(node, { origin: [0, 0, 9], direction: [0, 0, -1] }).point[2]).toBeCloseTo(0);
});

test('open surfaces that lie side by side get no cap between them', () => {
  const floor = polygonsOf(plane({ size: 30 }));
  for (const height of [0.1, 3])
    expect(cutOf([...floor, ...shifted(floor, [0, height, 0])], {})).toMatchObject({ area: 0, open: 1 });
});

test('solids that overlap are each capped whole, though all their faces are backed', () => {
  const pair = [...polygonsOf(box({ size: 2 })), ...shifted(polygonsOf(box({ size: [2, 1, 1] })), [-0.8, 0.1, 0])];
  for (const turn of [(p) => p, ([x, y, z]) => [-x, -y, z]])
    expect(cutOf(FAULTS['every face backed'](moved(pair, turn)), {}).area).toBeCloseTo(4 + 2);
});

describe('what is no crack', () => {
  const square = moved(polygonsOf(plane({ size: 2 })), ([x, , z]) => [x, -z, 0]);
  const seen = (soup) => lengthOf(linesOf(part(soup), [0, 0, 9]).visible) / 50;

  test('a gap of over 1e-5 of the size keeps its line', () => {
    expect(seen([...shifted(square, [-1, 0, 0]), ...shifted(square, [1 + 4e-5, 0, 0])])).toBeCloseTo(12, 2);
    expect(seen([...shifted(square, [-1, 0, 0]), ...shifted(square, [1 + 5.123e-5, 0, 0])])).toBeCloseTo(14, 2);
  });

  test('small sheets that stand apart stay so, in a mesh that is huge', () => {
    const far = shifted(square, [1e6, 0, 0]);
    expect(seen([...shifted(square, [-1.5, 0, 0]), ...shifted(square, [1.5, 0, 0]), ...far])).toBeCloseTo(16, 2);
  });

  test('a ribbon as narrow as a crack is still a line', () => {
    expect(seen(moved(trianglesOf(meshOf(square)), ([x, y]) => [x, y * 4e-6, 0]))).toBeCloseTo(2, 2);
  });
});

describe('solids that touch', () => {
  const cube = trianglesOf(box({ size: 2 }));
  const pairs = {
    'whose shared faces have one diagonal': moved(cube, ([x, y, z]) => [-x, y, z]).map((face) => face.toReversed()),
    'whose shared faces have different ones': moved(cube, ([x, y, z]) => [-x, -y, z]),
  };

  test.each(Object.keys(pairs))('%s keep their line, and are capped and hatched apart', (name) => {
    const tidy = [...shifted(cube, [-1, 0, 0]), ...shifted(pairs[name], [1, 0, 0])];
    for (const soup of [
      tidy,
      ...Object.values(FAULTS).flatMap((fault) => range(20).map((seed) => fault(tidy, randomFrom(seed), 5))),
    ]) {
      expect(lengthOf(linesOf(part(soup), [0, 0, 9]).visible) / 50).toBeCloseTo(14, 2);
      const { node, ...cut } = cutOf(soup, { position: [0, 0, 0.3] });
      expect(cut).toEqual({ area: expect.closeTo(8, 3), solids: 2, open: 0 });
      const hatch = segmentsOf(linesOf(node, [0, 0, 9]).visible.filter(({ role }) => role === 'hatch'));
      const slopes = hatch.map(([p, q]) => [p[0] + q[0] > 300, Math.sign((q[0] - p[0]) * (q[1] - p[1]))]);
      expect(new Set(slopes.map(([isRight, slope]) => (isRight ? slope : -slope))).size).toBe(1);
    }
  });
});

describe('a hollow solid whose faces are all backed', () => {
  const hollow = [...polygonsOf(box({ size: 4 })), ...polygonsOf(box({ size: 2 })).map((face) => face.toReversed())];
  const fan = (soup) =>
    soup.flatMap(([a, b, c, d]) => [
      [a, b, c],
      [a, c, d],
    ]);

  test('keeps its cavity, also where the backs have the other diagonals', () => {
    for (const backs of [fan(hollow).map((face) => face.toReversed()), fan(hollow.map((face) => face.toReversed()))])
      expect(cutOf([...fan(hollow), ...backs], { position: [0, 0, 0.3] }).area).toBeCloseTo(16 - 4);
  });

  test('loses every copy of a face that bounds only what is removed', () => {
    const { node } = cutOf([...hollow, ...hollow.map((face) => face.toReversed())], { position: [0, 0, -2] });
    expect(createFrame(node, from([0, 0, 9]), SIZE).meshes[0].mesh.faceCount).toBe(0);
  });
});

test('a hole in a plate with T-junctions has its centre lines', () => {
  const hole = range(32).map((i) => [10 * cos(11.25 * i), 10 * sin(11.25 * i)]);
  const tidy = trianglesOf(
    extrusion({
      outline: [
        [-40, -25],
        [40, -25],
        [40, 25],
        [-40, 25],
      ],
      holes: [hole],
      depth: 8,
    }),
  );
  const centerLines = (soup) =>
    lengthOf(drawSheet(part(soup)).lines.visible.filter(({ role }) => role === 'center-line'));
  expect(centerLines(tidy)).toBeGreaterThan(30);
  for (const fault of Object.values(FAULTS))
    expect(centerLines(fault(tidy, randomFrom(1), 90))).toBeCloseTo(centerLines(tidy), 0);
});
