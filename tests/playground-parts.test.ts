import { box, Camera, MeshNode, perspective, raycast, SceneNode, standardView, VectorRenderer } from 'viewplane';
import { expect, test } from 'vitest';
import { describeCamera, makeCamera } from '../examples/playground/src/camera/camera-data';
import { GUIDES } from '../examples/playground/src/camera/parameters';
import { FACTORIES, makeProjection } from '../examples/playground/src/camera/projections';
import { Inspection } from '../examples/playground/src/inspect/inspection';
import { writeLink } from '../examples/playground/src/link/link';
import { readLink } from '../examples/playground/src/link/read-link';

const size = { width: 800, height: 600 };

test.each([
  [1, 0],
  [1e-6, 0],
  [1e9, 0],
  [1, 5e6],
])('rounding a camera moves nothing, for a size of %d at %d', (scale, at) => {
  const node = new MeshNode({ mesh: box(), scale, position: [at, at / 3, 0] });
  for (const name of ['top', 'trimetric']) {
    const camera = new Camera({ projection: perspective() }).lookFrom(standardView(name)).fit(node, size);
    const corner = node.localToWorld([0.5, 0.5, 0.5]);
    const [a, b] = [camera, makeCamera(describeCamera(camera))].map((one) => one.view(size).project(corner));
    expect(Math.hypot(a[0] - b[0], a[1] - b[1])).toBeLessThan(0.02);
  }
});

test.each(Object.keys(FACTORIES))(
  'the sliders of %s start at its defaults, and each does something to its ends',
  (name) => {
    const { parameters, toOptions = (values) => values } = GUIDES[name];
    const usual = Object.fromEntries(Object.entries(parameters).map(([key, parameter]) => [key, parameter.usual]));
    const imageUnder = (options) =>
      new Camera({ projection: makeProjection(name, options) }).view(size).project([0.2, 0.15, 1]);
    const [x, y] = imageUnder({});
    const moveBy = (changes) => {
      const image = imageUnder(toOptions({ ...usual, ...changes }, 5));
      return Math.hypot(image[0] - x, image[1] - y);
    };
    expect(moveBy({})).toBeLessThan(0.1);
    for (const [key, { min, max }] of Object.entries(parameters))
      expect(Math.max(moveBy({ [key]: min }), moveBy({ [key]: max })), key).toBeGreaterThan(0);
  },
);

test('a section is placed in the exploded model, and leaves the dimension whole', () => {
  const model = new SceneNode();
  for (const x of [-1, 1]) model.add(new MeshNode({ mesh: box({ size: 2 }), position: [x, 0, 0] }));
  const inspection = new Inspection(model);
  const reach = (side) => raycast(inspection.scene, { origin: [9 * side, 0, 0], direction: [-side, 0, 0] }).point[0];
  // The boxes now run from −3 to −1 and from 1 to 3.
  inspection.arrange({ explode: 1, section: 'x', cutAway: 'high', cutAt: 75 });
  expect([reach(-1), reach(1)]).toEqual([-3, 1.5]);
  inspection.arrange({ explode: 1, section: 'x', cutAway: 'low', cutAt: 75 });
  expect([reach(-1), reach(1)]).toEqual([1.5, 3]);
  inspection.measure({ from: [-3, 1, 1], to: [0, 5, 1], offset: [0, 0, 1] });
  const { lines, labels } = new VectorRenderer().render(
    inspection.scene,
    new Camera({ projection: perspective(), position: [0, 0, 20] }),
  );
  expect([labels[0].text, lines.visible.some(({ node }) => node.name === 'dimension')]).toEqual(['5', true]);
  inspection.dispose();
  expect(model.worldBounds().max).toEqual([2, 1, 1]);
});

test('a link comes back as it was written', () => {
  const link = {
    file: 'a&b=c #1,+é%2C.stl',
    choices: { fill: 'none', section: 'y', cutAt: 12.5, explode: 0.3 },
    viewpoint: {
      lens: { name: 'offAxis', sliders: { up: -0.5 } },
      pose: { position: [1e21, 2, -3e-9], target: [0, 1, 0], up: [0, 0, 1], twist: 15, zoom: 2 },
      framed: size,
    },
    selected: [],
    measured: { from: [0, 0, 0], to: [1, 2, 3], offset: [0, 3, -2] },
  };
  expect(readLink(writeLink(link), [])).toEqual({ link, faults: [] });
});

test.each([
  ['model=constructor', 'model must be one of house, but is "constructor".'],
  ['projection=__proto__', 'projection must be one of'],
  ['crease=', 'crease must be a number from 0 to 180'],
  ['explode=-1', 'explode must be a number from 0 to 2'],
  ['cutAt=1,2', 'cutAt must be a number'],
  ['lineWidth=NaN', 'lineWidth must be a number'],
  ['camera=1,1,1,1,1,1,0,1,0,0,1', 'another point to look at'],
  ['camera=1,1,1,0,0,0,0,1,0,0,0', 'camera must be'],
  ['camera=1e308,1,1,0,0,0,0,1,0,0,1', 'camera must be'],
  ['camera=1,2,3', 'eleven numbers'],
  ['measured=1,1,1,1,1,1,0,0,0', 'two different points'],
  ['framed=0,5', 'a width and a height'],
  ['selected=0.5', 'whole numbers'],
  ['projection.fov=50', 'no such setting here: "projection.fov"'],
  [`fill=${'x'.repeat(5000)}%`, `"${'x'.repeat(60)}…"`],
])('bad value %# is left out of a link, with a fault', (text, fault) => {
  expect(readLink(`edges=all&${text}`, ['house'])).toEqual({
    link: { choices: { edges: 'all' }, viewpoint: {} },
    faults: [expect.stringContaining(fault)],
  });
});
