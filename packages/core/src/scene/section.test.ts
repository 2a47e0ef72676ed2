import fc from 'fast-check';
import {
  box,
  Camera,
  createFrame,
  cylinder,
  extrusion,
  lathe,
  Mesh,
  MeshNode,
  mergeMeshes,
  orthographic,
  parseObj,
  pick,
  pickEdge,
  pickVertex,
  plane,
  raycast,
  Scene,
  SceneNode,
  Section,
  sphere,
  torus,
} from 'viewplane';
import { expect, test } from 'vitest';
import {
  anyDirection,
  anyPose,
  apply,
  between,
  cos,
  dot,
  expectNear,
  expectRefusal,
  minus,
  norm,
  plus,
  range,
  sin,
  sum,
  times,
  triangleAreas,
  triple,
  verticesOf,
  volumeOf,
} from '../../../../tests/support/longhand';
import { FAULTS, meshOf, polygonsOf, randomFrom, trianglesOf } from '../../../../tests/support/untidy';

const size = { width: 100, height: 100 };
const camera = new Camera({ projection: orthographic({ height: 10 }), position: [0, 0, 20] });
const itemsOf = (scene) => createFrame(scene, camera, size).meshes;
const square = (half, x = 0, y = 0) =>
  [45, 135, 225, 315].map((a) => [x + Math.sign(cos(a)) * half, y + Math.sign(sin(a)) * half]);
const facesOf = (mesh) => range(mesh.faceCount).map((face) => mesh.face(face).vertices);

function cutNode(mesh, ...sections) {
  const node = new MeshNode({ mesh });
  for (const options of sections) node.add(new Section(options));
  return node;
}

const cutOf = (mesh, ...sections) => itemsOf(cutNode(mesh, ...sections))[0];
const isCap =
  ({ cut }) =>
  (face) =>
    cut?.caps.has(face);
const areaOf = (mesh, test) =>
  sum(triangleAreas(mesh).map((area, t) => (test(mesh.triangles.faces[t]) ? norm(area) : 0)));
const capArea = (item) => areaOf(item.mesh, isCap(item));

function merged(...parts) {
  const scene = new Scene();
  for (const [mesh, position] of parts) scene.add(new MeshNode({ mesh, position }));
  return mergeMeshes(scene);
}

const reversed = (mesh, which = () => true) =>
  new Mesh({ vertices: mesh.vertices, faces: facesOf(mesh).map((face, i) => (which(i) ? face.reverse() : face)) });

const tube = lathe({
  profile: [
    [2, -1],
    [3, -1],
    [3, 1],
    [2, 1],
    [2, -1],
  ],
  segments: 96,
});

test('the section of a tube has the area of its ring', () => {
  const ring = 48 * sin(360 / 96) * (3 ** 2 - 2 ** 2);
  const across = cutOf(tube, { position: [0, 0.3, 0], normal: [0, 1, 0] });
  expectNear(capArea(across), ring);
  expectNear(capArea(across), Math.PI * 5, 0.012);
  expectNear(volumeOf(across.mesh), 1.3 * ring);
  expect(across.mesh.report()).toMatchObject({ closed: true, miswoundEdges: [], nonManifoldEdges: [] });
  expectNear(capArea(cutOf(tube, { normal: [0, cos(10), sin(10)] })), ring / cos(10));
  // This plane runs through two rows of edges, and leaves two walls of 1 by 2.
  const along = cutOf(tube, { normal: [0, 0, 1] });
  expect(along.cut.caps.size).toBe(2);
  expectNear(capArea(along), 4);
});

const comb = extrusion({
  outline: [
    [-3, -2],
    [3, -2],
    [3, 2],
    [2, 2],
    [2, 0],
    [1, 0],
    [1, 2],
    [0, 1],
    [-1, 2],
    [-3, 2],
  ],
  holes: [
    square(0.5, -1.5, 0.5),
    [
      [0, -1.5],
      [1, -1],
      [0, 0],
      [-1, -1],
    ],
  ],
  depth: 2,
});
const hollow = merged([box({ size: [4, 4, 4] })], [reversed(box({ size: [2, 2, 2] }))], [box()]);
const SOLIDS = [comb, hollow, torus({ radius: 2, tube: 1, segments: 8 }), sphere({ radius: 2, segments: 8 })];
const onGrid = triple(fc.integer({ min: -4, max: 4 }).map((i) => i / 2));
const squarely = triple(fc.integer({ min: -1, max: 1 })).filter((n) => norm(n) > 0);
const anyPlane = fc.oneof(
  fc.record({ position: triple(between(-2, 2)), normal: anyDirection }),
  fc.record({ position: onGrid, normal: squarely }),
);

test('the two halves of a solid are closed, share its volume and its surface, and have equal caps', () => {
  const property = fc.property(fc.constantFrom(...SOLIDS), anyPlane, (mesh, { position, normal }) => {
    const halves = [normal, times(normal, -1)].map((n) => cutOf(mesh, { position, normal: n }));
    expectNear(sum(halves.map((half) => volumeOf(half.mesh))), volumeOf(mesh), 1e-4);
    expectNear(sum(halves.map((half) => areaOf(half.mesh, (face) => !isCap(half)(face)))), mesh.area, 1e-4);
    expectNear(capArea(halves[0]), capArea(halves[1]), 1e-4);
    for (const half of halves) expect(half.mesh.report()).toMatchObject({ openEdges: [], miswoundEdges: [] });
  });
  fc.assert(property, { numRuns: 120 });
});

test('a point is in what is left exactly when it is in the solid and behind every plane, under any transform', () => {
  const shear = [1, 0, 0, 0, 0.6, 1, 0, 0, 0, -0.3, -1, 0, 0, 0, 0, 1];
  const planes = fc.array(anyPlane, { minLength: 1, maxLength: 3 });
  const points = fc.array(triple(between(-2.9137, 2.9213)), { minLength: 20, maxLength: 20 });
  const property = fc.property(fc.constantFrom(comb, hollow), anyPose, planes, points, (mesh, pose, cuts, probes) => {
    const scene = new Scene();
    const node = scene.add(new SceneNode({ ...pose, position: [0, 0, 0] })).add(new MeshNode({ mesh, matrix: shear }));
    for (const options of cuts) scene.add(new Section(options));
    const left = itemsOf(scene)[0].mesh;
    for (const point of probes) {
      const heights = cuts.map(({ position, normal }) => dot(minus(apply(node.worldMatrix, point), position), normal));
      if (heights.some((height) => Math.abs(height) < 1e-3)) continue;
      expect(left.contains(point)).toBe(mesh.contains(point) && heights.every((height) => height < 0));
    }
  });
  fc.assert(property);
});

test('a cavity stays open, and an island in it is capped', () => {
  const item = cutOf(hollow, {});
  expectNear(capArea(item), 16 - 4 + 1);
  expect(new Set([...item.cut.caps.values()].map(({ solid }) => solid)).size).toBe(2);
});

test('any heap of cubes is capped just where the plane has material on both sides', () => {
  const cells = range(27).map((i) => [i % 3, Math.floor(i / 3) % 3, Math.floor(i / 9)]);
  const heaps = fc.array(fc.integer({ min: 0, max: 3 }), { minLength: 27, maxLength: 27 });
  const property = fc.property(heaps, fc.constantFrom(1, 1.5, 2), (rolls, z) => {
    const has = (cell) => rolls[cells.findIndex((other) => `${other}` === `${cell}`)] > 0;
    const cube = box();
    const walls = cells.filter(has).flatMap((cell) =>
      range(6)
        .map((face) => cube.face(face))
        .filter(({ plane }) => !has(cell.map((value, k) => value + plane[k])))
        .map(({ vertices }) => vertices.map((vertex) => cube.vertex(vertex).map((value, k) => value + 0.5 + cell[k]))),
    );
    const mesh = new Mesh({ vertices: walls.flat(), faces: walls.map((_, i) => range(4).map((k) => 4 * i + k)) });
    const columns = cells.slice(0, 9).filter(([x, y]) => has([x, y, Math.floor(z)]) && has([x, y, Math.ceil(z) - 1]));
    expectNear(capArea(cutOf(mesh, { position: [0, 0, z] })), columns.length);
  });
  fc.assert(property);
});

test('a cavity that touches the wall, or another cavity, stays open', () => {
  const diamond = (x) =>
    reversed(
      extrusion({
        outline: [
          [x - 1, 0],
          [x, -1],
          [x + 1, 0],
          [x, 1],
        ],
      }),
    );
  expectNear(capArea(cutOf(merged([box({ size: [4, 4, 4] })], [diamond(-1)], [diamond(1)]), {})), 16 - 2 * 2);
});

test('a face in the plane is kept as it is, and only cut material is capped', () => {
  const step = extrusion({
    outline: [
      [0, 0],
      [3, 0],
      [3, 1],
      [1, 1],
      [1, 2],
      [0, 2],
    ],
  });
  for (const mesh of [step, reversed(step), reversed(step, (face) => face % 3 === 1)]) {
    const below = cutOf(mesh, { position: [0, 1, 0], normal: [0, 1, 0] });
    expectNear([capArea(below), below.mesh.area], [1, 14]);
    const above = cutOf(mesh, { position: [0, 1, 0], normal: [0, -1, 0] });
    expectNear([capArea(above), above.mesh.area], [1, 6]);
  }
  expect(cutOf(step, { position: [0, 2, 0], normal: [0, 1, 0] })).toMatchObject({ mesh: step, cut: undefined });
  expect(cutOf(step, { position: [0, 2, 0], normal: [0, -1, 0] }).mesh.faceCount).toBe(0);
});

test('a face that float32 has moved off the plane is still in it', () => {
  const block = new Mesh({
    ...box({ size: [1, 1, 0.2] }),
    vertices: box({ size: [1, 1, 0.2] }).vertices.map(Math.fround),
  });
  expect(cutOf(block, { position: [0, 0, 0.1] }).cut).toBeUndefined();
});

test('a tiny part and a far one are cut as well as any', () => {
  for (const [scale, x] of [
    [1e-6, 0],
    [1, 5e6],
  ]) {
    const moved = new Mesh({ vertices: comb.vertices.map((v, i) => v * scale + (i % 3 ? 0 : x)), faces: comb.faces });
    // The line x = 0 runs from −2 to a notch at 1, through two corners of a hole that is 1.5 long.
    expectNear(capArea(cutOf(moved, { position: [x, 0, 0], normal: [1, 0, 0] })) / scale ** 2, 2 * 1.5, 1e-6);
  }
});

test('solids that overlap or touch in one mesh make no holes in each other', () => {
  const cube = box({ size: [2, 2, 2] });
  const mesh = merged([cube], [cube, [1, 1, 0]], [cube, [-2, 0, 0]], [cube, [-4, 2, 0]], [box(), [-2, 0, 0]]);
  const node = cutNode(mesh, { position: [0, 0, 0.25] });
  const capAt = (x, y) => raycast(node, { origin: [x, y, 5], direction: [0, 0, -1] })?.section !== undefined;
  expect([capAt(-0.5, -0.5), capAt(0.5, 0.5), capAt(1.5, 1.5), capAt(-2, 0), capAt(-4, 2)]).not.toContain(false);
  expect([capAt(1.5, -0.5), capAt(-2, 2)]).toEqual([false, false]);
});

test('a shell that goes through itself is capped wherever it winds around', () => {
  const star = range(5).map((i) => [sin(144 * i), cos(144 * i)]);
  const mesh = new Mesh({
    vertices: [...star.map((p) => [...p, 0]), [0, 0, 1], [0, 0, -1]],
    faces: range(5).flatMap((i) => [
      [i, 5, (i + 1) % 5],
      [i, (i + 1) % 5, 6],
    ]),
  });
  // A pentagram is ten triangles between its outer radius and its inner one, here at half size.
  expectNear(capArea(cutOf(mesh, { position: [0, 0, 0.5] })), (5 * (cos(72) / cos(36)) * sin(36)) / 4);
});

test('an open mesh is capped where its cut is a loop, and reports where it is not', () => {
  const lidless = new Mesh({
    vertices: box().vertices,
    faces: facesOf(box()).filter((_, face) => box().face(face).plane[2] < 1),
  });
  expect([capArea(cutOf(lidless, {})), cutOf(lidless, {}).cut.uncapped]).toEqual([1, []]);
  const node = cutNode(lidless, { normal: [1, 0, 0] });
  expect([capArea(itemsOf(node)[0]), itemsOf(node)[0].cut.uncapped]).toEqual([0, node.children]);
  // A plane that only grazes the rim has cut nothing.
  expect(cutOf(lidless, { position: [0, 0, 0.5] }).cut).toBeUndefined();
  const twoSided = merged([plane()], [reversed(plane())]);
  const normal = plane().face(0).plane.slice(0, 3);
  expect(cutOf(twoSided, { normal }).cut).toBeUndefined();
});

test('a solid keeps its cap with T-junctions and seams that miss by rounding, and with a narrow slit', () => {
  // Each side of a cube is a grid of its own, with its own vertices, turned and then rounded to float32.
  const patchwork = (counts, turn, slit = 0, round = (value, i) => Math.fround(value) + 1e-16 * (i % 7)) => {
    const quads = facesOf(box()).flatMap((face, f) => {
      const [a, b, , d] = face.map((vertex) => verticesOf(box())[vertex]);
      const n = counts[f];
      const at = (i, j) => a.map((x, k) => x + ((b[k] - x) * i * (f === 0 ? 1 - slit : 1) + (d[k] - x) * j) / n);
      return range(n).flatMap((i) => range(n).map((j) => [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)]));
    });
    const vertices = quads.flat().map(([x, y, z], i) => {
      const turned = [x * cos(turn) - y * sin(turn), x * sin(turn) + y * cos(turn), z];
      return turned.map((value) => round(value, i));
    });
    return new Mesh({ vertices, faces: quads.map((_, q) => range(4).map((k) => 4 * q + k)) });
  };
  const counts = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(counts, between(0, 90), fc.constantFrom(0, 0.25, 0.1), between(0, 20), (each, turn, z, tilt) => {
      const section = { position: [0, 0, z], normal: [sin(tilt / 2), 0, cos(tilt / 2)] };
      expect(capArea(cutOf(patchwork(each, turn), section))).toBeCloseTo(1 / cos(tilt / 2), 5);
      expect(capArea(cutOf(patchwork(each, turn, 1e-2), section))).toBeCloseTo(1 / cos(tilt / 2), 3);
    }),
  );
  const inMetres = patchwork([1, 2, 3, 4, 3, 2], 25, 0, (value) => Number((value / 50).toFixed(6)));
  expect(2500 * capArea(cutOf(inMetres, { position: [0, 0, 0.002] }))).toBeCloseTo(1, 3);
});

test('a tube keeps its bore open, though a face is missing at the cut or every face has come loose', () => {
  const ring = 48 * sin(360 / 96) * (3 ** 2 - 2 ** 2);
  const soup = trianglesOf(tube);
  const section = { position: [0, 0.3, 0], normal: [0, 1, 0] };
  const wall = soup.findIndex(([a, b, c]) => a[1] !== b[1] || a[1] !== c[1]);
  const loose = FAULTS['flipped faces'](FAULTS.cracks(soup, randomFrom(1), 500), randomFrom(2));
  for (const faces of [soup.toSpliced(wall, 1), loose]) {
    const item = cutOf(meshOf(faces), section);
    expect([capArea(item), item.cut.uncapped]).toEqual([expect.closeTo(ring, 1), []]);
  }
});

test('corners that differ only in their height over the plane are one corner of the cap', () => {
  // CAD programs write some zeros as 2.7e-16. Here those are the corners of the bore, as its wall has them.
  const isOnBore = ([x, , z]) => Math.hypot(x, z) < 2.5;
  const soup = polygonsOf(tube).map((corners) =>
    corners.map(([x, y, z]) => [x, y + 1 || (corners.every(isOnBore) ? -2.7e-16 : 0), z]),
  );
  expect(capArea(cutOf(meshOf(soup), { normal: [0, -1, 0] }))).toBe(0);
  for (const normal of [
    [1, 0, 0],
    [0, 0, 1],
    [1, 0, 0.3],
  ])
    expectNear(capArea(cutOf(meshOf(soup), { normal })), 4, 0.01);
});

test('the two halves have equal caps where the plane all but lies in a concave face', () => {
  const tilt = triple(between(-2e-5, 2e-5));
  const property = fc.property(tilt, fc.boolean(), ([a, b, lift], isRounded) => {
    const pose = new SceneNode({ rotation: [17, 33, 71] });
    const round = (x) => (isRounded ? +x.toFixed(4) : x);
    const mesh = new Mesh({
      vertices: verticesOf(comb).map((p) => pose.localToWorld(p).map(round)),
      faces: comb.faces,
    });
    const position = pose.localToWorld([0, 0, 1 + lift]);
    const [kept, lost] = [1, -1].map((sign) =>
      cutOf(mesh, { position, normal: pose.localToWorld(times([a, b, 1], sign)) }),
    );
    expectNear(capArea(kept), capArea(lost), 1e-3);
  });
  fc.assert(property, { numRuns: 200 });
});

test('a solid keeps its cap when a loose fin hangs from it', () => {
  const [a, b] = box().edge(0).vertices;
  const mesh = new Mesh({
    vertices: [...verticesOf(box()), [3, 3, 3]],
    faces: [...facesOf(box()), [a, b, box().vertexCount]],
  });
  expectNear(capArea(cutOf(mesh, {})), 1);
});

test('a solid keeps its cap when a stray strip joins its outside to its inside', () => {
  const [a, b, c] = box()
    .face(0)
    .vertices.map((vertex) => box().vertex(vertex));
  const [outside, inside] = [1.5, 0.5].map((factor) => times(plus(plus(a, b), plus(b, c)), factor / 4));
  const strip = [
    [a, b, outside],
    [b, inside, outside],
    [b, c, inside],
  ];
  const normal = box().face(0).plane.slice(0, 3);
  const item = cutOf(meshOf([...polygonsOf(box()), ...strip]), { position: times(normal, -0.2), normal });
  expectNear(capArea(item), 1);
});

test('a solid that groups share out, or whose cavity is a group, is capped as one', () => {
  const lines = verticesOf(hollow).map((vertex) => `v ${vertex.join(' ')}`);
  for (const groupOf of [(face) => face % 4, (face) => Math.floor(face / 6)]) {
    const faces = facesOf(hollow).map((face, i) => `g part${groupOf(i)}\nf ${face.map((v) => v + 1).join(' ')}`);
    const model = parseObj([...lines, ...faces].join('\n'));
    model.add(new Section());
    expect(itemsOf(model).length).toBeGreaterThan(2);
    expectNear(sum(itemsOf(model).map(capArea)), 13);
  }
});

test('a cut mesh keeps its attributes, its lines and its points', () => {
  const mesh = new Mesh({
    vertices: [
      [0, 0, 0],
      [4, 0, 0],
      [4, 4, 0],
      [0, 4, 0],
      [0, 0, 2],
      [4, 0, 2],
    ],
    faces: [
      [1, 5, 2],
      [0, 1, 2, 3],
    ],
    edges: [
      [5, 4],
      [1, 5],
    ],
    points: [4, 5],
    uvs: [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ],
    uvIndices: [-1, -1, -1, 0, 1, 2, 3],
    normals: range(6).map((i) => [i === 1 || i === 2 ? 1 : 0, 0, 1]),
    vertexColors: ['black', 'rgb(200, 0, 0)', 'rgb(200, 0, 0)', 'black', 'white', 'white'],
    faceColors: ['red', 'blue'],
    materials: [{ color: 'teal' }],
    faceMaterials: [-1, 0],
    smoothingGroups: [3, 7],
  });
  const { mesh: left, cut } = cutOf(mesh, { position: [1, 0, 0], normal: [1, 0, 0] });
  expect(
    [cut.faces, left.faceMaterials, left.smoothingGroups, left.faceColors, left.points].map((t) => [...t]),
  ).toEqual([[1], [0], [7], [0, 0, 255, 255], [4]]);
  expect([...left.edges].map((vertex) => left.vertex(vertex))).toEqual([
    [1, 0, 2],
    [0, 0, 2],
  ]);
  expectNear(left.area, 4);
  left.face(0).vertices.forEach((vertex, corner) => {
    const [x, y] = left.vertex(vertex);
    expectNear(left.uvs.subarray(2 * left.uvIndices[corner]).subarray(0, 2), [x / 4, y / 4]);
    expectNear([left.normals[3 * vertex], left.vertexColors[4 * vertex]], [x / 4, 50 * x]);
  });
});

test('a cap has the material of its solid, and neither its texture nor its normals', () => {
  const ball = sphere();
  const mesh = new Mesh({
    ...ball,
    normals: ball.vertices,
    materials: [{ color: 'teal' }],
    faceMaterials: range(ball.faceCount).fill(0),
  });
  const { mesh: left, cut } = cutOf(mesh, { position: [0, 0, 0.1] });
  const [cap] = cut.caps.keys();
  expect(left.materials[left.faceMaterials[cap]]).toEqual({ color: 'teal' });
  for (const rows of [left.uvIndices, left.normalIndices])
    expect(new Set(rows.subarray(left.faces.offsets[cap]))).toEqual(new Set([-1]));
});

test('a section cuts only under its parent, and only while it is visible', () => {
  const scene = new Scene();
  const group = scene.add(new SceneNode());
  group.add(new SceneNode()).add(new MeshNode({ mesh: box() }));
  scene.add(new MeshNode({ mesh: box() }));
  const section = group.add(new Section({ rotation: [0, 90, 0], position: [0.25, 0, 0] }));
  expectNear(
    itemsOf(scene).map(({ mesh }) => mesh.bounds.max[0]),
    [0.25, 0.5],
  );
  expectNear(
    itemsOf(scene.clone()).map(({ mesh }) => mesh.bounds.max[0]),
    [0.25, 0.5],
  );
  section.visible = false;
  expect(itemsOf(scene).map(({ cut }) => cut)).toEqual([undefined, undefined]);
});

test('a cut is kept until the mesh or its place against the plane changes', () => {
  const scene = new Scene();
  const node = scene.add(new MeshNode({ mesh: box(), rotation: [10, 20, 30] }));
  const section = scene.add(new Section());
  let last = itemsOf(scene)[0].mesh;
  const isRecut = (change) => {
    const before = last;
    change();
    last = itemsOf(scene)[0].mesh;
    return last !== before;
  };
  expect(isRecut(() => Object.assign(scene, { rotation: [1, 2, 3], position: [7, 8, 9] }))).toBe(false);
  expect(isRecut(() => Object.assign(node, { material: { color: 'red' } }))).toBe(false);
  expect(isRecut(() => Object.assign(section, { normal: [0, 1, 1] }))).toBe(true);
  expect(isRecut(() => Object.assign(node, { position: [0, 0, 0.1] }))).toBe(true);
  expect(isRecut(() => node.mesh.update((v) => v.fill(0.6, 0, 1)))).toBe(true);
  expect(isRecut(() => Object.assign(node, { mesh: cylinder() }))).toBe(true);
});

test("picking gives the user's node and face, and names the section on a cap", () => {
  const mesh = extrusion({ outline: square(3), holes: [square(1)], depth: 4 });
  const node = cutNode(mesh, { position: [0, 0, 1] });
  const view = camera.view(size);
  const [section] = node.children;
  expect(pick(node, view, 70, 50)).toMatchObject({ node, section, face: -1, point: [2, 0, 1], normal: [0, 0, 1] });
  expect(pick(node, view, 50, 50)).toBeNull();
  const wall = raycast(node, { origin: [0, 0, 0], direction: [1, 0, 0] });
  expect(wall.section).toBeUndefined();
  expectNear(mesh.face(wall.face).plane, [-1, 0, 0, 1]);
  section.position = [0, 0, -1];
  expect(pick(node, view, 70, 50).point[2]).toBe(-1);

  section.position = [2, 0, 0];
  section.normal = [1, 0, 0];
  const ends = mesh.edge(pickEdge(node, view, 40, 21).edge).vertices.map((vertex) => mesh.vertex(vertex));
  expect(ends.sort()).toEqual([
    [-3, 3, 2],
    [3, 3, 2],
  ]);
  expect(pickEdge(node, view, 71, 50).edge).toBe(-1);
  expect(mesh.vertex(pickVertex(node, view, 21, 21).vertex)).toEqual([-3, 3, 2]);
  expect(pickVertex(node, view, 71, 21)).toMatchObject({ vertex: -1, point: [2, 3, 2] });
});

test('a camera fits what is left, and the bounds stay those of the whole', () => {
  const node = cutNode(box({ size: [4, 1, 1] }), { normal: [1, 0, 0] });
  expectNear(camera.clone().fit(node, size).target, [-1, 0, 0]);
  expect(node.worldBounds().max[0]).toBe(2);
});

test('bad options are refused', () => {
  expectRefusal(() => new Section({ normal: [0, 0, 0] }), 'invalid-option', 'Section: normal must be a direction');
  expectRefusal(() => new Section({ hatch: -1 }), 'invalid-option', 'Section: hatch');
  expectRefusal(() => new Section({ normals: [0, 0, 1] }), 'unknown-option', 'normal');
});
