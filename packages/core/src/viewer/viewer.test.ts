import { cabinet, orthographic } from '@viewplane/projections';
import { describe, expect, test } from 'vitest';
import { expectNear, expectRefusal } from '../../../../tests/support/longhand';
import { transition } from '../animation/transition';
import { turntable } from '../animation/turntable';
import { MeshNode } from '../scene/mesh-node';
import { POINTER_TYPES } from '../scene/node-events';
import { SceneNode } from '../scene/scene-node';
import { box } from '../shapes/polyhedra';
import { Camera } from '../viewing/camera';
import { Viewer } from './viewer';

/** Two boxes, centred at x = 100 and x = 300, and frames that come only when `run` is called. */
function setUp(options = {}) {
  const scene = new SceneNode({ name: 'scene' });
  const [a, b] = [-1, 1].map((x, i) => scene.add(new MeshNode({ name: 'ab'[i], mesh: box(), position: [x, 0, 0] })));
  const camera = new Camera({ projection: orthographic({ height: 4 }) });
  const waiting = new Set();
  const scheduler = (frame) => {
    waiting.add(frame);
    return () => waiting.delete(frame);
  };
  let [time, drawn] = [0, 0];
  const renderer = { size: { width: 400, height: 400 }, render: () => ++drawn };
  const viewer = new Viewer({ scene, camera, renderer, scheduler, ...options });
  /** Returns the number of pictures that were drawn. */
  const run = (most = 1000) => {
    const before = drawn;
    for (let i = 0; i < most && waiting.size > 0; i++) {
      expect(waiting.size).toBe(1);
      const [frame] = waiting;
      waiting.clear();
      time += 100;
      frame(time);
    }
    return drawn - before;
  };
  expect(run()).toBe(1);
  const point = (type, x, more) => viewer.handle({ type, x, y: 200, ...more });
  return { scene, a, b, camera, renderer, viewer, run, waiting, point };
}

const CHANGES = {
  'a move': ({ a }) => Object.assign(a, { position: [0, 1, 0], scale: 2 }),
  'a material': ({ a }) => Object.assign(a, { material: { color: 'red' } }),
  'a new node': ({ a }) => a.add(new SceneNode()),
  'mesh.update': ({ b }) => b.mesh.update(() => {}),
  'a projection': ({ camera }) => Object.assign(camera, { projection: cabinet() }),
  "the camera's rig": ({ camera }) => Object.assign(camera.parent ?? new SceneNode().add(camera).parent, { scale: 2 }),
  'a renderer': ({ viewer, renderer }) => Object.assign(viewer, { renderer: { ...renderer } }),
  'a key': ({ viewer }) => viewer.handle({ type: 'key', key: '+' }),
  invalidate: ({ viewer }) => viewer.invalidate(),
};

describe.each(Object.entries(CHANGES))('%s', (_, change) => {
  test('brings one picture for each batch, and then rest', () => {
    const rig = setUp();
    for (const repeats of [1, 3, 1]) {
      for (let i = 0; i < repeats; i++) change(rig);
      expect(rig.run()).toBe(1);
    }
  });

  test('brings none after dispose', () => {
    const rig = setUp();
    change(rig);
    rig.viewer.dispose();
    change(rig);
    expect(rig.waiting.size).toBe(0);
  });
});

test('it hears a new mesh, scene and camera, and no longer the old', () => {
  const { viewer, scene, camera, a, run } = setUp();
  const next = new MeshNode({ mesh: box() });
  Object.assign(viewer, { scene: next, camera: camera.clone() });
  run();
  Object.assign(scene, { scale: 2 });
  Object.assign(camera, { zoom: 2 });
  a.mesh.update(() => {});
  expect(run()).toBe(0);
  next.mesh.setVertex(0, [1, 1, 1]);
  expect(run()).toBe(1);
});

test('a change in a render listener brings the next picture', () => {
  const { viewer, a, run } = setUp();
  viewer.on('render', ({ output }) => output < 5 && Object.assign(a, { scale: output }));
  viewer.invalidate();
  expect(run()).toBe(4);
});

test('a glide is drawn until it settles', () => {
  const { viewer, camera, run } = setUp({ controls: { damping: 0.1 } });
  viewer.handle({ type: 'key', key: '+' });
  expect(camera.zoom).toBe(1);
  expect(run()).toBe(8);
  expectNear(camera.zoom, 1.2);
});

test('a move runs to its end, unless input, another move or dispose cuts it short', async () => {
  const { viewer, camera, run, point } = setUp();
  const ended = viewer.play(transition(camera, { position: [5, 0, 0] }, { duration: 1 }));
  expect([run(), await ended, camera.position]).toEqual([11, true, [5, 0, 0]]);
  const replaced = viewer.play(turntable(camera));
  const interrupted = viewer.play(turntable(camera));
  point('move', 10);
  expect(run(5)).toBe(5);
  point('wheel', 10, { steps: 1 });
  expect(run()).toBe(1);
  const disposed = viewer.play(turntable(camera));
  viewer.dispose();
  expect(await Promise.all([replaced, interrupted, disposed])).toEqual([false, false, false]);
});

test('a failure is an event, or else is thrown, and the next change draws again', async () => {
  const { viewer, camera, renderer, run, a } = setUp();
  viewer.renderer = { render: () => camera.view({}) };
  expect(run).toThrow('view: width');
  const errors = [];
  viewer.on('error', (error) => errors.push(error.code));
  const spin = viewer.play(turntable(camera));
  run();
  expect([errors, await spin]).toEqual([['invalid-option'], false]);
  viewer.renderer.render = renderer.render;
  a.name = 'mended';
  expect(run()).toBe(1);
});

test('without a scheduler or a DOM, it runs on a timer', async () => {
  const { scene, camera } = setUp();
  const viewer = new Viewer({ scene, camera, renderer: { render: () => 'picture' } });
  expect(await new Promise((done) => viewer.on('render', done))).toMatchObject({ output: 'picture' });
});

describe('pointer events', () => {
  function record(node, types = POINTER_TYPES) {
    const log = [];
    for (const type of types) node.on(type, ({ target }) => log.push(`${type} ${target.name}`));
    return log;
  }

  test('come in the order of the DOM, and bubble', () => {
    const { scene, point } = setUp();
    const log = record(scene);
    for (const [type, x] of [
      ['move', 10],
      ['move', 100],
      ['down', 100],
      ['up', 101],
      ['move', 300],
      ['leave', 300],
    ])
      point(type, x);
    expect(log.join(', ').replaceAll('pointer', '')).toBe(
      'enter a, move a, down a, up a, click a, leave a, enter b, move b, leave b',
    );
  });

  test('tell what was hit, and can be stopped', () => {
    const { scene, b, point } = setUp();
    const events = [];
    b.on('click', (event) => events.push(event) && event.stopPropagation());
    const log = record(scene, ['click']);
    for (const type of ['down', 'up']) point(type, 300, { button: 'right', shift: true });
    expect(events).toMatchObject([
      { x: 300, button: 'right', shift: true, alt: false, hit: { node: b, point: [1, 0, 0.5] } },
    ]);
    expect(log).toEqual([]);
  });

  test('a drag that comes back, and a pinch, are no clicks, but the background takes one', () => {
    const { viewer, point } = setUp();
    const hits = [];
    viewer.on('click', ({ hit }) => hits.push(hit));
    for (const [type, x] of [
      ['down', 100],
      ['move', 150],
      ['move', 100],
      ['up', 100],
    ])
      point(type, x);
    for (const [type, id] of [
      ['down', 1],
      ['down', 2],
      ['up', 2],
      ['up', 1],
    ])
      point(type, 100, { id });
    for (const type of ['down', 'up']) point(type, 200);
    expect(hits).toEqual([null]);
  });

  test('a node that moves under a still pointer is entered', () => {
    const { scene, a, point, run } = setUp();
    const log = record(scene);
    point('move', 200);
    for (const x of [0, -1]) {
      a.position = [x, 0, 0];
      run();
    }
    expect(log).toEqual(['pointerenter a', 'pointerleave a']);
  });

  test('a listener can keep a drag from the controls', () => {
    const { viewer, a, camera, point } = setUp();
    a.on('pointerdown', () => viewer.controls.configure({ enabled: false }));
    point('down', 100);
    expect([point('move', 200), camera.position]).toEqual([false, [0, 0, 5]]);
  });
});

test('bad options are refused', () => {
  const { scene, camera, renderer, viewer } = setUp();
  expectRefusal(() => new Viewer({ scene, camera }), 'invalid-option', 'new CanvasRenderer()');
  expectRefusal(() => new Viewer({ scene, camera, renderer, contaner: {} }), 'unknown-option', '"container"');
  expectRefusal(
    () => new Viewer({ scene, camera, renderer, container: null }),
    'invalid-option',
    'an element of the page',
  );
  expectRefusal(() => viewer.on('rendered', () => {}), 'invalid-option', '"render"');
  expectRefusal(() => viewer.play(turntable), 'invalid-option', 'a camera move');
});

describe('a renderer that returns promises', () => {
  /** Three pictures that have been asked for, and the events so far. */
  function askThrice() {
    const { viewer, run } = setUp();
    const [pending, heard] = [[], []];
    viewer.renderer = { render: () => new Promise((resolve, reject) => pending.push({ resolve, reject })) };
    viewer.on('render', ({ picture }) => heard.push(picture));
    viewer.on('error', ({ message }) => heard.push(`error: ${message}`));
    for (let i = 0; i < 3; i++) {
      viewer.invalidate();
      run();
    }
    const after = async () => {
      await new Promise((resolve) => setTimeout(resolve));
      return heard;
    };
    return { viewer, run, pending, after };
  }

  test('has each picture shown as it comes, unless a newer one has been', async () => {
    const { pending, after } = askThrice();
    expect(await after()).toEqual([]);
    for (const i of [0, 2, 1]) pending[i].resolve(i);
    expect(await after()).toEqual([0, 2]);
  });

  test('never covers the picture of the renderer that replaced it', async () => {
    const { viewer, run, pending, after } = askThrice();
    viewer.renderer = { render: () => 'new' };
    run();
    pending[2].resolve('old');
    expect(await after()).toEqual(['new']);
  });

  test('has a rejection reported, and goes on', async () => {
    const { pending, after } = askThrice();
    pending[0].reject('no ink');
    await after();
    pending[1].resolve(1);
    expect(await after()).toEqual(['error: no ink', 1]);
  });

  test('is not heard after dispose', async () => {
    const { viewer, pending, after } = askThrice();
    viewer.dispose();
    pending[0].resolve(0);
    pending[1].reject(new Error('late'));
    expect(await after()).toEqual([]);
  });
});

test('a second click in one place is also a double click, and the viewer hears moves over the background', () => {
  const { viewer, a, point } = setUp();
  const heard = [];
  for (const type of ['dblclick', 'pointermove', 'pointerleave'])
    viewer.on(type, ({ hit }) => heard.push(`${type} ${hit?.node.name}`));
  a.on('dblclick', () => heard.push('on a'));
  for (const x of [300, 100, 100, 100]) for (const type of ['down', 'up']) point(type, x);
  for (const type of ['move', 'leave']) point(type, 200);
  expect(heard).toEqual(['on a', 'dblclick a', 'pointermove undefined', 'pointerleave undefined']);
});
