import { describe } from '@viewplane/core/internal';
import { Integers } from '../tables/columns';
import { byteString } from '../text/encoding';
import type { Scanner } from '../text/scanner';

const MARK = '#MRGB';
const UNREAD = -1;

/**
 * ZBrush's vertex colours. A block of comments follows an object's vertices, with eight hexadecimal digits for each:
 * a mask, which is only for sculpting, and then red, green and blue.
 */
export class Polypaint {
  readonly #text: Scanner;
  /** 0xRRGGBB for each vertex, as far as there are any. */
  readonly #colors = new Integers();
  readonly #block = new Integers();

  constructor(text: Scanner) {
    this.#text = text;
  }

  /** Reads the comment at the cursor, if it is a line of a block. */
  readComment(): void {
    const text = this.#text;
    if (text.bytes[text.at + 1] !== MARK.charCodeAt(1)) return;
    if (byteString(text.bytes.subarray(text.at, text.at + MARK.length + 1)).trimEnd() !== MARK) return;
    text.at += MARK.length;
    for (const entry of text.name().match(/\S{1,8}/g) ?? []) {
      const isSound = /^[\da-f]{8}$/i.test(entry);
      this.#block.push(isSound ? Number.parseInt(entry.slice(2), 16) : UNREAD);
      if (isSound) continue;
      const example = `${describe(entry)} is not 8 hexadecimal digits`;
      text.reading.tally('bad-attribute', 'a ZBrush vertex colour was ignored', 1, text, example);
    }
    text.reading.limit('elements', this.#colors.length + this.#block.length, 'vertex colours');
  }

  /** The lines since the last call belong to the vertices before `end`: those from `first` on, or more if they ask. */
  endBlock(first: number, end: number): void {
    const { values, length } = this.#block;
    if (length === 0) return;
    this.#colors.padTo(Math.min(first, end - length), UNREAD);
    for (let i = 0; i < length; i++) this.#colors.push(values[i]);
    this.#block.length = 0;
  }

  /** Tells `paint` each vertex that has a colour. */
  forEach(vertexCount: number, paint: (vertex: number, rgb: number) => void): void {
    const { values, length } = this.#colors;
    const cause = 'a ZBrush vertex colour has no vertex, and was ignored';
    this.#text.reading.tally('bad-attribute', cause, Math.max(0, length - vertexCount));
    for (let vertex = 0; vertex < Math.min(length, vertexCount); vertex++) {
      if (values[vertex] !== UNREAD) paint(vertex, values[vertex]);
    }
  }
}
