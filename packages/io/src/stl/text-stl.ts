import { Mesh, MeshNode, SceneNode, type ViewplaneError } from '@viewplane/core';
import { describe } from '@viewplane/core/internal';
import { type Reading, SLICE } from '../reading/reading';
import type { Work } from '../reading/work';
import { Integers } from '../tables/columns';
import { mend } from '../tables/mend';
import { VertexPool } from '../tables/vertex-pool';
import { readDecimal } from '../text/decimal';
import { byteString } from '../text/encoding';
import { END, Scanner } from '../text/scanner';

/** The result has a MeshNode for each solid. */
export function* readTextStl(bytes: Uint8Array, reading: Reading): Work<SceneNode> {
  const text = new Scanner(bytes, reading);
  const solids = new Solids(text);
  while (text.at < text.bytes.length) {
    try {
      solids.readUpTo(text.at + SLICE);
    } catch (error) {
      throw (error as ViewplaneError).code === 'invalid-file' && isCutShort(text) ? truncated(text) : error;
    }
    yield text.reportProgress();
  }
  return solids.finish();
}

/** Whether the fault at the cursor is the last thing in a file that has no proper end, and so is half a word or a row. */
function isCutShort({ bytes, at }: Scanner): boolean {
  return bytes.subarray(at).every((byte) => byte <= 32) && !/end\s*solid.*\s*$/i.test(byteString(bytes.subarray(-256)));
}

function truncated(text: Scanner): Error {
  return text.error('the file ends within a facet, so it is truncated; save or download it again');
}

interface Solid {
  name: string;
  pool: VertexPool;
  offsets: Integers;
  indices: Integers;
}

/** Goes by words and not by lines, since some writers put a whole facet on one. */
class Solids {
  readonly #text: Scanner;
  readonly #root: SceneNode;
  #solid: Solid | null = null;
  #inFacet = false;
  #corners = 0;

  constructor(text: Scanner) {
    this.#text = text;
    this.#root = new SceneNode({ name: text.reading.rootName });
  }

  readUpTo(end: number): void {
    const text = this.#text;
    while (text.at < end && text.seekStatement()) {
      if (text.take('vertex')) this.#readVertex();
      else if (text.take('facet')) this.#startFacet();
      else if (text.take('normal')) this.#skipNormal();
      else if (text.take('endloop') || text.take('endfacet')) this.#endFacet();
      else if (!text.take('outer') && !text.take('loop')) this.#readOther();
    }
    text.reading.limit('elements', this.#corners, 'corners');
  }

  finish(): SceneNode {
    const text = this.#text;
    if (this.#inFacet) throw truncated(text);
    const doubt = this.#solid && 'ends without "endsolid", so it may be truncated';
    this.#endSolid();
    if (this.#root.children.length === 0)
      throw text.reading.error(`the file has no triangles${doubt ? `, and ${doubt}` : ''}`);
    if (doubt) text.reading.warn('ambiguous', `the file ${doubt}`);
    return this.#root;
  }

  #readOther(): void {
    const text = this.#text;
    const ending = text.take('end');
    if (ending && (text.take('loop') || text.take('facet'))) this.#endFacet();
    else if (text.take(ending ? 'solid' : 'endsolid')) {
      this.#endSolid();
      this.#readName();
    } else if (text.take('solid')) {
      this.#endSolid();
      this.#open(this.#readName());
    } else if (text.take('color')) text.skipStatement();
    else
      throw text.error(
        `${describe(`${ending ? 'end ' : ''}${text.word()}`.trim())} is not a word of STL; the file is damaged`,
      );
  }

  /** A file with no line breaks at all has its first facet on the line of its name. */
  #readName(): string {
    const text = this.#text;
    const start = text.at;
    const words: string[] = [];
    while (text.peek() !== END) {
      const at = text.at;
      if (text.take('facet') && text.take('normal')) {
        text.at = at;
        return words.join(' ');
      }
      text.at = at;
      words.push(text.word());
    }
    text.at = start;
    return text.name();
  }

  #open(name: string): Solid {
    this.#text.reading.spend('nodes', 1);
    this.#solid = { name, pool: new VertexPool(), offsets: new Integers(), indices: new Integers() };
    this.#solid.offsets.push(0);
    return this.#solid;
  }

  #startFacet(): void {
    this.#endFacet();
    this.#inFacet = true;
  }

  /** The winding says as much, and the normals of many files are zero or NaN. */
  #skipNormal(): void {
    const text = this.#text;
    for (let k = 0; k < 3 && text.peek() !== END && !text.take('outer'); k++) text.skipWord();
  }

  #readVertex(): void {
    const text = this.#text;
    if (!this.#inFacet) throw text.error('a vertex lies outside any facet');
    const start = text.at;
    for (let k = 0; k < 3; k++) {
      const end = text.peek() === END ? -1 : readDecimal(text.bytes, text.at, text.numbers, k);
      text.at = end < 0 ? start : end;
      if (end >= 0) continue;
      text.row(3, 'a vertex', 3);
      break;
    }
    const { pool, indices } = this.#solid ?? this.#open('');
    indices.push(pool.add(text.numbers));
    this.#corners++;
  }

  #endFacet(): void {
    if (!this.#inFacet) return;
    this.#inFacet = false;
    const { offsets, indices } = this.#solid ?? this.#open('');
    const start = offsets.values[offsets.length - 1];
    if (indices.length - start >= 3) offsets.push(indices.length);
    else {
      indices.length = start;
      this.#text.reading.tally('bad-geometry', 'a facet with under 3 corners was left out', 1, this.#text);
    }
  }

  #endSolid(): void {
    this.#endFacet();
    const solid = this.#solid;
    this.#solid = null;
    if (!solid || solid.indices.length === 0) return;
    const faces = { offsets: solid.offsets.finishUnsigned(), indices: solid.indices.finishUnsigned() };
    const tables = { vertices: solid.pool.finish(), faces, edges: new Uint32Array(), points: new Uint32Array() };
    this.#root.add(new MeshNode({ name: solid.name, mesh: new Mesh(mend(tables, this.#text.reading)) }));
  }
}
