import { hasDrafts, type Renderer } from '../plugin';
import type { RenderInput } from './motion';
import { Pacer, type PictureRequest } from './pacer';
import { type Picture, requestPicture } from './request-picture';
import type { ViewerEvents } from './viewer-options';

/** Where pictures go. */
export interface PictureSink {
  /** Returns the pixels that the last full picture has along a CSS pixel. */
  show(shown: unknown, isDraft: boolean): number;
  tell(event: ViewerEvents['render']): void;
  /** Runs work that no caller is waiting on, and reports its failure. */
  guard(work: () => void): void;
}

/** Asks a renderer for pictures, drafts among them if it is adaptive, and passes them on in order. */
export class PictureQueue {
  readonly #sink: PictureSink;
  readonly #isAdaptive: boolean;
  #pacer = new Pacer();
  /** Pictures are numbered as they are asked for, since promised ones may arrive in any order. */
  #lastAsked = 0;
  #lastShown = 0;

  constructor(sink: PictureSink, isAdaptive: boolean) {
    this.#sink = sink;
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
  draw(time: number, renderer: Renderer, input: RenderInput, isStale: boolean): void {
    const pacer = this.#pacer;
    const quality = this.#isPaced(renderer) ? pacer.choose(time, isStale ? input : undefined) : isStale && 'full';
    if (quality) this.#ask(pacer, pacer.begin(quality, time), renderer, input);
  }

  #isPaced(renderer: Renderer): boolean {
    return this.#isAdaptive && hasDrafts(renderer);
  }

  #ask(pacer: Pacer, request: PictureRequest, renderer: Renderer, input: RenderInput): void {
    const number = ++this.#lastAsked;
    const size = input.size ?? renderer.size;
    pacer.budget.area = size ? size.width * size.height : Infinity;
    const detail = request.quality === 'draft' ? pacer.budget.detail : undefined;
    const picture = requestPicture(renderer, input, detail, request.time);
    const pass = ({ shown, event }: Picture): void => {
      // A picture is shown while newer ones are still awaited, or a slow back-end would show nothing during a drag.
      const isNewest = number > this.#lastShown;
      if (isNewest) {
        this.#lastShown = number;
        pacer.budget.density = this.#sink.show(shown, event.draft);
      }
      request.work = performance.now() - request.start;
      if (isNewest) this.#sink.tell(event);
      request.listening = performance.now() - request.start - request.work;
    };
    if (picture instanceof Promise) {
      request.isPromised = true;
      // A renderer that has been swapped out may well be disposed of too, which gives its pictures up.
      const fail = (error: { code?: string } | undefined): void => {
        if (pacer === this.#pacer || error?.code !== 'aborted') throw error;
      };
      picture
        .then(
          (arrived) => this.#sink.guard(() => pass(arrived)),
          (error) => this.#sink.guard(() => fail(error)),
        )
        .finally(() => {
          pacer.end(request, 0);
          // Waiting for the next frame would leave a worker idle for half of each.
          const time = request.work !== undefined && pacer === this.#pacer ? pacer.overdue : undefined;
          if (time !== undefined) this.#sink.guard(() => this.draw(time, renderer, input, false));
        });
    } else pass(picture);
  }
}
