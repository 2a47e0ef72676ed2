import type { GLTF } from '@gltf-transform/core';
import { sizeOf } from './accessors';
import { DracoDecoder, DracoFault, type DracoGeometry, type DracoRequest } from './draco-decoder';
import { extensionOf, type GltfFile } from './gltf-file';

const TYPES = ['SCALAR', 'VEC2', 'VEC3', 'VEC4'] as const;
const [POINTS, TRIANGLES, UNSIGNED_INT, FLOAT] = [0, 4, 5125, 5126] as const;

/**
 * A stream has many counts of its own, and any may be wrong. So the decoder gets only the memory that the accessors
 * call for, which are held to the limits. These are bytes, and over twice what the costliest settings were seen to take.
 */
const MEMORY = { fixed: 48e6, corner: 128, number: 48 };

/** Nor can a byte of a stream call for more than this. A flat grid of two million triangles takes a fifth of it. */
const MEMORY_PER_BYTE = 1e6;

/** The largest heap that Draco's WebAssembly can have. */
const MOST_MEMORY = 2 ** 31;

interface Extension {
  bufferView: number;
  attributes: Record<string, number>;
}

/** A stream of KHR_draco_mesh_compression, and the primitives that take the same attributes from it. */
export interface DracoStream {
  path: string;
  bufferView: number;
  primitives: GLTF.IMeshPrimitive[];
  /** `accessor` is the one that the decoded attribute fills. */
  attributes: { name: string; id: number; accessor: number }[];
  indices: number;
}

/** Gives each stream empty accessors of its own to fill, so any uncompressed fallback is no longer referred to. */
export function listDracoStreams(file: GltfFile): DracoStream[] {
  const streams = new Map<string, DracoStream>();
  const claim = accessorClaimer(file);
  for (const [m, { primitives }] of file.list('meshes').entries()) {
    for (const [p, primitive] of primitives.entries()) {
      const given = extensionOf<Extension>(primitive, 'KHR_draco_mesh_compression');
      if (!given) continue;
      const key = JSON.stringify([given, primitive.attributes, primitive.indices]);
      const stream = streams.get(key) ?? streamOf(primitive, given, `meshes[${m}].primitives[${p}]`, claim);
      streams.set(key, stream);
      stream.primitives.push(primitive);
    }
  }
  const list = [...streams.values()];
  file.context.checkLimit(
    'elements',
    list.reduce((sum, stream) => sum + cornersOf(file, stream), 0),
  );
  return list;
}

type Claim = (index: number | undefined, path: string) => number;

/** An accessor with no data says only a count and a type, so different streams may name the same one. */
function accessorClaimer(file: GltfFile): Claim {
  const claimed = new Set<number>();
  return (index, path) => {
    const accessors = file.list('accessors');
    if (index === undefined) return accessors.push({ type: 'SCALAR', componentType: UNSIGNED_INT, count: 0 }) - 1;
    const { type, componentType, normalized, count } = file.entry('accessors', index, path);
    const own = claimed.has(index) ? accessors.length : index;
    accessors[own] = { type, componentType, normalized, count };
    claimed.add(own);
    return own;
  };
}

function streamOf(primitive: GLTF.IMeshPrimitive, given: Extension, path: string, claim: Claim): DracoStream {
  const attributes = Object.entries(given.attributes)
    .filter(([name]) => Object.hasOwn(primitive.attributes, name))
    .map(([name, id]) => ({ name, id, accessor: claim(primitive.attributes[name], `${path}: ${name.slice(0, 60)}`) }));
  const indices = claim(primitive.indices, `${path}.indices`);
  return { path, bufferView: given.bufferView, primitives: [], attributes, indices };
}

/** With no accessor of indices, each vertex is a corner or a point. */
function cornersOf(file: GltfFile, { attributes, indices }: DracoStream): number {
  const accessors = file.list('accessors');
  return attributes.reduce((most, { accessor }) => Math.max(most, accessors[accessor].count), accessors[indices].count);
}

/** Fills the streams' accessors. `pause` is awaited after each stream, with its length. */
export async function decodeDraco(
  file: GltfFile,
  streams: readonly DracoStream[],
  pause: (bytes: number) => Promise<void>,
): Promise<void> {
  if (streams.length === 0) return;
  const decoder = await file.startDecoder('Draco', DracoDecoder.start);
  let excess = 0;
  for (const stream of streams) {
    const request = requestOf(file, stream);
    const declared = numbersOf(file, stream);
    try {
      fill(file, stream, decoder.decode(request));
      // Exporters' counts are often a little out, but many streams must not each make use of the fixed allowance.
      excess += numbersOf(file, stream) - 2 * declared;
      if (excess > MEMORY.fixed / MEMORY.number) throw new DracoFault('holds far more than its accessors say');
    } catch (error) {
      // Anything else is a trap in the WebAssembly, or its heap at an end.
      const fault = error instanceof DracoFault ? error.message : 'cannot be decoded';
      throw file.context.error(`${stream.path}: the Draco stream ${fault}; the file is damaged, so export it again`);
    }
    await pause(request.stream.length);
  }
}

function numbersOf(file: GltfFile, { attributes, indices }: DracoStream): number {
  const accessors = file.list('accessors');
  return attributes.reduce((sum, { accessor }) => sum + sizeOf(accessors[accessor]), accessors[indices].count);
}

function requestOf(file: GltfFile, given: DracoStream): DracoRequest {
  const accessors = file.list('accessors');
  const stream = file.view(given.bufferView, `${given.path}: Draco's bufferView`);
  const attributes = given.attributes.map(({ id, accessor }) => ({ id, ...accessors[accessor] }));
  const numbers = attributes.reduce((sum, accessor) => sum + sizeOf(accessor), 0);
  const declared = stream.length + MEMORY.corner * cornersOf(file, given) + MEMORY.number * numbers;
  const memory = MEMORY.fixed + Math.min(declared, MEMORY_PER_BYTE * stream.length);
  return { stream, attributes, memory: Math.min(memory, MOST_MEMORY) };
}

/** The counts are the stream's, since encoding splits and drops vertices, and not every exporter says so. */
function fill(file: GltfFile, stream: DracoStream, { vertexCount, indices, attributes }: DracoGeometry): void {
  const accessors = file.list('accessors');
  for (const [i, { name, id, accessor }] of stream.attributes.entries()) {
    const { width, bytes, step } = attributes[i];
    const type = TYPES[width - 1];
    if (!type) throw new DracoFault(`has rows of ${width} numbers in attribute ${id}`);
    Object.assign(accessors[accessor], { type, count: vertexCount, bufferView: file.addView(bytes) });
    if (step) {
      file.steps.set(accessor, step);
      Object.assign(accessors[accessor], { componentType: FLOAT, normalized: false });
    }
    for (const primitive of stream.primitives) primitive.attributes[name] = accessor;
  }
  if (indices) {
    const bufferView = file.addView(indices);
    accessors[stream.indices] = { type: 'SCALAR', componentType: UNSIGNED_INT, count: indices.length / 4, bufferView };
  }
  for (const primitive of stream.primitives) {
    // Draco keeps a strip as its triangles.
    primitive.mode = indices && primitive.mode !== POINTS ? TRIANGLES : POINTS;
    primitive.indices = primitive.mode === TRIANGLES ? stream.indices : undefined;
  }
}
