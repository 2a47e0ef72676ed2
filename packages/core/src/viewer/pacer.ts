import { FrameBudget, type Quality } from './frame-budget';
import { MotionSensor, type RenderInput } from './motion';
import { USUAL_FRAME } from './scheduler';

/**
 * Milliseconds between two frames that are not held against the first. A display may run at half the usual rate to save
 * power. What is over this is work that a call left behind, such as laying out an SVG or a GPU's queue.
 */
const FREE_INTERVAL = 2 * USUAL_FRAME;

/** A picture that has been asked for, and whose cost is not known yet. */
export interface PictureRequest {
  readonly quality: Quality;
  /** The frame's time, and the clock's. */
  readonly time: number;
  readonly start: number;
  /** Milliseconds until the picture was shown, and from then until its listeners were done. */
  work?: number;
  listening?: number;
  isPromised?: boolean;
}

/** Decides at each frame between a draft, a full picture and none, for one scene and one renderer. */
export class Pacer {
  readonly budget = new FrameBudget();
  readonly #sensor = new MotionSensor();
  #request: PictureRequest | undefined;
  /** Whether a draft was the last that was asked for. */
  #owesFull = false;
  /** The time of the first frame since the last move. */
  #stillSince: number | undefined;
  #hasMoved = false;
  #hasChanged = false;
  #time = 0;

  /** The time of the last frame, where a change in it is still waiting for its picture. */
  get overdue(): number | undefined {
    return this.#hasChanged ? this.#time : undefined;
  }

  /** Whether it needs another frame even if nothing changes. */
  get isBusy(): boolean {
    return this.#owesFull || (this.#request !== undefined && !this.#request.isPromised);
  }

  /** `changed` is what is to be drawn, if that has changed since the last frame. */
  choose(time: number, changed: RenderInput | undefined): Quality | null {
    if (this.#request && !this.#request.isPromised) this.end(this.#request, time - this.#request.time);
    this.#time = time;
    const isMove = changed !== undefined && this.#sensor.hasMoved(changed);
    this.#stillSince = isMove ? undefined : (this.#stillSince ?? time);
    this.#hasMoved ||= isMove;
    this.#hasChanged ||= changed !== undefined;
    // A promised draft is awaited, so that drafts never queue up behind each other.
    if (this.#request?.quality === 'draft') return null;
    const isResting = time - (this.#stillSince ?? time) >= this.budget.quiet;
    const isSlow = this.budget.needsDrafts(this.#request ? performance.now() - this.#request.start : 0);
    const drafts = this.#owesFull ? !isResting && !this.budget.doubtsDrafts : this.#hasMoved && isSlow;
    if (!this.#hasChanged && (drafts || !this.#owesFull)) return null;
    this.#hasMoved = this.#hasChanged = false;
    this.#owesFull = drafts;
    return drafts ? 'draft' : 'full';
  }

  begin(quality: Quality, time: number): PictureRequest {
    this.#request = { quality, time, start: performance.now() };
    return this.#request;
  }

  /** `interval` is the time from its frame to the next. A picture that failed has no cost. */
  end(request: PictureRequest, interval: number): void {
    const { quality, work, listening = 0 } = request;
    if (work !== undefined) this.budget.add(quality, work, interval - listening - FREE_INTERVAL);
    if (this.#request === request) this.#request = undefined;
  }
}
