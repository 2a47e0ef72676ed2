import type { SceneNode, WorkerLike } from '@viewplane/core';
import { invalid, postOptions, Remote, takeOver, WorkerFailure, warnOfFailure } from '@viewplane/core/internal';
import { occtFiles } from '../cad/occt-location';
import { load } from '../loading/load';
import { formatsFor, type LoadOptions } from '../loading/load-options';
import { makeProjection } from '../reading/projections';
import { Reading } from '../reading/reading';
import type { LoadJob } from './serve-loader';

export interface LoadInWorkerOptions extends LoadOptions {
  /** Starts a new worker, whose module calls `serveLoader`. It is ended once the model is read. */
  worker: () => WorkerLike;
}

type Source = string | URL | Blob | Uint8Array | ArrayBuffer | Iterable<File>;

const PLACE = 'loadInWorker';

/**
 * Like `load`, but a worker does the work, and also builds the tables that fitting and picking need. If the worker
 * fails, the page reads the model after a warning.
 */
export async function loadInWorker(source: Source, options: LoadInWorkerOptions): Promise<SceneNode> {
  if (typeof options?.worker !== 'function')
    throw invalid(`${PLACE}: worker`, 'a function that starts a Worker', options?.worker);
  const { worker, ...loadOptions } = options;
  formatsFor(loadOptions);
  const posted = postable(source);
  const reading = new Reading(loadOptions);
  reading.checkSignal();
  try {
    return await loadRemotely(posted, worker, loadOptions);
  } catch (error) {
    reading.checkSignal();
    if (!(error instanceof WorkerFailure)) throw error;
    warnOfFailure(PLACE, error, options.onWarning);
    return load(posted, loadOptions);
  }
}

async function loadRemotely(source: Source, worker: () => WorkerLike, options: LoadOptions): Promise<SceneNode> {
  const { signal, loaders = {}, projections = {}, ...rest } = options;
  const occt = rest.occt && { occt: occtFiles(rest.occt) };
  const job: LoadJob = { source, options: postOptions({ ...rest, ...occt }), loaders: Object.keys(loaders) };
  const scene = takeOver((recipe) => makeProjection(recipe.name, recipe.options, projections, rest.name ?? PLACE));
  const remote = new Remote(worker, 'serveLoader');
  const end = (): void => remote.end();
  signal?.addEventListener('abort', end);
  try {
    return scene.root(await remote.ask([], job, { part: scene.part, callbacks: rest }));
  } finally {
    signal?.removeEventListener('abort', end);
    end();
  }
}

function postable(source: Source): Source {
  // The worker would take a relative URL from where its script is.
  if (typeof source === 'string' && typeof document !== 'undefined' && URL.canParse(source, document.baseURI))
    return new URL(source, document.baseURI).href;
  if (typeof source === 'string' || source instanceof URL) return `${source}`;
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (source instanceof Blob || ArrayBuffer.isView(source)) return source;
  if (typeof source?.[Symbol.iterator] === 'function') return [...source];
  throw invalid(
    `${PLACE}: the source`,
    'a URL, a File, a Blob, bytes or a list of Files (a stream is for load)',
    source,
  );
}
