import { parseColor } from '@viewplane/core';
import { expect, test } from 'vitest';
import { paletteColor } from '../../../../../tests/support/emulator';
import { pack } from '../../shading/blend';
import { cellColor } from './colors';

test("each of xterm's fixed colours is its own nearest", () => {
  for (let index = 16; index < 256; index++) expect(cellColor(pack([...paletteColor(index), 255]), '256')).toBe(index);
});

test.each(
  Object.entries({
    black: 0,
    darkred: 1,
    forestgreen: 2,
    olive: 3,
    navy: 4,
    purple: 5,
    teal: 6,
    silver: 7,
    gray: 8,
    tomato: 9,
    gold: 11,
    white: 15,
  }),
)('of 16 colours, %s is number %i', (name, index) => expect(cellColor(pack(parseColor(name)), '16')).toBe(index));
