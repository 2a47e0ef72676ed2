import { describe } from '@viewplane/core/internal';
import { SaxesParser } from 'saxes';
import type { Reading } from '../reading/reading';
import type { Work } from '../reading/work';
import type { Archive } from './archive';
import type { ZipEntry } from './zip-directory';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Is told of each child of an element, and returns the visitor of that child's children, or nothing to skip them. */
// biome-ignore lint/suspicious/noConfusingVoidType: a visitor of leaves has no return statement
export type Visitor = (name: string, attributes: Attributes) => Visitor | void;

/** No schema that we read goes a tenth as deep. */
const DEEPEST = 100;

/** Bytes between two tags. The parser gathers a comment or an attribute whole. */
const LONGEST_TOKEN = 1 << 25;

const DECIMAL = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i;

/** One XML part of a package, which is parsed as it is unpacked. */
export class XmlPart {
  readonly reading: Reading;
  readonly #archive: Archive;
  readonly #entry: ZipEntry;
  readonly #parser = new SaxesParser();

  constructor(archive: Archive, entry: ZipEntry, reading: Reading) {
    this.reading = reading;
    this.#archive = archive;
    this.#entry = entry;
  }

  /** Names come with their prefixes: the parser would take half as long again to resolve them. */
  *walk(top: Visitor): Work<void> {
    const parser = this.#parser;
    const visitors: ReturnType<Visitor>[] = [top];
    let sinceTag = 0;
    parser.on('opentag', ({ name, attributes }) => {
      sinceTag = 0;
      const visitor = visitors[visitors.length - 1];
      if (visitors.push(visitor ? visitor(name, attributes) : undefined) > DEEPEST) {
        throw this.error(`elements are nested more than ${DEEPEST} deep`);
      }
    });
    parser.on('closetag', () => visitors.pop());
    parser.on('doctype', () => {
      throw this.error('it has a DTD, which 3MF forbids, and whose entities are not expanded');
    });
    parser.on('error', ({ message }) => {
      throw this.error(`the XML is damaged (${message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 80)})`);
    });
    const decoder = new TextDecoder();
    yield* this.#archive.stream(this.#entry, (slice) => {
      if (sinceTag > LONGEST_TOKEN) throw this.error(`over ${LONGEST_TOKEN} bytes go by without an element`);
      sinceTag += slice.length;
      parser.write(decoder.decode(slice, { stream: true }));
    });
    parser.close();
  }

  /** Of the tag that is being read. */
  get line(): number {
    return this.#parser.line;
  }

  error(cause: string, line = this.line): Error {
    return this.reading.error(`${this.#entry.name.slice(-160)}:${line}: ${cause}; export the file again`);
  }

  /** `name` is the attribute's, for the message. */
  number(name: string, text: string | undefined): number {
    const value = Number(text);
    // A blank reads as zero too, so only a zero needs its spelling checked.
    if (Number.isFinite(value) && (value !== 0 || DECIMAL.test(text as string))) return value;
    throw this.error(text === undefined ? `${name} is missing` : `${name} is ${describe(text)}, not a number`);
  }

  numbers(name: string, text = ''): number[] {
    return (text.match(/\S+/g) ?? []).map((word) => this.number(name, word));
  }

  /** A row of a list that has `count` of `noun`. */
  index(name: string, text: string | number | undefined, count: number, noun: string): number {
    const value = typeof text === 'number' ? text : this.number(name, text);
    if (value >= 0 && value < count && Number.isInteger(value)) return value;
    throw this.error(`${name} is ${value}, but there are ${count} ${noun}, counted from 0`);
  }
}
