import { checkNumber, checkOptions, describe, isList } from '../input/checks';
import { ViewplaneError } from '../input/viewplane-error';
import { parseColor } from '../look/color';
import { checkMaterial, type Material } from '../look/material';

/** A table, as a list of rows or as one flat list. */
export type Rows = ArrayLike<ArrayLike<number>> | ArrayLike<number>;

/** Face `f` has the corners from `offsets[f]` up to `offsets[f + 1]`, and `indices` has each corner's vertex. */
export interface FaceList {
  readonly offsets: Uint32Array;
  readonly indices: Uint32Array;
}

/** A typed array of the type that the mesh stores is kept as it is, and not copied. */
export interface MeshOptions {
  vertices: Rows;
  /** Polygons, counter-clockwise seen from outside. They may be concave, slightly warped, or bridged to a hole. */
  faces?: ArrayLike<ArrayLike<number>> | FaceList;
  /** Pairs of vertices: extra lines, free or lying in a face. */
  edges?: Rows;
  /** Vertices to draw as dots. */
  points?: ArrayLike<number>;
  /** One for each vertex, unless there are `normalIndices`. Without normals, smooth shading works them out. */
  normals?: Rows;
  /** For each corner of each face in turn, its row of `normals`, or −1 for none. */
  normalIndices?: ArrayLike<number>;
  /** Texture coordinates: one pair for each vertex, unless there are `uvIndices`. */
  uvs?: Rows;
  /** For each corner of each face in turn, its row of `uvs`, or −1 for none. */
  uvIndices?: ArrayLike<number>;
  /** CSS colours or RGBA bytes. They replace the material's colour, and their alpha is the vertex's opacity. */
  vertexColors?: readonly string[] | Uint8Array;
  /** The same for each face. They win over `vertexColors`. */
  faceColors?: readonly string[] | Uint8Array;
  materials?: readonly Material[];
  /** For each face, its entry in `materials`, or −1 for the node's material. */
  faceMaterials?: ArrayLike<number>;
  /** A number for each face. Smooth shading stays sharp between faces whose numbers differ. */
  smoothingGroups?: ArrayLike<number>;
  /**
   * The step of the grid that the vertices were rounded to, as compression rounds them, so that the rounding adds no
   * lines. Rounding to a few decimals or to float32 is found without it.
   */
  quantization?: number;
}

export interface MeshTables {
  vertices: Float64Array;
  faces: FaceList;
  edges: Uint32Array;
  points: Uint32Array;
  normals?: Float64Array;
  normalIndices?: Int32Array;
  uvs?: Float64Array;
  uvIndices?: Int32Array;
  vertexColors?: Uint8Array;
  faceColors?: Uint8Array;
  materials: readonly Material[];
  faceMaterials?: Int32Array;
  smoothingGroups?: Int32Array;
  quantization?: number;
}

const KEYS: readonly (keyof MeshOptions)[] = [
  'vertices',
  'faces',
  'edges',
  'points',
  'normals',
  'normalIndices',
  'uvs',
  'uvIndices',
  'vertexColors',
  'faceColors',
  'materials',
  'faceMaterials',
  'smoothingGroups',
  'quantization',
];

/** Checks what a user gave, and flattens it into typed arrays. */
export function readTables(options: MeshOptions): MeshTables {
  checkOptions('Mesh', options, KEYS);
  const vertices = coordinates('vertices', options.vertices, 3);
  const vertexCount = vertices.length / 3;
  const faces = faceList(options.faces ?? [], vertexCount);
  const faceCount = faces.offsets.length - 1;
  const materials = Array.from(list('materials', options.materials ?? []), (material, i) =>
    checkMaterial(`Mesh: materials[${i}]`, material),
  );
  const attribute = (name: 'normals' | 'uvs', indexName: 'normalIndices' | 'uvIndices', width: number) => {
    const values = options[name] === undefined ? undefined : coordinates(name, options[name], width);
    const count = (values?.length ?? 0) / width;
    const indices = choices(indexName, options[indexName], faces.indices.length, 'corners', count);
    if (values && !indices) expectRows(name, count, vertexCount, 'vertices');
    return { [name]: values, [indexName]: indices };
  };
  return {
    vertices,
    faces,
    edges: vertexIndices('edges', flatten('edges', options.edges ?? [], 2), 2, vertexCount),
    points: vertexIndices('points', list('points', options.points ?? []), 1, vertexCount),
    ...attribute('normals', 'normalIndices', 3),
    ...attribute('uvs', 'uvIndices', 2),
    vertexColors: colors('vertexColors', options.vertexColors, vertexCount, 'vertices'),
    faceColors: colors('faceColors', options.faceColors, faceCount, 'faces'),
    materials: Object.freeze(materials),
    faceMaterials: choices('faceMaterials', options.faceMaterials, faceCount, 'faces', materials.length),
    smoothingGroups: choices('smoothingGroups', options.smoothingGroups, faceCount, 'faces', 2 ** 31),
    ...(options.quantization !== undefined && {
      quantization: checkNumber('Mesh: quantization', options.quantization, { min: 0 }),
    }),
  };
}

export function checkFinite(name: string, values: ArrayLike<number>, width: number): void {
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) {
      throw fault(`${name}[${Math.floor(i / width)}] holds ${describe(values[i])}, which is not a finite number`);
    }
  }
}

function fault(cause: string): ViewplaneError {
  return new ViewplaneError('invalid-mesh', `Mesh: ${cause}`);
}

function list<T>(name: string, value: ArrayLike<T>): ArrayLike<T> {
  if (!isList(value)) throw fault(`${name} must be a list, but is ${describe(value)}`);
  return value;
}

function expectRows(name: string, found: number, wanted: number, owners: string): void {
  if (found !== wanted) throw fault(`${name} has ${found} entries, but the mesh has ${wanted} ${owners}`);
}

function flatten(name: string, rows: Rows, width: number): ArrayLike<number> {
  if (typeof list<unknown>(name, rows)[0] === 'number' || rows.length === 0) {
    if (rows.length % width !== 0) throw fault(`${name} has ${rows.length} numbers, which is no multiple of ${width}`);
    return rows as ArrayLike<number>;
  }
  const flat: number[] = [];
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (!isList(row) || row.length !== width)
      throw fault(`${name}[${i}] must be ${width} numbers, but is ${describe(row)}`);
    for (let k = 0; k < width; k++) flat.push(row[k]);
  }
  return flat;
}

function coordinates(name: string, rows: Rows, width: number): Float64Array {
  const flat = flatten(name, rows, width);
  checkFinite(name, flat, width);
  return flat instanceof Float64Array ? flat : new Float64Array(flat);
}

/** The place of the first value that is not a whole number from `min` up to `limit`, or −1. */
function firstOutside(values: ArrayLike<number>, min: number, limit: number): number {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(Number.isInteger(value) && value >= min && value < limit)) return i;
  }
  return -1;
}

function badVertex(place: string, vertex: unknown, vertexCount: number): ViewplaneError {
  return fault(`${place} uses vertex ${describe(vertex)}, but the mesh has ${vertexCount} vertices, counted from 0`);
}

function vertexIndices(name: string, flat: ArrayLike<number>, width: number, vertexCount: number): Uint32Array {
  const bad = firstOutside(flat, 0, vertexCount);
  if (bad >= 0) throw badVertex(`${name}[${Math.floor(bad / width)}]`, flat[bad], vertexCount);
  return flat instanceof Uint32Array ? flat : new Uint32Array(flat);
}

function faceList(faces: NonNullable<MeshOptions['faces']>, vertexCount: number): FaceList {
  const { offsets, indices } =
    typeof faces === 'object' && 'offsets' in faces ? faces : packFaces(list('faces', faces));
  if (
    !(offsets instanceof Uint32Array) ||
    offsets[0] !== 0 ||
    offsets.at(-1) !== list('faces.indices', indices).length
  ) {
    throw fault('faces.offsets must be a Uint32Array that runs from 0 to the length of faces.indices');
  }
  for (let face = 0; face + 1 < offsets.length; face++) {
    const size = offsets[face + 1] - offsets[face];
    if (size < 3) throw fault(`faces[${face}] has ${size} corners, but needs 3 or more; put lines in edges`);
  }
  const bad = firstOutside(indices, 0, vertexCount);
  if (bad >= 0) throw badVertex(`faces[${offsets.findIndex((start) => start > bad) - 1}]`, indices[bad], vertexCount);
  return { offsets, indices: indices instanceof Uint32Array ? indices : new Uint32Array(indices) };
}

function packFaces(faces: ArrayLike<ArrayLike<number>>): { offsets: Uint32Array; indices: number[] } {
  const offsets = new Uint32Array(faces.length + 1);
  const indices: number[] = [];
  for (let f = 0; f < faces.length; f++) {
    const face = faces[f];
    if (!isList(face)) throw fault(`faces[${f}] must be a list of vertices, but is ${describe(face)}`);
    for (let k = 0; k < face.length; k++) indices.push(face[k]);
    offsets[f + 1] = indices.length;
  }
  return { offsets, indices };
}

/** One number for each of `count` owners, each below `limit`, or −1 for none. */
function choices(
  name: string,
  values: ArrayLike<number> | undefined,
  count: number,
  owners: string,
  limit: number,
): Int32Array | undefined {
  if (values === undefined) return undefined;
  expectRows(name, list(name, values).length, count, owners);
  const bad = firstOutside(values, -1, limit);
  if (bad >= 0)
    throw fault(`${name}[${bad}] must be a whole number from -1 to ${limit - 1}, but is ${describe(values[bad])}`);
  return values instanceof Int32Array ? values : new Int32Array(values);
}

function colors(
  name: string,
  values: readonly string[] | Uint8Array | undefined,
  count: number,
  owners: string,
): Uint8Array | undefined {
  if (values === undefined) return undefined;
  expectRows(name, values instanceof Uint8Array ? values.length / 4 : list(name, values).length, count, owners);
  if (values instanceof Uint8Array) return values;
  const bytes = new Uint8Array(4 * count);
  for (let i = 0; i < count; i++) bytes.set(parseColor(values[i], `Mesh: ${name}[${i}]`), 4 * i);
  return bytes;
}
