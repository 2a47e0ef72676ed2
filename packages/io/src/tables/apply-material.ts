import type { DrawCall } from './draw-calls';
import type { Cells } from './draw-modes';
import { tintedBytes } from './linear-color';
import type { ConvertedMaterial } from './material-converter';
import { pickRows, sequence, triangleList } from './raw-mesh';

/** What a GPU is given for one call, with a row for each vertex. */
export interface Attributes {
  vertices: Float64Array;
  normals?: Float64Array;
  /** Of the material's set. They are written to. */
  uvs?: Float64Array;
  /** In linear light, with or without alpha. */
  colors?: Float64Array;
  quantization?: number;
}

/** A draw call with its material: its colours tinted, its textures placed, and what its mask hides altogether left out. */
export function applyMaterial(
  given: Cells,
  { uvs, colors, ...geometry }: Attributes,
  look: ConvertedMaterial,
): DrawCall {
  const { tint, alphaMode, cutoff, layout } = look;
  const width = (colors && (3 * colors.length) / geometry.vertices.length) || 3;
  const shows = (vertex: number): boolean => (colors && width === 4 ? colors[4 * vertex + 3] : 1) >= cutoff;
  const cells = cutoff > 0 ? keepCells(given, shows) : given;
  const hasFaces = given.faces.indices.length > 0;
  const keepsAlpha = alphaMode === 'BLEND' || (cutoff > 0 && hasFaces);
  return {
    tables: {
      ...cells,
      ...geometry,
      uvs: uvs && layout ? mapUvs(uvs, layout.uvMap) : uvs,
      vertexColors: colors && tintedBytes(colors, width, tint, keepsAlpha),
    },
    material: hasFaces ? look.material : look.freeMaterial,
    tint,
  };
}

/** Those with a vertex that shows. */
function keepCells({ faces, edges, points }: Cells, shows: (vertex: number) => boolean): Cells {
  const keep = (list: Uint32Array, size: number): Uint32Array => {
    const rows = sequence(list.length / size).filter((row) => list.subarray(size * row, size * (row + 1)).some(shows));
    return pickRows(list, rows, size);
  };
  return { faces: triangleList(keep(faces.indices, 3)), edges: keep(edges, 2), points: keep(points, 1) };
}

function mapUvs(uvs: Float64Array, m: readonly number[]): Float64Array {
  for (let i = 0; i < uvs.length; i += 2) {
    const u = uvs[i];
    uvs[i] = m[0] * u + m[1] * uvs[i + 1] + m[2];
    uvs[i + 1] = m[3] * u + m[4] * uvs[i + 1] + m[5];
  }
  return uvs;
}
