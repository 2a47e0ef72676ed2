import { Mesh, type SceneNode } from '@viewplane/core';
import { counted } from '../reading/messages';
import { type Reading, SLICE } from '../reading/reading';
import type { Work } from '../reading/work';
import { loneMesh } from '../tables/lone-mesh';
import { mend } from '../tables/mend';
import { triangleList } from '../tables/raw-mesh';
import { VertexPool } from '../tables/vertex-pool';
import { readColors } from './binary-colors';
import { FACET_BYTES, HEADER_BYTES } from './binary-layout';

const FACETS_IN_A_SLICE = Math.floor(SLICE / FACET_BYTES);

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The surest sign, since a binary file's title may start with "solid" as a text file does. */
export function hasBinaryLength(bytes: Uint8Array): boolean {
  return (
    bytes.length >= HEADER_BYTES && bytes.length === HEADER_BYTES + FACET_BYTES * viewOf(bytes).getUint32(80, true)
  );
}

export function* readBinaryStl(bytes: Uint8Array, reading: Reading): Work<SceneNode> {
  const count = countFacets(bytes, reading);
  reading.limit('elements', 3 * count, 'corners');
  const pool = new VertexPool();
  const indices = new Uint32Array(3 * count);
  for (let first = 0; first < count; first += FACETS_IN_A_SLICE) {
    const end = Math.min(first + FACETS_IN_A_SLICE, count);
    readFacets(viewOf(bytes), first, end, pool, indices);
    yield reading.progress(HEADER_BYTES + end * FACET_BYTES, bytes.length);
  }
  const { material, faceColors } = readColors(bytes, spareWords(viewOf(bytes), count));
  const loose = { edges: new Uint32Array(), points: new Uint32Array() };
  const tables = mend({ vertices: pool.finish(), faces: triangleList(indices), faceColors, ...loose }, reading);
  return loneMesh(new Mesh(tables), reading, material);
}

function countFacets(bytes: Uint8Array, reading: Reading): number {
  if (bytes.length < HEADER_BYTES) throw reading.error('the file is too short for binary STL, and is not text STL');
  const claimed = viewOf(bytes).getUint32(80, true);
  const room = (bytes.length - HEADER_BYTES) / FACET_BYTES;
  if (claimed > room) {
    const holds = `it holds ${Math.floor(room)} of the ${counted(claimed, 'triangle')} that its header claims`;
    throw reading.error(`the file is truncated: ${holds}; save or download it again`);
  }
  // A program that writes to a pipe cannot go back to fill in the count.
  if (claimed === 0 && room > 0 && Number.isInteger(room)) {
    reading.warn('ambiguous', `the header claims no triangles, but there is room for ${room}, and they were read`);
    return room;
  }
  if (claimed === 0) throw reading.error('the file has no triangles');
  const extra = bytes.length - HEADER_BYTES - claimed * FACET_BYTES;
  if (room - claimed >= 1) reading.warn('ambiguous', `${extra} bytes after the header's last triangle were ignored`);
  return claimed;
}

function readFacets(view: DataView, first: number, end: number, pool: VertexPool, indices: Uint32Array): void {
  const position = new Float64Array(3);
  for (let facet = first; facet < end; facet++) {
    for (let corner = 0, at = HEADER_BYTES + facet * FACET_BYTES + 12; corner < 3; corner++) {
      for (let k = 0; k < 3; k++, at += 4) position[k] = view.getFloat32(at, true);
      indices[3 * facet + corner] = pool.add(position);
    }
  }
}

function spareWords(view: DataView, count: number): Uint16Array {
  const words = new Uint16Array(count);
  for (let facet = 0; facet < count; facet++)
    words[facet] = view.getUint16(HEADER_BYTES + (facet + 1) * FACET_BYTES - 2, true);
  return words;
}
