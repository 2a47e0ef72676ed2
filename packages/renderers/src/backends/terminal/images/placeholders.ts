// Kitty's Unicode placeholders: cells of text that the terminal paints an image over. Being text, they are scrolled,
// clipped and redrawn by a program such as tmux, which knows nothing of images.
import type { PictureSize } from '@viewplane/core';

const PLACEHOLDER = '\u{10eeee}';

/** The combining marks that stand for 0, 1, 2 and so on, as the protocol lists them: code points, and ranges of them. */
const MARKS = `305 30d-30e 310 312 33d-33f 346 34a-34c 350-352 357 35b 363-36f 483-487 592-595 597-599 59c-5a1 5a8-5a9
  5ab-5ac 5af 5c4 610-617 657-65b 65d-65e 6d6-6dc 6df-6e2 6e4 6e7-6e8 6eb-6ec 730 732-733 735-736 73a 73d 73f-741 743
  745 747 749-74a 7eb-7f1 7f3 816-819 81b-823 825-827 829-82d 951 953-954 f82-f83 f86-f87 135d-135f 17dd 193a 1a17
  1a75-1a7c 1b6b 1b6d-1b73 1cd0-1cd2 1cda-1cdb 1ce0 1dc0-1dc1 1dc3-1dc9 1dcb-1dcc 1dd1-1de6 1dfe 20d0-20d1 20d4-20d7
  20db-20dc 20e1 20e7 20e9 20f0 2cef-2cf1 2de0-2dff a66f a67c-a67d a6f0-a6f1 a8e0-a8f1 aab0 aab2-aab3 aab7-aab8
  aabe-aabf aac1 fe20-fe26 10a0f 10a38 1d185-1d189 1d1aa-1d1ad 1d242-1d244`;

function marks(): string[] {
  return MARKS.split(/\s+/).flatMap((range) => {
    const [first, last = first] = range.split('-').map((hex) => Number.parseInt(hex, 16));
    return Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));
  });
}

/**
 * An id that follows from the image, so that a new picture seldom replaces one further up the screen. Only its lowest
 * and highest bytes are used: the rest would need true colour, which tmux may round. So may it the first 16 colours.
 */
export function imageIdOf(bytes: Uint8Array): number {
  // FNV-1a.
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
  return (hash >>> 24) * 2 ** 24 + 16 + (hash % 240);
}

/** A row of text for each row of `cells`. The colour is the id's lowest byte, and the marks are row, column and the highest. */
export function placeholderRows(id: number, { width, height }: PictureSize): string[] {
  const digits = marks();
  return Array.from({ length: height }, (_, row) => {
    // A cell with no marks goes on from the one at its left.
    const cell = (column: number): string =>
      PLACEHOLDER + (column < digits.length ? digits[row] + digits[column] + digits[id >>> 24] : '');
    return `\x1b[38;5;${id & 255}m${Array.from({ length: width }, (_, column) => cell(column)).join('')}\x1b[39m`;
  });
}
