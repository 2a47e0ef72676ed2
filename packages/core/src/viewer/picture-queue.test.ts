import { orthographic } from '@viewplane/projections';
import { afterEach, expect, test, vi } from 'vitest';
import { range } from '../../../../tests/support/longhand';
import { MeshNode } from '../scene/mesh-node';
import { SceneNode } from '../scene/scene-node';
import { Section } from '../scene/section';
import { box } from '../shapes/polyhedra';
import { Camera } from '../viewing/camera';
import { Viewer } from './viewer';

afterEach(() => vi.restoreAllMocks());

/**
 * A viewer on a made-up clock, which a picture moves on by its cost. `asked` lists the pictures: `full`, or a draft's
 * detail. `lag` is time that a picture takes after its call has returned.
 */
function setUp({
  full = () => 200,
  draft = () => 5,
  lag = () => 0,
  wrap = (value) => value,
  size = { width: 1280, height: 720 },
  ...options
} = {}) {
  let [now, late, waiting] = [0, 0, null];
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const scene = new SceneNode();
  const part = scene.add(new MeshNode({ mesh: box() }));
  const section = scene.add(new Section());
  const camera = new Camera({ projection: orthographic() });
  const [asked, events] = [[], []];
  const work = (name, cost, result) => {
    asked.push(name);
    [now, late] = [now + cost, lag(name)];
    return wrap(result, name);
  };
  const renderer = {
    size,
    render: () => work('full', full(), `full ${part.position[0]}`),
    draft: (_, __, detail) => work(+detail.toFixed(2), draft(detail), { picture: `draft ${part.position[0]}` }),
  };
  const scheduler = (frame) => {
    waiting = frame;
    return () => (waiting = null);
  };
  const viewer = new Viewer({ scene, camera, renderer, scheduler, adaptive: true, ...options });
  viewer.on('render', (event) => events.push(event));
  const frame = () => {
    now = 16 * Math.floor((now + late) / 16 + 1);
    const due = waiting;
    [late, waiting] = [0, null];
    due?.(now);
  };
  const rest = () => {
    for (let i = 0; i < 100 && waiting; i++) frame();
    expect(waiting).toBe(null);
    return asked.splice(0);
  };
  const move = (frames) => {
    for (const _ of range(frames)) {
      part.position = [part.position[0] + 1, 0, 0];
      frame();
    }
    return asked.splice(0);
  };
  return { viewer, scene, part, section, camera, asked, events, frame, rest, move };
}

const runsOf = (list) => list.filter((value, i) => value !== list[i - 1]);

test('a slow renderer drafts while a node moves, and then draws the last state in full, once', () => {
  const { rest, move, events } = setUp();
  expect([rest(), move(3), rest()]).toEqual([['full'], [1, 1, 1], ['full']]);
  expect(events.map(({ picture, output, draft }) => [picture, output === picture, draft])).toEqual([
    ['full 0', true, false],
    ['draft 1', true, true],
    ['draft 2', true, true],
    ['draft 3', true, true],
    ['full 3', true, false],
  ]);
});

test.each([
  ['the camera', [1, 'full'], ({ camera }) => Object.assign(camera, { zoom: 2 })],
  ["a section's normal", [1, 'full'], ({ section }) => Object.assign(section, { normal: [1, 0, 0] })],
  ['vertices', [1, 'full'], ({ part }) => part.mesh.update(() => {})],
  ['a colour', ['full'], ({ part }) => Object.assign(part, { material: { color: 'red' } })],
  ['a new node', ['full'], ({ part }) => part.add(new SceneNode({ position: [1, 0, 0] }))],
  ['invalidate', ['full'], ({ viewer }) => viewer.invalidate()],
])('a change of %s brings %j', (_, pictures, change) => {
  const rig = setUp();
  rig.rest();
  change(rig);
  expect(rig.rest()).toEqual(pictures);
});

test.each([
  ['a quick renderer', { full: () => 8 }],
  ['a quick one on a display of 30 Hz', { full: () => 8, lag: () => 16 }],
  [
    'a quick one with a cold start and a stray slow frame',
    {
      full: (
        (costs) => () =>
          costs.shift() ?? 8
      )([60, 8, 8, 70]),
    },
  ],
  ['adaptive: false', { adaptive: false }],
  ['a viewer without a container, by default', { adaptive: undefined }],
])('%s gets no drafts', (_, options) => {
  const { rest, move } = setUp(options);
  expect([rest(), move(8), rest()]).toEqual([['full'], Array(8).fill('full'), []]);
});

test('a renderer that is only a little slow drafts once that is confirmed', () => {
  const { rest, move } = setUp({ full: () => 40 });
  rest();
  expect(move(3)).toEqual(['full', 1, 1]);
});

test('pauses between the steps of a slider bring no slow full picture', () => {
  const { rest, move, frame, asked } = setUp({ full: () => 2000 });
  rest();
  for (const _ of range(4)) {
    expect(move(1)).toEqual([1]);
    range(20).forEach(frame);
    expect(asked).toEqual([]);
  }
});

test.each([
  // The allowance is 15 ms at full detail, 30 ms for half the pixels, and 60 ms for a quarter.
  ['pixels', { draft: (detail) => 100 * detail ** 2 }, [1, 0.71, 0.5]],
  ['triangles', { draft: (detail) => 22 + 10 * detail ** 2 }, [1, 0.71]],
  ['a GPU', { draft: () => 1, lag: (detail) => (detail === 'full' ? 0 : detail === 1 ? 120 : 40) }, [1, 0.71]],
  ['a million triangles', { draft: (detail) => 150 + 20 * detail ** 2 }, [1, 0.71]],
  ['more than any detail can save', { draft: (detail) => 9000 * detail ** 2 }, [1, 0.71, 0.5, 0.35]],
  ['high in a small picture', { draft: (detail) => 100 * detail ** 2, size: { width: 400, height: 300 } }, [1]],
])('where the cost is %s, the detail falls only as far as that helps', (_, options, details) => {
  const { rest, move } = setUp(options);
  rest();
  expect(runsOf(move(300))).toEqual(details);
});

test('the detail rises again where there is room, and ever more seldom where that proves wrong', () => {
  let isHeavy = true;
  const { rest, move } = setUp({ draft: (detail) => (isHeavy && detail === 1 ? 20 : 3) });
  rest();
  // Tries after 60, 240 and 960 easy frames.
  expect(runsOf(move(1500)).filter((detail) => detail === 1).length).toBe(4);
  isHeavy = false;
  expect(runsOf(move(3900))).toEqual([0.71, 1]);
});

test("a listener's own time does not blur the drafts", () => {
  const { viewer, rest, move } = setUp();
  viewer.on('render', () => viewer.renderer.render());
  rest();
  expect(runsOf(move(20).filter((name) => name !== 'full'))).toEqual([1]);
});

test('a draft that has pixels does not make its picture unless it is read', () => {
  const make = vi.fn(() => 'costly');
  const lazy = Object.defineProperty({ pixels: {} }, 'picture', { get: make });
  const { rest, move, events } = setUp({ wrap: (result, name) => (name === 'full' ? result : lazy) });
  rest();
  move(1);
  expect([make.mock.calls.length, events[1].output]).toEqual([0, 'costly']);
});

test('promised drafts come one at a time, and a full picture that they overtake is never shown', async () => {
  const arrivals = [];
  const wrap = (result) => new Promise((resolve) => arrivals.push(() => resolve(result)));
  const { frame, move, rest, events, asked } = setUp({ full: () => 0, wrap });
  const arrive = async (index) => {
    arrivals[index]();
    await new Promise(setImmediate);
  };
  expect(rest()).toEqual(['full']);
  range(10).forEach(frame);
  expect(move(5)).toEqual([1]);
  await arrive(1);
  await arrive(0);
  expect(asked.splice(0)).toEqual([1]);
  await arrive(2);
  expect(rest()).toEqual(['full']);
  await arrive(3);
  expect(events.map(({ picture }) => picture)).toEqual(['draft 1', 'draft 5', 'full 5']);
  expect(await events[0].output).toBe('draft 1');
});

test.each([
  ['throws', () => JSON.parse('{'), /JSON/],
  ['returns a bare picture', () => 'picture', /draft must be \{ picture \}/],
])('a draft that %s is an error, and the full picture still comes', (_, result, message) => {
  const { viewer, rest, move } = setUp({ wrap: (value, name) => (name === 'full' ? value : result()) });
  const errors = [];
  viewer.on('error', (error) => errors.push(error.message));
  rest();
  move(1);
  expect([rest(), errors]).toEqual([['full'], [expect.stringMatching(message)]]);
});

test('one long gap between frames starts no drafts', () => {
  const lags = [0, 0, 5000];
  const { rest, move } = setUp({ full: () => 2, lag: () => lags.shift() ?? 0 });
  rest();
  expect(runsOf(move(10))).toEqual(['full']);
});

test.each([
  ['was a cold start', 8, [1, 'full']],
  ['is confirmed', 200, [1, 'full', 1]],
])('in endless motion with cheap drafts, a slow first picture is tried once more, and %s', (_, later, runs) => {
  const costs = [200];
  const { rest, move } = setUp({ full: () => costs.shift() ?? later, draft: () => 2 });
  rest();
  expect(runsOf(move(1000))).toEqual(runs);
});

test('a subclass that overrides render alone is never bypassed', () => {
  const { viewer, rest, move } = setUp();
  const base = viewer.renderer;
  viewer.renderer = Object.create(Object.assign(Object.create(base), { render: () => base.render() }));
  rest();
  expect(move(3)).toEqual(['full', 'full', 'full']);
});

test('a renderer that was swapped out may give its pictures up', async () => {
  const { viewer, rest } = setUp({ wrap: () => Promise.reject(Object.assign(new Error('gone'), { code: 'aborted' })) });
  const errors = [];
  viewer.on('error', (error) => errors.push(error));
  rest();
  viewer.renderer = { render: () => 'other' };
  await new Promise(setImmediate);
  expect(errors).toEqual([]);
});

test('drafts that are plainly too slow are not given time to warm up', () => {
  const { rest, move } = setUp({ draft: (detail) => 400 * detail ** 2 });
  rest();
  expect(move(7)).toEqual([1, 1, 1, 0.71, 0.71, 0.71, 0.5]);
});
