import type { Drawn, RenderRequest } from './lane';

interface Waiter {
  resolve(drawn: Drawn): void;
  reject(error: unknown): void;
}

/** A request, and all who wait for it or for an older one that it has replaced. */
export class PendingRequest {
  request: RenderRequest;
  readonly #waiters: Waiter[] = [];

  constructor(request: RenderRequest) {
    this.request = request;
  }

  wait(): Promise<Drawn> {
    return new Promise((resolve, reject) => this.#waiters.push({ resolve, reject }));
  }

  /** Takes over those who wait for an older request. */
  inherit(older: PendingRequest): void {
    this.#waiters.unshift(...older.#waiters.splice(0));
  }

  /** The newest hears first, so a Viewer, which passes over any picture older than one it has shown, shows it once. */
  resolve(drawn: Drawn): void {
    for (const waiter of this.#waiters.splice(0).reverse()) waiter.resolve(drawn);
  }

  reject(error: unknown): void {
    for (const waiter of this.#waiters.splice(0)) waiter.reject(error);
  }
}
