import { expect, test } from 'vitest';
import { readOddRow } from './odd-numbers';

test.each([
  ['1,5 2,25 -3', [1.5, 2.25, -3]],
  ['1.5, 2.25, -3', [1.5, 2.25, -3]],
  ['1.5,2.25,-3', [1.5, 2.25, -3]],
  ['1,5, 2,25, -3,', [1.5, 2.25, -3]],
  ['1,5;2,25;-3', [1.5, 2.25, -3]],
  ['1,2,3', [1, 2, 3]],
  ['1 , 2 ,3 # 4, 5', [1, 2, 3]],
  ['1.5D+02 2.5f −3', [150, 2.5, -3]],
  ['nan -nan(ind) Infinity', [Number.NaN, Number.NaN, Number.NaN]],
  ['-1.#IND00 1.#QNAN0 1.#INF #note', [Number.NaN, Number.NaN, Number.NaN]],
])('reads %s', (row, numbers) => expect(readOddRow(row, 3)).toEqual(numbers));

test('a lone 0,5 is one number or two, as the statement needs', () => {
  expect(readOddRow('0,5', 1)).toEqual([0.5]);
  expect(readOddRow('0,5', 2)).toEqual([0, 5]);
});

test.each(['1,5,2,5,3,5', '1,234.5 2 3', '1,234 2.5 3'])('will not guess at %s', (row) => {
  expect(readOddRow(row, 3)).toMatch(/commas in .* several ways/);
});

test('names a word that is no number', () => expect(readOddRow('1 2mm 3', 3)).toBe('"2mm" is not a number'));

test('quotes a minus sign as it was typed', () => expect(readOddRow('1 −2x 3', 3)).toBe('"−2x" is not a number'));

test('does not take the groups of one number for two, unless the row needs them', () => {
  expect(readOddRow('1\u00a0250.5 2 3', 3)).toMatch(/^"1\s250.5" may be one number or several/);
  expect(readOddRow('1\u00a0250.5 3', 3)).toEqual([1, 250.5, 3]);
  expect(readOddRow('1\u00a0250\u00a03\u00a04', 3)).toEqual([1, 250, 3, 4]);
});
