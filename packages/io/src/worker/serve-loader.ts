import { checkOptions, type WorkerPort } from '@viewplane/core';
import { describe, handOver, type PostedOptions, receiveOptions, serve, WorkerFailure } from '@viewplane/core/internal';
import type { OcctLocation } from '../cad/occt-location';
import { load, type ModelSource } from '../loading/load';
import { formatsFor, type LoadOptions } from '../loading/load-options';

export interface ServeLoaderOptions extends Pick<LoadOptions, 'loaders' | 'projections'> {
  /** For STEP and IGES, where the page gives none. */
  occt?: OcctLocation;
  /** In Node, `parentPort`. A browser's worker needs none. */
  port?: WorkerPort | null;
}

export interface LoadJob {
  source: ModelSource;
  options: PostedOptions;
  /** The names of the page's loaders, without any of which a file might be read otherwise. */
  loaders: string[];
}

/** In a worker's module, reads models for the page's `loadInWorker`. */
export function serveLoader(options: ServeLoaderOptions = {}): void {
  checkOptions('serveLoader', options, ['loaders', 'projections', 'occt', 'port']);
  const { port, loaders = {}, projections, occt } = options;
  formatsFor({ loaders, projections, occt });
  serve('serveLoader', port, {
    async job(job: LoadJob, callPage) {
      const lacking = job.loaders.find((name) => !Object.hasOwn(loaders, name));
      if (lacking)
        throw new WorkerFailure(`it has no loader ${describe(lacking)}; pass that to serveLoader in loaders`);
      const given: LoadOptions = receiveOptions(job.options, callPage);
      return handOver(await load(job.source, { ...given, occt: given.occt ?? occt, loaders, projections }));
    },
  });
}
