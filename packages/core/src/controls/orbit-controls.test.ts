import { fisheye, orthographic, perspective, standardView } from '@viewplane/projections';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { everyProjection } from '../../../../tests/support/every-projection';
import {
  between,
  expectNear,
  expectRefusal,
  minus,
  norm,
  plus,
  range,
  rotate,
} from '../../../../tests/support/longhand';
import { pick } from '../picking/pick';
import { MeshNode } from '../scene/mesh-node';
import { SceneNode } from '../scene/scene-node';
import { box } from '../shapes/polyhedra';
import { Camera } from '../viewing/camera';
import { OrbitControls } from './orbit-controls';

const size = { width: 800, height: 600 };

function setUp(cameraOptions = {}, options = {}, scene = undefined) {
  const camera = new Camera({ projection: perspective(), ...cameraOptions });
  const controls = new OrbitControls({ camera, size, scene }, options);
  const drag = ([x, y], to, more = {}) => {
    controls.handle({ type: 'down', x, y, ...more });
    for (const k of range(4))
      controls.handle({ type: 'move', x: x + ((to[0] - x) * (k + 1)) / 4, y: y + ((to[1] - y) * (k + 1)) / 4 });
    controls.handle({ type: 'up', x: to[0], y: to[1] });
  };
  return { camera, controls, drag, imageOf: (point) => camera.view(size).project(point).slice(0, 2) };
}

describe.each(everyProjection())('under %s', (_, projection) => {
  function onBox(up) {
    const scene = new MeshNode({ mesh: box(), position: [3, 2, 1] });
    const rig = setUp({ projection }, {}, scene);
    new SceneNode({ position: [1, 2, 3], rotation: [0, 0, 10], scale: 2 }).add(rig.camera);
    rig.camera.lookFrom(standardView('three-quarter', { up })).fit(scene, size);
    const pixel = plus(rig.imageOf([3, 2, 1]), [25, -20]);
    return { ...rig, pixel, point: pick(scene, rig.camera.view(size), ...pixel).point };
  }

  test.each(['y', 'z'])('the point under the cursor stays there as the picture grows, with %s up', (up) => {
    const { camera, controls, imageOf, pixel, point } = onBox(up);
    const before = camera.view(size);
    const beside = plus(
      point,
      before.v.map((part) => 1e-4 * part),
    );
    const gap = () => norm(minus(imageOf(beside), pixel));
    const small = gap();
    controls.handle({ type: 'wheel', x: pixel[0], y: pixel[1], steps: -4 });
    expectNear(imageOf(point), pixel, 1e-4);
    expectNear(gap() / small / 1.2 ** 4, 1, 0.05);
    expectNear(camera.view(size).n, before.n);
  });

  test('the point under the cursor follows a pan, and a pinch', () => {
    const { controls, drag, imageOf, pixel, point } = onBox('y');
    const [x, y] = plus(pixel, [-40, 30]);
    drag(pixel, [x, y], { button: 'right' });
    expectNear(imageOf(point), [x, y], 1e-4);
    controls.handle({ type: 'down', id: 1, x: x - 20, y });
    controls.handle({ type: 'down', id: 2, x: x + 20, y });
    controls.handle({ type: 'move', id: 1, x: x - 30, y: y - 10 });
    controls.handle({ type: 'move', id: 2, x: x + 70, y: y - 30 });
    expectNear(imageOf(point), [x + 20, y - 20], 1e-4);
  });

  test("the model's near side follows an orbit", () => {
    for (const [k, by] of [
      [0, [12, 0]],
      [1, [0, 12]],
    ]) {
      const { camera, drag, imageOf } = setUp({ projection, position: [2, 3, 4] });
      const near = [0.2, 0.3, 0.4];
      const offset = () => imageOf(near)[k] - imageOf([0, 0, 0])[k];
      const before = offset();
      drag([400, 300], plus([400, 300], by));
      expect(offset()).toBeGreaterThan(before);
      expectNear([camera.target, camera.distance], [0, 0, 0, Math.sqrt(29)]);
    }
  });
});

test('a window of fixed size zooms by camera.zoom, and any other by the distance', () => {
  const zoomed = (projection) => {
    const { camera, controls } = setUp({ projection });
    controls.zoom(2);
    return [camera.zoom, camera.distance];
  };
  expectNear([orthographic({ height: 3 }), orthographic(), fisheye()].map(zoomed), [2, 5, 1, 2.5, 1, 2.5]);
});

test.each(['y', 'z'])('with %s up, orbits turn the camera as a rigid body, over the poles and onto them', (axis) => {
  const angle = fc.oneof(between(-200, 200), fc.constantFrom(0, 90, -90, 180));
  fc.assert(
    fc.property(fc.array(fc.tuple(angle, angle), { maxLength: 6 }), (steps) => {
      const { camera, controls } = setUp();
      camera.lookFrom(standardView('front', { up: axis }));
      let { u, v } = camera.view(size);
      for (const [azimuth, elevation] of steps) {
        controls.orbit(azimuth, elevation);
        [u, v] = [u, rotate(v, u, -elevation)].map((direction) => rotate(direction, camera.up, azimuth));
        expectNear([camera.view(size).u, camera.view(size).v], [u, v], 1e-6);
      }
    }),
  );
});

test.each([0, 30, 90, 180, -120])(
  'with a twist of %d, the model follows the pointer and the twist is kept',
  (twist) => {
    const { camera, drag, imageOf } = setUp({ twist });
    drag([400, 300], [408, 306]);
    const [dx, dy] = minus(imageOf([0, 0, 1]), [400, 300]);
    expectNear([Math.atan2(dy, dx), camera.twist], [Math.atan2(6, 8), twist], 0.02);
  },
);

test('limits hold, even across ±180°, and a camera outside them does not jump', () => {
  const limits = { azimuth: [150, 210], elevation: [0, 90], distance: [2, 4] };
  const { camera, controls, imageOf } = setUp({ position: [0, 0, -5] }, { limits });
  controls.orbit(100, -20);
  expectNear(camera.position, rotate([0, 0, 5], [0, 1, 0], 210));
  controls.orbit(-300, 200);
  expectNear([camera.position, camera.view(size).u], [0, 5, 0, ...rotate([1, 0, 0], [0, 1, 0], 150)]);
  const pixel = imageOf([1, 0, 0.5]);
  const distances = [0.5, 100, 0.01].map((factor) => {
    controls.zoom(factor, pixel);
    expectNear(imageOf([1, 0, 0.5]), pixel);
    return camera.distance;
  });
  expectNear(distances, [5, 2, 4]);
  const fixed = setUp({ projection: orthographic({ height: 2 }) }, { limits: { zoom: [0.5, 3] } });
  fixed.controls.zoom(10);
  expect(fixed.camera.zoom).toBe(3);
});

test('endless zooming leaves a camera that still has a view', () => {
  for (const steps of [-1e9, 1e9]) {
    const { camera, controls } = setUp({ position: [5e6, 3, 4], target: [5e6, 0, 0] });
    for (const _ of range(5)) controls.handle({ type: 'wheel', x: 500, y: 200, steps });
    expectNear(camera.view(size).n, [0, -0.6, -0.8], 1e-3);
  }
});

test('damping takes the same path at any frame rate, and ends where no damping does', () => {
  const run = (damping, frames, seconds, act) => {
    const rig = setUp({}, { damping });
    act(rig);
    for (const _ of range(frames)) rig.controls.update(seconds / frames);
    return { state: [...rig.camera.position, ...rig.camera.target], isMoving: rig.controls.isMoving };
  };
  const orbit = ({ drag }) => drag([400, 300], [175, 300]);
  const pan = ({ drag }) => drag([400, 300], [500, 200], { shift: true });
  const zoom = ({ controls }) => controls.handle({ type: 'wheel', x: 100, y: 100, steps: 3 });
  for (const act of [orbit, pan, zoom]) {
    expectNear(run(0.1, 3, 0.1, act).state, run(0.1, 24, 0.1, act).state);
    expect([0.1, 2].map((seconds) => run(0.1, 9, seconds, act).isMoving)).toEqual([true, false]);
    expectNear(run(0.1, 50, 2, act).state, run(0, 0, 0, act).state);
  }
  expectNear(run(0.1, 7, 0.1, orbit).state.slice(0, 3), rotate([0, 0, 5], [0, 1, 0], 90 * (1 - 1 / Math.E)));
});

test("keys orbit, pan and zoom, and leave the browser's own alone", () => {
  const { camera, controls, imageOf } = setUp();
  const press = (key, more) => controls.handle({ type: 'key', key, ...more });
  expect([press('a'), press('+', { ctrl: true }), press('ArrowLeft', { alt: true })]).toEqual([false, false, false]);
  expect([press('ArrowLeft'), press('+')]).toEqual([true, true]);
  expectNear(camera.position, rotate([0, 0, 5 / 1.2], [0, 1, 0], 10));
  press('ArrowDown', { shift: true });
  expectNear(imageOf([0, 0, 0]), [400, 325]);
});

test('a shaky click, a hover, a cancelled press and disabled controls move nothing', () => {
  const { camera, controls, drag } = setUp();
  drag([400, 300], [402, 302]);
  controls.handle({ type: 'down', x: 0, y: 0 });
  controls.handle({ type: 'leave', x: 0, y: 0 });
  controls.handle({ type: 'move', x: 90, y: 90 });
  controls.configure({ enabled: false });
  drag([400, 300], [100, 100]);
  expect(camera.position).toEqual([0, 0, 5]);
});

test.each(['orbit', 'pan', 'zoom'])(
  'with %s off, the other two moves still work, and its input is left alone',
  (off) => {
    const inputs = {
      orbit: { type: 'key', key: 'ArrowLeft' },
      pan: { type: 'key', key: 'ArrowLeft', shift: true },
      zoom: { type: 'wheel', x: 400, y: 300, steps: 1 },
    };
    for (const [move, input] of Object.entries(inputs)) {
      const { camera, controls } = setUp({}, { [off]: false });
      expect([controls.handle(input), `${camera.position}` !== '0,0,5']).toEqual([move !== off, move !== off]);
    }
  },
);

test('with pan off, zooming at a surface off the centre keeps the target', () => {
  const { camera, controls } = setUp({}, { pan: false }, new MeshNode({ mesh: box() }));
  controls.handle({ type: 'wheel', x: 420, y: 320, steps: 1 });
  expectNear([camera.target, camera.position], [0, 0, 0, 0, 0, 6]);
});

test('outside a round picture, the wheel zooms about the centre', () => {
  const { camera, controls } = setUp({ projection: fisheye() });
  controls.zoom(2, [1, 1]);
  expectNear(camera.position, [0, 0, 2.5]);
});

test('bad options and bad input are refused', () => {
  const { camera, controls } = setUp();
  expectRefusal(() => new OrbitControls(camera), 'invalid-option', '{ camera, size, scene }');
  expectRefusal(() => controls.configure({ dampign: 1 }), 'unknown-option', '"damping"');
  expectRefusal(
    () => controls.configure({ limits: { zoom: [2, 1] } }),
    'invalid-option',
    'limits.zoom must be [least, most]',
  );
  expectRefusal(() => controls.handle({ type: 'mousedown', x: 0, y: 0 }), 'invalid-option', 'type cannot be');
  expectRefusal(() => controls.handle({ type: 'wheel', x: 0, y: 0 }), 'invalid-option', 'steps');
  expect(controls.options).toEqual({});
});
