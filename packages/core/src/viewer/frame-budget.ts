export type Quality = 'full' | 'draft';

/** Milliseconds that a picture may take while things move. It is under a display's frame, to leave some for the page. */
const BUDGET = 15;

/** After one call that takes longer, drafts start without a second measurement. */
const PLAINLY_SLOW = 100;

/** Where drafts rest on one such picture, and so many have cost a small share of the budget, it gets a second chance. */
const SECOND_CHANCE = { drafts: 300, share: 1 / 4 };

/** A draft's cost is the median of so many, so a few stray ones change nothing. */
const SAMPLES = 5;

/** The first few drafts run before the compiler has optimised them, and count only if they are very slow. */
const WARM_UP = 5;

/** So many drafts in a row must have room to spare before the next is sharper. Each time that was too much, it takes four times as many. */
const FIRST_PATIENCE = 60;

/** Fewer pixels than this cost next to nothing, and show little. */
const LEAST_PIXELS = 100_000;

/** A step down that leaves more than this share of the cost is the last, since the rest is not the pixels'. */
const WORTH_BLURRING = 0.85;

/** The least and the most milliseconds of stillness that count as rest. */
const QUIET = [150, 500];

/**
 * Dynamic resolution: decides from measured costs whether to draft, and in what detail. Each step down halves the
 * pixels. It steps down quickly and up slowly, and ever more slowly, so that it settles.
 */
export class FrameBudget {
  /** The pixels that a full picture has along a CSS pixel. */
  density = 1;
  /** Of the picture, in CSS pixels. */
  area = 0;

  /** Of the last two full pictures. */
  #fullCosts = [0, 0];
  #isPlainlySlow = false;
  #trivialRun = 0;
  /** Steps down from all the pixels. Until it has been tried, a draft has one for each CSS pixel. */
  #level: number | undefined;
  #costs: number[] = [];
  #draftCount = 0;
  #easyRun = 0;
  #patience = FIRST_PATIENCE;
  #hasRisen = false;
  /** The usual cost one step up, where it has just come down from there. */
  #costAbove = Infinity;

  get detail(): number {
    return 2 ** (-this.#steps / 2);
  }

  /** How long things must be still before the full picture. A slow one holds up the next move, so it waits longer. */
  get quiet(): number {
    return Math.min(Math.max(this.#fullCosts[1], QUIET[0]), QUIET[1]);
  }

  /** `awaited` is the time for which a promised full picture has been on its way. */
  needsDrafts(awaited: number): boolean {
    return awaited > PLAINLY_SLOW || this.#isPlainlySlow || this.#isSurelySlow;
  }

  /** Whether to try a full picture although things still move, as they may for ever on a turntable. */
  get doubtsDrafts(): boolean {
    return this.#trivialRun >= SECOND_CHANCE.drafts && !this.#isSurelySlow;
  }

  /** `work` is the time of the call, and `delay` that by which it seems to have held up the next frame. */
  add(quality: Quality, work: number, delay: number): void {
    const cost = Math.max(work, delay);
    this.#trivialRun =
      quality === 'draft' && cost < BUDGET ? this.#trivialRun + +(cost < SECOND_CHANCE.share * BUDGET) : 0;
    if (quality === 'full') {
      this.#fullCosts = [this.#fullCosts[1], cost];
      // One delay proves nothing, since the page may have been busy or in the background.
      this.#isPlainlySlow = work > PLAINLY_SLOW;
    } else if (++this.#draftCount > WARM_UP || cost > PLAINLY_SLOW) this.#addDraft(cost);
  }

  get #isSurelySlow(): boolean {
    return Math.min(...this.#fullCosts) > BUDGET;
  }

  #addDraft(cost: number): void {
    const steps = this.#steps;
    const sharpness = this.density * this.detail;
    this.#costs = [...this.#costs.slice(1 - SAMPLES), cost];
    // A majority of very slow ones settles the median already.
    if (this.#costs.length < SAMPLES && this.#costs.filter((one) => one > PLAINLY_SLOW).length <= SAMPLES / 2) return;
    const usual = this.#costs.toSorted((a, b) => b - a)[SAMPLES >> 1];
    // A cost that is back within the allowance has nothing to do with whatever may raise it later.
    if (usual <= allowance(sharpness)) this.#costAbove = Infinity;
    this.#easyRun = 2 * usual < allowance(Math.SQRT2 * sharpness) ? this.#easyRun + 1 : 0;
    const mayFall = usual < WORTH_BLURRING * this.#costAbove && (this.area * sharpness ** 2) / 2 >= LEAST_PIXELS;
    if (usual > allowance(sharpness) && mayFall) {
      if (this.#hasRisen) this.#patience *= 4;
      this.#stepTo(steps + 1, usual);
    } else if (this.#easyRun >= this.#patience && steps > 0) this.#stepTo(steps - 1, Infinity);
  }

  get #steps(): number {
    return this.#level ?? Math.max(0, Math.round(2 * Math.log2(this.density)));
  }

  #stepTo(level: number, costAbove: number): void {
    this.#costAbove = costAbove;
    this.#hasRisen = level < this.#steps;
    this.#level = level;
    this.#costs = [];
    this.#easyRun = 0;
  }
}

/**
 * What a draft may cost. Under one pixel for each CSS pixel the blur shows, and the cost is mostly that of the triangles,
 * so there half the pixels may take twice the time.
 */
function allowance(sharpness: number): number {
  return BUDGET / Math.min(1, sharpness) ** 2;
}
