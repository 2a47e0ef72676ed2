import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GLYPHS } from './glyphs';
import { setText } from './set-text';

const [box] = setText('球');
const heights = (text) => setText(text).flatMap(({ strokes }) => strokes.flat().filter((_, k) => k % 2 === 1));

test('printable ASCII and the common signs each have a glyph of their own', () => {
  const letters = [...Array.from({ length: 95 }, (_, k) => String.fromCharCode(32 + k)), ...'°±×Øµ≠éèÅçñ'];
  const shapes = new Set([box, ...setText(letters.join(''))].map((glyph) => JSON.stringify(glyph)));
  expect(shapes.size).toBe(letters.length + 1);
});

test('every glyph stays within its advance and its line', () => {
  for (const letter of Object.keys(GLYPHS)) {
    const [{ advance, strokes }] = setText(letter);
    strokes.flat().forEach((value, k) => {
      expect(value >= (k % 2 ? -21 : -2) && value <= (k % 2 ? 76 : advance + 2), letter).toBe(true);
    });
  }
});

test('a line is as long as in Helvetica', () => {
  // From Adobe's metrics: H 722, e 556, l 222, o 556, comma and space 278, 4 and 2 556.
  const length = setText('Hello, 42').reduce((sum, { advance }) => sum + advance, 0);
  expect(Math.abs(10 * length - 3946)).toBeLessThan(30);
});

test('an accent clears its letter, however it is encoded, and takes the place of the dot of an i', () => {
  expect(setText('e\u0301')).toEqual(setText('é'));
  for (const [accented, plain] of ['ée', 'ÉE'])
    expect(Math.min(...heights(accented).slice(-2))).toBeGreaterThan(Math.max(...heights(plain)) + 8);
  expect(Math.min(...heights('ç'))).toBeLessThan(-10);
  expect(setText('í')[0].strokes).toHaveLength(2);
});

test('nothing is drawn as something that means another thing', () => {
  expect(setText('≮\u0007😀')).toEqual([box, box, box]);
  expect(Math.min(...heights('²'))).toBeGreaterThan(20);
  expect(setText('1½')).not.toEqual(setText('11/2'));
});

test('any text gives finite strokes', () => {
  fc.assert(fc.property(fc.string({ unit: 'binary' }), (text) => heights(text).every(Number.isFinite)));
});
