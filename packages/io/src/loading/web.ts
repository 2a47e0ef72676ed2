import { ViewplaneError } from '@viewplane/core';
import { messageOf } from '@viewplane/core/internal';
import { type Folder, Refusal } from '../parsing/companions';
import { isAbsolute, unescapeUrl } from '../reading/paths';
import type { Reading } from '../reading/reading';
import type { Origin } from './load-model';
import type { LoadOptions } from './load-options';
import { chunksOf, collect } from './streams';

export function isWebUrl(text: string): boolean {
  return /^https?:\/\//i.test(text);
}

/** A query may hold a secret, so messages name a URL by its path alone. */
export function webOrigin(given: string | URL, options: LoadOptions): Origin {
  const href = `${given}`;
  return {
    name: /^(data|blob):/i.test(href)
      ? undefined
      : unescapeUrl(href.replace(/^\w+:\/\/[^/]*\/?|[?#].*/gs, '')) || 'model',
    async open(reading) {
      if (/^file:/i.test(href) || (typeof location === 'undefined' && !/^[a-z][a-z\d+.-]+:/i.test(href))) {
        throw reading.error(
          'this load takes URLs; for a path, import load from viewplane/node',
          undefined,
          'read-failed',
        );
      }
      options.onFile?.(href);
      const response = await fetch(href, { signal: reading.options.signal }).catch((error) => {
        throw new Error(reasonOf(error), { cause: error });
      });
      if (!response.ok) throw reading.error(await discard(response), undefined, 'read-failed');
      const bytes = await download(response, reading);
      const base = response.url || href;
      return { bytes, folder: isWebUrl(base) ? webFolder(new URL('.', base), options) : undefined };
    },
  };
}

function webFolder(base: URL, { allowOutside = false, onFile }: LoadOptions): Folder {
  return (path, reading) => {
    if (isAbsolute(path) && !isWebUrl(path) && !path.startsWith('/')) return Refusal.missing();
    const url = resolve(
      isWebUrl(path) || path.startsWith('//') ? path : path.split('/').map(escapeStep).join('/'),
      base,
    );
    if (!url) return Refusal.missing();
    // A server may undo the escape of a slash, and then follow the dots.
    const inside = url.href.startsWith(base.href) && !/%2f|%5c/i.test(url.pathname.slice(base.pathname.length));
    if (!inside && !allowOutside) return Refusal.outside();
    onFile?.(url.href);
    return fetchCompanion(url.href, reading, allowOutside);
  };
}

/** A lone surrogate cannot be escaped, and UTF-8 turns it into a character that can. */
function escapeStep(step: string): string {
  return encodeURIComponent(new TextDecoder().decode(new TextEncoder().encode(step)));
}

function resolve(reference: string, base: URL): URL | null {
  try {
    return new URL(reference, base);
  } catch {
    return null;
  }
}

export async function fetchCompanion(url: string, reading: Reading, follow: boolean): Promise<Uint8Array | Refusal> {
  try {
    const response = await fetch(url, { signal: reading.options.signal, redirect: follow ? 'follow' : 'manual' });
    if (response.ok) return await download(response, reading.companion(reading.name));
    const answer = await discard(response);
    // A browser does not say where a redirection leads, so none can be taken for safe.
    if (response.type === 'opaqueredirect' || (response.status >= 300 && response.status < 400))
      return Refusal.outside();
    return response.status === 404 ? Refusal.missing() : new Refusal('unreadable-file', `was not sent: ${answer}`);
  } catch (error) {
    reading.checkSignal();
    if (error instanceof ViewplaneError) throw error;
    return new Refusal('unreadable-file', `cannot be fetched (${reasonOf(error)})`);
  }
}

async function download({ body, headers }: Response, reading: Reading): Promise<Uint8Array> {
  const total = headers.has('content-encoding') ? undefined : Number(headers.get('content-length')) || undefined;
  return body ? collect(chunksOf(body), reading, total) : new Uint8Array();
}

async function discard(response: Response): Promise<string> {
  await response.body?.cancel();
  return `the server answered ${`${response.status} ${response.statusText}`.trim()}`;
}

/** Node's own message is only "fetch failed". */
function reasonOf(error: unknown): string {
  return messageOf((error as Error).cause ?? error) || messageOf(error);
}
