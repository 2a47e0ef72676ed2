import { describe } from '@viewplane/core/internal';
import { counted } from '../reading/messages';
import { Doubles, Integers } from '../tables/columns';
import { tallyAttribute } from '../tables/mend';
import { colorBytes, fullLevelOf, type RawMesh } from '../tables/raw-mesh';
import { END, type Scanner } from '../text/scanner';
import { Polypaint } from './polypaint';

const SPACE = 32;
const HASH = 35;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const SLASH = 47;
const ZERO = 48;
const NINE = 57;
const BACKSLASH = 92;
const NO_BREAK_LEAD = 0xc2;

/** More than any table can hold, and small enough to stay an integer in the engine. */
const TOO_HIGH = 2 ** 30 - 1;

export type Element = 'face' | 'line' | 'point';

/** Reads the statements of an OBJ file that hold numbers, straight into flat tables. */
export class ObjGeometry {
  readonly vertices = new Doubles();
  readonly uvs = new Doubles();
  readonly normals = new Doubles();
  readonly offsets = new Integers();
  readonly edges = new Integers();
  readonly points = new Integers();
  readonly polypaint: Polypaint;
  readonly #text: Scanner;
  readonly #colors = new Doubles();
  #channels: Float64Array | undefined;
  readonly #indices = new Integers();
  // These two stay short, or empty, until a corner has an entry for them.
  readonly #uvIndices = new Integers();
  readonly #normalIndices = new Integers();
  #vertexCount = 0;
  /** The first of the vertices that have come since the last face. */
  #firstFresh = 0;
  /** The highest vertex that was used before it was given, which can be judged only at the end. */
  #ahead = { vertex: 0, at: 0, element: 'face' as Element };

  constructor(text: Scanner) {
    this.#text = text;
    this.polypaint = new Polypaint(text);
    this.offsets.push(0);
  }

  get faceCount(): number {
    return this.offsets.length - 1;
  }

  /** Three numbers may be followed by a weight, which only free-form curves use, or by a colour. */
  readVertex(): void {
    this.#endPolypaint();
    const count = this.#text.row(3, 'a vertex');
    const { numbers } = this.#text;
    this.vertices.pushRow(numbers, 3);
    if (count >= 6) {
      this.#colors.padTo(4 * this.#vertexCount, Number.NaN);
      for (let k = 3; k < 7; k++) this.#colors.push(k < count ? numbers[k] : Number.NaN);
    }
    this.#vertexCount++;
  }

  /** A bad row keeps its place, so that later indices stay aligned. */
  readAttribute(table: Doubles, width: 2 | 3): void {
    const count = this.#text.tryRow(width);
    const { numbers } = this.#text;
    // It is counted where a corner uses it.
    if (count < 0) tallyAttribute(this.#text.reading, 0, this.#text, this.#text.fault);
    if (count === 1 && width === 2) numbers[1] = 0;
    else if (count < width) numbers[0] = Number.NaN;
    table.pushRow(numbers, width);
  }

  /** Returns false for fewer than three corners, and then leaves the cursor where it was. */
  readFace(): boolean {
    this.#endPolypaint();
    this.#firstFresh = this.#vertexCount;
    const start = this.#text.at;
    const first = this.#indices.length;
    this.#readCorners('face');
    if (this.#indices.length - first >= 3) {
      this.offsets.push(this.#indices.length);
      return true;
    }
    this.#dropCornersFrom(first);
    this.#text.at = start;
    return false;
  }

  readLoose(element: 'line' | 'point'): void {
    const first = this.#indices.length;
    this.#readCorners(element);
    const { values, length } = this.#indices;
    for (let i = first; i < length; i++) {
      if (element === 'point') this.points.push(values[i]);
      else if (i > first) {
        this.edges.push(values[i - 1]);
        this.edges.push(values[i]);
      }
    }
    this.#dropCornersFrom(first);
  }

  checkLimits(): void {
    const { reading } = this.#text;
    reading.limit('elements', this.#vertexCount, 'vertices');
    reading.limit('elements', this.normals.length / 3, 'normals');
    reading.limit('elements', this.uvs.length / 2, 'texture coordinates');
    reading.limit('elements', this.#indices.length, 'corners');
    reading.limit('elements', this.edges.length / 2, 'lines');
    reading.limit('elements', this.points.length, 'points');
  }

  /** Whether the file gives the vertex a colour. Call it after `finish`. */
  isColored(vertex: number): boolean {
    return this.#channels !== undefined && !Number.isNaN(this.#channels[4 * vertex]);
  }

  finish(): RawMesh {
    const { vertex, at, element } = this.#ahead;
    if (vertex > this.#vertexCount) {
      this.#text.at = at;
      const has = counted(this.#vertexCount, 'vertex', 'vertices');
      throw this.#text.error(`${element} uses vertex ${this.#text.word().split('/')[0]}, but the file has ${has}`);
    }
    const uvIndices = this.#finishIndices(this.#uvIndices, this.uvs.length / 2);
    const normalIndices = this.#finishIndices(this.#normalIndices, this.normals.length / 3);
    this.#channels = this.#finishColors();
    return {
      vertices: this.vertices.finish(),
      faces: { offsets: this.offsets.finishUnsigned(), indices: this.#indices.finishUnsigned() },
      edges: this.edges.finishUnsigned(),
      points: this.points.finishUnsigned(),
      uvs: uvIndices && this.uvs.finish(),
      uvIndices,
      normals: normalIndices && this.normals.finish(),
      normalIndices,
      vertexColors: this.#channels && colorBytes(this.#channels),
    };
  }

  #endPolypaint(): void {
    this.polypaint.endBlock(this.#firstFresh, this.#vertexCount);
  }

  #finishColors(): Float64Array | undefined {
    const colors = this.#colors;
    const full = fullLevelOf(colors.values.subarray(0, colors.length));
    this.#endPolypaint();
    this.polypaint.forEach(this.#vertexCount, (vertex, rgb) => {
      colors.padTo(4 * vertex + 4, Number.NaN);
      for (let k = 0; k < 3; k++) colors.values[4 * vertex + k] = (((rgb >> (16 - 8 * k)) & 255) * full) / 255;
    });
    if (colors.length === 0) return undefined;
    colors.padTo(4 * this.#vertexCount, Number.NaN);
    return colors.finish();
  }

  #readCorners(element: Element): void {
    const text = this.#text;
    const { bytes } = text;
    for (let next = text.peek(); next !== END; next = text.peek()) {
      if (next === COMMA) {
        text.at++;
        continue;
      }
      const start = text.at;
      const vertex = readIndex(text);
      if (bytes[text.at] === SLASH) this.#readSlashes();
      if (bytes[text.at] > SPACE) this.#checkCornerEnd(start, element);
      const known = vertex > 0 && vertex <= this.#vertexCount;
      this.#indices.push(known ? vertex - 1 : this.#resolve(vertex, start, element));
    }
  }

  #readSlashes(): void {
    const text = this.#text;
    text.at++;
    this.#readAttributeIndex(this.#uvIndices, this.uvs.length >> 1);
    if (text.bytes[text.at] !== SLASH) return;
    text.at++;
    this.#readAttributeIndex(this.#normalIndices, (this.normals.length / 3) | 0);
  }

  #readAttributeIndex(column: Integers, known: number): void {
    const text = this.#text;
    const start = text.at;
    const index = readIndex(text);
    const row = index < 0 ? known + index : index - 1;
    if (row >= 0) {
      column.padTo(this.#indices.length, -1);
      column.push(row);
    } else if (text.at > start) tallyAttribute(text.reading, 1, text);
  }

  #checkCornerEnd(start: number, element: Element): void {
    const text = this.#text;
    const byte = text.bytes[text.at];
    if (text.at > start && (byte === COMMA || byte === HASH || byte === BACKSLASH || byte === NO_BREAK_LEAD)) return;
    text.at = start;
    throw text.error(`${element} has ${describe(text.word())} where the number of a vertex should be`);
  }

  #resolve(vertex: number, at: number, element: Element): number {
    if (vertex > this.#ahead.vertex) this.#ahead = { vertex, at, element };
    if (vertex > 0) return vertex - 1;
    if (vertex < 0 && -vertex <= this.#vertexCount) return this.#vertexCount + vertex;
    const cause = vertex === 0 ? 'OBJ counts vertices from 1' : `only ${this.#vertexCount} come before it`;
    this.#text.at = at;
    throw this.#text.error(`${element} uses vertex ${this.#text.word().split('/')[0]}, but ${cause}`);
  }

  #dropCornersFrom(first: number): void {
    for (const column of [this.#indices, this.#uvIndices, this.#normalIndices]) {
      column.length = Math.min(column.length, first);
    }
  }

  #finishIndices(column: Integers, rows: number): Int32Array | undefined {
    if (column.length === 0) return undefined;
    column.padTo(this.#indices.length, -1);
    const indices = column.finish();
    let lost = 0;
    for (let i = 0; i < indices.length; i++) {
      if (indices[i] < rows) continue;
      indices[i] = -1;
      lost++;
    }
    tallyAttribute(this.#text.reading, lost);
    return indices;
  }
}

/** A whole number, or 0 where there is none. */
function readIndex(text: Scanner): number {
  const { bytes } = text;
  let at = text.at;
  let byte = bytes[at];
  const negative = byte === MINUS;
  if (negative || byte === PLUS) byte = bytes[++at];
  let index = 0;
  for (; byte >= ZERO && byte <= NINE; byte = bytes[++at]) index = index < 1e8 ? index * 10 + byte - ZERO : TOO_HIGH;
  text.at = at;
  return negative ? 0 - index : index;
}
