import type { GLTF } from '@gltf-transform/core';
import { ViewplaneError } from '@viewplane/core';
import { describe, messageOf } from '@viewplane/core/internal';
import type { LoaderContext } from '../reading/loader';
import { unescapeUrl } from '../reading/paths';
import { Tallies } from '../reading/tallies';
import { parseJson } from '../scene-file/json-syntax';
import { fromDataUrl } from '../text/data-url';
import { checkShape } from './shape';

const GLB_MAGIC = 0x46546c67;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;

type Lists = Required<
  Omit<GLTF.IGLTF, 'asset' | 'scene' | 'extensions' | 'extras' | 'extensionsUsed' | 'extensionsRequired'>
>;

/** A glTF file's JSON and buffers, with ways into them that check each reference. */
export class GltfFile extends Tallies {
  readonly context: LoaderContext;
  readonly json: GLTF.IGLTF;
  /** By accessor, the step of the grid that a decoder has found its numbers on. */
  readonly steps = new Map<number, number>();
  readonly #buffers = new Map<number, Uint8Array>();
  /** By the number of their buffer view. */
  readonly #decoded = new Map<number, Uint8Array>();
  #binary?: Uint8Array;
  #elements = 0;

  constructor(bytes: Uint8Array, context: LoaderContext) {
    super();
    this.context = context;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const isBinary = bytes.length >= 4 && view.getUint32(0, true) === GLB_MAGIC;
    this.json = parseJson(isBinary ? this.#unpack(bytes, view) : context.text(), context) as GLTF.IGLTF;
    const version = this.json?.asset?.version;
    if (typeof version !== 'string' && typeof version !== 'number')
      throw context.error('the JSON has no asset.version, so it is no glTF model');
    if (!/^2(\.|$)/.test(`${version}`)) throw this.#oldVersion(version);
    checkShape(this.json, context);
  }

  list<K extends keyof Lists>(name: K): Lists[K] {
    this.json[name] ??= [];
    return this.json[name] as Lists[K];
  }

  /** The item of a top-level list that `path` refers to. */
  entry<K extends keyof Lists>(name: K, index: number | undefined, path: string): Lists[K][number] {
    const list = this.list(name);
    if (index !== undefined && index < list.length) return list[index];
    throw this.context.error(`${path} is ${describe(index)}, which is none of the file's ${list.length} ${name}`);
  }

  /** Runs a constructor, which checks its own options, and puts the path in its complaint. */
  build<T>(path: string, make: () => T): T {
    try {
      return make();
    } catch (error) {
      if (!(error instanceof ViewplaneError) || !error.code.startsWith('invalid') || error.code === 'invalid-file')
        throw error;
      throw this.context.error(`${path}: ${error.message.replace(/^\w+: /, '')}`);
    }
  }

  /** Many meshes can use one accessor, so a small file could ask for any amount of work. */
  spend(elements: number): void {
    this.#elements += elements;
    this.context.checkLimit('elements', this.#elements);
  }

  async readBuffers(wanted: ReadonlySet<number>): Promise<void> {
    for (const [i, { uri }] of this.list('buffers').entries()) {
      if (!wanted.has(i)) continue;
      const bytes = uri === undefined ? this.#binary : await this.#fetch(uri);
      if (!bytes) {
        const cause = `buffers[${i}] is missing or damaged, and the geometry is in it; export the model again`;
        throw this.context.error(cause, undefined, 'read-failed');
      }
      this.#buffers.set(i, bytes);
    }
  }

  /** The bytes of a buffer view. */
  view(index: number | undefined, path: string): Uint8Array {
    const view = this.entry('bufferViews', index, path);
    return this.#decoded.get(index as number) ?? this.range(view, `bufferViews[${index}]`);
  }

  /** A part of a buffer that has been read. */
  range({ buffer, byteOffset = 0, byteLength }: GLTF.IBufferView, path: string): Uint8Array {
    this.entry('buffers', buffer, `${path}.buffer`);
    const bytes = this.#buffers.get(buffer) as Uint8Array;
    if (byteOffset + byteLength > bytes.length) {
      throw this.context.error(`${path} runs past the end of its buffer; the file is truncated or damaged`);
    }
    return bytes.subarray(byteOffset, byteOffset + byteLength);
  }

  /** From now on, the view holds these bytes. */
  setView(index: number, bytes: Uint8Array): void {
    this.#decoded.set(index, bytes);
  }

  /** Returns the number of a new view, which lies in no buffer. */
  addView(bytes: Uint8Array): number {
    const index = this.list('bufferViews').push({ buffer: -1, byteLength: bytes.length }) - 1;
    this.setView(index, bytes);
    return index;
  }

  /** Tells a decoder that cannot run here from a fault of the file. */
  async startDecoder<T>(name: string, start: () => Promise<T>): Promise<T> {
    try {
      return await start();
    } catch (error) {
      const cure = "allow WebAssembly ('wasm-unsafe-eval' in a page's policy), or export the model uncompressed";
      const cause = `the decoder for ${name} did not start (${messageOf(error).slice(0, 160)}); ${cure}`;
      throw this.context.error(cause, undefined, 'unsupported');
    }
  }

  async #fetch(uri: string): Promise<Uint8Array | null> {
    return isDataUrl(uri) ? fromDataUrl(uri) : this.context.requireFile(unescapeUrl(uri));
  }

  #unpack(bytes: Uint8Array, view: DataView): string {
    const truncated = (): Error => this.context.error('the file is truncated; save or download it again');
    if (bytes.length < 20) throw truncated();
    if (view.getUint32(4, true) !== 2) throw this.#oldVersion(view.getUint32(4, true));
    const length = view.getUint32(8, true);
    if (length > bytes.length) throw truncated();
    let text: string | undefined;
    for (let at = 12; at + 8 <= length; at += 8 + view.getUint32(at, true)) {
      const end = at + 8 + view.getUint32(at, true);
      if (end > bytes.length) throw truncated();
      const type = view.getUint32(at + 4, true);
      if (type === JSON_CHUNK) text ??= new TextDecoder().decode(bytes.subarray(at + 8, end));
      if (type === BINARY_CHUNK) this.#binary ??= bytes.subarray(at + 8, end);
    }
    if (text === undefined) throw this.context.error('the GLB file has no JSON chunk');
    // Some writers pad with zeros where the format asks for spaces.
    return text.includes('\0') ? text.slice(0, text.indexOf('\0')) : text;
  }

  #oldVersion(version: unknown): Error {
    const cause = `the file is glTF ${describe(version)}, but only version 2 is read; export it again`;
    return this.context.error(cause, undefined, 'unsupported');
  }
}

export function isDataUrl(uri: string): boolean {
  return /^data:/i.test(uri);
}

export function extensionOf<T>(owner: GLTF.IProperty | undefined, name: string): T | undefined {
  return owner?.extensions?.[name] as T | undefined;
}
