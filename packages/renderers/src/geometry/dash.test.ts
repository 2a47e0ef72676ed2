import { expect, test } from 'vitest';
import { cutDashes } from './dash';

test('dashes run on round a corner', () => {
  expect(cutDashes([0, 0, 4, 0, 4, 5], [2, 1])).toEqual([
    [0, 0, 2, 0],
    [3, 0, 4, 0, 4, 1],
    [4, 2, 4, 4],
  ]);
});

test('a pattern of odd length swaps dashes and gaps each time round, as in SVG', () => {
  expect(cutDashes([0, 0, 8, 0], [1, 2, 1])).toEqual([
    [0, 0, 1, 0],
    [3, 0, 4, 0],
    [5, 0, 7, 0],
  ]);
});
