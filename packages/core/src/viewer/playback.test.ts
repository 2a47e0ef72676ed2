import { orthographic } from '@viewplane/projections';
import { expect, test } from 'vitest';
import { expectNear, expectRefusal } from '../../../../tests/support/longhand';
import { Clip } from '../animation/clip';
import { turntable } from '../animation/turntable';
import { MeshNode } from '../scene/mesh-node';
import { SceneNode } from '../scene/scene-node';
import { box } from '../shapes/polyhedra';
import { Camera } from '../viewing/camera';
import { Viewer } from './viewer';

/** Two boxes, each with a clip that takes it to x = 4 in a second. `run` gives frames a quarter of a second apart. */
function setUp() {
  const scene = new SceneNode();
  const nodes = [0, 1].map(() => scene.add(new MeshNode({ mesh: box() })));
  const keyframes = { property: 'position', times: [0, 1], values: [0, 0, 0, 4, 0, 0] };
  const clips = nodes.map((node) => new Clip({ tracks: [{ node, ...keyframes }] }));
  let [waiting, time, drawn] = [null, 0, []];
  const scheduler = (frame) => {
    waiting = frame;
    return () => (waiting = null);
  };
  const renderer = { size: { width: 40, height: 40 }, render: () => drawn.push(nodes[0].position[0]) };
  const viewer = new Viewer({ scene, camera: new Camera({ projection: orthographic() }), renderer, scheduler });
  /** Returns where the first box was in each picture. */
  const run = (most) => {
    drawn = [];
    for (let i = 0; i < most && waiting; i++) {
      const frame = waiting;
      waiting = null;
      time += 250;
      frame(time);
    }
    return drawn;
  };
  return { viewer, nodes, clips, clip: clips[0], run };
}

test.each([
  [undefined, [0, 1, 2, 3, 4], true],
  [{ from: 0.5 }, [2, 3, 4], true],
  [{ loop: true, from: 0.5 }, [2, 3, 0, 1, 2, 3, 0], false],
])('a clip played with %j is drawn at %j', async (options, places, ends) => {
  const { viewer, clip, run } = setUp();
  const ending = viewer.play(clip, options);
  expect(run(7)).toEqual(places);
  viewer.stop();
  expect(await ending).toBe(ends);
  expect(run(7).length).toBeLessThan(2);
});

test.each([
  ['input', (viewer) => viewer.handle({ type: 'key', key: 'ArrowLeft' })],
  ['fit', (viewer) => viewer.fit()],
  ['a new camera', (viewer) => Object.assign(viewer, { camera: viewer.camera.clone() })],
  ['another move', (viewer) => viewer.play(turntable(viewer.camera))],
])('%s ends the camera move, and not the clip beside it', async (_, interrupt) => {
  const { viewer, clip, run } = setUp();
  const endings = [viewer.play(turntable(viewer.camera, { period: 1 })), viewer.play(clip)];
  expect(run(2)).toEqual([0, 1]);
  expectNear(viewer.camera.position, [5, 0, 0]);
  interrupt(viewer);
  expect(run(3)).toEqual([2, 3, 4]);
  expect(await Promise.all(endings)).toEqual([false, true]);
});

test('one clip can be stopped and resumed while another goes on', async () => {
  const { viewer, nodes, clips, clip, run } = setUp();
  const endings = clips.map((each) => viewer.play(each));
  run(2);
  viewer.stop(clip);
  expect([run(9), nodes[1].position[0], await Promise.all(endings)]).toEqual([[1, 1, 1], 4, [false, true]]);
  viewer.play(clip, { from: clip.time });
  expect(run(9)).toEqual([1, 2, 3, 4]);
});

test('a new scene ends the clips whose nodes it lacks', async () => {
  const { viewer, nodes, clips, run } = setUp();
  const endings = clips.map((each) => viewer.play(each));
  viewer.scene = new SceneNode().add(nodes[0]).parent;
  run(9);
  expect(await Promise.all(endings)).toEqual([true, false]);
});

test('refuses a misspelt option, and a loop for a camera move', () => {
  const { viewer, clip } = setUp();
  expectRefusal(() => viewer.play(clip, { lop: true }), 'unknown-option', '"loop"');
  expectRefusal(() => viewer.play(turntable(viewer.camera), { loop: true }), 'invalid-option', 'camera move');
});
