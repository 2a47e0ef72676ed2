import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emulate } from '../../../../../tests/support/emulator';
import { writeCells } from './cells';

const hex = (value) => `#${value.toString(16).padStart(6, '0')}`;
const color = fc.oneof(fc.constant(null), fc.nat(15), fc.nat(255), fc.nat(0xffffff).map(hex));
const cell = fc.record(
  { text: fc.constantFrom(...'a▄⣿ '), foreground: color, background: color },
  { noNullPrototype: true },
);

test('an emulator shows the cells that were written, and then its own colours', async () => {
  const plain = { text: '.', foreground: null, background: null };
  await fc.assert(
    fc.asyncProperty(fc.array(cell), async (cells) => {
      const line = (await emulate(`${writeCells(cells)}.`, { rows: 1 })).buffer.active.getLine(0);
      [...cells, plain].forEach((expected, column) => {
        const shown = line.getCell(column);
        const read = (side) =>
          shown[`is${side}Default`]() ? null : (shown[`is${side}RGB`]() ? hex : Number)(shown[`get${side}Color`]());
        expect({ text: shown.getChars(), foreground: read('Fg'), background: read('Bg') }).toEqual(expected);
      });
    }),
  );
});

test('the first 16 colours have the short codes that old terminals know, and a run sets its colour once', () => {
  expect(writeCells(Array(2).fill({ text: 'a', foreground: 1, background: 12 }))).toBe('\x1b[31;104maa\x1b[39;49m');
});
