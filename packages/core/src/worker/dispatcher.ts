import type { Drawn, Lane, Order } from './lane';
import { Ticket } from './ticket';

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
  readonly #waiting: Record<Kind, Ticket | null> = { draft: null, full: null };
  readonly #timers = new Map<string, ReturnType<typeof setTimeout>>();
  #main: Lane | null = null;
  #spare: Lane | null = null;
  /** What the main lane is drawing. */
  #running: Ticket | null = null;

  constructor(start: () => Lane) {
    this.#start = start;
  }

  draw(order: Order): Promise<Drawn> {
    const kind = kindOf(order);
    const ticket = Object.assign(this.#waiting[kind] ?? new Ticket(order), { order });
    this.#waiting[kind] = ticket;
    const drawn = ticket.wait();
    this.#advance();
    return drawn;
  }

  /** Ends the workers, and rejects every picture that is awaited. A later order starts afresh. */
  end(reason: unknown): void {
    for (const lane of [this.#main, this.#spare]) lane?.end(reason);
    for (const kind of ['draft', 'full'] as const) this.#take(kind)?.reject(reason);
    for (const timer of this.#timers.values()) clearTimeout(timer);
    this.#timers.clear();
    this.#main = this.#spare = this.#running = null;
  }

  #advance(): void {
    const { draft } = this.#waiting;
    const goesRound = draft !== null && this.#spare?.warmFor === draft.order.job.scene;
    if (goesRound && !this.#spare?.order) this.#run(this.#spare as Lane, this.#take('draft') as Ticket);
    if (!this.#running) {
      const next = (goesRound ? null : this.#take('draft')) ?? this.#take('full');
      if (next) this.#runOnMain(next);
    }
    const running = this.#running?.order;
    const waiting = [this.#waiting.draft, this.#waiting.full].flatMap((ticket) => ticket?.order ?? []);
    const isHeldUp = running !== undefined && kindOf(running) === 'full' && this.#waiting.draft !== null;
    this.#after('spare', isHeldUp && !goesRound && !this.#spare?.order, DRAFT_PATIENCE, () => this.#warmSpare());
    const isOutdated = running !== undefined && waiting.some(({ job }) => job.scene !== running.job.scene);
    this.#after('restart', isOutdated, SCENE_PATIENCE, () => this.#restart());
  }

  #take(kind: Kind): Ticket | null {
    const ticket = this.#waiting[kind];
    this.#waiting[kind] = null;
    return ticket;
  }

  #runOnMain(ticket: Ticket): void {
    try {
      this.#main ??= this.#start();
    } catch (error) {
      ticket.reject(error);
      this.end(error);
      return;
    }
    this.#running = ticket;
    this.#run(this.#main, ticket);
    const spare = this.#spare;
    if (spare && !spare.order && kindOf(ticket.order) === 'full') this.#watch(spare, spare.follow(ticket.order));
  }

  #run(lane: Lane, ticket: Ticket): void {
    const work = lane.draw(ticket.order).then((drawn) => ticket.resolve(drawn));
    this.#watch(lane, work, (error) => ticket.reject(error));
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
    const ticket = this.#waiting.draft as Ticket;
    const { order } = ticket;
    try {
      this.#spare ??= this.#start();
    } catch (error) {
      this.end(error);
      return;
    }
    const finish = (settle: () => void): void => {
      if (ticket.order !== order) return;
      if (this.#waiting.draft === ticket) this.#take('draft');
      settle();
    };
    const work = this.#spare.draw(order).then((drawn) => finish(() => ticket.resolve(drawn)));
    this.#watch(this.#spare, work, (error) => finish(() => ticket.reject(error)));
  }

  /** Those who wait for the picture that is given up get the next of its kind. Without one, it is left to finish. */
  #restart(): void {
    const stale = this.#running as Ticket;
    const heir = this.#waiting[kindOf(stale.order)];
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

function kindOf({ job }: Order): Kind {
  return job.detail === undefined ? 'full' : 'draft';
}
