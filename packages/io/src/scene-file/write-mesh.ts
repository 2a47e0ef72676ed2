import { formatColor, type Material, type Mesh } from '@viewplane/core';
import { type Pieces, rows } from '../writing/pieces';
import { jsonText, numberText } from './json-text';

/** One line for each table. */
export function* meshPieces(mesh: Mesh, keyOf: (material: Material) => string): Pieces {
  const { offsets, indices } = mesh.faces;
  const unlessEmpty = <T extends ArrayLike<unknown>>(list: T): T | undefined => (list.length > 0 ? list : undefined);
  const tables = {
    faces: unlessEmpty(indices) && rows(mesh.faceCount, (f) => rowText(indices, offsets[f], offsets[f + 1]), ','),
    edges: table(unlessEmpty(mesh.edges), 2),
    points: table(unlessEmpty(mesh.points), 1),
    normals: table(mesh.normals, 3),
    normalIndices: table(mesh.normalIndices, 1),
    uvs: table(mesh.uvs, 2),
    uvIndices: table(mesh.uvIndices, 1),
    vertexColors: colors(mesh.vertexColors),
    faceColors: colors(mesh.faceColors),
    materials: unlessEmpty(mesh.materials) && [mesh.materials.map((entry) => jsonText(keyOf(entry))).join(',')],
    faceMaterials: table(mesh.faceMaterials, 1),
    smoothingGroups: table(mesh.smoothingGroups, 1),
  };
  yield '{\n      "vertices": [';
  yield* table(mesh.vertices, 3) ?? [];
  for (const [key, pieces] of Object.entries(tables)) {
    if (!pieces) continue;
    yield `],\n      "${key}": [`;
    yield* pieces;
  }
  yield mesh.quantization === undefined ? ']' : `],\n      "quantization": ${numberText(mesh.quantization)}`;
  yield '\n    }';
}

function table(values: ArrayLike<number> | undefined, width: number): Pieces | undefined {
  if (!values) return undefined;
  if (width === 1) return rows(values.length, (i) => `${values[i]}`, ',');
  return rows(values.length / width, (i) => rowText(values, i * width, (i + 1) * width), ',');
}

function rowText(values: ArrayLike<number>, start: number, end: number): string {
  let text = `[${numberText(values[start])}`;
  for (let i = start + 1; i < end; i++) text += `,${numberText(values[i])}`;
  return `${text}]`;
}

function colors(rgba: Uint8Array | undefined): Pieces | undefined {
  if (!rgba) return undefined;
  const color = (at: number): string => formatColor(rgba[at], rgba[at + 1], rgba[at + 2], rgba[at + 3]);
  return rows(rgba.length / 4, (i) => `"${color(4 * i)}"`, ',');
}
