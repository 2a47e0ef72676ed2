import { cabinet, fisheye, offAxis, orthographic, perspective, twoPoint } from '@viewplane/projections';
import { expect, test } from 'vitest';
import { expectNear, expectRefusal } from '../../../../tests/support/longhand';
import { Camera } from './camera';

const SIZE = { width: 400, height: 200 };
const times = (m, p) => [0, 1, 2, 3].map((row) => p.reduce((sum, value, k) => sum + m[4 * k + row] * value, 0));
const viewOf = (projection, more = {}) => new Camera({ projection, ...more }).view(SIZE);

test("it is gluPerspective's matrix, with and without a far plane, and glOrtho's", () => {
  const view = viewOf(perspective({ fov: 90 }), { near: 1 });
  const unit = (m, by) => m.map((value) => value / by);
  const [finite, endless] = [view.clipMatrix({ far: 3 }), view.clipMatrix()].map((m) => unit(m, -m[11]));
  expectNear(finite, [0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -1, 0, 0, -3, 0]);
  expectNear(endless, [0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -1, 0, 0, -2, 0]);
  const flat = viewOf(orthographic({ height: 4 })).clipMatrix({ near: 1, far: 5 });
  expectNear(unit(flat, flat[15]), [0.25, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, -0.5, 0, 0, 0, -1.5, 1]);
});

test.each([perspective({ shift: [0.2, 0.1] }), offAxis({ eye: [1, 2, -4] }), twoPoint(), cabinet()])(
  'under $name it agrees with project, and depth grows along a sight line',
  (projection) => {
    const view = new Camera({ projection, position: [2, 3, 6], zoom: 1.5 }).view({ ...SIZE, pixelAspect: 0.5 });
    const { origin, direction } = view.ray(130, 70);
    const depths = [3, 6, 12].map((t) => {
      const point = origin.map((value, k) => value + t * direction[k]);
      const [x, y, z, w] = times(view.clipMatrix(), times(view.matrix, [...point, 1]));
      expectNear([200 + (200 * x) / w, 100 - (100 * y) / w], [130, 70]);
      return z / w;
    });
    expect([-1, ...depths, 1]).toEqual([-1, ...new Set(depths), 1].sort((a, b) => a - b));
  },
);

test('a curved view has none, and an empty range is refused', () => {
  expect(viewOf(fisheye()).clipMatrix()).toBeNull();
  for (const view of [perspective(), orthographic()].map((projection) => viewOf(projection))) {
    expectRefusal(() => view.clipMatrix({ near: 2, far: 1 }), 'invalid-option', 'nothing lies between');
    expectRefusal(() => view.clipMatrix({ near: Number.NaN }), 'invalid-option', 'clipMatrix: near');
  }
});
