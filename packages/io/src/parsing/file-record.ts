import type { Pixels } from '@viewplane/core';
import { invalid, isList } from '@viewplane/core/internal';
import { baseName, foldName, tidyPath } from '../reading/paths';
import type { FileData } from '../text/encoding';
import { type Folder, Refusal } from './companions';

/** The files that a model names, by their paths from its folder. A texture may be given as pixels. */
export type FileRecord = Readonly<Record<string, FileData | Pixels>>;

/** Looks up by path, then by path in any letter case, then by last name alone where only one file has it. */
export function indexByPath<T>(entries: readonly (readonly [string, T])[]): (path: string) => T | undefined {
  const exact = new Map(entries.map(([path, file]) => [tidyPath(path), file]));
  const folded = new Map(entries.map(([path, file]) => [foldName(tidyPath(path)), file]));
  const named = new Map<string, T | undefined>();
  for (const [path, file] of folded) named.set(baseName(path), named.has(baseName(path)) ? undefined : file);
  return (path) => exact.get(path) ?? folded.get(foldName(path)) ?? named.get(foldName(path));
}

/** Serves `files`, and leaves any other path to `next`. */
export function recordFolder(place: string, files: FileRecord = {}, next?: Folder): Folder {
  if (typeof files !== 'object' || files === null || isList(files) || files instanceof Map) {
    throw invalid(`${place}: files`, 'a plain object of contents by path', files);
  }
  const find = indexByPath(Object.entries(files));
  return (path, reading, query) =>
    find(path) ??
    next?.(path, reading, query) ??
    new Refusal('missing-file', 'was not given; pass it along with the model');
}
