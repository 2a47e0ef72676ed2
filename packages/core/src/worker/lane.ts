import type { Pixels } from '../look/material';
import type { BitmapCanvases } from './bitmap-canvases';
import { ChangeTracker } from './changes';
import { receivePicture } from './pictures';
import type { WorkerLike } from './port';
import { Remote } from './remote';
import type { PictureJob } from './serve-renderer';
import type { Recorder, Snapshot } from './snapshot';

/** All that a picture depends on, as it was when it was asked for. */
export interface RenderRequest {
  /** A later request has a higher one. */
  readonly number: number;
  readonly nodes: Snapshot;
  readonly job: PictureJob;
  /** The back-end's options, among which are its listeners. */
  readonly callbacks: Readonly<Record<string, unknown>>;
}

/** It has one or the other. */
export interface Drawn {
  picture?: unknown;
  pixels?: Pixels;
}

/** One worker, with its replica of the scene. */
export class Lane {
  /** What it is working on. */
  request: RenderRequest | null = null;
  /** The id of the scene that it drew last, whose derived tables it therefore has. */
  warmFor: number | null = null;
  readonly #canvases: BitmapCanvases;
  readonly #remote: Remote;
  readonly #tracker: ChangeTracker;

  constructor(start: () => WorkerLike, recorder: Recorder, canvases: BitmapCanvases) {
    this.#canvases = canvases;
    this.#remote = new Remote(start, 'serveRenderer');
    this.#tracker = new ChangeTracker(recorder);
  }

  get hasEnded(): boolean {
    return this.#remote.hasEnded;
  }

  async draw(request: RenderRequest): Promise<Drawn> {
    const { picture, pixels, bitmap } = (await this.#ask(request, request.job)) as Drawn & { bitmap?: ImageBitmap };
    this.warmFor = request.job.scene;
    if (bitmap)
      return {
        picture: this.#canvases.hold(bitmap, request.job.detail === undefined ? 'full' : 'draft', request.number),
      };
    return pixels ? { pixels } : { picture: receivePicture(picture, request.nodes) };
  }

  /** Brings the replica up to date, which frees what the scene has dropped. */
  async follow(request: RenderRequest): Promise<void> {
    await this.#ask(request, null);
  }

  end(reason: unknown): void {
    this.#remote.end(reason);
  }

  async #ask(request: RenderRequest, job: PictureJob | null): Promise<unknown> {
    this.request = request;
    try {
      return await this.#remote.ask(this.#tracker.changesTo(request.nodes), job, { callbacks: request.callbacks });
    } finally {
      this.request = null;
    }
  }
}
