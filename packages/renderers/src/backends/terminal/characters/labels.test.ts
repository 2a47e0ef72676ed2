import { box, Camera, Label, MeshNode, Scene } from '@viewplane/core';
import { orthographic } from '@viewplane/projections';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emulate, rowsOf } from '../../../../../../tests/support/emulator';
import { TerminalRenderer } from '../terminal-renderer';

const camera = new Camera({ projection: orthographic({ height: 2 }), position: [0, 0, 5] });

function print(labels, options = {}) {
  const scene = new Scene();
  for (const label of labels) scene.add(new Label(label));
  return new TerminalRenderer({ columns: 10, rows: 1, ...options }).render(scene, camera);
}

test('escape codes, line breaks and overrides of direction do nothing', () => {
  expect(print([{ text: '\x1b[2J\n\x9b\u202ea\u200bbc' }])).toBe('�[2J ��abc');
});

test('a wide character takes two cells, and an accent none', async () => {
  const terminal = await emulate(`${print([{ text: '球x\u0302本' }])}|`, { cols: 12, rows: 1 });
  expect(rowsOf(terminal)).toEqual(['   球x\u0302本  | ']);
  expect(terminal.buffer.active.cursorX).toBe(11);
});

test('a wide character that is cut in two leaves a blank', () => {
  expect(print([{ text: '一二三四五六七a' }])).toBe('二三四五六');
  expect(print([{ text: '一二三四五六' }])).toBe(' 二三四五 ');
  expect(print([{ text: '一二三' }, { text: 'ab', offset: [-16, 0] }, { text: 'c', align: 'left' }])).toBe(
    '  ab c三  ',
  );
});

test('a row keeps its width under any labels', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'a 球Ａ한é\u0301\u200d\ufe0f\u202e\t\n\x1b\x85\ud800') });
  const label = fc.record({ text, offset: fc.tuple(fc.integer({ min: -60, max: 60 }), fc.constant(0)) });
  await fc.assert(
    fc.asyncProperty(fc.array(label, { maxLength: 4 }), async (labels) => {
      const { cursorX, cursorY } = (await emulate(print(labels), { rows: 2 })).buffer.active;
      expect([cursorX, cursorY]).toEqual([10, 0]);
    }),
  );
});

test('in ASCII, signs are spelt out or marked as missing, and never change their meaning', () => {
  expect(print([{ text: 'é±2µm≠≮球' }], { mode: 'ascii', columns: 11 })).toBe('e+/-2um!=??');
});

test.each([
  ['#ffffff', '#000000'],
  ['#000080', '#ffffff'],
])('on a face of %s, a label with no colour is %s', (background, foreground) => {
  const scene = new MeshNode({ mesh: box({ size: 3 }), material: { color: background } });
  scene.add(new Label({ text: 'a', align: 'left', position: [0, 0, 2] }));
  const cells = new TerminalRenderer({ columns: 10, rows: 5, fill: 'unlit' }).renderCells(scene, camera);
  expect(cells[2][5]).toEqual({ text: 'a', foreground, background });
});
