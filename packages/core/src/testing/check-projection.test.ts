import { cylindrical, equirectangular, fisheye, panini, projections, stereographic } from '@viewplane/projections';
import { expect, test } from 'vitest';
import { PLUGINS } from '../../../../tests/support/curved-plugins';
import { linearProjections } from '../../../../tests/support/linear-projections';
import { expectRefusal, fromRows } from '../../../../tests/support/longhand';
import { checkProjection } from '../testing';

test.each([
  ...Object.entries(projections).map(([name, make]) => [name, make()]),
  ...linearProjections(),
  ...[
    fisheye({ fov: 360 }),
    fisheye({ fov: 0.1 }),
    stereographic({ fov: 355 }),
    cylindrical({ fov: 2 }),
    equirectangular({ fov: 1 }),
  ]
    .concat([0, 0.5, 3].map((compression) => panini({ compression })))
    .map((projection) => [`${projection.name} ${JSON.stringify(projection.options)}`, projection]),
  ...PLUGINS.map((projection) => [projection.name, projection]),
])('%s passes', (_, projection) => {
  expect(() => checkProjection(projection)).not.toThrow();
});

const linear = (rows) => ({ name: 'mine', matrix: (context) => fromRows(...rows(context)) });
const curved = (domain, formula, more = {}) => ({
  name: 'mine',
  domain,
  project(d, out) {
    const image = formula(d[0], d[1], d[2]);
    for (let k = 0; k < image.length; k++) out[k] = image[k];
  },
  ...more,
});
const [X, Y, Z, W] = [
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, -1, 0],
  [0, 0, 0, 1],
];
const orthographic = (x, y) => [x, y];
const HALF = { cone: 80 };
const withInverse = (unproject) => curved(HALF, orthographic, { unproject });
const depthOf = (x, y) => -Math.sqrt(1 - x * x - y * y);
let calls = 0;

test.each([
  ['a factory', fisheye, 'it is a function; call it'],
  ['nothing', undefined, 'it must be { name, matrix(context) } or'],
  ['both kinds', { ...fisheye(), matrix: () => [] }, 'and not both'],
  ['no name', { ...fisheye(), name: undefined }, 'it has no name'],
  ['options that are no JSON', { ...fisheye(), options: { at: new Float64Array(2) } }, 'its options cannot be saved'],
  ['a throw', curved(HALF, () => null.x), 'it throws: Cannot read'],
  ['a short matrix', { name: 'mine', matrix: () => [1, 2, 3] }, '- matrix() must return 16 numbers, not [1, 2, 3]'],
  ['a matrix that is not finite', linear(() => [[1 / 0, 0, 0, 0], Y, Z, W]), 'a value that is not finite'],
  [
    'one that is not finite from above',
    linear(({ up }) => [[1 / up[1], 0, 0, 0], Y, Z, W]),
    /up is \[0, 0, 1\], .* not finite/,
  ],
  ['no single eye', linear(() => [X, X, Z, W]), 'it has no single eye'],
  ['sight across the gaze', linear(() => [X, Z, Y, W]), 'run across the gaze'],
  [
    'an eye past the target',
    linear(({ distance }) => [X, Y, Z, [0, 0, -1, -2 * distance]]),
    'the target is behind its eye',
  ],
  ['an unsteady matrix', linear(() => [[++calls, 0, 0, 0], Y, Z, W]), 'matrix() gives another result'],
  ['a wrong domain', curved({ cone: 360 }, orthographic), '- its domain must be { cone } up to 180'],
  ['a returned point', { name: 'mine', domain: HALF, project: ([x, y]) => [x, y] }, 'project() returns its result'],
  [
    '0 / 0 at the gaze',
    curved(HALF, (x, y, z) => [x, y].map((side) => (side * Math.acos(-z)) / Math.hypot(x, y))),
    /\[NaN, NaN\].* 0.0° from the gaze; look for 0 \/ 0/,
  ],
  [
    'a root of less than nothing',
    curved({ cone: 100 }, (x, y, z) => [x / Math.sqrt(-z), y]),
    /not finite, .* 90.\d° from the gaze/,
  ],
  [
    'infinity on the border',
    curved({ azimuth: 180, elevation: 90 }, (x, y, z) => [Math.atan2(x, -z), Math.atanh(y)]),
    /Infinity\], which is not finite/,
  ],
  ['an unsteady point', curved(HALF, (x, y) => [x + 1e-3 * calls++, y]), 'project() gives another point'],
  [
    'a seam in a cone',
    { ...equirectangular(), domain: { cone: 150 } },
    /jumps at the direction \[0, -?1, 0\]|jumps at the direction \[0, -?0.9\d+, 0.\d+\]/,
  ],
  [
    'atan for atan2',
    curved({ azimuth: 170, elevation: 60 }, (x, y, z) => [Math.atan(x / -z), y]),
    /jumps at .* 90.0° from the gaze/,
  ],
  ['a jump of a pixel', curved(HALF, (x, y) => [x, y + (x > 0.3137 ? 0.003 : 0)]), 'jumps at the direction [0.3137, '],
  ['infinity inside', curved({ cone: 101 }, (x, y, z) => [x / -z, y / -z]), /jumps at .* 90.0° from the gaze/],
  [
    'a fold',
    curved({ cone: 120 }, orthographic),
    /folds back on itself, or collapses, at .* (8[789]|9[0-5]).\d° from the gaze/,
  ],
  ['a collapse', curved(HALF, (x, y) => [x + y, x + y]), 'or collapses'],
  [
    'an overlap',
    curved({ azimuth: 180, elevation: 30 }, (x, y, z) =>
      [Math.sin, Math.cos].map((f) => (0.7 + 0.4 * y) * f(1.5 * Math.atan2(x, -z))),
    ),
    'its picture overlaps itself',
  ],
  ['pixels', curved(HALF, (x, y) => [400 + 300 * x, 300 - 200 * y]), 'is not measured in pixels'],
  [
    'an inverse that looks backward',
    withInverse(([x, y], out) => !!Object.assign(out, [x, y, -depthOf(x, y)])),
    'is not the inverse of project(): it gives [0, 0, 1] for [0, 0]',
  ],
  [
    'a rough inverse',
    withInverse(([x, y], out) => !!Object.assign(out, [1.0001 * x, y, depthOf(x, y)])),
    'it gives too few digits',
  ],
  [
    'an inverse with no answer',
    withInverse(([x, y], out) => void Object.assign(out, [x, y, depthOf(x, y)])),
    'unproject() returns undefined',
  ],
  [
    'an inverse that stops short',
    withInverse(([x, y], out) => Object.assign(out, [x, y, depthOf(x, y)]) && x < 0.5),
    'unproject() returns false',
  ],
  [
    'creases that Newton cannot cross',
    curved(HALF, (x, y) => [x + 0.999e-3 * Math.asin(Math.sin(1e3 * x)) * 1, y].map((v) => Math.cbrt(v))),
    /add unproject\(\)/,
  ],
])('%s is caught', (_, projection, words) => {
  expectRefusal(() => checkProjection(projection), 'invalid-projection', words);
});

test('each fault has a line', () => {
  expect(() => checkProjection({ ...linear(() => [X, X, Z, W]), options: { k: Number.NaN } })).toThrow(
    /^projection "mine" breaks its contract:\n- its options .*\n- .* no single eye$/,
  );
});
