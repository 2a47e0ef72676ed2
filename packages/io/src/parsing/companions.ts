import { type Pixels, ViewplaneError } from '@viewplane/core';
import { messageOf } from '@viewplane/core/internal';
import { type ImageFormat, imageFormatOf } from '../images/signs';
import { quotePath, quoteReference } from '../reading/messages';
import { baseName, folderOf, isAbsolute, splitQuery, tidyPath } from '../reading/paths';
import type { Reading } from '../reading/reading';
import { type Eventual, type Work, wait } from '../reading/work';
import { type FileData, toBytes } from '../text/encoding';
import { refuseStandIn, standInOf } from './impostors';

/** Why a folder gave no file. */
export class Refusal {
  readonly code: 'missing-file' | 'outside-folder' | 'unreadable-file';
  readonly reason: string;

  constructor(code: Refusal['code'], reason: string) {
    this.code = code;
    this.reason = reason;
  }

  static missing(): Refusal {
    return new Refusal('missing-file', 'was not found; put it beside the model');
  }

  static outside(how = 'lies'): Refusal {
    const cure = 'put it beside the model, or set allowOutside (--allow-outside in the command)';
    return new Refusal('outside-folder', `${how} outside the model's folder; ${cure}`);
  }
}

/**
 * The files around a model, by tidy paths from its folder. It is all that differs between disk, web and memory.
 * Only a server has a use for the `query`.
 */
export type Folder = (path: string, reading: Reading, query: string) => Eventual<FileData | Pixels | Refusal>;

/** Only `load` can wait for a decoder to be fetched, so only it has them all. */
export type Decoders = Partial<Record<ImageFormat, (bytes: Uint8Array, reading: Reading) => Eventual<Pixels>>>;

export interface Found<T> {
  path: string;
  content: T;
}

/** Finds the libraries, buffers and textures that a model names. Each is read once. */
export class Companions {
  readonly #reading: Reading;
  readonly #folder: Folder;
  readonly #decoders: Decoders;
  readonly #files = new Map<string, Uint8Array | Pixels | Refusal>();
  readonly #images = new Map<Uint8Array, Pixels | null>();
  readonly #reported = new Set<string>();

  constructor(reading: Reading, folder: Folder, decoders: Decoders) {
    this.#reading = reading;
    this.#folder = folder;
    this.#decoders = decoders;
  }

  /** `from` is the path of the companion that names this one, where that is not the model itself. */
  *file(reference: string, from = ''): Work<Found<Uint8Array> | Refusal> {
    const found = yield* this.#find(reference, from);
    if (found instanceof Refusal) return found;
    const { path, content } = found;
    return content instanceof Uint8Array ? { path, content } : new Refusal('unreadable-file', 'was given as pixels');
  }

  /** Null, after a warning, where it is missing or cannot be decoded. */
  *image(reference: string, from = ''): Work<Pixels | null> {
    const found = yield* this.#find(reference, from);
    if (found instanceof Refusal) return this.report('texture', reference, found);
    return found.content instanceof Uint8Array ? yield* this.decode(found.content, found.path) : found.content;
  }

  *decode(bytes: Uint8Array, name: string): Work<Pixels | null> {
    if (this.#images.has(bytes)) return this.#images.get(bytes) ?? null;
    let pixels: Pixels | null = null;
    try {
      pixels = yield* wait(this.#decode(bytes, this.#reading.companion(name)));
    } catch (error) {
      this.excuse(error, name);
    }
    this.#images.set(bytes, pixels);
    return pixels;
  }

  report(kind: string, reference: string, { code, reason }: Refusal): null {
    if (!this.#reported.has(reference)) this.#reading.warn(code, `the ${kind} ${quoteReference(reference)} ${reason}`);
    this.#reported.add(reference);
    return null;
  }

  /** Turns a companion's fault into a warning, since the model can be drawn without it. */
  excuse(error: unknown, name: string): void {
    const ours = error instanceof ViewplaneError;
    if (ours && (error.code === 'too-large' || error.code === 'aborted')) throw error;
    this.#reading.warn('unreadable-file', ours ? error.message : `${name}: the file is damaged (${messageOf(error)})`);
  }

  #decode(bytes: Uint8Array, reading: Reading): Eventual<Pixels> {
    refuseStandIn(bytes, reading);
    const format = imageFormatOf(bytes);
    if (!format) throw reading.error('a texture must be PNG, JPEG or WebP; convert it');
    const decode = this.#decoders[format];
    if (decode) return decode(bytes, reading);
    throw reading.error(`only load decodes ${format}; use load, or give the texture as { width, height, data }`);
  }

  *#find(reference: string, from: string): Work<Found<Uint8Array | Pixels> | Refusal> {
    let refusal = Refusal.missing();
    const [name, query] = splitQuery(reference);
    const places = [...candidates(name, folderOf(from))].map((path) => [path, query]);
    // The question mark may also be a part of the name, as it is where a download has kept it.
    if (query) places.push(...[...candidates(reference, folderOf(from))].map((path) => [path, '']));
    for (const [path, query] of places) {
      const content = yield* this.#read(path, query);
      if (!(content instanceof Refusal)) return { path, content };
      if (refusal.code === 'missing-file') refusal = content;
    }
    return refusal;
  }

  *#read(path: string, query: string): Work<Uint8Array | Pixels | Refusal> {
    const key = `${path}\0${query}`;
    const known = this.#files.get(key);
    if (known) return known;
    this.#reading.checkSignal();
    const given = yield* wait(this.#folder(path, this.#reading, query));
    const content = given instanceof Refusal || isPixels(given) ? given : toBytes(`files[${quotePath(path)}]`, given);
    if (content instanceof Uint8Array) this.#reading.spend('bytes', content.length);
    const standIn = content instanceof Uint8Array && !/\.x?html?$/i.test(path) && standInOf(content);
    const result = standIn ? new Refusal('unreadable-file', `is ${standIn}`) : content;
    this.#files.set(key, result);
    return result;
  }
}

function isPixels(value: FileData | Pixels): value is Pixels {
  return typeof value === 'object' && value !== null && 'width' in value;
}

/** The path as written, and then its last name alone, which is all that holds of a path on another machine. */
function candidates(given: string, folder: string): Set<string> {
  // No folder's name starts with a space, so this backslash is a shell's escape.
  const reference = given.replaceAll('\\ ', ' ');
  const written = isAbsolute(reference) ? [reference] : [folder + reference, reference];
  const name = baseName(reference);
  return new Set([...written, folder + name, name].map(tidyPath).filter((path) => path !== ''));
}
