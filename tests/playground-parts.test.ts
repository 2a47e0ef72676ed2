import { box, Camera, MeshNode, perspective, standardView } from 'viewplane';
import { expect, test } from 'vitest';
import { describeCamera, makeCamera } from '../examples/playground/src/camera/camera-data';
import { GUIDES } from '../examples/playground/src/camera/parameters';
import { FACTORIES, makeProjection } from '../examples/playground/src/camera/projections';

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
