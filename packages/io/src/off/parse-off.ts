import { Mesh, type SceneNode } from '@viewplane/core';
import { describe } from '@viewplane/core/internal';
import { refuseImpostor } from '../parsing/impostors';
import { parseNow } from '../parsing/parse-now';
import { checkParseOptions, type ParseOptions } from '../reading/options';
import type { Reading } from '../reading/reading';
import type { Work } from '../reading/work';
import { loneMesh } from '../tables/lone-mesh';
import { mend } from '../tables/mend';
import { Polygons } from '../tables/polygons';
import { colorBytes, type RawMesh } from '../tables/raw-mesh';
import { byteString, type FileData } from '../text/encoding';
import { Scanner } from '../text/scanner';

/** The letters say what each vertex has: texture coordinates, a colour, a normal, a weight, a dimension. */
const KEYWORD = /^(ST)?(C)?(N)?(C)?(4)?(n)?OFF/;
const ROWS_IN_A_SLICE = 1 << 15;

interface Header {
  vertexCount: number;
  faceCount: number;
  dimensions: number;
  weighted: boolean;
  normals: boolean;
  colors: boolean;
  uvs: boolean;
}

/** Reads Geomview's OFF, with its normals, colours and texture coordinates. */
export function parseOff(data: FileData, options: ParseOptions = {}): SceneNode {
  checkParseOptions('parseOff', options);
  return parseNow('parseOff', data, options, readOff);
}

export function* readOff(bytes: Uint8Array, reading: Reading): Work<SceneNode> {
  refuseImpostor(bytes, reading);
  const text = new Scanner(bytes, reading);
  const header = readHeader(text);
  const vertices = yield* readVertices(text, header);
  const polygons = new Polygons(header.vertexCount, text);
  yield* eachRow(text, header.faceCount, 'faces', () => readFace(text, polygons));
  polygons.checkLimits(reading);
  if (text.seekStatement()) reading.warn('ambiguous', "lines after the header's last face were ignored", text.line);
  const colors = polygons.finishColors();
  const tables = { ...vertices, ...polygons.finish(), faceColors: colors && colorBytes(colors) };
  return loneMesh(new Mesh(mend(tables, reading)), reading);
}

function readHeader(text: Scanner): Header {
  if (!text.seekStatement()) throw text.reading.error('the file has nothing but comments');
  const start = byteString(text.bytes.subarray(text.at, text.at + 16));
  // The keyword is optional, and some data sets run it into the counts.
  const keyword = KEYWORD.exec(start) ?? KEYWORD.exec(start.toUpperCase());
  text.at += keyword?.[0].length ?? 0;
  if (text.take('binary'))
    throw text.reading.error('binary OFF is not read; save it as text', text.line, 'unsupported');
  if (!keyword && !/^\d/.test(start)) throw text.error(`the file starts with ${describe(text.word())}, not with "OFF"`);
  const counts: number[] = [];
  while (counts.length < (keyword?.[6] ? 3 : 2)) {
    if (!text.seekStatement()) throw text.error('the file ends before its counts of vertices and faces');
    const length = Math.min(text.row(1, 'the header'), 4);
    counts.push(...text.numbers.subarray(0, length));
  }
  const dimensions = keyword?.[6] ? (counts.shift() as number) : 3;
  const [vertexCount, faceCount] = counts;
  if (dimensions !== 2 && dimensions !== 3) throw text.error(`the vertices have ${dimensions} dimensions, not 2 or 3`);
  checkCounts(text, vertexCount, faceCount);
  const [, uvs, colors, normals, colorsLast, weighted] = Array.from(keyword ?? [], Boolean);
  return { vertexCount, faceCount, dimensions, weighted, normals, colors: colors || colorsLast, uvs };
}

function checkCounts(text: Scanner, vertexCount: number, faceCount: number): void {
  const claim = `${vertexCount} vertices and ${faceCount} faces`;
  if (![vertexCount, faceCount].every((count) => Number.isInteger(count) && count >= 0)) {
    throw text.error(`the header claims ${claim}, but counts are whole numbers`);
  }
  if (vertexCount === 0) throw text.error('the file has no vertices');
  if (4 * vertexCount + 2 * faceCount > text.bytes.length - text.at) {
    throw text.error(`the file is truncated: it is too short for the ${claim} that its header claims`);
  }
  text.reading.limit('elements', vertexCount, 'vertices');
  text.reading.limit('elements', faceCount, 'faces');
}

function* eachRow(text: Scanner, count: number, noun: string, read: (row: number) => void): Work<void> {
  for (let row = 0; row < count; row++) {
    if (!text.seekStatement()) throw text.error(`the file is truncated: it ends after ${row} of its ${count} ${noun}`);
    read(row);
    if (row % ROWS_IN_A_SLICE === 0) yield text.reportProgress();
  }
}

function* readVertices(text: Scanner, header: Header): Work<Omit<RawMesh, 'faces' | 'edges' | 'points'>> {
  const { vertexCount, dimensions, weighted } = header;
  const vertices = new Float64Array(3 * vertexCount);
  const normals = header.normals ? new Float64Array(3 * vertexCount) : undefined;
  const colors = header.colors ? new Float64Array(4 * vertexCount).fill(Number.NaN) : undefined;
  const uvs = header.uvs ? new Float64Array(2 * vertexCount) : undefined;
  const normalStart = dimensions + (weighted ? 1 : 0);
  const colorStart = normalStart + (normals ? 3 : 0);
  const uvWidth = uvs ? 2 : 0;
  yield* eachRow(text, vertexCount, 'vertices', (row) => {
    const uvStart = text.row(colorStart + uvWidth, 'a vertex') - uvWidth;
    const { numbers } = text;
    for (let k = 0; k < dimensions; k++) vertices[3 * row + k] = numbers[k] / (weighted ? numbers[dimensions] : 1);
    if (normals) for (let k = 0; k < 3; k++) normals[3 * row + k] = numbers[normalStart + k];
    if (uvs) for (let k = 0; k < 2; k++) uvs[2 * row + k] = numbers[uvStart + k];
    if (!colors || uvStart - colorStart < 3) return;
    for (let k = 0; k < 4 && colorStart + k < uvStart; k++) colors[4 * row + k] = numbers[colorStart + k];
  });
  return { vertices, normals, uvs, vertexColors: colors && colorBytes(colors) };
}

/** A single number after the corners is an entry of a colour map, which no file carries. */
function readFace(text: Scanner, polygons: Polygons): void {
  const rest = text.row(1, 'a face') - 1;
  const size = text.numbers[0];
  if (!Number.isInteger(size) || size < 0 || size > rest) {
    throw text.error(`a face claims ${size} corners, but lists ${rest}; check the header's count of vertices`);
  }
  if (polygons.add(text.numbers, 1, size) && rest - size >= 3) polygons.paint(text.numbers, 1 + size, rest - size);
}
