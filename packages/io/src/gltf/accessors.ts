import type { Accessor, GLTF } from '@gltf-transform/core';
import { describe } from '@viewplane/core/internal';
import type { GltfFile } from './gltf-file';

const COMPONENT_BYTES: Readonly<Record<number, number>> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 };
const WIDTHS: Readonly<Record<string, number>> = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 };

/** Accessors may overlap, and each is copied, so their numbers count against the limit on elements, at this rate. */
const NUMBERS_PER_ELEMENT = 4;

/** Gives an accessor whose rows have one of `widths`. `path` is what refers to it. */
export type Accessors = (index: number | undefined, path: string, ...widths: number[]) => Accessor;

/**
 * glTF-Transform undoes strides, sparse storage and normalising. It is given the accessors alone, and only after
 * they are checked: it reads past the end of a view without complaint, and loses the shear in a node's matrix.
 */
export async function readAccessors(file: GltfFile): Promise<Accessors> {
  checkAccessorSizes(file);
  for (const [i, accessor] of file.list('accessors').entries()) checkRanges(file, `accessors[${i}]`, accessor);
  // Each view is handed over as a buffer of its own, since it may have been decoded, or never have been fetched.
  const used = new Set(viewsOfAccessors(file));
  const contents = file.list('bufferViews').map((_, i) => (used.has(i) ? file.view(i, 'a view') : new Uint8Array()));
  const buffers = contents.map(({ byteLength }, i) => ({ uri: `${i}.bin`, byteLength }));
  const bufferViews = file
    .list('bufferViews')
    .map(({ byteStride }, i) => ({ buffer: i, byteLength: contents[i].length, byteStride }));
  const { Logger, WebIO } = await import('./library');
  const document = await new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT)).readJSON({
    json: { asset: { version: '2.0' }, buffers, bufferViews, accessors: file.list('accessors') },
    resources: Object.fromEntries(buffers.map(({ uri }, i) => [uri, contents[i] as Uint8Array<ArrayBuffer>])),
  });
  const accessors = document.getRoot().listAccessors();
  return (index, path, ...widths) => {
    const { type } = file.entry('accessors', index, path);
    if (widths.includes(WIDTHS[type])) return accessors[index as number];
    throw file.context.error(`${path} is of type ${type}, but its rows must have ${widths.join(' or ')} numbers`);
  };
}

/** The given rows, or else all of them, as plain numbers. */
export function rowsOf(accessor: Accessor, rows?: ArrayLike<number>): Float64Array {
  const width = accessor.getElementSize();
  const count = rows?.length ?? accessor.getCount();
  const table = new Float64Array(count * width);
  const row: number[] = [];
  for (let i = 0; i < count; i++) {
    accessor.getElement(rows ? rows[i] : i, row);
    for (let k = 0; k < width; k++) table[i * width + k] = row[k];
  }
  return table;
}

/** The step between positions that are stored as integers, as KHR_mesh_quantization allows. */
export function quantizationOf(accessor: Accessor): number | undefined {
  const values = accessor.getArray();
  if (!values || values instanceof Float32Array) return undefined;
  if (!accessor.getNormalized()) return 1;
  const isSigned = values instanceof Int8Array || values instanceof Int16Array;
  const top = 2 ** (8 * values.BYTES_PER_ELEMENT - Number(isSigned)) - 1;
  // Writers commonly keep two bits fewer than the type has, and spread them over its whole range.
  const spread = top / (top >> 2);
  const isSpread = values.every((value: number) => Math.abs(value - spread * Math.round(value / spread)) < 1);
  return (isSpread ? spread : 1) / top;
}

/** Holds the accessors to the limits, which needs none of their data. */
export function checkAccessorSizes(file: GltfFile): void {
  let numbers = 0;
  for (const [i, accessor] of file.list('accessors').entries()) {
    const { type } = accessor;
    if (!Object.hasOwn(WIDTHS, type)) throw file.context.error(`accessors[${i}].type cannot be ${describe(type)}`);
    rowBytesOf(file, `accessors[${i}]`, accessor);
    numbers += sizeOf(accessor);
    file.context.checkLimit('elements', numbers / NUMBERS_PER_ELEMENT);
  }
}

/** How many numbers it holds. */
export function sizeOf({ type, count, sparse }: GLTF.IAccessor): number {
  return (count + (sparse ? sparse.count : 0)) * WIDTHS[type];
}

export function viewsOfAccessors(file: GltfFile): (number | undefined)[] {
  return file
    .list('accessors')
    .flatMap(({ bufferView, sparse }) => [bufferView, sparse?.indices.bufferView, sparse?.values.bufferView]);
}

function checkRanges(file: GltfFile, path: string, accessor: GLTF.IAccessor): void {
  const { sparse } = accessor;
  checkRange(file, path, accessor);
  if (sparse) {
    // The library would otherwise take the accessor's own offset for theirs.
    sparse.indices.byteOffset ??= 0;
    sparse.values.byteOffset ??= 0;
    checkRange(file, `${path}.sparse.indices`, { ...sparse.indices, count: sparse.count, type: 'SCALAR' });
    checkRange(file, `${path}.sparse.values`, { ...accessor, ...sparse.values, count: sparse.count });
  }
}

function rowBytesOf(file: GltfFile, path: string, { componentType, type }: GLTF.IAccessor): number {
  const size = COMPONENT_BYTES[componentType] * WIDTHS[type];
  if (size > 0) return size;
  throw file.context.error(`${path}.componentType cannot be ${describe(componentType)}`);
}

function checkRange(file: GltfFile, path: string, accessor: GLTF.IAccessor): void {
  const { bufferView, byteOffset = 0, count } = accessor;
  const size = rowBytesOf(file, path, accessor);
  if (bufferView === undefined) return;
  const { length } = file.view(bufferView, `${path}.bufferView`);
  const view = file.list('bufferViews')[bufferView];
  // Writers that grew up on glTF 1 give 0 for "packed".
  if (view.byteStride === 0) view.byteStride = undefined;
  const { byteStride = size } = view;
  if (byteOffset + (count - 1) * byteStride + size > length) {
    throw file.context.error(`${path} claims more than its buffer view holds; the file is truncated or damaged`);
  }
}
