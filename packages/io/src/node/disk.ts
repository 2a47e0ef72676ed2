import { createReadStream } from 'node:fs';
import { open, readdir, realpath, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { ViewplaneError } from '@viewplane/core';
import type { Origin } from '../loading/load-model';
import type { LoadOptions } from '../loading/load-options';
import { collect } from '../loading/streams';
import { fetchCompanion, isWebUrl } from '../loading/web';
import { type Folder, Refusal } from '../parsing/companions';
import { foldName, leavesFolder } from '../reading/paths';
import type { Reading } from '../reading/reading';
import { causeOf } from './system-errors';

const BYTES_AT_A_TIME = 16 << 20;

export function diskOrigin(path: string, options: LoadOptions): Origin {
  return {
    name: path,
    async open(reading) {
      options.onFile?.(resolve(path));
      try {
        // Opening /dev/stdin fails where it is a socket, as it is under another Node program.
        if (path === '/dev/stdin') return { bytes: await collect(process.stdin, reading) };
        const stats = await stat(path);
        // A pipe has no length, and no folder of the model's own.
        if (!stats.isFile()) return { bytes: await collect(createReadStream(path), reading) };
        const bytes = await readRegular(path, stats.size, reading);
        return { bytes, folder: diskFolder(await realpath(dirname(path)), options) };
      } catch (cause) {
        if (cause instanceof ViewplaneError) throw cause;
        const { message } = reading.error(`cannot be read: ${causeOf(cause, 'there is no such file')}`);
        throw new ViewplaneError('read-failed', message, { cause });
      }
    },
  };
}

/** Straight into one array, so the file is in memory once. */
async function readRegular(path: string, size: number, reading: Reading): Promise<Uint8Array> {
  reading.expect(size);
  const file = await open(path);
  try {
    const bytes = new Uint8Array(size);
    let done = 0;
    while (done < size) {
      const { bytesRead } = await file.read(bytes, done, Math.min(BYTES_AT_A_TIME, size - done), done);
      if (bytesRead === 0) break;
      done += bytesRead;
      reading.progress(done, size, 'read');
    }
    return bytes.subarray(0, done);
  } finally {
    await file.close();
  }
}

function diskFolder(folder: string, { allowOutside, onFile }: LoadOptions): Folder {
  const listings = new Map<string, Map<string, string>>();
  const isInside = (path: string): boolean => {
    const way = relative(folder, path);
    return !isAbsolute(way) && way.split(sep)[0] !== '..';
  };
  return async (path, reading, query) => {
    if (isWebUrl(path)) {
      if (!allowOutside) return Refusal.outside();
      onFile?.(path + query);
      return fetchCompanion(path + query, reading);
    }
    // A drive letter, on a system that has none, can only be another machine's.
    if (/^[a-z]:/i.test(path) && !isAbsolute(path)) return Refusal.missing();
    const wanted = resolve(folder, path);
    if (!allowOutside && !isInside(wanted)) return Refusal.outside();
    const found = await realpath(wanted).then(
      () => wanted,
      () => (leavesFolder(path) ? wanted : matchCase(folder, path, listings).catch(() => wanted)),
    );
    onFile?.(found);
    try {
      const real = await realpath(found);
      if (!allowOutside && !isInside(real)) return Refusal.outside();
      const stats = await stat(real);
      if (!stats.isFile()) return new Refusal('unreadable-file', 'is not an ordinary file');
      return await readRegular(real, stats.size, reading.companion(reading.name));
    } catch (error) {
      if (error instanceof ViewplaneError) throw error;
      const cause = causeOf(error, '');
      return cause === '' ? Refusal.missing() : new Refusal('unreadable-file', `cannot be read: ${cause}`);
    }
  };
}

/** The path that Windows would have found. */
async function matchCase(folder: string, path: string, listings: Map<string, Map<string, string>>): Promise<string> {
  let found = folder;
  for (const step of path.split('/')) {
    if (!listings.has(found)) {
      const names = (await readdir(found)).sort();
      listings.set(found, new Map([...names.map(pairFolded), ...names.map((name) => [name, name] as const)]));
    }
    const listing = listings.get(found);
    found = join(found, listing?.get(step) ?? listing?.get(foldName(step)) ?? step);
  }
  return found;
}

function pairFolded(name: string): readonly [string, string] {
  return [foldName(name), name];
}
