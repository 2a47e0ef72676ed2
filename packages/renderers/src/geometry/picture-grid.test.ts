import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encloses, nearestOn, sidesOf } from '../../../../tests/support/brute-force';
import { between, cos, range, sin } from '../../../../tests/support/longhand';
import { PictureGrid } from './picture-grid';
import { ScratchBuffers } from './scratch-buffers';

const point = fc.tuple(between(0, 100), between(0, 100));
const shape = fc
  .tuple(point, point, point, fc.constantFrom(0, 0.001, 0.05, 1))
  .map(([a, b, c, size]) => [a, b, c].map((p) => p.map((value, k) => a[k] + size * (value - a[k]))));
const side = ([p, q], r) => (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
const crosses = (s, t) => side(s, t[0]) * side(s, t[1]) < 0 && side(t, s[0]) * side(t, s[1]) < 0;
const reaches = (a, b, pad) => a.some((p) => encloses(b, p) || sidesOf(b).some((edge) => nearestOn(edge, p).off < pad));

test('a search lists, once, every shape that comes within its pad: points, specks, needles and giants alike', () => {
  const buffers = new ScratchBuffers();
  const property = fc.property(
    fc.array(shape, { maxLength: 200, size: 'max' }),
    fc.array(shape, { minLength: 5 }),
    (shapes, queries) => {
      const grid = new PictureGrid(
        {
          count: shapes.length,
          corners: new Uint32Array(range(3 * shapes.length)),
          points: new Float64Array(shapes.flat(2)),
          stride: 2,
        },
        buffers,
        'test',
      );
      for (const query of queries) {
        const found = [...grid.found.subarray(0, grid.search(...query.flat(), 0.5))];
        const meets = (other) =>
          reaches(query, other, 0.5) ||
          reaches(other, query, 0.5) ||
          sidesOf(query).some((s) => sidesOf(other).some((t) => crosses(s, t)));
        expect(range(shapes.length).filter((i) => meets(shapes[i]) && !found.includes(i))).toEqual([]);
        expect(new Set(found).size).toBe(found.length);
      }
    },
  );
  fc.assert(property, { numRuns: 40 });
});

test.each([
  [
    'a bundle',
    (t) => [
      [100 * t, 0],
      [100 * t + 50, 100],
      [100 * t + 50.01, 100],
    ],
  ],
  [
    'a fan',
    (t) => [[50, 50], ...[t, t + 1 / 10000].map((turn) => [50 + 50 * cos(360 * turn), 50 + 50 * sin(360 * turn)])],
  ],
  [
    'a haystack',
    (t) => [
      [(7919 * t) % 100, 0],
      [(104729 * t) % 100, 100],
      [(104729 * t) % 100, 100],
    ],
  ],
])('in %s of needles, a search finds all that are near and few others', (name, needle) => {
  const shapes = range(10000).map((i) => needle(i / 10000));
  const grid = new PictureGrid(
    { count: 10000, corners: new Uint32Array(range(30000)), points: new Float64Array(shapes.flat(2)), stride: 2 },
    new ScratchBuffers(),
    'test',
  );
  expect(grid.bsp).not.toBeNull();
  let listed = 0;
  for (const at of range(20).map((i) => [(i * 37.3) % 100, (i * 61.7) % 100])) {
    const found = [...grid.found.subarray(0, grid.search(...at, ...at, ...at, 0.05))];
    expect(range(10000).filter((i) => reaches([at], shapes[i], 0.05) && !found.includes(i))).toEqual([]);
    listed += found.length;
  }
  expect(listed / 20).toBeLessThan(name === 'a haystack' ? shapes.length / 3 : 100);
});

test('among the crowded pieces of one fine circle, a search finds all that are near and few others', () => {
  const count = 40000;
  const at = (i) => [50 + 50 * cos((360 * i) / count), 50 + 50 * sin((360 * i) / count)];
  const corners = new Uint32Array(range(count).flatMap((i) => [i, i + 1, i + 1]));
  const points = new Float64Array(range(count + 1).flatMap(at));
  const grid = new PictureGrid({ count, corners, points, stride: 2 }, new ScratchBuffers(), 'test');
  // A piece is 0.00785 long, so a pad of 0.02 reaches three pieces each way.
  for (const i of range(100).map((k) => 3 + 397 * k)) {
    const found = [...grid.found.subarray(0, grid.search(...at(i), ...at(i), ...at(i), 0.02))];
    expect(found).toEqual(expect.arrayContaining(range(6).map((k) => i - 3 + k)));
    expect(found.length).toBeLessThan(12);
  }
});
