import type { Reading } from '../reading/reading';
import { byteString, textDecoder } from '../text/encoding';
import { endOfString, lineAt, type StepIndex } from './step-scanner';

/** An entity's parameters. A reference is its number, a string or an enumeration is its text, and a typed value is a list. */
export type Value = number | string | Value[];

/** An entity's parameters by its keyword. A complex entity has several. */
export type Entity = ReadonlyMap<string, Value[]>;

const TOKEN = /\/\*[\s\S]*?(?:\*\/|$)|[()']|[^\s(),'/][^ \t(),'/]*/g;

/** The entities of a STEP file, each parsed only when it is asked for. */
export class StepFile {
  readonly bytes: Uint8Array;
  readonly index: StepIndex;
  readonly reading: Reading;
  readonly #entities = new Map<number, Entity>();

  constructor(bytes: Uint8Array, index: StepIndex, reading: Reading) {
    this.bytes = bytes;
    this.index = index;
    this.reading = reading;
  }

  /** The numbers of the entities whose first keyword matches. */
  all(type: RegExp): number[] {
    const { types, ids } = this.index;
    const wanted = new Set([...new Set(types)].filter((own) => type.test(own)));
    const found: number[] = [];
    for (let row = 0; row < types.length; row++) if (wanted.has(types[row])) found.push(ids.values[row]);
    return found;
  }

  /** It is empty where there is no such entity. */
  entity(id: Value | undefined): Entity {
    const row = this.index.rows.get(id as number);
    if (row === undefined) return new Map();
    if (!this.#entities.has(row)) {
      const [start, end] = this.index.spans.values.subarray(2 * row);
      this.#entities.set(row, parseEntity(this.bytes.subarray(start, end)));
    }
    return this.#entities.get(row) as Entity;
  }

  /** The parameters under the first of its keywords that matches. */
  fields(id: Value | undefined, type = /^/): Value[] {
    for (const [keyword, values] of this.entity(id)) if (type.test(keyword)) return values;
    return [];
  }

  /** Undoes the escapes of ISO 10303-21, section 6.4.3. */
  text(value: Value | undefined): string {
    if (typeof value !== 'string' || !value.startsWith("'")) return '';
    const raw = Uint8Array.from(value.slice(1, 4096).replace(/[\r\n]/g, ''), (letter) => letter.charCodeAt(0));
    const escapes = /''|\\\\|\\X([24])\\([\dA-F]*)\\X0\\|\\X\\([\dA-F]{2})|\\S\\(.)|\\P[A-I]\\/gi;
    return textDecoder(this.reading)(raw)
      .replace(escapes, (whole, width, wide, byte, shifted) => {
        const codes: string[] = width ? (wide.match(width === '2' ? /.{4}/g : /.{8}/g) ?? []) : byte ? [byte] : [];
        if (width || byte)
          return codes.map((code) => String.fromCodePoint(Math.min(Number.parseInt(code, 16), 0x10ffff))).join('');
        return shifted ? String.fromCharCode(shifted.charCodeAt(0) + 128) : whole.length === 2 ? whole[0] : '';
      })
      .trim();
  }

  error(row: number, cause: string): Error {
    const { ids, spans } = this.index;
    const message = `the file is damaged: #${ids.values[row]} ${cause}; export or download it again`;
    return this.reading.error(message, lineAt(this.bytes, spans.values[2 * row]));
  }

  /** A copy in which some entities' whole text is replaced. */
  rewrite(texts: ReadonlyMap<number, string>): Uint8Array {
    const { rows, spans } = this.index;
    const edits = [...texts].map(([id, text]) => ({ row: rows.get(id) as number, text })).sort((a, b) => a.row - b.row);
    const copy = new Uint8Array(edits.reduce((sum, { text }) => sum + text.length, this.bytes.length));
    let [from, to] = [0, 0];
    const append = (piece: Uint8Array): void => {
      copy.set(piece, to);
      to += piece.length;
    };
    for (const { row, text } of edits) {
      append(this.bytes.subarray(from, spans.values[2 * row]));
      append(new TextEncoder().encode(text));
      from = spans.values[2 * row + 1] + 1;
    }
    append(this.bytes.subarray(from));
    return copy.subarray(0, to);
  }
}

export function listOf(value: Value | undefined): Value[] {
  return Array.isArray(value) ? value : [];
}

/** A string keeps its first quote, so that it is never taken for a keyword. */
function parseEntity(record: Uint8Array): Entity {
  const bytes = record.subarray(record.indexOf('='.charCodeAt(0)) + 1);
  const text = byteString(bytes);
  const tokens = new RegExp(TOKEN);
  const lists: Value[][] = [[]];
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const token = match[0].replace(/[\r\n]/g, '');
    const list = lists[lists.length - 1];
    if (token === '(') lists.push([]);
    else if (token === ')') lists.length > 1 && lists[lists.length - 2].push(lists.pop() as Value[]);
    else if (token === "'") {
      tokens.lastIndex = endOfString(bytes, match.index) + 1;
      list.push(text.slice(match.index, tokens.lastIndex - 1));
    } else if (/^(#|[-+]?\.?\d)/.test(token)) list.push(Number(token.replace('#', '')));
    else if (!token.startsWith('/*')) list.push(token.toUpperCase());
  }
  const parts = Array.isArray(lists[0][0]) ? lists[0][0] : lists[0];
  const isKeyword = (value: Value): boolean => typeof value === 'string' && /^[A-Z]/.test(value);
  const entity = new Map<string, Value[]>();
  for (let i = 0; i + 1 < parts.length; i += 2) {
    entity.set(
      `${parts[i]}`,
      listOf(parts[i + 1]).filter((value) => !isKeyword(value)),
    );
  }
  return entity;
}
