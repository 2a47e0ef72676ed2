import { hasDrafts, type Renderer } from '../plugin';
import type { Sight } from './motion';
import { orderPicture, type Picture } from './order-picture';
import { type Order, Pacer } from './pacer';
import type { ViewerEvents } from './viewer-options';

/** Where pictures go. */
export interface Audience {
  /** Returns the pixels that the last full picture has along a CSS pixel. */
  show(shown: unknown, isDraft: boolean): number;
  tell(event: ViewerEvents['render']): void;
  /** Runs work that no caller is waiting on, and reports its failure. */
  guard(work: () => void): void;
}

/** Asks a renderer for pictures, drafts among them if it is adaptive, and passes them on in order. */
export class PictureQueue {
  readonly #audience: Audience;
  readonly #isAdaptive: boolean;
  #pacer = new Pacer();
  /** Pictures are numbered as they are asked for, since promised ones may arrive in any order. */
  #lastAsked = 0;
  #lastShown = 0;

  constructor(audience: Audience, isAdaptive: boolean) {
    this.#audience = audience;
    this.#isAdaptive = isAdaptive;
  }

  /** For another scene or renderer, of which the measured costs say nothing. */
  forgetCosts(): void {
    this.#pacer = new Pacer();
  }

  /** Whether it needs another frame even if nothing changes. */
  isBusy(renderer: Renderer): boolean {
    return this.#isPaced(renderer) && this.#pacer.isBusy;
  }

  /** Asks for a picture if one is due. `isStale` says that something has changed since the last frame. */
  draw(time: number, renderer: Renderer, sight: Sight, isStale: boolean): void {
    const pacer = this.#pacer;
    const quality = this.#isPaced(renderer) ? pacer.choose(time, isStale ? sight : undefined) : isStale && 'full';
    if (quality) this.#ask(pacer, pacer.begin(quality, time), renderer, sight);
  }

  #isPaced(renderer: Renderer): boolean {
    return this.#isAdaptive && hasDrafts(renderer);
  }

  #ask(pacer: Pacer, order: Order, renderer: Renderer, sight: Sight): void {
    const number = ++this.#lastAsked;
    const size = sight.size ?? renderer.size;
    pacer.budget.area = size ? size.width * size.height : Infinity;
    const detail = order.quality === 'draft' ? pacer.budget.detail : undefined;
    const picture = orderPicture(renderer, sight, detail, order.time);
    const pass = ({ shown, event }: Picture): void => {
      // A picture is shown while newer ones are still awaited, or a slow back-end would show nothing during a drag.
      const isNewest = number > this.#lastShown;
      if (isNewest) {
        this.#lastShown = number;
        pacer.budget.density = this.#audience.show(shown, event.draft);
      }
      order.work = performance.now() - order.start;
      if (isNewest) this.#audience.tell(event);
      order.listening = performance.now() - order.start - order.work;
    };
    if (picture instanceof Promise) {
      order.isPromised = true;
      // A renderer that has been swapped out may well be disposed of too, which gives its pictures up.
      const fail = (error: { code?: string } | undefined): void => {
        if (pacer === this.#pacer || error?.code !== 'aborted') throw error;
      };
      picture
        .then(
          (arrived) => this.#audience.guard(() => pass(arrived)),
          (error) => this.#audience.guard(() => fail(error)),
        )
        .finally(() => {
          pacer.end(order, 0);
          // Waiting for the next frame would leave a worker idle for half of each.
          const time = order.work !== undefined && pacer === this.#pacer ? pacer.overdue : undefined;
          if (time !== undefined) this.#audience.guard(() => this.draw(time, renderer, sight, false));
        });
    } else pass(picture);
  }
}
