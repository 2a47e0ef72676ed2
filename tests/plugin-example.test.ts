import {
  box,
  Camera,
  createRenderer,
  Label,
  load,
  MeshNode,
  orthographic,
  perspective,
  pick,
  Scene,
  VectorRenderer,
} from 'viewplane';
import { checkProjection, checkRenderer } from 'viewplane/testing';
import { expect, test, vi } from 'vitest';
import plugin, { hammer, hpgl, levels, mirror } from '../examples/plugin/src';
import { LinearLens } from '../packages/core/src/viewing/linear-lens';
import { byAzimuth } from './support/curved-plugins';
import { cameraOf } from './support/curved-scenes';
import { cos, expectNear, sin } from './support/longhand';

const SIZE = { width: 400, height: 200 };
const bytesOf = (text) => new TextEncoder().encode(text);

test('each part keeps its contract', async () => {
  for (const make of Object.values(plugin.projections)) expect(() => checkProjection(make())).not.toThrow();
  await expect(checkRenderer(hpgl)).resolves.toBeUndefined();
});

test("hammer is Hammer's (2√2 cos φ sin(λ/2), √2 sin φ) / √(1 + cos φ cos(λ/2)), over √2", () => {
  const view = cameraOf(hammer()).view(SIZE);
  for (const [longitude, latitude] of [
    [0, 90],
    [180, 0],
    [-120, 35],
    [40, -70],
  ]) {
    const root = Math.sqrt(1 + cos(latitude) * cos(longitude / 2));
    const point = view.project(byAzimuth((longitude * Math.PI) / 180, (latitude * Math.PI) / 180));
    expectNear(view.toWindow(point.slice(0, 2)), [
      (2 * cos(latitude) * sin(longitude / 2)) / root,
      sin(latitude) / root,
    ]);
  }
});

test('mirror is a perspective with left for right', () => {
  const [[x, y], mirrored] = [perspective({ fov: 70 }), mirror({ fov: 70 })].map((projection) =>
    cameraOf(projection).view(SIZE).project([1, 2, -5]),
  );
  expectNear(mirrored.slice(0, 2), [400 - x, y]);
});

test('hpgl gives hidden lines a pen of their own, and keeps a label from running as commands', () => {
  const scene = new Scene();
  scene.add(new MeshNode({ mesh: box(), rotation: [30, 30, 0] }));
  scene.add(new Label({ text: 'a\x03IN;é', position: [1, 0.5, 0], offset: [0, 0], align: 'right', size: 20 }));
  const plot = createRenderer(hpgl, { ...SIZE, hidden: 'dashed' }).render(
    scene,
    new Camera({ projection: orthographic({ height: 2 }) }),
  );
  expect(plot).toMatch(
    /^IN;\nSP2;LT2,1;\n(PU[\d,]+;PD[\d,]+;\n)+LT;\nSP1;\n(PU[\d,]+;PD[\d,]+;\n)+PU[^\n]*\nPU;SP0;\n$/,
  );
  expect(plot).toContain('PU3000,1500;SI0.200,0.350;LO8;LBa?IN;?\x03');
});

test('hpgl takes the speed of its pen', () => {
  const plot = createRenderer(hpgl, SIZE, { speed: 12 }).render(new Scene(), cameraOf(perspective()));
  expect(plot).toMatch(/^IN;VS12;\n/);
  expect(() => createRenderer(hpgl, SIZE, { speed: 'fast' })).toThrow('speed must be a number above 0');
});

test('levels draws contour lines at even heights in the world', () => {
  const node = new MeshNode({ mesh: box(), position: [0, 0.6, 0] });
  const camera = new Camera({ projection: orthographic({ height: 4 }), position: [0, 0, 5] });
  const renderer = new VectorRenderer({ width: 400, height: 400, edges: levels({ step: 0.25 }), outlineWidth: 2 });
  const contours = renderer.render(node, camera).lines.visible.filter(({ kind }) => kind === 'edge');
  expect(contours.map(({ points }) => Math.round(points[1])).sort()).toEqual([100, 125, 150, 175]);
  for (const { points } of contours) expect(Math.abs(points[0] - points.at(-2))).toBeCloseTo(100);
});

test('xyz reads points, and names the line of a bad one', async () => {
  const options = { name: 'cloud.xyz', loaders: plugin.loaders };
  const { mesh } = (await load(bytesOf('1 2 3\r\n\r\n4 5 6 255\r\n'), options)).find((node) => node.kind === 'mesh');
  expect([[...mesh.vertices], [...mesh.points]]).toEqual([
    [1, 2, 3, 4, 5, 6],
    [0, 1],
  ]);
  await expect(load(bytesOf('1 2 3\n4 5'), options)).rejects.toThrow('cloud.xyz:2: a point needs three numbers');
});

test.each([hammer(), mirror()])(
  '$name draws, fits and picks in a scene from another copy of core',
  async (projection) => {
    vi.resetModules();
    const other = await import('@viewplane/core');
    expect(other.Scene).not.toBe(Scene);
    const [own, foreign] = [{ box, Camera, MeshNode }, other].map((core) => {
      const scene = new core.MeshNode({ mesh: core.box(), rotation: [20, 30, 0] });
      const camera = new core.Camera({ projection }).fit(scene, SIZE);
      const hit = pick(scene, camera.view(SIZE), 205, 95);
      return [createRenderer(hpgl, SIZE).render(scene, camera), hit.face, hit.point];
    });
    expect(foreign).toEqual(own);
  },
);

test('a parallel view from another copy of core is still known to be linear', async () => {
  vi.resetModules();
  const other = await import('@viewplane/core');
  const { lens } = new other.Camera({ projection: orthographic() }).view(SIZE);
  expect([lens, cameraOf(hammer()).view(SIZE).lens].map((each) => each instanceof LinearLens)).toEqual([true, false]);
});
