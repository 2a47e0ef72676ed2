import { ViewplaneError } from '@viewplane/core';
import { messageOf } from '@viewplane/core/internal';
import { type Folder, Refusal } from '../parsing/companions';
import { quotePath } from '../reading/messages';
import { isAbsolute, unescapeUrl } from '../reading/paths';
import type { Reading } from '../reading/reading';
import type { Origin } from './load-model';
import type { LoadOptions } from './load-options';
import { chunksOf, collect } from './streams';

const REDIRECTIONS = [301, 302, 303, 307, 308];

/** As in the Fetch standard. */
const MOST_REDIRECTIONS = 20;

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
  // A server may undo the escape of a slash, and then follow the dots.
  const isInside = (url: URL): boolean =>
    url.href.startsWith(base.href) && !/%2f|%5c/i.test(url.pathname.slice(base.pathname.length));
  return (path, reading, query) => {
    if (isAbsolute(path) && !isWebUrl(path) && !path.startsWith('/')) return Refusal.missing();
    const escaped = isWebUrl(path) || path.startsWith('//') ? path : path.split('/').map(escapeStep).join('/');
    const url = resolve(escaped + query, base);
    if (!url) return Refusal.missing();
    if (!allowOutside && !isInside(url)) return Refusal.outside();
    onFile?.(url.href);
    return fetchCompanion(url.href, reading, allowOutside ? undefined : isInside);
  };
}

/** A lone surrogate cannot be escaped, and UTF-8 turns it into a character that can. */
function escapeStep(step: string): string {
  return encodeURIComponent(new TextDecoder().decode(new TextEncoder().encode(step)));
}

function resolve(reference: string, base: URL | string): URL | null {
  try {
    return new URL(reference, base);
  } catch {
    return null;
  }
}

/** With `isInside`, a redirection counts only where it leads to a URL that passes. */
export async function fetchCompanion(
  url: string,
  reading: Reading,
  isInside?: (url: URL) => boolean,
): Promise<Uint8Array | Refusal> {
  try {
    const { signal } = reading.options;
    const response = await (isInside ? fetchInside(url, isInside, signal) : fetch(url, { signal }));
    if (response instanceof Refusal) return response;
    if (response.ok) return await download(response, reading.companion(reading.name));
    const answer = await discard(response);
    return response.status === 404 ? Refusal.missing() : new Refusal('unreadable-file', `was not sent: ${answer}`);
  } catch (error) {
    reading.checkSignal();
    if (error instanceof ViewplaneError) throw error;
    return new Refusal('unreadable-file', `cannot be fetched (${reasonOf(error)})`);
  }
}

async function fetchInside(
  start: string,
  isInside: (url: URL) => boolean,
  signal?: AbortSignal,
): Promise<Response | Refusal> {
  let url = start;
  for (let step = 0; step <= MOST_REDIRECTIONS; step++) {
    const response = await fetch(url, { signal, redirect: 'manual' });
    if (response.type === 'opaqueredirect') return followUnseen(url, isInside, signal);
    const location = REDIRECTIONS.includes(response.status) ? response.headers.get('location') : null;
    const next = location === null ? null : resolve(location, url);
    if (!next) return response;
    await discard(response);
    if (!isInside(next)) return redirectedOutside(next);
    url = next.href;
  }
  return new Refusal('unreadable-file', `was redirected more than ${MOST_REDIRECTIONS} times; check the server`);
}

/**
 * A browser tells where a redirection leads only once it has followed it, so there the answer is dropped unread if it
 * came from outside. Where the file is at the page's own origin, the browser is also told not to leave that.
 */
async function followUnseen(
  url: string,
  isInside: (url: URL) => boolean,
  signal?: AbortSignal,
): Promise<Response | Refusal> {
  const mode = new URL(url).origin === globalThis.origin ? 'same-origin' : 'cors';
  const response = await fetch(url, { signal, mode }).catch(() => signal?.throwIfAborted());
  if (!response) return Refusal.outside('was redirected in a loop, or to a place that the browser does not name,');
  if (isInside(new URL(response.url))) return response;
  await discard(response);
  return redirectedOutside(new URL(response.url));
}

function redirectedOutside({ protocol, host, pathname }: URL): Refusal {
  return Refusal.outside(`was redirected to ${quotePath(`${protocol}//${host}${pathname}`)},`);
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
