import { invalid } from '../input/checks';
import { messageOf } from '../input/printable';
import { type ErrorCode, ViewplaneError } from '../input/viewplane-error';
import { Channel } from './channel';
import { keepAlive, onFailure, type WorkerLike } from './port';

/** The page copies so many bytes at once, which takes a millisecond or two. */
const SLICE_BYTES = 1 << 21;

/** Seconds that a worker has to start in. One whose module never offers the service gives no other sign. */
const START_LIMIT = 20;

/** What a worker says. A `part` is a piece of the answer that goes ahead of it. */
export type Reply =
  | { ready: true }
  | { part: unknown }
  | { call: string; values: unknown[] }
  | { result: unknown }
  | { error: { message: string; code?: ErrorCode } }
  | { failure: string };

/** The worker cannot do the job, though the page may. It never reaches a user as an error. */
export class WorkerFailure extends Error {}

export interface Listeners {
  part?(part: never): void;
  /** Functions that the worker may call, by name. */
  callbacks?: Readonly<Record<string, unknown>>;
}

interface Pending extends Listeners {
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** The page's end of a worker that does one job at a time. */
export class Remote {
  readonly #worker: WorkerLike;
  readonly #channel: Channel<unknown>;
  readonly #ready: Promise<void>;
  readonly #timer: ReturnType<typeof setTimeout>;
  #onReady?: () => void;
  #pending: Pending | null = null;
  #end: { reason: unknown } | null = null;

  /** `service` is the name of the function that the worker's module calls. */
  constructor(start: () => WorkerLike, service: string) {
    this.#worker = startWorker(start);
    this.#channel = new Channel(this.#worker, service, SLICE_BYTES, (reply: Reply) => this.#hear(reply));
    this.#ready = new Promise((resolve) => {
      this.#onReady = resolve;
    });
    const fail = (cause: string): void => this.end(new WorkerFailure(cause));
    onFailure(this.#worker, fail);
    const silence = `it gave no answer in ${START_LIMIT} seconds; check that its module calls ${service}`;
    this.#timer = setTimeout(() => fail(silence), 1000 * START_LIMIT);
  }

  get hasEnded(): boolean {
    return this.#end !== null;
  }

  /** Sends the parts of a job and then the job, and waits for its result. */
  ask(parts: Iterable<unknown>, job: unknown, listeners: Listeners = {}): Promise<unknown> {
    if (this.#end) return Promise.reject(this.#end.reason);
    keepAlive(this.#worker, true);
    return new Promise((resolve, reject) => {
      this.#pending = { ...listeners, resolve, reject };
      this.#ready
        .then(() => this.#channel.send(this.#requests(parts, job)))
        .catch((error) => this.end(new WorkerFailure(`the job cannot be posted to it (${messageOf(error)})`)));
    });
  }

  /** Stops the worker even in the middle of a job, which is then rejected with `reason`. */
  end(reason?: unknown): void {
    if (this.#end) return;
    this.#end = { reason };
    clearTimeout(this.#timer);
    this.#worker.terminate();
    this.#pending?.reject(reason);
    this.#pending = null;
  }

  *#requests(parts: Iterable<unknown>, job: unknown): Generator<object> {
    for (const part of parts) {
      if (this.#end) return;
      yield { part };
    }
    yield { job };
  }

  #hear(reply: Reply): void {
    const pending = this.#pending;
    try {
      if ('ready' in reply) {
        clearTimeout(this.#timer);
        this.#onReady?.();
      } else if ('part' in reply) pending?.part?.(reply.part as never);
      else if ('call' in reply) (pending?.callbacks?.[reply.call] as (...values: unknown[]) => void)?.(...reply.values);
      else if ('failure' in reply) this.end(new WorkerFailure(reply.failure));
      else {
        this.#pending = null;
        keepAlive(this.#worker, false);
        if ('result' in reply) pending?.resolve(reply.result);
        else pending?.reject(errorOf(reply.error));
      }
    } catch (error) {
      this.end(error);
    }
  }
}

function startWorker(start: () => WorkerLike): WorkerLike {
  let worker: WorkerLike;
  try {
    worker = start();
  } catch (error) {
    throw new WorkerFailure(messageOf(error));
  }
  if (typeof worker?.postMessage === 'function' && typeof worker.terminate === 'function') return worker;
  throw invalid('worker: what the function returns', 'a new Worker', worker);
}

function errorOf({ code, message }: { message: string; code?: ErrorCode }): Error {
  return code ? new ViewplaneError(code, message) : new Error(message);
}
