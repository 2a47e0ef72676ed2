import type { Reading } from '../reading/reading';
import { checkAssembly, type Definition } from '../tables/assembly';
import { byteString } from '../text/encoding';

const WIDTH = 80;
const SECTIONS = 'SGDPT';

/** By the global section's units flag. With flag 3 the unit's name decides. */
const UNITS: readonly (readonly [flag: number, name: RegExp, millimetres: number])[] = [
  [1, /^IN(CH)?$/, 25.4],
  [2, /^MM$/, 1],
  [4, /^FT$/, 304.8],
  [6, /^M$/, 1000],
  [10, /^CM$/, 10],
];

/** The entities that hold others: the place of the count among their parameters, which their pointers follow. */
const COUNT_AT: Readonly<Record<number, number>> = { 102: 1, 184: 1, 308: 3, 402: 1 };
const SUBFIGURE_INSTANCE = 408;
/** The forms of entity 402 that are groups. */
const GROUPS = [1, 7, 14, 15];

/** The lines of an IGES 5.3 file in its fixed form, checked against the counts that it ends with. */
export class IgesFile {
  readonly #bytes: Uint8Array;
  readonly #reading: Reading;
  /** Where each line starts, for each section. */
  readonly #sections: number[][] = [...SECTIONS].map(() => []);
  #delimiters = ',;';
  /** The length of its unit, where that is one that paper may use. */
  readonly millimetres: number;

  constructor(bytes: Uint8Array, reading: Reading) {
    this.#bytes = bytes;
    this.#reading = reading;
    this.#findLines();
    const global = this.#text(1, 0, Math.min(this.#sections[1].length, 100), 72);
    const [, between = ',', end = ';'] = /^\s*(?:1H(.))?.(?:1H(.))?/.exec(global) ?? [];
    this.#delimiters = between + end;
    const [flag, name = ''] = this.#parameters(global).slice(13);
    const unit = UNITS.find(([own, pattern]) =>
      Number(flag) === 3 ? pattern.test(name) : own === (Number(flag) || 1),
    );
    this.millimetres = unit?.[2] ?? 1;
  }

  /** Refuses entities whose parameters are not where they are said to be, or that nest in a circle or past the limits. */
  checkEntities(): void {
    const count = this.#sections[2].length / 2;
    this.#reading.limit('elements', count, 'entities');
    const holders = new Map<number, { definition: Definition; pointers: string[] }>();
    let expected = 0;
    for (let line = 0; line < 2 * count; line += 2) {
      const entry = this.#text(2, line, 2, 72);
      const [type, first, lines, form] = [0, 1, 12, 13].map((field) => Number(entry.slice(8 * field, 8 * field + 8)));
      if (type === 0) continue;
      expected += lines;
      const isThere = first >= 1 && lines >= 1 && Math.max(first - 1 + lines, expected) <= this.#sections[3].length;
      if (!isThere || Number.parseInt(this.#text(3, first - 1, 1, 64), 10) !== type) {
        throw this.#damage(`the entity at D${line + 1} does not lead to its parameters`);
      }
      if (type !== SUBFIGURE_INSTANCE && (!COUNT_AT[type] || (type === 402 && !GROUPS.includes(form)))) continue;
      const values = this.#parameters(this.#text(3, first - 1, lines, 64));
      const at = COUNT_AT[type];
      const pointers = at ? values.slice(at + 1, at + 1 + Number(values[at])) : [values[1]];
      holders.set(line + 1, { definition: { name: `D${line + 1}`, children: [] }, pointers });
    }
    for (const { definition, pointers } of holders.values()) {
      const inner = pointers.flatMap((pointer) => holders.get(Number(pointer))?.definition ?? []);
      definition.children = inner.map((own) => ({ definition: own }));
    }
    const all = [...holders.values()].map(({ definition }) => definition);
    checkAssembly(all, this.#reading);
  }

  #findLines(): void {
    const bytes = this.#bytes;
    const sections = this.#sections;
    for (let at = 0, section = 0, line = 1; sections[4].length === 0; line++) {
      if (at + WIDTH - 7 > bytes.length) {
        throw this.#reading.error('the file is truncated: it has no terminate section; export or download it again');
      }
      const own = SECTIONS.indexOf(String.fromCharCode(bytes[at + 72]));
      if (own < section) throw this.#damage('column 73 does not have the letter of its section', line);
      section = own;
      sections[section].push(at);
      at += WIDTH;
      while (bytes[at] === 32 && bytes[at - 1] > 32 && bytes[at + 1] <= 13) at++;
      while (bytes[at] === 10 || bytes[at] === 13) at++;
    }
    const counts = this.#text(4, 0, 1, 32);
    // Writers are careless in counting the start section, which holds only a remark.
    for (const section of [2, 3]) {
      const [claimed, found] = [Number(counts.slice(8 * section + 1, 8 * section + 8)), sections[section].length];
      if (claimed !== found) throw this.#damage(`section ${SECTIONS[section]} has ${found} lines of ${claimed}`);
    }
  }

  #text(section: number, first: number, count: number, width: number): string {
    const starts = this.#sections[section].slice(first, first + count);
    return starts.map((at) => byteString(this.#bytes.subarray(at, at + width))).join('');
  }

  /** A string is its length, an H, and its letters, among which may be delimiters. */
  #parameters(text: string): string[] {
    const [between, end] = this.#delimiters;
    const string = / *(\d+)H/y;
    const values: string[] = [];
    for (let at = 0; at < text.length && text[at - 1] !== end; at++) {
      string.lastIndex = at;
      const length = string.exec(text)?.[1];
      const start = length ? string.lastIndex : at;
      at = start + Number(length ?? 0);
      while (at < text.length && text[at] !== between && text[at] !== end) at++;
      values.push(text.slice(start, at).trim());
    }
    return values;
  }

  #damage(cause: string, line?: number): Error {
    return this.#reading.error(`the file is damaged: ${cause}; export or download it again`, line);
  }
}
