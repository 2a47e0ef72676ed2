import { ANCHOR_ATTRIBUTES } from './slotted-anchors';

/** An element starts to load when it is this share of the window away from it. */
const NEAR = '50%';

export interface SurroundingsListeners {
  /** Its size, its nearness to the screen or the wish for less motion has changed. */
  change(): void;
  children(): void;
}

/** Watches an element's place in its page, for as long as it has one. */
export class Surroundings {
  /** It is false until the browser has said. */
  isNear = false;
  readonly #host: HTMLElement;
  readonly #stillness = matchMedia('(prefers-reduced-motion: reduce)');
  readonly #observers: { disconnect(): void }[];
  readonly #change: () => void;

  constructor(host: HTMLElement, { change, children }: SurroundingsListeners) {
    const near = new IntersectionObserver(
      (entries) => {
        this.isNear = entries[entries.length - 1].isIntersecting;
        change();
      },
      { rootMargin: NEAR },
    );
    const size = new ResizeObserver(change);
    const tree = new MutationObserver(children);
    near.observe(host);
    size.observe(host);
    tree.observe(host, { childList: true, subtree: true, attributeFilter: ANCHOR_ATTRIBUTES });
    this.#stillness.addEventListener('change', change);
    [this.#host, this.#observers, this.#change] = [host, [near, size, tree], change];
  }

  get isStill(): boolean {
    return this.#stillness.matches;
  }

  /** Whether a Viewer in it draws now. */
  get isInSight(): boolean {
    const { top, bottom, left, right, width, height } = this.#host.getBoundingClientRect();
    const isInWindow = bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
    return this.isNear && isInWindow && width > 0 && height > 0 && !document.hidden;
  }

  dispose(): void {
    for (const observer of this.#observers) observer.disconnect();
    this.#stillness.removeEventListener('change', this.#change);
  }
}
