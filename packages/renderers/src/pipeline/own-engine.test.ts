// What a back-end with an engine of its own is given, besides `resolveFrame`.
import { box, Camera, type CurvedProjection, cylinder, Mesh, MeshNode } from '@viewplane/core';
import { expect, test } from 'vitest';
import { HybridRenderer, OverlayRenderer, RayMapper, resolveEdges, resolveFaces } from './index';

const fisheye: CurvedProjection = {
  name: 'fisheye',
  domain: { cone: 90 },
  project([x, y, z], out) {
    [out[0], out[1]] = [x / (1 - z), y / (1 - z)];
  },
};
const camera = new Camera({ projection: fisheye, position: [1, 1, 2] });

test('an overlay has the lines that a filled picture has, veiled behind glass', () => {
  const scene = new MeshNode({ mesh: box(), material: { opacity: 0.25 } });
  const options = { width: 60, height: 40, pixelRatio: 2 };
  const { lines } = new OverlayRenderer(options).render(scene, camera);
  expect(lines).toEqual(new HybridRenderer(options).render(scene, camera).lines);
  expect(new Set(lines.visible.map(({ opacity }) => opacity.toFixed(2)))).toEqual(new Set(['1.00', '0.75']));
});

test('a box without its lid has four borders and eight hinges, and no diagonals unless all edges are asked for', () => {
  const { vertices, triangles } = box();
  const faces = Array.from({ length: 10 }, (_, i) => triangles.vertices.slice(3 * i, 3 * i + 3));
  const mesh = new Mesh({ vertices, faces });
  const counts = (['feature', 'all', 'none'] as const)
    .map((edges) => resolveEdges({ mesh }, { edges }))
    .map(({ borders, hinges }) => [borders.length / 3, hinges.length / 5]);
  expect(counts).toEqual([
    [4, 8],
    [4, 13],
    [0, 0],
  ]);
});

test("the smooth normals of a prism's sides point away from its axis", () => {
  const { vertices, faces } = cylinder({ radius: 1, segments: 24 });
  const { mesh, planes, normals } = resolveFaces({ mesh: new Mesh({ vertices, faces }) }, { fill: 'smooth' });
  const sides = Array.from({ length: mesh.faceCount }, (_, face) => face).filter(
    (face) => Math.abs(planes[4 * face + 1]) < 0.5,
  );
  expect(sides.length).toBe(24);
  for (const corner of sides.map((face) => mesh.faces.offsets[face])) {
    const [x, , z] = mesh.vertex(mesh.faces.indices[corner]);
    expect(Math.abs(x * normals[3 * corner] + z * normals[3 * corner + 2])).toBeCloseTo(1, 5);
  }
});

test("a ray map has the view's rays, and their lengths add up to the area of its disc", () => {
  const view = new Camera({ projection: fisheye, position: [0, 0, 1] }).view({ width: 120, height: 80 });
  const mapper = new RayMapper();
  const { directions } = mapper.map(view);
  let area = 0;
  for (let at = 0; at < directions.length; at += 3) area += Math.hypot(...directions.subarray(at, at + 3));
  expect(Math.abs(area - Math.PI * 40 ** 2)).toBeLessThan(10);
  for (const [x, y] of [
    [60, 40],
    [33, 21],
    [85, 62],
  ])
    view.ray(x + 0.5, y + 0.5).direction.forEach((value, k) => {
      expect(directions[3 * (120 * y + x) + k]).toBeCloseTo(value, 2);
    });
  expect(mapper.map(view).directions).toBe(directions);
});

test('what is no mesh of a frame, or no curved view, is refused', () => {
  expect(() => resolveFaces(box() as never)).toThrow(/resolveFaces: the item.*one of a Frame's meshes/);
  expect(() => resolveEdges({ mesh: box() }, { edge: 'all' } as never)).toThrow(/edges/);
  expect(() => new RayMapper().map(camera as never)).toThrow(/curved projection/);
});
