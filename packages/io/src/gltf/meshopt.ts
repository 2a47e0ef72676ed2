import { describe } from '@viewplane/core/internal';
import { extensionOf, type GltfFile } from './gltf-file';

/** A buffer view of EXT_meshopt_compression, or of its successor from Khronos, which only adds to it. */
export interface MeshoptStream {
  view: number;
  buffer: number;
  byteOffset?: number;
  byteLength: number;
  byteStride: number;
  count: number;
  mode: string;
  filter?: string;
}

interface Codec {
  takes(stride: number): boolean;
  /** The most elements that a byte of the stream can stand for. */
  density(stride: number): number;
}

const isIndexSize = (stride: number): boolean => stride === 2 || stride === 4;
const isVectorSize = (stride: number): boolean => stride === 4 || stride === 8;

const MODES: Readonly<Record<string, Codec>> = {
  // At best, two bits of a block's header stand for one byte of each of 256 elements.
  ATTRIBUTES: {
    takes: (stride) => stride % 4 === 0 && stride >= 4 && stride <= 256,
    density: (stride) => 1024 / stride,
  },
  TRIANGLES: { takes: isIndexSize, density: () => 3 },
  INDICES: { takes: isIndexSize, density: () => 1 },
};

/** The strides that each filter of attributes takes. */
const FILTERS: Readonly<Record<string, (stride: number) => boolean>> = {
  NONE: () => true,
  OCTAHEDRAL: isVectorSize,
  QUATERNION: (stride) => stride === 8,
  EXPONENTIAL: () => true,
  COLOR: isVectorSize,
};

/** Those of `views` that are compressed, checked and held to the limits. */
export function listMeshoptStreams(file: GltfFile, views: Iterable<number>): MeshoptStream[] {
  const streams: MeshoptStream[] = [];
  let bytes = 0;
  for (const view of views) {
    const owner = file.list('bufferViews')[view];
    const given =
      extensionOf<MeshoptStream>(owner, 'KHR_meshopt_compression') ??
      extensionOf<MeshoptStream>(owner, 'EXT_meshopt_compression');
    if (!given) continue;
    bytes += given.count * given.byteStride;
    file.context.checkLimit('elements', given.count);
    file.context.checkLimit('bytes', bytes);
    const fault = faultOf(given, owner.byteLength);
    if (fault) throw damaged(file, view, fault);
    streams.push({ ...given, view });
  }
  return streams;
}

/** The decoder takes all of this on trust. */
function faultOf({ mode, filter = 'NONE', count, byteStride, byteLength }: MeshoptStream, room: number): string | null {
  if (!Object.hasOwn(MODES, mode)) return `cannot have the mode ${describe(mode)}`;
  if (!Object.hasOwn(FILTERS, filter) || (filter !== 'NONE' && mode !== 'ATTRIBUTES')) {
    return `cannot have the filter ${describe(filter)} in the mode ${mode}`;
  }
  if (!MODES[mode].takes(byteStride) || !FILTERS[filter](byteStride)) return `cannot have the stride ${byteStride}`;
  if (mode === 'TRIANGLES' && count % 3 !== 0) return `has ${count} corners, which make no whole triangles`;
  if (count * byteStride > room) return 'claims more than its buffer view holds';
  return count > byteLength * MODES[mode].density(byteStride) ? `is too short for its ${count} elements` : null;
}

/** Points each stream's buffer view at its decoded bytes. `pause` is awaited after each stream, with its length. */
export async function decodeMeshopt(
  file: GltfFile,
  streams: readonly MeshoptStream[],
  pause: (bytes: number) => Promise<void>,
): Promise<void> {
  if (streams.length === 0) return;
  const decoder = await file.startDecoder('meshopt', async () => {
    const { MeshoptDecoder } = await import('meshoptimizer/decoder');
    if (!MeshoptDecoder.supported) throw new Error('there is no WebAssembly');
    await MeshoptDecoder.ready;
    return MeshoptDecoder;
  });
  for (const stream of streams) {
    const { view, count, byteStride, mode, filter } = stream;
    const source = file.range(stream, `the meshopt stream of bufferViews[${view}]`);
    const target = new Uint8Array(count * byteStride);
    // The decoder copies its output even when it has failed, which would fill all the memory that a false count claims.
    let output: ArrayLike<number> = [];
    const deferred = Object.assign(target.subarray(), { set: (bytes: ArrayLike<number>) => (output = bytes) });
    try {
      decoder.decodeGltfBuffer(deferred, count, byteStride, source, mode, filter);
    } catch {
      throw damaged(file, view, 'cannot be decoded');
    }
    target.set(output);
    file.setView(view, target);
    await pause(source.length);
  }
}

function damaged(file: GltfFile, view: number, fault: string): Error {
  return file.context.error(
    `bufferViews[${view}]: the meshopt stream ${fault}; the file is damaged, so export it again`,
  );
}
