import { Clip, clipsOf, Scene } from '@viewplane/core';
import { AnimationMixer, LoopOnce, Vector3 } from 'three';
import { GLTFLoader } from 'three/examples/jsm/loaders/GLTFLoader.js';
import { expect, test } from 'vitest';
import { animatedModel } from '../../../../tests/support/animated-model';
import { expectNear, range, verticesOf } from '../../../../tests/support/longhand';
import { listen, polygonsOf, refusalOf } from '../../../../tests/support/model-files';
import { fakeWorkers } from '../../../../tests/support/workers';
import { load } from '../loading/load';
import { writeScene } from '../scene-file/write-scene';
import { loadInWorker } from '../worker/load-in-worker';
import { serveLoader } from '../worker/serve-loader';
import { gltf } from './loader';

const open = (edit, options) => load(animatedModel(edit), { name: 'a.glb', loaders: { gltf }, ...options });
const meshNode = (root, name) => root.find((node) => node.name === name && node.kind === 'mesh');

function posed(root, time, clip = 0) {
  clipsOf(root)[clip].pose(time);
  return polygonsOf(root);
}

test.each(['linear', 'step', 'cubicspline'])("%s puts each vertex where three's AnimationMixer does", async (name) => {
  const theirs = await new GLTFLoader().parseAsync(new Uint8Array(animatedModel()).buffer, '');
  const mixer = new AnimationMixer(theirs.scene);
  const action = mixer.clipAction(theirs.animations.find((clip) => clip.name === name)).setLoop(LoopOnce);
  action.clampWhenFinished = true;
  const root = await open();
  const clip = clipsOf(root).find((each) => each.name === name);
  expect(clip.duration).toBe(2);
  root.position = [5, 6, 7];
  theirs.scene.position.set(5, 6, 7);
  for (const time of [0, 0.7, 1, 1.9, 1.2, 5]) {
    clip.pose(time);
    action.reset().play();
    mixer.setTime(time);
    theirs.scene.updateMatrixWorld(true);
    for (const part of ['skinned', 'morphed', 'still']) {
      const expected = theirs.scene
        .getObjectByName(part)
        .children.flatMap((mesh) => range(3).map((i) => mesh.localToWorld(mesh.getVertexPosition(i, new Vector3()))));
      const node = meshNode(root, part);
      const actual = verticesOf(node.mesh).flatMap((vertex) => node.localToWorld(vertex));
      expectNear(
        actual,
        expected.flatMap((point) => point.toArray()),
        1e-5,
      );
    }
  }
});

test('until a clip is posed, the model is the one that the file gives without its animations', async () => {
  const root = await open();
  expect(clipsOf(root)).toHaveLength(3);
  expect(writeScene(root)).toBe(writeScene(await open((json) => delete json.animations)));
});

test('a bent mesh leaves its source and its stale normals behind, and reset undoes the pose', async () => {
  const root = await open();
  const [stored, source] = [polygonsOf(root), root.find('still').mesh];
  expect(root.find('morphed').mesh).toBe(source);
  posed(root, 1);
  const { mesh } = root.find('morphed');
  const { area, version } = mesh;
  posed(root, 1);
  expect([mesh.normals, source.normals.length, source.version, mesh.version]).toEqual([undefined, 18, 0, version]);
  posed(root, 2);
  expect(mesh.area).not.toBeCloseTo(area);
  clipsOf(root)[0].reset();
  expectNear(polygonsOf(root).flat(2), stored.flat(2));
});

test('a clone made in mid-clip has clips of its own, and neither model bends the other', async () => {
  const root = await open();
  const [stored, first] = [polygonsOf(root), posed(root, 0.7)];
  const copy = new Scene().add(root).parent.clone();
  const second = posed(root, 1.5);
  expect(polygonsOf(copy)).toEqual(first);
  expect([posed(copy, 1.5), posed(copy, 0.7), polygonsOf(root)]).toEqual([second, first, second]);
  clipsOf(copy)[0].reset();
  expectNear(polygonsOf(copy).flat(2), stored.flat(2));
  expect(clipsOf(copy)[0]).toBe(clipsOf(copy)[0]);
});

test('clips arrive from a worker, and play on a welded model', async () => {
  const worker = fakeWorkers((port) => serveLoader({ port, loaders: { gltf } })).start;
  const { warnings, onWarning } = listen();
  const sent = await loadInWorker(animatedModel(), { worker, loaders: { gltf }, onWarning });
  const expected = posed(await open(), 1.5, 2);
  expect([posed(sent, 1.5, 2), warnings]).toEqual([expected, []]);
  expect(posed(await open(undefined, { weld: 1e-3 }), 1.5, 2)).toEqual(expected);
});

test("a user's own clip bends the skin by its joints", async () => {
  const root = await open();
  const before = verticesOf(meshNode(root, 'skinned').mesh);
  new Clip({ tracks: [{ node: root.find('knee'), property: 'position', times: [0], values: [0, 1, 4] }] }).pose(0);
  const steps = verticesOf(meshNode(root, 'skinned').mesh).map((vertex, i) => vertex[2] - before[i][2]);
  expectNear(steps, [0, 4, 3, 0, 4, 3]);
});

test.each([
  [({ channels }) => (channels[1].sampler = 9), 'channels[1].sampler is 9, which is none of its 6 samplers'],
  [({ channels }) => (channels[0].target.node = 7), "channels[0].target.node is 7, which is none of the file's 5"],
  [({ channels }) => (channels[0].target.path = 'color'), 'channels[0].target.path cannot be "color"'],
  [({ channels }) => delete channels[0].target, 'channels[0].target must be an object, but is missing'],
  [({ channels }) => (channels[3].target.node = 0), 'channels[3]: property is "weights", but the node has no morph'],
  [({ channels }) => (channels[0].target.path = 'rotation'), 'samplers[0].output is of type VEC3'],
  [({ samplers }) => (samplers[0].interpolation = 'CUBICSPLINE'), 'samplers[0].output has 3 rows, but CUBICSPLINE'],
  [({ samplers }) => (samplers[0].input = samplers[3].output), 'channels[0]: times must be in order'],
])('a malformed channel leaves a still model with a warning, and clipsOf refuses it (%#)', async (damage, message) => {
  const { warnings, onWarning } = listen();
  const root = await open((json) => damage(json.animations[0]), { onWarning });
  expect(warnings).toEqual([{ code: 'bad-animation', message: expect.stringContaining(message) }]);
  expect(await refusalOf(() => clipsOf(root))).toContain(`invalid-file a.glb: animations[0].${message}`);
  expect(polygonsOf(root)).toHaveLength(6);
});

test('a channel that an extension aims is left out with a warning', async () => {
  const { warnings, onWarning } = listen();
  const root = await open((json) => (json.animations[0].channels[0].target = { path: 'pointer' }), { onWarning });
  expect([clipsOf(root)[0].tracks.length, warnings.map(({ code }) => code)]).toEqual([5, ['unsupported']]);
});

test('each use of a sampler counts against the limits', async () => {
  const limits = { elements: 1000 };
  const repeat = ({ animations: [{ channels }] }) => channels.push(...range(200).map(() => channels[0]));
  expect(clipsOf(await open(undefined, { limits }))).toHaveLength(3);
  expect(await refusalOf(() => open(repeat, { limits }))).toContain('too-large');
});
