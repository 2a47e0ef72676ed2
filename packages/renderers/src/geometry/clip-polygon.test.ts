import { expect, test } from 'vitest';
import { clipPath, clipPolygon } from './clip-polygon';

test('a polygon can be clipped by an attribute, and its place is interpolated with it', () => {
  // x, y, and two attributes, of which the last is kept up to 2.
  const triangle = [0, 0, 10, 0, 8, 0, 30, 4, 0, 8, 10, 0];
  expect(clipPolygon(triangle, [0, 0, 0, -1, 2])).toEqual([0, 0, 10, 0, 4, 0, 20, 2, 4, 4, 20, 2, 0, 8, 10, 0]);
});

test('two faces that run opposite ways along an edge get the very same point on it', () => {
  for (let i = 1; i < 50; i++) {
    const [inner, outer] = [
      [1 / i, 0.1 * i, 0.3],
      [-0.7, 0.9, i / 7],
    ];
    const one = clipPolygon([...inner, ...outer, 5, 0, 0], [1, 0, 0, 0]);
    const other = clipPolygon([...outer, ...inner, 5, 9, 9], [1, 0, 0, 0]);
    expect(one.slice(3, 6)).toEqual(other.slice(3, 6));
  }
});

test('a clipped segment keeps its direction, and one that only touches the border is gone', () => {
  expect(clipPath([-1, 0, 3, 4], [1, 0, 0])).toEqual([0, 1, 3, 4]);
  expect(clipPath([3, 4, -1, 0], [1, 0, 0])).toEqual([3, 4, 0, 1]);
  expect(clipPath([0, 4, -1, 0], [1, 0, 0])).toEqual([]);
});
