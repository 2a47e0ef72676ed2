import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Slopes } from './slopes';

function trace(width, height, ...lines) {
  const slopes = new Slopes(width, height);
  for (const points of lines) slopes.add({ points });
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => slopes.at(row * width + column)?.text ?? ' ').join(''),
  );
}

test('a character follows the way that its line runs', () => {
  expect(trace(5, 2, [0, 2, 2, 0], [2.5, 0, 2.5, 2], [3, 0, 5, 2])).toEqual([' /|\\ ', '/ | \\']);
  expect(trace(8, 1, [0, 0, 8, 1])).toEqual(["''--..__"]);
});

test('short pieces add up to their line, and one alone is nothing', () => {
  const pieces = Array.from({ length: 10 }, (_, k) => [0.5, k / 10, 0.5, (k + 1) / 10]);
  expect([trace(1, 1, ...pieces), trace(1, 1, pieces[0])]).toEqual([['|'], [' ']]);
});

test('a steep line has a character in every row', () => {
  const x = fc.double({ min: 0, max: 8, noNaN: true });
  fc.assert(fc.property(x, x, (top, bottom) => trace(8, 8, [top, 0, bottom, 8]).every((row) => row.trim() !== '')));
});
