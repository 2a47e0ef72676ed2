import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  anyRotation,
  apply,
  cos,
  cross,
  dot,
  expectNear,
  expectRefusal,
  minus,
  norm,
  plus,
  poseMatrix,
  range,
  sin,
  times,
} from '../../../../tests/support/longhand';
import { arc, oblong, round, roundedOblong } from '../../../../tests/support/machined';
import { meshOf, moved, polygonsOf, randomFrom, trianglesOf } from '../../../../tests/support/untidy';
import { box, cone, cylinder, extrusion, findSurfaces, lathe, Mesh, polyline, quadMesh, sphere, torus } from '../index';

const ofKind = (mesh, kind) => findSurfaces(mesh).list.filter((surface) => surface.kind === kind);

/** How many surfaces there are of each kind. */
function census(mesh) {
  const counts = {};
  for (const { kind } of findSurfaces(mesh).list) counts[kind] = (counts[kind] ?? 0) + 1;
  return counts;
}

/** Each has its census, the sizes of its curved surface, and how high that one's origin is. */
const SOLIDS = {
  cylinder: [cylinder({ radius: 3, height: 5, segments: 20 }), { cylinder: 1, plane: 2 }, { radius: 3, length: 5 }],
  cone: [
    cylinder({ radius: 4, topRadius: 1, height: 4, segments: 20 }),
    { cone: 1, plane: 2 },
    { radii: [1, 4], length: 4 },
    2,
  ],
  sphere: [sphere({ radius: 3, segments: 16, rings: 8 }), { sphere: 1 }, { radius: 3 }, 0],
  torus: [
    torus({ radius: 4, tube: 1.5, segments: 18, sides: 12 }),
    { torus: 1 },
    { majorRadius: 4, minorRadius: 1.5 },
    0,
  ],
};

const ROUNDINGS = { float64: (x) => x, float32: Math.fround, 'six digits': (x) => Number(x.toPrecision(6)) };

/** Places a solid as loose triangles, as an STL file has them. `tolerance` is in the solid's own units. */
function expectRecovered(kind, { size = 1, rounding = 'float64', ...pose }, tolerance) {
  const [solid, counts, sizes, height] = SOLIDS[kind];
  const matrix = poseMatrix({ ...pose, scale: [size, size, size] });
  const mesh = meshOf(moved(trianglesOf(solid), (point) => apply(matrix, point).map(ROUNDINGS[rounding])));
  expect(census(mesh)).toEqual(counts);
  const [surface] = ofKind(mesh, kind);
  expect(surface.concave).toBe(false);
  for (const [key, value] of Object.entries(sizes))
    expectNear(times([surface[key]].flat(), 1 / size), value, tolerance);
  const up = times(apply(matrix, [0, 1, 0], 0), 1 / size);
  const origin = apply(matrix, [0, height ?? -2.5 * Math.sign(dot(surface.axis, up)), 0]);
  expectNear(surface.origin, origin, tolerance * size);
  if (kind === 'sphere') return;
  expectNear(cross(surface.axis, up), [0, 0, 0], tolerance);
  expect(surface.sweep).toBe(360);
}

describe.each(Object.keys(SOLIDS))('a %s has its true size and place', (kind) => {
  const rotation = [25, -40, 70];
  it.each([
    ['upright', {}, 1e-7],
    ['turned', { rotation }, 1e-7],
    ['far from the origin', { rotation, position: [5e6, -3e6, 1e6] }, 1e-6],
    ['tiny', { rotation, size: 1e-7 }, 1e-7],
    ['in float32', { rotation, position: [100, 50, -20], rounding: 'float32' }, 2e-5],
    ['to six digits', { rotation, position: [100, 50, -20], rounding: 'six digits' }, 1e-3],
  ])('%s', (_, placing, tolerance) => expectRecovered(kind, placing, tolerance));
});

it('recovers each kind at any attitude, size and rounding', () => {
  const [kinds, roundings] = [SOLIDS, ROUNDINGS].map((table) => fc.constantFrom(...Object.keys(table)));
  const placing = fc.record({
    rotation: anyRotation,
    size: fc.constantFrom(1e-3, 0.37, 1, 25.4, 1e3),
    rounding: roundings,
  });
  fc.assert(
    fc.property(kinds, placing, (kind, where) => expectRecovered(kind, where, 1e-4)),
    { numRuns: 24 },
  );
});

it.each([14, 18])('a torus of %i sides, whose highest and lowest bands are level, is one surface', (sides) => {
  const { list } = findSurfaces(torus({ radius: 4, tube: 1.5, segments: 18, sides }));
  expect(list.map(({ kind, faces }) => [kind, faces.length])).toEqual([['torus', 18 * sides]]);
});

it.each([48, 96, 192])('a chamfer of %i facets is fitted to both its rims', (segments) => {
  const { vertices, faces } = lathe({
    profile: [
      [0, 80],
      [19, 80],
      [18, 81],
      [0, 81],
    ],
    segments,
  });
  const [{ axis, radii }] = ofKind(new Mesh({ vertices: vertices.map(Math.fround), faces }), 'cone');
  expectNear(
    [axis, radii],
    [
      [0, -1, 0],
      [18, 19],
    ],
    1e-5,
  );
});

describe('what is told of a surface', () => {
  it("has a plane's outer normal, and a point on it", () => {
    const { list } = findSurfaces(meshOf(trianglesOf(box({ size: [2, 4, 6] }))));
    const feet = list.map(({ origin, normal }) => `${times(normal, dot(origin, normal)).map(Math.round)}`);
    expect(feet.sort()).toEqual(['-1,0,0', '0,-2,0', '0,0,-3', '0,0,3', '0,2,0', '1,0,0']);
    for (const { origin, normal } of list) expect(dot(origin, normal)).toBeGreaterThan(0);
  });

  it("has a cone's half angle, and an axis from its tip to its base", () => {
    const [{ origin, axis, radii, halfAngle }] = ofKind(cone({ radius: 1, height: Math.sqrt(3) }), 'cone');
    expectNear([origin, axis, radii, halfAngle], [[0, Math.sqrt(3) / 2, 0], [0, -1, 0], [0, 1], 30], 1e-6);
  });

  it('has the chord height of its facets', () => {
    expectNear(ofKind(cylinder({ radius: 5, segments: 18 }), 'cylinder')[0].deviation, 5 * (1 - cos(10)), 1e-6);
  });

  it('tells a hole from a rounded corner, and how far each goes round', () => {
    const plate = extrusion({ outline: roundedOblong(40, 30, 5), holes: [round([20, 15], 8)], depth: 3 });
    const walls = ofKind(plate, 'cylinder').sort((a, b) => a.radius - b.radius);
    expect(census(plate)).toEqual({ plane: 6, cylinder: 5 });
    expect(walls.map(({ concave }) => concave)).toEqual([true, false, false, false, false]);
    expectNear(
      walls.map(({ radius, sweep }) => [radius, sweep]),
      [[4, 360], ...range(4).map(() => [5, 90])],
      1e-6,
    );
  });

  it('calls a countersink and an inside fillet concave', () => {
    const profile = [[1, 0], [9, 0], [9, 2], ...arc([6, 4], 2, 270, 180, 6), [4, 8], [2, 8], [1, 7], [1, 0]];
    const boss = lathe({ profile, segments: 24 });
    const [[sink], [fillet]] = [ofKind(boss, 'cone'), ofKind(boss, 'torus')];
    expect(census(boss)).toEqual({ plane: 3, cylinder: 3, cone: 1, torus: 1 });
    expect([sink.concave, fillet.concave]).toEqual([true, true]);
    expectNear([sink.halfAngle, fillet.majorRadius, fillet.minorRadius], [45, 6, 2], 1e-6);
  });

  it('lists its faces in rising order, as ofFace has them', () => {
    const mesh = meshOf(trianglesOf(SOLIDS.cone[0]));
    const { list, ofFace } = findSurfaces(mesh);
    expect(list.flatMap(({ faces }) => [...faces])).toHaveLength(mesh.faceCount);
    for (const [i, { faces }] of list.entries())
      expect([...faces]).toEqual(range(mesh.faceCount).filter((face) => ofFace[face] === i));
  });
});

describe('a prism', () => {
  const prism = (sides, tables) => meshOf(polygonsOf(cylinder({ radius: 2, segments: sides })), tables);

  it.each([6, 8, 10])('of %i sides is planes', (sides) => expect(census(prism(sides))).toEqual({ plane: sides + 2 }));

  it('of twelve sides is round', () => expect(census(prism(12))).toEqual({ plane: 2, cylinder: 1 }));

  const polygons = polygonsOf(prism(6));
  const radial = (corners) => corners.map(([x, y, z]) => (corners.length === 4 ? [x / 2, 0, z / 2] : [0, y, 0]));
  it.each([
    ['smooth normals', { normals: polygons.flatMap(radial) }],
    ['a smoothing group', { smoothingGroups: polygons.map((corners) => (corners.length === 4 ? 1 : 2)) }],
  ])('of six sides is round if it has %s', (_, tables) => {
    expect(census(prism(6, tables))).toEqual({ plane: 2, cylinder: 1 });
    expectNear(ofKind(prism(6, tables), 'cylinder')[0].radius, 2, 1e-7);
  });

  it('is one cylinder where each half of it has a smoothing group, as CAD programs split it', () => {
    const halfOf = (corners) => (corners.length > 4 ? 0 : corners.reduce((sum, [x]) => sum + x, 0) > 0 ? 1 : 2);
    const halved = prism(24, { smoothingGroups: polygonsOf(prism(24)).map(halfOf) });
    expect(census(halved)).toEqual({ plane: 2, cylinder: 1 });
    expectNear(ofKind(halved, 'cylinder')[0].sweep, 360, 1e-6);
  });

  it('of six sides stays planes with flat normals, or with one group for every face', () => {
    const normals = polygons.flatMap((corners, face) => corners.map(() => prism(6).face(face).plane.slice(0, 3)));
    expect(census(prism(6, { normals }))).toEqual({ plane: 8 });
    expect(census(prism(6, { smoothingGroups: polygons.map(() => 1) }))).toEqual({ plane: 8 });
  });
});

describe('among other surfaces', () => {
  it.each([13, 3])('a taper of %i° is a cone between two cylinders', (angle) => {
    const top = 10 - (8 * sin(angle)) / cos(angle);
    const shaft = lathe({
      profile: [
        [0, 0],
        [10, 0],
        [10, 9],
        [top, 17],
        [top, 30],
        [0, 30],
      ],
    });
    expect(census(shaft)).toEqual({ plane: 2, cylinder: 2, cone: 1 });
    expectNear(ofKind(shaft, 'cone')[0].halfAngle, angle, 1e-6);
  });

  it('a cylinder is one surface, and ends at its fillet, where facets of the two are by chance in one plane', () => {
    // The fillet's first row is as far in as a chord's middle, and two of its points are moved round to such middles.
    const step = (Math.acos(1 - (10 * (1 - cos(5))) / 2) * 180) / Math.PI;
    const profile = [[10, 0], ...arc([8, 12], 2, 0, 7 * step, 7)];
    const rings = profile.map(([radius, y], row) =>
      range(36)
        .map((i) => 10 * i - (row === 2 && (i === 1 || i === 14) ? 5 : 0))
        .map((angle) => [radius * cos(angle), y, -radius * sin(angle)]),
    );
    const sides = rings.slice(1).flatMap((ring, row) =>
      range(36).flatMap((i) => [
        [rings[row][i], rings[row][(i + 1) % 36], ring[(i + 1) % 36]],
        [rings[row][i], ring[(i + 1) % 36], ring[i]],
      ]),
    );
    const hub = meshOf([rings[0].toReversed(), ...sides, rings.at(-1)]);
    expect(census(hub)).toEqual({ plane: 2, cylinder: 1, torus: 1 });
    const [{ faces, length, sweep }] = ofKind(hub, 'cylinder');
    expectNear([faces.length, length, sweep], [2 * 36, 12, 360], 1e-6);
  });

  it('a cone is no sphere, although its rims and the first row of its fillet lie on one', () => {
    // The three are at 0°, 10° and 11° on a sphere of radius 10.
    const r = (10 * sin(0.5)) / sin(5.5);
    const fillet = arc([10 * cos(10) - r * cos(5), 10 * sin(10) - r * sin(5)], r, 5, 82, 7);
    const boss = lathe({ profile: [[0, 0], [10, 0], ...fillet, [0, fillet[7][1]]], segments: 36 });
    expect(census(meshOf(trianglesOf(boss)))).toEqual({ plane: 2, cone: 1, torus: 1 });
  });

  it('fillets that meet in mitres are cylinders', () => {
    // Each ring is a rectangle, set in from the block's sides by as much as the fillet is at that height.
    const rings = [[0, 0], ...arc([-3, 7], 3, 0, 90, 6)].map(([inset, y]) =>
      [
        [1, 1],
        [1, -1],
        [-1, -1],
        [-1, 1],
      ].map(([x, z]) => [x * (20 + inset), y, z * (12 + inset)]),
    );
    const sides = rings
      .slice(1)
      .flatMap((ring, i) => range(4).map((k) => [rings[i][k], rings[i][(k + 1) % 4], ring[(k + 1) % 4], ring[k]]));
    const block = meshOf(trianglesOf(meshOf([rings[0].toReversed(), ...sides, rings.at(-1)])));
    expect(census(block)).toEqual({ plane: 6, cylinder: 4 });
    for (const { radius, sweep } of ofKind(block, 'cylinder')) expectNear([radius, sweep], [3, 90], 1e-6);
  });

  it('a fillet of two facets between tangent planes is a cylinder', () => {
    const bend = arc([35, 15], 5, 0, 45, 2);
    const outline = [[0, 0], [40, 0], ...bend, plus(bend[2], [-15, 15]), [0, bend[2][1] + 15]];
    const plate = extrusion({ outline, holes: [round([20, 15], 16, 16)], depth: 3 });
    expectNear(
      ofKind(plate, 'cylinder')
        .map(({ radius }) => radius)
        .sort(),
      [5, 8],
      1e-6,
    );
  });

  it('a small bore beside many large planes is found', () => {
    const teeth = range(120).map((i) => [1000 - (1000 * (i + 0.5)) / 120, 600 + 40 * (i % 2)]);
    const outline = [...oblong(1000, 500).slice(0, 3), ...teeth, [0, 500]];
    const rack = meshOf(trianglesOf(extrusion({ outline, holes: [round([300, 200], 1, 16)], depth: 50 })));
    expect(census(rack)).toEqual({ plane: outline.length + 2, cylinder: 1 });
    const [{ radius, origin }] = ofKind(rack, 'cylinder');
    expectNear([radius, origin[0], origin[1]], [0.5, 300, 200], 1e-6);
  });

  it.each([[[0, 1, 0]], [[0.6, 0.64, 0.48]]])('a sphere whose facets are clipped along %j is one surface', (normal) => {
    // As after a mesh Boolean, the new vertices are on the facets' edges, and so inside the sphere.
    const height = (point) => dot(point, normal) - 2.3;
    const rim = [];
    const clip = (corners) =>
      corners.flatMap((p, i) => {
        const q = corners[(i + 1) % corners.length];
        const kept = height(p) < 0 ? [p] : [];
        if (height(p) < 0 === height(q) < 0) return kept;
        const [a, b] = height(p) < 0 ? [p, q] : [q, p];
        const crossing = plus(a, times(minus(b, a), height(a) / (height(a) - height(b))));
        if (a === p) rim.push(crossing);
        return [...kept, crossing];
      });
    const facets = polygonsOf(sphere({ radius: 5, segments: 24, rings: 12 })).map(clip);
    const u = cross(normal, [1, 0, 0]);
    const angleOf = (point) => Math.atan2(dot(point, cross(normal, u)), dot(point, u));
    const cap = rim.sort((a, b) => angleOf(a) - angleOf(b));
    const ball = meshOf(trianglesOf(meshOf([...facets.filter(({ length }) => length > 2), cap])));
    expect(census(ball)).toEqual({ sphere: 1, plane: 1 });
    expect(findSurfaces(ball).ofFace).not.toContain(-1);
    const [{ radius, origin }] = ofKind(ball, 'sphere');
    expectNear([radius, norm(origin)], [5, 0], 1e-6);
  });
});

describe('a mesh of no simple kind', () => {
  it('is one freeform surface where it is smooth', () => {
    const egg = meshOf(moved(trianglesOf(sphere({ segments: 48, rings: 24 })), ([x, y, z]) => [1.5 * x, y, 0.8 * z]));
    expect(census(egg)).toEqual({ freeform: 1 });
  });

  it.each([22, 30])(
    'has no cylinder at the ends of an ellipse of %i sides, where four points lie on a circle',
    (sides) => {
      const outline = round([0, 0], 20, sides).map(([x, y]) => [1.3 * x, y]);
      const plate = extrusion({ outline, holes: [round([0, 0], 12, 12)], depth: 2 });
      expect(census(plate)).toEqual({ plane: 2, cylinder: 1, freeform: 1 });
    },
  );

  it('has no curved surface where it is rough', () => {
    const next = randomFrom(3);
    const points = range(12).map((z) => range(12).map((x) => [x, 1.5 * next(), -z]));
    const { list } = findSurfaces(meshOf(trianglesOf(quadMesh({ points }))));
    expect(list.filter(({ kind }) => kind !== 'plane')).toEqual([]);
  });
});

it.each([
  ['nothing', new Mesh({ vertices: [] })],
  [
    'lines',
    polyline({
      points: [
        [0, 0, 0],
        [1, 2, 3],
      ],
    }),
  ],
  ['points', new Mesh({ vertices: [1, 2, 3], points: [0] })],
])('finds no surface in a mesh of %s', (_, mesh) => {
  expect(findSurfaces(mesh)).toEqual({ list: [], ofFace: new Int32Array(0) });
});

it('gives a face without area no surface', () => {
  const { list, ofFace } = findSurfaces(new Mesh({ vertices: [0, 0, 0, 1, 0, 0, 2, 0, 0], faces: [[0, 1, 2]] }));
  expect([list, [...ofFace]]).toEqual([[], [-1]]);
});

it('keeps its result until the mesh changes', () => {
  const mesh = cylinder({ radius: 1 });
  expect(findSurfaces(mesh)).toBe(findSurfaces(mesh));
  mesh.update((vertices) => vertices.set(vertices.map((value) => 3 * value)));
  expectNear(ofKind(mesh, 'cylinder')[0].radius, 3, 1e-7);
});

it('refuses what is not a mesh', () => {
  for (const value of [undefined, { mesh: box() }])
    expectRefusal(
      () => findSurfaces(value),
      'invalid-option',
      'findSurfaces: the mesh must be a Mesh, such as node.mesh',
    );
});
