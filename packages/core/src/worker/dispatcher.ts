import type { Drawn, Lane, RenderRequest } from './lane';
import { PendingRequest } from './pending-request';

/** Milliseconds for which a draft waits on a full picture, before a second worker is started for drafts. */
const DRAFT_PATIENCE = 100;

/** The same for any picture that waits on one of another scene, before that worker is ended and replaced. */
const SCENE_PATIENCE = 1000;

type Kind = 'draft' | 'full';

/**
 * Shares pictures out among at most two workers. Only the newest of each kind waits its turn. A drawing is one long
 * call, which only the end of its worker can stop, and that would lose the derived tables. So a stale full picture runs
 * on, and drafts go round it.
 */
export class Dispatcher {
  readonly #start: () => Lane;
  readonly #waiting: Record<Kind, PendingRequest | null> = { draft: null, full: null };
  readonly #timers = new Map<string, ReturnType<typeof setTimeout>>();
  #main: Lane | null = null;
  #spare: Lane | null = null;
  /** What the main lane is drawing. */
  #running: PendingRequest | null = null;

  constructor(start: () => Lane) {
    this.#start = start;
  }

  draw(request: RenderRequest): Promise<Drawn> {
    const kind = kindOf(request);
    const pending = Object.assign(this.#waiting[kind] ?? new PendingRequest(request), { request });
    this.#waiting[kind] = pending;
    const drawn = pending.wait();
    this.#advance();
    return drawn;
  }

  /** Ends the workers, and rejects every picture that is awaited. A later request starts afresh. */
  end(reason: unknown): void {
    for (const lane of [this.#main, this.#spare]) lane?.end(reason);
    for (const kind of ['draft', 'full'] as const) this.#take(kind)?.reject(reason);
    for (const timer of this.#timers.values()) clearTimeout(timer);
    this.#timers.clear();
    this.#main = this.#spare = this.#running = null;
  }

  #advance(): void {
    const { draft } = this.#waiting;
    const goesRound = draft !== null && this.#spare?.warmFor === draft.request.job.scene;
    if (goesRound && !this.#spare?.request) this.#run(this.#spare as Lane, this.#take('draft') as PendingRequest);
    if (!this.#running) {
      const next = (goesRound ? null : this.#take('draft')) ?? this.#take('full');
      if (next) this.#runOnMain(next);
    }
    const running = this.#running?.request;
    const waiting = [this.#waiting.draft, this.#waiting.full].flatMap((pending) => pending?.request ?? []);
    const isHeldUp = running !== undefined && kindOf(running) === 'full' && this.#waiting.draft !== null;
    this.#after('spare', isHeldUp && !goesRound && !this.#spare?.request, DRAFT_PATIENCE, () => this.#warmSpare());
    const isOutdated = running !== undefined && waiting.some(({ job }) => job.scene !== running.job.scene);
    this.#after('restart', isOutdated, SCENE_PATIENCE, () => this.#restart());
  }

  #take(kind: Kind): PendingRequest | null {
    const pending = this.#waiting[kind];
    this.#waiting[kind] = null;
    return pending;
  }

  #runOnMain(pending: PendingRequest): void {
    try {
      this.#main ??= this.#start();
    } catch (error) {
      pending.reject(error);
      this.end(error);
      return;
    }
    this.#running = pending;
    this.#run(this.#main, pending);
    const spare = this.#spare;
    if (spare && !spare.request && kindOf(pending.request) === 'full')
      this.#watch(spare, spare.follow(pending.request));
  }

  #run(lane: Lane, pending: PendingRequest): void {
    const work = lane.draw(pending.request).then((drawn) => pending.resolve(drawn));
    this.#watch(lane, work, (error) => pending.reject(error));
  }

  #watch(lane: Lane, work: Promise<unknown>, reject?: (error: unknown) => void): void {
    work
      .catch((error) => {
        reject?.(error);
        if (lane.hasEnded && (lane === this.#main || lane === this.#spare)) this.end(error);
      })
      .then(() => {
        if (lane === this.#main) this.#running = null;
        this.#advance();
      });
  }

  /** The draft keeps its place in the queue, since the main lane may well be free before a new worker is ready. */
  #warmSpare(): void {
    const pending = this.#waiting.draft as PendingRequest;
    const { request } = pending;
    try {
      this.#spare ??= this.#start();
    } catch (error) {
      this.end(error);
      return;
    }
    const finish = (settle: () => void): void => {
      if (pending.request !== request) return;
      if (this.#waiting.draft === pending) this.#take('draft');
      settle();
    };
    const work = this.#spare.draw(request).then((drawn) => finish(() => pending.resolve(drawn)));
    this.#watch(this.#spare, work, (error) => finish(() => pending.reject(error)));
  }

  /** Those who wait for the picture that is given up get the next of its kind. Without one, it is left to finish. */
  #restart(): void {
    const stale = this.#running as PendingRequest;
    const heir = this.#waiting[kindOf(stale.request)];
    if (!heir) return;
    heir.inherit(stale);
    this.#main?.end(null);
    this.#main = this.#running = null;
    this.#advance();
  }

  /** Acts once a condition has held for a while. */
  #after(name: string, holds: boolean, delay: number, act: () => void): void {
    if (holds === this.#timers.has(name)) return;
    clearTimeout(this.#timers.get(name));
    this.#timers.delete(name);
    const ring = (): void => {
      this.#timers.delete(name);
      act();
    };
    if (holds) this.#timers.set(name, setTimeout(ring, delay));
  }
}

function kindOf({ job }: RenderRequest): Kind {
  return job.detail === undefined ? 'full' : 'draft';
}
