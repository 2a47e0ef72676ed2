import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countStrays } from '../../../../../../tests/support/compare-pictures';
import { readSixel } from '../../../../../../tests/support/emulator';
import { writeSixel } from './sixel';

const image = (width, height, colorAt) => ({
  width,
  height,
  data: new Uint8ClampedArray(
    Array.from({ length: width * height }, (_, i) => colorAt(i % width, Math.floor(i / width), i)).flat(),
  ),
});

test('up to 256 colours come back to the nearest percent, and transparent pixels stay unpainted', async () => {
  const side = fc.integer({ min: 1, max: 16 });
  const color = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255), fc.constantFrom(0, 255, 255));
  await fc.assert(
    fc.asyncProperty(
      side,
      side,
      side,
      fc.array(color, { minLength: 1, maxLength: 256, size: 'max' }),
      async (width, height, run, colors) => {
        const picture = image(width, height, (_x, _y, i) => colors[Math.floor(i / run) % colors.length]);
        expect(countStrays(await readSixel(writeSixel(picture)), picture, 2, 0)).toBe(0);
      },
    ),
    { numRuns: 40 },
  );
});

test('a square of colours comes back as well as from an even grid of 16 by 16', async () => {
  const picture = image(128, 128, (x, y) => [2 * x, 2 * y, 90, 255]);
  expect(countStrays(await readSixel(writeSixel(picture)), picture, 12, 0)).toBe(0);
});

test('runs are counted, and pixels are square', () => {
  expect(writeSixel(image(20, 7, () => [255, 0, 0, 255]))).toBe('\x1bP0;1;0q"1;1;20;7#0;2;100;0;0#0!20~-#0!20@\x1b\\');
});

test('a rim is painted in full or not at all, and glass is mixed with grey', async () => {
  const alphas = [0, 60, 255, 255, 200, 0, 51, 51, 51, 0];
  const { data } = await readSixel(writeSixel(image(10, 1, (x) => [0, 0, 0, alphas[x]])));
  const reds = alphas.map((_, x) => (data[4 * x + 3] === 0 ? null : data[4 * x]));
  expect(reds).toEqual([null, null, 0, 0, 0, null, 102, 102, 102, null]);
});
