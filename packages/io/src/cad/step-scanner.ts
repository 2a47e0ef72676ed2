import type { Reading } from '../reading/reading';
import { SLICE } from '../reading/reading';
import type { Work } from '../reading/work';
import { Doubles, Integers } from '../tables/columns';
import { byteString } from '../text/encoding';

const [QUOTE, HASH, OPEN, CLOSE, STAR, COMMA, SLASH, SEMICOLON, EQUALS] = [39, 35, 40, 41, 42, 44, 47, 59, 61];
const [SPACE, ZERO, NINE, DELETE] = [32, 48, 57, 127];

/** Open CASCADE's 2 GiB are full long before this many, and a Map holds little more. */
const MOST_RECORDS = 1e7;

/** The deepest that a schema has is a list of lists of lists, within a complex entity. */
const DEEPEST = 64;

/** Where the entities of an ISO 10303-21 file are, and which others each one names. */
export interface StepIndex {
  rows: Map<number, number>;
  ids: Doubles;
  /** Each entity's first keyword. */
  types: string[];
  /** Two for each: the places of its `#` and of its `;`. */
  spans: Integers;
  /** Each entity's run of `references` starts at its offset, and ends at the next. */
  offsets: Integers;
  references: Doubles;
}

/** Checks a file's syntax in one pass. Open CASCADE would skip what it cannot parse, and give a part with faces missing. */
export class StepScanner {
  readonly #bytes: Uint8Array;
  readonly #reading: Reading;
  readonly #keywords = new Map<number, string>();
  readonly #index: StepIndex = {
    rows: new Map(),
    ids: new Doubles(),
    types: [],
    spans: new Integers(),
    offsets: new Integers(),
    references: new Doubles(),
  };
  #at = 0;

  constructor(bytes: Uint8Array, reading: Reading) {
    this.#bytes = bytes;
    this.#reading = reading;
  }

  /** `onSlice` is told now and then of the share that is done. */
  *scan(onSlice: (share: number) => void): Work<StepIndex> {
    const bytes = this.#bytes;
    this.#index.offsets.push(0);
    for (let reported = 0; ; ) {
      const start = this.#skipBlanks(this.#at);
      if (bytes[start] === HASH) this.#entity(start);
      else if (byteString(bytes.subarray(start, start + 16)).toUpperCase() === 'END-ISO-10303-21') return this.#index;
      else this.#statement(start, false);
      if (this.#at - reported < SLICE) continue;
      reported = this.#at;
      yield onSlice(reported / bytes.length);
    }
  }

  #entity(start: number): void {
    const { rows, ids, types, spans, offsets, references } = this.#index;
    const id = this.#number(start + 1);
    const equals = this.#skipBlanks(this.#at);
    if (this.#bytes[equals] !== EQUALS) throw this.#fault(equals, `#${id} is not followed by "="`);
    if (rows.has(id)) throw this.#fault(start, `#${id} is defined twice`);
    const first = this.#skipBlanks(equals + 1);
    types.push(this.#keyword(this.#bytes[first] === OPEN ? this.#skipBlanks(first + 1) : first));
    this.#statement(first, true);
    rows.set(id, ids.length);
    ids.push(id);
    spans.push(start);
    spans.push(this.#at - 1);
    offsets.push(references.length);
    this.#reading.limit('elements', Math.max(ids.length, references.length / 8), 'entities');
    if (ids.length <= MOST_RECORDS) return;
    throw this.#reading.error(`has over ${MOST_RECORDS} entities; export fewer parts`, undefined, 'too-large');
  }

  /** Goes to just after its semicolon. */
  #statement(start: number, isEntity: boolean): void {
    const bytes = this.#bytes;
    let depth = 0;
    for (let at = start; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) at = endOfString(bytes, at);
      else if (byte === SLASH && bytes[at + 1] === STAR) at = this.#skipBlanks(at) - 1;
      else if (byte === OPEN && ++depth > DEEPEST) throw this.#fault(at, `brackets are nested over ${DEEPEST} deep`);
      else if (byte === CLOSE && --depth < 0) throw this.#fault(at, 'a bracket closes that was not opened');
      else if (byte === HASH && isEntity) {
        this.#index.references.push(this.#number(at + 1));
        at = this.#at - 1;
      } else if (byte === SEMICOLON) {
        if (depth > 0) throw this.#fault(at, 'a bracket is not closed');
        this.#at = at + 1;
        return;
      } else if (byte >= DELETE || byte < 9 || (byte === EQUALS && depth > 0)) {
        throw this.#fault(at, 'it has a character that STEP does not allow there');
      }
    }
    throw this.#fault(bytes.length, '');
  }

  /** Writers wrap lines anywhere, even within a number. */
  #number(start: number): number {
    const bytes = this.#bytes;
    let value = -1;
    let at = start;
    for (; (bytes[at] >= ZERO && bytes[at] <= NINE) || bytes[at] === 10 || bytes[at] === 13; at++) {
      if (bytes[at] >= ZERO) value = 10 * Math.max(value, 0) + bytes[at] - ZERO;
    }
    if (value < 0) throw this.#fault(at, '"#" is not followed by a number');
    this.#at = at;
    return value;
  }

  /** A file has a few hundred keywords and millions of entities, so each string is made once and found by its hash. */
  #keyword(start: number): string {
    const bytes = this.#bytes;
    let hash = 0;
    let end = start;
    while (bytes[end] >= ZERO && bytes[end] !== SEMICOLON && end < start + 200)
      hash = (Math.imul(hash, 131) + bytes[end++]) | 0;
    if (!this.#keywords.has(hash)) this.#keywords.set(hash, byteString(bytes.subarray(start, end)).toUpperCase());
    return this.#keywords.get(hash) as string;
  }

  /** Comments are blanks too. */
  #skipBlanks(start: number): number {
    const bytes = this.#bytes;
    for (let at = start; ; at++) {
      if (bytes[at] === SLASH && bytes[at + 1] === STAR) {
        at += 3;
        while (at < bytes.length && (bytes[at] !== SLASH || bytes[at - 1] !== STAR)) at++;
      } else if (at >= bytes.length || bytes[at] > SPACE) return at;
    }
  }

  #fault(at: number, cause: string): Error {
    const cure = 'export or download it again';
    if (at >= this.#bytes.length)
      return this.#reading.error(`the file is truncated: it has no END-ISO-10303-21; ${cure}`);
    return this.#reading.error(`the file is damaged: ${cause}; ${cure}`, lineAt(this.#bytes, at));
  }
}

/** The place of a string's last quote. Some writers do not double a quote within one, so only a delimiter ends it. */
export function endOfString(bytes: Uint8Array, start: number): number {
  for (let at = start + 1; at < bytes.length; at++) {
    if (bytes[at] !== QUOTE) continue;
    let next = at + 1;
    if (bytes[next] === QUOTE) at++;
    while (bytes[next] <= SPACE) next++;
    if (bytes[next] === COMMA || bytes[next] === CLOSE || (bytes[next] === SLASH && bytes[next + 1] === STAR))
      return at;
  }
  return bytes.length;
}

export function lineAt(bytes: Uint8Array, place: number): number {
  let line = 1;
  for (let at = 0; at < place; at++) if (bytes[at] === 10) line++;
  return line;
}
