import type { SceneNode } from '@viewplane/core';
import type { LoadOptions, LoadProgress } from '@viewplane/io';
import type { Model } from './model';
import type { StartWorker } from './worker/task';

/** A new object for each time that the model is to be read. */
export type Source = { src: string } | { scene: SceneNode } | null;

export interface LoadingListeners {
  progress(progress: LoadProgress): void;
  failure(error: unknown): void;
}

/** One source on its way to the screen. Once it is aborted, its listeners hear no more. */
export class Loading {
  readonly source: Source;
  /** Null where there is none, or it failed. */
  readonly model: Promise<Model | null>;
  stage: 'reading' | 'drawing' | 'done' = 'reading';
  readonly #stop = new AbortController();
  #share: number | 'unknown' = 'unknown';

  constructor(source: Source, options: LoadOptions, startWorker: StartWorker, listeners: LoadingListeners) {
    const { signal } = this.#stop;
    const onProgress = (progress: LoadProgress): void => {
      if (signal.aborted) return;
      const { stage, done, total } = progress;
      this.#share = stage === 'read' && total ? done / total : 'unknown';
      options.onProgress?.(progress);
      listeners.progress(progress);
    };
    this.source = source;
    this.model = read(source, { ...options, signal, onProgress }, startWorker).catch((error) => {
      if (!signal.aborted) listeners.failure(error);
      return null;
    });
  }

  /** From 0 to 1, `unknown` for work that cannot be measured, or null when there is none left. */
  get share(): number | 'unknown' | null {
    return this.source && this.stage !== 'done' ? this.#share : null;
  }

  abort(): void {
    this.#stop.abort();
  }
}

async function read(source: Source, options: LoadOptions, startWorker: StartWorker): Promise<Model | null> {
  if (!source || 'scene' in source) return source && { root: source.scene, up: [0, 1, 0] };
  const { loadModel } = await import('./load-model');
  return loadModel(source.src, options, startWorker);
}
