import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pointsOf, segmentsOf, touches } from '../../../../tests/support/brute-force';
import { between } from '../../../../tests/support/longhand';
import { straighten, straightenRing } from './straighten';

test('no dropped point is further than the tolerance from what is left', () => {
  const step = fc.tuple(between(-0.2, 1), between(-0.08, 0.08));
  const property = fc.property(fc.array(step, { minLength: 2, maxLength: 60, size: 'max' }), (steps) => {
    const path = steps.reduce((flat, [dx, dy]) => flat.concat(flat.at(-2) + dx, flat.at(-1) + dy), [0, 0]);
    const kept = segmentsOf([{ points: straighten(path, 0.1) }]);
    for (const point of pointsOf(path)) expect(touches(kept, point, 0.1001)).toBe(true);
  });
  fc.assert(property, { numRuns: 300 });
});

test('a line that turns back on itself keeps its far end', () => {
  expect(straighten([0, 0, 1, 0, 5, 0, 2, 0], 0.1)).toEqual([0, 0, 5, 0, 2, 0]);
});

test('a ring that starts in the middle of a side keeps only its corners', () => {
  expect(straightenRing([0, 1, 0, 0, 1, 0, 2, 0, 2, 2, 0, 2], 0.01)).toEqual([0, 0, 2, 0, 2, 2, 0, 2]);
});
