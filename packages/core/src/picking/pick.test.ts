import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyDirection,
  anyPoint,
  anyPose,
  anyRotation,
  cross,
  dot,
  expectNear,
  expectRefusal,
  minus,
  plus,
  range,
  times,
  unit,
  verticesOf,
} from '../../../../tests/support/longhand';
import { Mesh } from '../mesh/mesh';
import { MeshNode } from '../scene/mesh-node';
import { SceneNode } from '../scene/scene-node';
import { box } from '../shapes/polyhedra';
import { plane } from '../shapes/quad-grids';
import { sphere, torus } from '../shapes/round-solids';
import { Camera } from '../viewing/camera';
import { pick, raycast } from './pick';

const DOWN = { origin: [0, 10, 0], direction: [0, -1, 0] };

function group(...nodes) {
  const root = new SceneNode();
  for (const options of nodes) root.add(new MeshNode({ mesh: box(), ...options }));
  return root;
}

/** Meets the plane of every triangle, and asks whether the point is inside it. */
function tryEvery(root, origin, direction) {
  const distances = root.children.flatMap((node) => {
    const points = verticesOf(node.mesh).map((vertex) => node.localToWorld(vertex));
    return range(node.mesh.triangles.count).flatMap((t) => {
      const corners = range(3).map((k) => points[node.mesh.triangles.vertices[3 * t + k]]);
      const normal = cross(minus(corners[1], corners[0]), minus(corners[2], corners[0]));
      const distance = dot(normal, minus(corners[0], origin)) / dot(normal, direction);
      const point = plus(origin, times(direction, distance));
      const isLeftOf = (a, k) => dot(normal, cross(minus(corners[(k + 1) % 3], a), minus(point, a))) >= -1e-13;
      return distance >= 0 && corners.every(isLeftOf) ? [distance] : [];
    });
  });
  return Math.min(...distances);
}

test('a ray finds what trying every triangle finds, with an outward normal', () => {
  const mesh = torus({ segments: 8 });
  const poses = fc.array(anyPose, { minLength: 1, maxLength: 8 });
  let hits = 0;
  fc.assert(
    fc.property(poses, anyPoint, anyDirection, (poses, from, miss) => {
      const root = group(...poses.map((pose) => ({ mesh, ...pose })));
      const origin = plus(from, [0.0123, 0.0456, 0.0789]);
      const direction = minus(plus(poses[0].position, times(miss, 0.1)), origin);
      const hit = raycast(root, { origin, direction });
      const wanted = tryEvery(root, origin, unit(direction));
      expect(hit !== null).toBe(wanted < Infinity);
      if (!hit) return;
      hits++;
      expectNear([hit.distance, hit.point], [wanted, plus(origin, times(unit(direction), wanted))], 1e-4);
      const above = hit.node.worldToLocal(plus(hit.point, times(hit.normal, 0.01)));
      expect([mesh.side(hit.face, hit.node.worldToLocal(hit.point)), mesh.side(hit.face, above)]).toEqual([
        'on',
        'outside',
      ]);
    }),
  );
  expect(hits).toBeGreaterThan(30);
});

describe('no ray slips through', () => {
  test('a vertex or an edge of a closed mesh', () => {
    const mesh = sphere({ segments: 8 });
    const edgeMiddles = range(mesh.edgeCount).map((e) =>
      times(plus(...mesh.edge(e).vertices.map((i) => mesh.vertex(i))), 0.5),
    );
    fc.assert(
      fc.property(anyPose, anyPoint, (pose, inside) => {
        const node = new MeshNode({ mesh, ...pose });
        const origin = node.localToWorld(times(inside, 0.05));
        const aims = [...verticesOf(mesh), ...edgeMiddles].map((point) => minus(node.localToWorld(point), origin));
        expect(aims.filter((direction) => !raycast(node, { origin, direction }))).toEqual([]);
      }),
    );
  });

  test('the joints between tiles that are nodes of their own', () => {
    const mesh = plane({ size: [0.3, 0.3] });
    const floor = group(...range(16).map((i) => ({ mesh, position: [0.3 * (i % 4), 0, 0.3 * (i >> 2)] })));
    fc.assert(
      fc.property(anyRotation, anyPoint, (rotation, [x, , z]) => {
        floor.rotation = rotation;
        const origin = floor.localToWorld([x, 3, z]);
        const joints = range(25).map((i) =>
          floor.localToWorld([0.15 * (1 + (i % 5)), 0, 0.15 * (1 + Math.floor(i / 5))]),
        );
        expect(joints.filter((joint) => !raycast(floor, { origin, direction: minus(joint, origin) }))).toEqual([]);
      }),
    );
  });
});

test('a mesh whose own vertices are far from the origin keeps its digits', () => {
  const { vertices, faces } = box();
  const node = new MeshNode({ mesh: new Mesh({ vertices: vertices.map((x) => x / 1024 + 5e6), faces }) });
  const at = (x) => raycast(node, { origin: [5e6 + x / 1024, 5e6 + 1, 5e6], direction: [0, -1, 0] });
  expectNear(at(0.499).distance, 1 - 0.5 / 1024, 1e-12);
  expect(at(0.501)).toBeNull();
});

test('a small part on a huge floor is not taken to lie in it', () => {
  const root = group({ position: [0, 0.25, 0], scale: 0.5 }, { mesh: plane({ size: [1e7, 1e7] }) });
  expect(raycast(root, DOWN)).toMatchObject({ node: root.children[0], distance: 9.5 });
});

test('a node that is flattened to a line or a point is never hit', () => {
  expect(raycast(group({ scale: [1, 0, 0] }, { scale: 0 }, { scale: [0, 1, 1] }), DOWN)).toBeNull();
});

test("near and far bound the distance, and a face's own material decides its culling", () => {
  const { vertices, faces } = box();
  const mesh = new Mesh({ vertices, faces, materials: [{ cull: false }], faceMaterials: [0, 0, 0, 0, 0, 0] });
  const distance = (root, options) => raycast(root, DOWN, options)?.distance;
  expect([{}, { far: 9 }, { near: 10 }].map((range) => distance(group({}), range))).toEqual([9.5, undefined, 10.5]);
  expect(distance(group({ position: [0, 20, 0] }), { near: -Infinity })).toBe(-10.5);
  expect(distance(group({ material: { cull: true } }), { near: 10 })).toBeUndefined();
  expect(distance(group({ mesh, material: { cull: true } }), { near: 10 })).toBe(10.5);
});

test('a filter looks through nodes, and may itself cast rays', () => {
  const root = group({ name: 'low' }, { name: 'high', position: [0, 3, 0] });
  const filter = (node) => raycast(root, { origin: [0, -10, 0], direction: [0, 1, 0] }).node === node;
  expect(raycast(root, DOWN, { filter })).toMatchObject({ node: root.find('low'), distance: 9.5 });
});

test('every kind of change is seen by the next ray, even where a listener stops its event', () => {
  const above = new SceneNode();
  const root = above.add(group({}));
  const [node] = root.children;
  node.on('change', (event) => event.stopPropagation());
  const steps = [
    [() => {}, 9.5],
    [() => Object.assign(node, { position: [0, 1, 0] }), 8.5],
    [() => Object.assign(above, { position: [0, 1, 0] }), 7.5],
    [() => node.mesh.update((vertices) => vertices.set(vertices.map((x) => 2 * x))), 7],
    [() => Object.assign(node, { mesh: box({ size: [4, 4, 4] }) }), 6],
    [() => node.add(new MeshNode({ mesh: box(), position: [0, 5, 0] })), 2.5],
    [() => Object.assign(node.children[0], { visible: false }), 6],
    [() => root.removeFromParent(), 7],
    [() => node.removeFromParent(), undefined],
  ];
  for (const [change, distance] of steps) {
    change();
    expect(raycast(root, DOWN)?.distance, `${change}`).toBe(distance);
  }
});

test('among ten thousand instances, a ray looks at a handful', () => {
  const mesh = box();
  const root = group(...range(10_000).map((i) => ({ mesh, position: [2 * (i % 100), 0, 2 * Math.floor(i / 100)] })));
  let asked = 0;
  const hit = raycast(root, { origin: [84, 5, 26], direction: [0, -1, 0] }, { filter: () => ++asked > 0 });
  expect(root.children.indexOf(hit.node)).toBe(1342);
  expect(asked).toBeLessThanOrEqual(4);
});

test('bad input is refused', () => {
  const root = group({});
  const camera = new Camera({ projection: { name: 'plain', matrix: () => root.matrix } });
  const view = camera.view({ width: 9, height: 9 });
  expectRefusal(() => pick(root, camera, 1, 1), 'invalid-option', 'camera.view(size)');
  expectRefusal(() => pick(box(), view, 1, 1), 'invalid-option', 'a Mesh goes in a MeshNode');
  expectRefusal(() => pick(root, view, 1, Number.NaN), 'invalid-option', 'pick: y');
  expectRefusal(() => pick(root, view, 1, 1, { filtre: () => true }), 'unknown-option', '"filter"');
  expectRefusal(() => raycast(root, null), 'invalid-option', '{ origin, direction }');
  expectRefusal(() => raycast(root, { ...DOWN, direction: [0, 0, 0] }), 'invalid-option', 'some length');
  expectRefusal(() => raycast(root, { ...DOWN, origin: [0, '1', 0] }), 'invalid-option', 'raycast: origin');
  expectRefusal(() => raycast(root, DOWN, { near: 2, far: 1 }), 'invalid-option', 'at least near');
});
