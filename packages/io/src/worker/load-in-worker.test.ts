import { Camera, MeshNode, pick, Scene, sphere } from '@viewplane/core';
import { fisheye, perspective, projections } from '@viewplane/projections';
import { expect, test, vi } from 'vitest';
import { fakeWorkers } from '../../../../tests/support/workers';
import { load } from '../loading/load';
import { writeScene } from '../scene-file/write-scene';
import { writeStl } from '../stl/write-stl';
import { loadInWorker } from './load-in-worker';
import { serveLoader } from './serve-loader';

const bytesOf = (text) => new TextEncoder().encode(text);
const serving = (options = {}) => fakeWorkers((port) => serveLoader({ ...options, port }));
const ball = writeStl(new MeshNode({ mesh: sphere({ segments: 48 }) }));

test('a scene arrives as load gives it, with its meshes still shared and its cameras working', async () => {
  const scene = new Scene();
  const texture = { width: 1, height: 1, data: new Uint8Array([9, 99, 199, 255]) };
  const mesh = sphere();
  for (const x of [0, 2]) scene.add(new MeshNode({ mesh, material: { texture }, position: [x, 0, 0] }));
  scene.add(new Camera({ projection: fisheye({ fov: 120 }) }));
  const file = bytesOf(writeScene(scene));
  const { start, workers } = serving();
  const model = await loadInWorker(file, { worker: start, name: 'a.json', projections });
  expect(writeScene(model)).toBe(writeScene(await load(file, { name: 'a.json', projections })));
  expect(model.children[0].mesh).toBe(model.children[1].mesh);
  expect(model.children[2].projection.domain).toEqual({ cone: 60 });
  expect(workers[0].isEnded).toBe(true);
});

test('it is fitted and picked as any other, without reading its faces, and again after an edit', async () => {
  const [model, plain] = [await loadInWorker(ball, { worker: serving().start }), await load(ball)];
  const [mesh, other] = [model, plain].map((root) => root.find((node) => node.kind === 'mesh').mesh);
  const size = { width: 80, height: 60 };
  const look = (root) => {
    const camera = new Camera({ projection: perspective(), position: [1, 2, 3] }).fit(root, size);
    const { face, distance } = pick(root, camera.view(size), 43, 27);
    return [...camera.position, face, distance].map((value) => value.toFixed(9));
  };
  const { faces } = mesh;
  mesh.faces = null;
  expect(look(model)).toEqual(look(plain));
  mesh.faces = faces;
  for (const one of [mesh, other]) one.update((vertices) => vertices.set(vertices.map((value) => 3 * value + 1)));
  expect(look(model)).toEqual(look(plain));
});

test("listeners are called, and a bad file is load's own error", async () => {
  const listeners = { onWarning: vi.fn(), onFormat: vi.fn(), onProgress: vi.fn() };
  const options = { worker: serving().start, name: 'a.obj', ...listeners };
  await loadInWorker(bytesOf('mtllib a.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n'), options);
  expect(listeners.onFormat.mock.calls).toEqual([[{ name: 'obj', up: 'y' }]]);
  expect(listeners.onWarning.mock.calls[0][0].code).toBe('missing-file');
  expect(listeners.onProgress).toHaveBeenCalled();
  const refusal = { code: 'invalid-file', message: expect.stringContaining('a.obj:2') };
  await expect(loadInWorker(bytesOf('v 0 0 0\nf 1 2 99\n'), options)).rejects.toMatchObject(refusal);
  await expect(loadInWorker(ball, { ...options, wled: 1 })).rejects.toMatchObject({ code: 'unknown-option' });
  await expect(loadInWorker(new Blob([ball]).stream(), options)).rejects.toThrow(/a stream is for load/);
});

test('a signal ends the worker', async () => {
  const [{ start, workers }, control] = [fakeWorkers(() => {}), new AbortController()];
  const loading = loadInWorker(ball, { worker: start, signal: control.signal });
  control.abort();
  await expect(loading).rejects.toMatchObject({ code: 'aborted' });
  expect(workers[0].isEnded).toBe(true);
});

test("a plugin's loader reads in the worker, or on the page after a warning where the worker lacks it", async () => {
  const loaderFor = (x) => ({ dot: { endings: ['dot'], parse: () => ({ vertices: [x, 0, 0], points: [0] }) } });
  const onWarning = vi.fn();
  const read = async ({ start }) =>
    (
      await loadInWorker(bytesOf('.'), { worker: start, name: 'a.dot', loaders: loaderFor(1), onWarning })
    ).worldBounds();
  expect((await read(serving({ loaders: loaderFor(2) }))).min[0]).toBe(2);
  expect((await read(serving())).min[0]).toBe(1);
  expect(onWarning.mock.calls).toEqual([
    [{ code: 'worker-failed', message: expect.stringContaining('no loader "dot"') }],
  ]);
});
