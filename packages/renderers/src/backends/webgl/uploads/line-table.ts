// A mesh's lines as the texels of a float texture, three for each line. The first two start with its ends. The other
// six numbers are the normals on its two sides, or else the last four are the colours of its ends.
import type { PictureSize } from '@viewplane/core';
import type { ResolvedEdges } from '../../../pipeline';
import { type UnitBox, writeVertex } from './unit-box';

/** A power of two, so that the shader divides by shifting. */
export const LINES_IN_ROW = 1024;
const FLOATS = 12;

/** No normal has such a part. It marks a line that is always drawn, though the surface goes on past it. */
export const INNER_BORDER = 2;

/** Lines that can be drawn in one call. A point is a line of no length. */
export interface LineGroup {
  readonly kind: 'edges' | 'plain' | 'colored' | 'points';
  /** Its place among a `ResolvedMesh`'s materials. */
  readonly material: number;
  /** The shader makes three vertices of each line. */
  readonly firstVertex: number;
  readonly vertexCount: number;
}

export interface LineTable extends PictureSize {
  readonly values: Float32Array;
  readonly groups: readonly LineGroup[];
}

export function lineTableOf(edges: ResolvedEdges, planes: Float64Array, box: UnitBox): LineTable {
  const { mesh, borders, open, hinges, own } = edges;
  const { faceMaterials, vertexColors, points, vertices } = mesh;
  const materialOf = (face: number): number => (faceMaterials ? faceMaterials[face] + 1 : 0);
  const sizes = new Array<number>(mesh.materials.length + 1).fill(0);
  for (let i = 0; i < borders.length; i += 3) sizes[materialOf(borders[i + 2])]++;
  for (let i = 0; i < hinges.length; i += 5) sizes[materialOf(hinges[i + 2])]++;

  const groups: LineGroup[] = [];
  let count = 0;
  const reserve = (kind: LineGroup['kind'], size: number, material = 0): number => {
    if (size > 0) groups.push({ kind, material, firstVertex: 3 * count, vertexCount: 3 * size });
    count += size;
    return count - size;
  };
  const next = sizes.map((size, material) => reserve('edges', size, material));
  const firstPlain = reserve('plain', own.plain.length / 2);
  const firstColored = reserve('colored', own.colored.length / 2);
  const firstPoint = reserve('points', points.length);
  const width = 3 * Math.max(1, Math.min(count, LINES_IN_ROW));
  const height = Math.max(1, Math.ceil(count / LINES_IN_ROW));
  const values = new Float32Array(4 * width * height);

  const writeEnds = (line: number, a: number, b: number): void => {
    writeVertex(box, vertices, a, values, FLOATS * line);
    writeVertex(box, vertices, b, values, FLOATS * line + 4);
  };
  const writeEdge = (list: readonly number[], i: number): number => {
    const face = list[i + 2];
    const line = next[materialOf(face)]++;
    writeEnds(line, list[i], list[i + 1]);
    values[FLOATS * line + 3] = planes[4 * face];
    values[FLOATS * line + 7] = planes[4 * face + 1];
    values[FLOATS * line + 8] = planes[4 * face + 2];
    return line;
  };
  const writeOwn = (line: number, a: number, b: number): void => {
    writeEnds(line, a, b);
    if (!vertexColors) return;
    writeColor(vertexColors, a, values, FLOATS * line + 8);
    writeColor(vertexColors, b, values, FLOATS * line + 10);
  };
  for (let i = 0; i < borders.length; i += 3)
    values[FLOATS * writeEdge(borders, i) + 9] = open[i / 3] ? 0 : INNER_BORDER;
  for (let i = 0; i < hinges.length; i += 5) {
    const at = FLOATS * writeEdge(hinges, i) + 9;
    for (let k = 0; k < 3; k++) values[at + k] = hinges[i + 4] * planes[4 * hinges[i + 3] + k];
  }
  for (let i = 0; i < own.plain.length; i += 2) writeOwn(firstPlain + i / 2, own.plain[i], own.plain[i + 1]);
  for (let i = 0; i < own.colored.length; i += 2) writeOwn(firstColored + i / 2, own.colored[i], own.colored[i + 1]);
  for (let i = 0; i < points.length; i++) writeOwn(firstPoint + i, points[i], points[i]);
  return { width, height, values, groups };
}

/** A float holds three bytes exactly, so the alpha has one of its own. */
function writeColor(colors: Uint8Array, row: number, out: Float32Array, at: number): void {
  out[at] = colors[4 * row] | (colors[4 * row + 1] << 8) | (colors[4 * row + 2] << 16);
  out[at + 1] = colors[4 * row + 3];
}
