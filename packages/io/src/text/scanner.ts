import type { ViewplaneError } from '@viewplane/core';
import { describe } from '@viewplane/core/internal';
import type { Reading } from '../reading/reading';
import { readDecimal } from './decimal';
import { narrow, textDecoder } from './encoding';
import { readOddRow } from './odd-numbers';

const LF = 10;
const CR = 13;
const END_OF_FILE = 26;
const SPACE = 32;
const HASH = 35;
const COMMA = 44;
const BACKSLASH = 92;

/** What `peek` gives at the end of a statement, where a line ends or a comment starts. */
export const END = -1;

/** A cursor over text in lines, which reads numbers straight from the bytes. */
export class Scanner {
  /** They end in a line break, so no loop within a line needs to test for their end. */
  readonly bytes: Uint8Array;
  readonly reading: Reading;
  at = 0;
  /** What `row` read last. */
  numbers = new Float64Array(16);
  /** Why `tryRow` last failed. */
  fault = '';
  readonly #fileLength: number;
  readonly #decode: (bytes: Uint8Array) => string;

  constructor(bytes: Uint8Array, reading: Reading) {
    this.bytes = terminate(narrow(bytes));
    this.reading = reading;
    this.#fileLength = bytes.length;
    this.#decode = textDecoder(reading);
  }

  /** Counted when asked for, which is only for a message. */
  get line(): number {
    const { bytes } = this;
    const end = Math.min(this.at, bytes.length - 1);
    let line = 1;
    for (let i = 0; i < end; i++) if (bytes[i] === LF || (bytes[i] === CR && bytes[i + 1] !== LF)) line++;
    return line;
  }

  error(cause: string): ViewplaneError {
    return this.reading.error(cause, this.line);
  }

  reportProgress(): void {
    this.reading.progress(Math.floor((this.at / this.bytes.length) * this.#fileLength), this.#fileLength);
  }

  /** Moves over blanks and continuations, and gives the next byte of the statement, or `END`. */
  peek(): number {
    const { bytes } = this;
    let at = this.at;
    let byte = bytes[at];
    while (byte === SPACE) byte = bytes[++at];
    this.at = at;
    if (byte > HASH && byte < BACKSLASH) return byte;
    return byte === LF || byte === CR ? END : this.#peekPastOddities();
  }

  /** Moves to the start of the next statement, from the start of a line, and tells whether there is one. */
  seekStatement(): boolean {
    while (this.at < this.bytes.length) {
      if (this.peek() !== END) return true;
      this.nextLine();
    }
    return false;
  }

  nextLine(): void {
    this.at = this.#afterBreak(this.#lineEnd(this.at));
  }

  /** Moves to the end of the statement, on the last line that continues it. */
  skipStatement(): void {
    while (this.peek() !== END) this.at++;
  }

  /** Empty at the end of a statement. */
  word(): string {
    if (this.peek() === END) return '';
    const start = this.at;
    do this.at++;
    while (this.bytes[this.at] > SPACE && this.bytes[this.at] !== COMMA && oddBlank(this.bytes, this.at) === 0);
    return this.#decode(this.bytes.subarray(start, this.at));
  }

  /** Moves to the next blank. */
  skipWord(): void {
    while (this.bytes[this.at] > SPACE && oddBlank(this.bytes, this.at) === 0) this.at++;
  }

  /** Moves past the next word if it is `word`, in any letter case. `word` is lower-case letters. */
  take(word: string): boolean {
    this.peek();
    const { bytes, at } = this;
    for (let i = 0; i < word.length; i++) if ((bytes[at + i] | 32) !== word.charCodeAt(i)) return false;
    const end = at + word.length;
    if (bytes[end] > SPACE && bytes[end] !== HASH && oddBlank(bytes, end) === 0) return false;
    this.at = end;
    return true;
  }

  /** The rest of the statement. A # starts a comment only between blanks, since "Material #25" is a common name. */
  name(): string {
    return ` ${this.#rest(true)} `.split(/\s#\s/, 1)[0].trim();
  }

  /** Reads the rest of the statement into `numbers`, and gives their count, which is from `least` to `most`. */
  row(least: number, owner: string, most = Infinity): number {
    const start = this.at;
    const count = this.tryRow(least);
    if (count < 0) throw this.error(this.fault);
    if (count >= least && count <= most) return count;
    throw this.error(
      `${owner} needs ${least} numbers, but has ${count}${count > 0 ? `: ${this.quoteFrom(start)}` : ''}`,
    );
  }

  /** The statement from `start` on, as it was typed. */
  quoteFrom(start: number): string {
    this.at = start;
    return describe(this.#rest(false));
  }

  /** Like `row`, but it may find fewer, and gives −1 for a word that is no number. */
  tryRow(least: number): number {
    const start = this.at;
    let count = 0;
    while (this.peek() !== END) {
      if (count === this.numbers.length) this.#makeRoom(2 * count);
      const end = readDecimal(this.bytes, this.at, this.numbers, count++);
      if (end < 0) return this.#oddRow(start, least);
      this.at = end;
    }
    return count;
  }

  #oddRow(start: number, least: number): number {
    this.at = start;
    const row = readOddRow(this.#rest(false), least);
    if (typeof row === 'string') {
      this.fault = row;
      return -1;
    }
    if (row.length > this.numbers.length) this.#makeRoom(row.length);
    this.numbers.set(row);
    return row.length;
  }

  #makeRoom(length: number): void {
    const larger = new Float64Array(length);
    larger.set(this.numbers);
    this.numbers = larger;
  }

  #rest(isName: boolean): string {
    const { bytes } = this;
    const pieces: string[] = [];
    for (;;) {
      const start = this.at;
      this.at = this.#lineEnd(start);
      let last = this.at - 1;
      while (last > start && bytes[last] <= SPACE) last--;
      const commented = bytes.subarray(start, last).includes(HASH);
      // In a name, a backslash may end a path, or be the second byte of a Shift JIS character.
      const continues = last >= start && !commented && (!isName || bytes[last - 1] <= SPACE);
      const next = continues ? this.#afterContinuation(last) : -1;
      pieces.push(this.#decode(bytes.subarray(start, next < 0 ? this.at : last)).trim());
      if (next < 0) return pieces.join(' ');
      this.at = next;
    }
  }

  #peekPastOddities(): number {
    const { bytes } = this;
    for (;;) {
      const byte = bytes[this.at];
      if (byte === LF || byte === CR || byte === HASH) return END;
      const next = byte <= SPACE ? this.at + 1 : this.#afterContinuation(this.at);
      if (next >= 0) this.at = next;
      else if (oddBlank(bytes, this.at) > 0) this.at += oddBlank(bytes, this.at);
      else return byte;
    }
  }

  /** Where the statement goes on, if there is a backslash at `at` that ends its line; or else −1. */
  #afterContinuation(at: number): number {
    const { bytes } = this;
    if (bytes[at] !== BACKSLASH) return -1;
    let end = at + 1;
    while (bytes[end] <= SPACE && bytes[end] !== LF && bytes[end] !== CR) end++;
    return bytes[end] > SPACE ? -1 : Math.min(this.#afterBreak(end), bytes.length - 1);
  }

  #lineEnd(from: number): number {
    const { bytes } = this;
    let at = from;
    while (bytes[at] !== LF && bytes[at] !== CR) at++;
    return at;
  }

  #afterBreak(at: number): number {
    return this.bytes[at] === CR && this.bytes[at + 1] === LF ? at + 2 : at + 1;
  }
}

/** The length of a no-break space, as pasted from a web page, or of a mark where two files were joined; or 0. */
function oddBlank(bytes: Uint8Array, at: number): number {
  if (bytes[at] === 0xc2 && bytes[at + 1] === 0xa0) return 2;
  return bytes[at] === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf ? 3 : 0;
}

function terminate(bytes: Uint8Array): Uint8Array {
  let end = bytes.length;
  while (end > 0 && (bytes[end - 1] === 0 || bytes[end - 1] === END_OF_FILE)) end--;
  if (bytes[end - 1] === LF) return bytes.subarray(0, end);
  const copy = new Uint8Array(end + 1);
  copy.set(bytes.subarray(0, end));
  copy[end] = LF;
  return copy;
}
