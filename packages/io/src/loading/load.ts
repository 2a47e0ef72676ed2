import { SceneNode, ViewplaneError } from '@viewplane/core';
import { invalid, printable } from '@viewplane/core/internal';
import { type Folder, Refusal } from '../parsing/companions';
import { indexByPath } from '../parsing/file-record';
import { otherFormatByName } from '../parsing/other-formats';
import { quotePath } from '../reading/messages';
import { folderOf, tidyPath } from '../reading/paths';
import { toBytes } from '../text/encoding';
import { type Formats, formatByEnding } from './choose-format';
import { loadModel, type Origin } from './load-model';
import { formatsFor, type LoadOptions } from './load-options';
import { chunksOf, collect } from './streams';
import { webOrigin } from './web';

/** A URL; a file's contents, whole or as a stream; or several Files that were chosen or dropped together. */
export type ModelSource =
  | string
  | URL
  | Blob
  | Uint8Array
  | ArrayBuffer
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>
  | Iterable<File>;

/** Reads a model in any format, with the files that it names. Several models among Files come under one node. */
export async function load(source: ModelSource, options: LoadOptions = {}): Promise<SceneNode> {
  return loadAs(formatsFor(options), source, options);
}

export async function loadAs(formats: Formats, source: ModelSource, options: LoadOptions): Promise<SceneNode> {
  if (typeof source === 'string' || source instanceof URL) {
    return loadModel(webOrigin(source, options), formats, options);
  }
  const single = originOf(source);
  if (single) return loadModel(single, formats, options);
  const origins = droppedOrigins(source as Iterable<File>, formats);
  if (origins.length === 1) return loadModel(origins[0], formats, options);
  const group = new SceneNode();
  for (const origin of origins) group.add(await loadModel(origin, formats, { ...options, name: undefined }));
  return group;
}

function isBlob(value: unknown): value is Blob & Partial<File> {
  return typeof (value as Blob | null)?.stream === 'function';
}

function originOf(source: Exclude<ModelSource, string | URL>): Origin | null {
  if (isBlob(source)) return blobOrigin(source);
  if (typeof source !== 'object' || source === null) return null;
  if ('byteLength' in source) return { name: undefined, open: async () => ({ bytes: toBytes('load', source) }) };
  const chunks = 'getReader' in source ? chunksOf(source) : Symbol.asyncIterator in source ? source : null;
  return chunks && { name: undefined, open: async (reading) => ({ bytes: await collect(chunks, reading) }) };
}

function blobOrigin(blob: Blob & Partial<File>, folder?: Folder): Origin {
  return {
    name: blob.name,
    open: async (reading) => ({ bytes: await collect(chunksOf(blob.stream()), reading, blob.size), folder }),
  };
}

function droppedOrigins(source: Iterable<File>, formats: Formats): Origin[] {
  const files = typeof source?.[Symbol.iterator] === 'function' ? [...source] : [];
  if (files.length === 0 || !files.every(isBlob)) {
    throw invalid('load: the source', 'a URL, a File, a Blob, bytes, a stream or a list of Files', source);
  }
  const pathOf = (file: File): string => file.webkitRelativePath || file.name || '';
  const find = indexByPath(files.map((file) => [pathOf(file), file]));
  const models = files.length === 1 ? files : files.filter((file) => formatByEnding(formats, pathOf(file)));
  if (models.length === 0) {
    const other = files.find((file) => otherFormatByName(pathOf(file)));
    if (other) return [blobOrigin(other)];
    const endings = [...formats.values()].flatMap((format) => format.endings).join(', ');
    const names = files.slice(0, 5).map((file) => quotePath(pathOf(file)));
    const message = `load: none of the files (${names.join(', ')}) is a model; add one that ends in ${endings}`;
    throw new ViewplaneError('unknown-format', printable(message));
  }
  return models.map((model) =>
    blobOrigin(model, (path, reading) => {
      const file = find(tidyPath(folderOf(pathOf(model)) + path)) ?? find(path);
      if (!file) return new Refusal('missing-file', 'is not among the files; choose it along with the model');
      return collect(chunksOf(file.stream()), reading.companion(reading.name), file.size);
    }),
  );
}
