// Open CASCADE reads a file in one call that cannot be interrupted, so each file gets a thread that can be ended.

import { quotePath } from '../reading/messages';
import type { Reading } from '../reading/reading';
import type { Units } from '../reading/units';
import { PACKAGE, type Thread } from './worker-source';

/** A solid or a shell, in the place that the file gives it. Colours are in linear light. */
export interface Body {
  name: string;
  color?: number[];
  positions: Float64Array;
  indices: Uint32Array;
  /** Each face of the boundary representation is a run of triangles, which is empty if it could not be meshed. */
  faces: { first: number; last: number; color: number[] | null }[];
}

export interface KernelNode {
  name: string;
  /** Rows of `bodies`. */
  meshes: number[];
  children: KernelNode[];
}

export interface Tessellation {
  root: KernelNode;
  bodies: Body[];
}

export type CadFormat = 'STEP' | 'IGES';

type Reply = { started: true } | { result: Tessellation | null } | { failure: string } | { full: true };

const UNIT_NAMES = { mm: 'millimeter', cm: 'centimeter', m: 'meter', in: 'inch' };

/** Facets stray by at most a thousandth of a part's size, and turn by at most 0.5 radians. */
const FINENESS = { linearDeflectionType: 'bounding_box_ratio', linearDeflection: 0.001, angularDeflection: 0.5 };

/** Ends the thread, whatever comes of it. */
export async function runKernel(
  thread: Thread,
  { format, bytes, units }: { format: CadFormat; bytes: Uint8Array; units: Units },
  reading: Reading,
  onStart: () => void,
): Promise<Tessellation> {
  const { signal } = reading.options;
  let hasStarted = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let onAbort = (): void => {};
  try {
    const params = { ...FINENESS, linearUnit: UNIT_NAMES[units] };
    const reply = await new Promise<Reply | undefined>((resolve, reject) => {
      onAbort = () => resolve(undefined);
      signal?.addEventListener('abort', onAbort);
      thread.listen((heard) => {
        if ('started' in (heard as Reply)) {
          hasStarted = true;
          const seconds = patienceFor(bytes);
          timer = setTimeout(
            () => resolve({ failure: `it was still at work after ${seconds} seconds` }),
            1000 * seconds,
          );
          Promise.resolve().then(onStart).catch(reject);
        } else resolve(heard as Reply);
      });
      thread.post({ format: format.toLowerCase(), bytes, params, memory: memoryFor(bytes, reading) });
    });
    reading.checkSignal();
    if (reply && 'result' in reply && reply.result) return reply.result;
    if (reply && 'full' in reply) reading.limit('elements', Infinity, 'corners');
    const cause = reply && 'failure' in reply ? reply.failure.split('\n')[0].slice(0, 120) : 'it found no shape';
    if (hasStarted) throw refusalOf(cause, format, reading);
    const message = `Open CASCADE did not start from ${quotePath(thread.script)} (${cause})`;
    throw reading.error(
      `${message}; check that all of the dist folder of ${PACKAGE} is there`,
      undefined,
      'unsupported',
    );
  } finally {
    signal?.removeEventListener('abort', onAbort);
    clearTimeout(timer);
    thread.end();
  }
}

/** In seconds, and some fifty times what a sound file takes. A wild coordinate can send the mesher round for ever. */
function patienceFor(bytes: Uint8Array): number {
  return 60 + Math.round(bytes.length / 2000);
}

/** Triangles cannot be counted until they are all made, so the limit holds through the memory that they would need. */
function memoryFor(bytes: Uint8Array, reading: Reading): number {
  const [runtime, forEachByte, forEachCorner] = [2 ** 26, 50, 500];
  return runtime + forEachByte * bytes.length + forEachCorner * reading.limits.elements;
}

function refusalOf(cause: string, format: CadFormat, reading: Reading): Error {
  if (/memory|alloc/i.test(cause) && !/out of bounds/.test(cause)) {
    return reading.error(
      'Open CASCADE ran out of memory; export fewer parts, or export meshes',
      undefined,
      'too-large',
    );
  }
  return reading.error(`Open CASCADE cannot read this ${format} file (${cause}); export it again`);
}
