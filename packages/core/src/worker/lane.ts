import type { Pixels } from '../look/material';
import type { BitmapCanvases } from './bitmap-canvases';
import { ChangeTracker } from './changes';
import { receivePicture } from './pictures';
import type { WorkerLike } from './port';
import { Remote } from './remote';
import type { PictureJob } from './serve-renderer';
import type { Recorder, Snapshot } from './snapshot';

/** All that a picture depends on, as it was when it was asked for. */
export interface Order {
  /** A later order has a higher one. */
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
  order: Order | null = null;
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

  async draw(order: Order): Promise<Drawn> {
    const { picture, pixels, bitmap } = (await this.#ask(order, order.job)) as Drawn & { bitmap?: ImageBitmap };
    this.warmFor = order.job.scene;
    if (bitmap)
      return { picture: this.#canvases.hold(bitmap, order.job.detail === undefined ? 'full' : 'draft', order.number) };
    return pixels ? { pixels } : { picture: receivePicture(picture, order.nodes) };
  }

  /** Brings the replica up to date, which frees what the scene has dropped. */
  async follow(order: Order): Promise<void> {
    await this.#ask(order, null);
  }

  end(reason: unknown): void {
    this.#remote.end(reason);
  }

  async #ask(order: Order, job: PictureJob | null): Promise<unknown> {
    this.order = order;
    try {
      return await this.#remote.ask(this.#tracker.changesTo(order.nodes), job, { callbacks: order.callbacks });
    } finally {
      this.order = null;
    }
  }
}
