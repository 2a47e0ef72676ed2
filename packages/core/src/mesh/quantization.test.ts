import { expect, test } from 'vitest';
import { Mesh } from './mesh';
import { quantizationOf } from './quantization';

const UNEVEN = [0, 0, 0, Math.SQRT2, 1 / 3, 0, 1 / 7, Math.LN2, 1];
const ROUND = [0, 0, 0, 1, 0, 0, 0, 0.5, 1];
const widestStep = (values, change) =>
  Math.max(...quantizationOf(new Mesh({ vertices: values.map(change), faces: [[0, 1, 2]] })));

test('six decimals and float32 show their steps', () => {
  expect(widestStep(UNEVEN, (x) => Number((x / 50).toFixed(6)))).toBe(1e-6);
  // From 1024 to 2048, the 23 bits of a float32 count in steps of 2¹⁰⁻²³.
  expect(widestStep(UNEVEN, (x) => Math.fround(x + 1500))).toBe(2 ** -13);
  expect(widestStep(UNEVEN, (x) => Number(Math.fround(x + 1500).toFixed(6)))).toBe(2 ** -13);
});

test('so do four decimals and six digits, but not a sheet that was lifted by hand', () => {
  expect(widestStep(UNEVEN, (x) => Number(x.toFixed(4)))).toBe(1e-4);
  expect(widestStep(UNEVEN, (x) => Number((2 * x + 150).toPrecision(6)))).toBe(1e-3);
  expect(widestStep(ROUND, (x, i) => (i % 3 === 2 ? 0.5001 : x))).toBe(0);
});

test('full precision and round numbers have none, however small or far away', () => {
  for (const values of [UNEVEN, ROUND]) {
    for (const change of [(x) => x, (x) => x / 50, (x) => x * 2e-6, (x) => x + 1500, (x) => x + 5e6])
      expect(widestStep(values, change)).toBe(0);
  }
});

test('each axis has a step of its own', () => {
  const onMap = UNEVEN.map((x, i) => Math.fround(x * 300 + [5e5, 0, 4e6][i % 3] + 0.3));
  const mesh = new Mesh({ vertices: onMap, faces: [[0, 1, 2]] });
  expect(quantizationOf(mesh)).toEqual([2 ** (18 - 23), 2 ** (7 - 23), 2 ** (21 - 23)]);
});

test('a stated step counts, up to a thousandth of the size', () => {
  const stepsFor = (quantization) => quantizationOf(new Mesh({ vertices: ROUND, faces: [[0, 1, 2]], quantization }));
  expect(stepsFor(1e-4)).toEqual([1e-4, 1e-4, 1e-4]);
  expect(stepsFor(0.5)[0]).toBeCloseTo(1.5e-3, 12);
  expect(() => stepsFor(-1)).toThrow('Mesh: quantization');
});
