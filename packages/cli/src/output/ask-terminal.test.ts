import { expect, test } from 'vitest';
import { readAnswers } from './ask-terminal';

// From "XTerm Control Sequences": the height comes first, and 4 among the attributes after the first is sixel.
test.each([
  ['\x1b[6;20;10t\x1b[4;1;1t\x1b[?62;4;22c', { width: 10, height: 20 }, true],
  ['ls\x1b[4;412;728t\x1b[?64;14c', { width: 9, height: 17 }, false],
  ['\x1b[6;0;0t\x1b[4;0;0t\x1b[?4;6c', undefined, false],
  ['\x1b[6;99999;9t', undefined, undefined],
  ['', undefined, undefined],
])('reads %j', (text, cell, hasSixel) => {
  expect(readAnswers(text, { columns: 80, rows: 24 })).toEqual({ cell, hasSixel, input: Buffer.from(text) });
});
