import { perspective } from '@viewplane/projections';
import { expect, test } from 'vitest';
import { cos, expectNear, expectRefusal, minus, sin, unit } from '../../../../tests/support/longhand';
import { SceneNode } from '../scene/scene-node';
import { Camera } from '../viewing/camera';
import { Clip, clipsOf } from './clip';

const SLIDE = { property: 'position', times: [1, 3], values: [0, 0, 0, 8, 0, 0] };
const aboutZ = (angle) => [0, 0, sin(angle / 2), cos(angle / 2)];

function sampler(keyframes, node = new SceneNode()) {
  const clip = new Clip({ tracks: [{ node, ...keyframes }] });
  return (time) => {
    clip.pose(time);
    return node;
  };
}

test.each([
  ['step', {}, [0, 0, 0, 0, 8, 8]],
  ['linear', {}, [0, 0, 2, 4, 8, 8]],
  ['cubic', {}, [0, 0, 1.25, 4, 8, 8]],
  // (t − 1)³ has these values and slopes at its ends, and the outer tangents play no part.
  ['cubic', { inTangents: [9, 9, 9, 12, 0, 0], outTangents: [0, 0, 0, 9, 9, 9] }, [0, 0, 0.125, 1, 8, 8]],
])('%s %j goes between the keys, and holds outside them', (interpolation, tangents, expected) => {
  const at = sampler({ ...SLIDE, interpolation, ...tangents });
  expect([-1, 0.5, 1.5, 2, 3, 9].map((time) => at(time).position[0])).toEqual(expected);
});

test('a quaternion turns the short way at an even pace, whatever its sign and length, and degrees go the whole way', () => {
  const slerp = sampler({ property: 'quaternion', times: [0, 1], values: [aboutZ(0), aboutZ(120).map((x) => -3 * x)] });
  const spin = sampler({ property: 'rotation', times: [0, 1], values: [0, 0, 0, 0, 0, 720] });
  for (const t of [0.1, 0.25, 0.8]) {
    expectNear(slerp(t).localToWorld([1, 0, 0]), [cos(120 * t), sin(120 * t), 0]);
    expectNear(spin(t).localToWorld([1, 0, 0]), [cos(720 * t), sin(720 * t), 0]);
  }
  const opposed = { property: 'quaternion', interpolation: 'cubic', times: [0, 1], values: [0, 0, 1, 0, 0, 0, -1, 0] };
  expectNear(sampler(opposed)(0.5).localToWorld([1, 0, 0]), [-1, 0, 0]);
});

test('two keys at one time are a jump', () => {
  const at = sampler({ ...SLIDE, times: [0, 1, 1, 2], values: [0, 1, 5, 6].map((x) => [x, 0, 0]) });
  expect([0.5, 1, 1.5].map((time) => at(time).position[0])).toEqual([0.5, 5, 5.5]);
});

test('a camera that slides keeps its gaze, as any other node does', () => {
  const camera = sampler(SLIDE, new Camera({ projection: perspective() }))(2);
  expectNear([...camera.position, ...unit(minus(camera.target, camera.position))], [4, 0, 0, 0, 0, -1]);
});

test('it leaves other properties alone, keeps to its duration, and puts its own back', () => {
  const node = new SceneNode({ position: [7, 7, 7], scale: 2 });
  const clip = new Clip({ name: 'slide', tracks: [{ node, ...SLIDE }], duration: 2 });
  clip.pose(5);
  expect([clip.time, node.position, node.scale]).toEqual([2, [4, 0, 0], [2, 2, 2]]);
  clip.reset();
  expect([clip.time, node.position, clipsOf(node)]).toEqual([0, [7, 7, 7], []]);
});

test.each([
  [{ node: 'arm' }, 'tracks[0].node must be a SceneNode'],
  [{ property: 'positon' }, 'did you mean "position"'],
  [{ property: 'weights' }, 'no morph targets'],
  [{ times: [3, 1] }, 'times must be in order, but 1 comes after 3'],
  [{ times: [], values: [] }, 'times is empty'],
  [{ values: [0, 0, 0] }, 'values has 3 numbers, but needs 3 for each of the 2 times'],
  [{ values: [[0, 0, 0], [1]] }, 'values[1] must be 3 numbers'],
  [{ values: [0, 0, 0, 1, Number.NaN, 1] }, 'values[1] holds NaN'],
  [{ inTangents: SLIDE.values }, "needs interpolation: 'cubic'"],
  [{ property: 'quaternion', times: [0], values: [0, 0, 0, 0] }, 'no rotation'],
])('refuses a track with %j', (fields, message) => {
  expectRefusal(() => sampler({ ...SLIDE, ...fields }), 'invalid-option', message);
});
