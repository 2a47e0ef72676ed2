import { describe } from '@viewplane/core/internal';
import type { Reading } from '../reading/reading';
import { END, Scanner } from '../text/scanner';
import { ObjGeometry } from './obj-geometry';
import { ObjParts } from './obj-parts';

const SPACE = 32;
const HASH = 35;
const LOWER_F = 102;
const LOWER_N = 110;
const LOWER_T = 116;
const LOWER_V = 118;
const MOST_NAMED = 6;

/** Hands each statement of an OBJ file to what reads it. */
export class ObjStatements {
  readonly text: Scanner;
  readonly geometry: ObjGeometry;
  readonly parts: ObjParts;
  /** The text of each `mtllib`. */
  readonly libraries = new Set<string>();
  readonly #unknown = { keywords: new Set<string>(), count: 0, line: 0 };

  constructor(bytes: Uint8Array, reading: Reading) {
    this.text = new Scanner(bytes, reading);
    this.geometry = new ObjGeometry(this.text);
    this.parts = new ObjParts(this.geometry, reading);
  }

  /** Reads the statements that start before the byte `end`. */
  readUpTo(end: number): void {
    const { text, geometry } = this;
    const { bytes } = text;
    while (text.at < Math.min(end, bytes.length)) {
      if (text.peek() === END) {
        if (bytes[text.at] === HASH) geometry.polypaint.readComment();
        text.nextLine();
        continue;
      }
      // The four statements that make up nearly all of a file are told apart without making a string.
      const first = bytes[text.at] | 32;
      const second = bytes[text.at + 1];
      if (first === LOWER_F && second <= SPACE) {
        text.at++;
        this.#readFace();
      } else if (first === LOWER_V && second <= SPACE) {
        text.at++;
        geometry.readVertex();
      } else if (first === LOWER_V && (second | 32) === LOWER_N && bytes[text.at + 2] <= SPACE) {
        text.at += 2;
        geometry.readAttribute(geometry.normals, 3);
      } else if (first === LOWER_V && (second | 32) === LOWER_T && bytes[text.at + 2] <= SPACE) {
        text.at += 2;
        geometry.readAttribute(geometry.uvs, 2);
      } else this.#readOther();
      text.nextLine();
    }
    geometry.checkLimits();
  }

  reportUnknown(): void {
    const { keywords, count, line } = this.#unknown;
    if (count === 0) return;
    const names = [...keywords].map(describe).join(', ') + (keywords.size === MOST_NAMED ? ', …' : '');
    const skipped = count === 1 ? 'a statement that is not read was' : `${count} statements that are not read were`;
    this.text.reading.warn('unsupported', `${skipped} skipped: ${names}`, line);
  }

  #readFace(): void {
    if (this.geometry.readFace()) this.parts.claimFace();
    else {
      // Older exporters write a loose edge as a face of two corners.
      const cause = 'a face has under 3 corners, and was kept as a line if it has 2';
      this.text.reading.tally('bad-geometry', cause, 1, this.text);
      this.#readLoose('line');
    }
  }

  #readLoose(element: 'line' | 'point'): void {
    this.parts.claimLoose();
    this.geometry.readLoose(element);
  }

  #readOther(): void {
    const { text, geometry, parts } = this;
    const keyword = text.take('l') ? 'l' : text.take('p') ? 'p' : text.word().toLowerCase();
    if (keyword === 'l') this.#readLoose('line');
    else if (keyword === 'p') this.#readLoose('point');
    else if (keyword === 'f' || keyword === 'fo') this.#readFace();
    else if (keyword === 'v') geometry.readVertex();
    else if (keyword === 'vn') geometry.readAttribute(geometry.normals, 3);
    else if (keyword === 'vt') geometry.readAttribute(geometry.uvs, 2);
    else if (keyword === 'o') parts.startObject(text.name());
    else if (keyword === 'g') parts.startGroup(text.name());
    else if (keyword === 's') parts.useSmoothing(text.word());
    else if (keyword === 'usemtl') parts.useMaterial(text.name());
    else if (keyword === 'mtllib') this.libraries.add(text.name());
    else this.#skip(keyword);
  }

  #skip(keyword: string): void {
    // Skipping a vertex would shift every later one.
    if (/^v[-+.\d]/.test(keyword)) throw this.text.error(`${describe(keyword)} needs a space after the v`);
    const unknown = this.#unknown;
    if (unknown.count++ === 0) unknown.line = this.text.line;
    if (unknown.keywords.size < MOST_NAMED) unknown.keywords.add(keyword);
    this.text.skipStatement();
  }
}
