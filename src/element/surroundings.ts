import { ANCHOR_ATTRIBUTES } from './slotted-anchors';

/** An element starts to load when it is this share of the window, or of a box that scrolls, away from it. */
const NEAR = '50%';

export interface SurroundingsListeners {
  /** Its size, its nearness to the screen or the wish for less motion has changed. */
  change(): void;
  /** `isOutOfSight` may have changed. */
  sight(): void;
  children(): void;
}

/** Watches an element's place in its page, for as long as it has one. */
export class Surroundings {
  /** It is false until the browser has said. */
  isNear = false;
  readonly #host: HTMLElement;
  readonly #stillness = matchMedia('(prefers-reduced-motion: reduce)');
  readonly #observers: { disconnect(): void }[];
  readonly #stop = new AbortController();
  #isOffScreen = false;

  constructor(host: HTMLElement, { change, sight, children }: SurroundingsListeners) {
    const setNear = (isNear: boolean): void => {
      this.isNear = isNear;
      change();
    };
    // A scroll margin widens the window as a root margin does, and every scrolling box on the way there too.
    const margin = 'scrollMargin' in IntersectionObserver.prototype ? 'scrollMargin' : 'rootMargin';
    const near = observeIntersection(host, { [margin]: NEAR }, setNear);
    // The element's rectangle would not tell that a scrolling box clips it, or that its frame is off the screen.
    const screen = observeIntersection(host, {}, (isIntersecting) => {
      this.#isOffScreen = !isIntersecting;
      sight();
    });
    const size = new ResizeObserver(change);
    const tree = new MutationObserver(children);
    size.observe(host);
    tree.observe(host, { childList: true, subtree: true, attributeFilter: ANCHOR_ATTRIBUTES });
    const { signal } = this.#stop;
    this.#stillness.addEventListener('change', change, { signal });
    host.ownerDocument.addEventListener('visibilitychange', sight, { signal });
    // An element that was moved into a frame gets no callback when that frame goes, though its workers are still ours.
    const view = host.ownerDocument.defaultView;
    if (view !== window) view?.addEventListener('pagehide', () => setNear(false), { signal });
    this.#host = host;
    this.#observers = [near, screen, size, tree];
  }

  get isStill(): boolean {
    return this.#stillness.matches;
  }

  /** Whether it is known not to show, so that a Viewer in it may not draw. */
  get isOutOfSight(): boolean {
    const { clientWidth, clientHeight, ownerDocument } = this.#host;
    return this.#isOffScreen || clientWidth === 0 || clientHeight === 0 || ownerDocument.hidden;
  }

  dispose(): void {
    for (const observer of this.#observers) observer.disconnect();
    this.#stop.abort();
  }
}

function observeIntersection(
  host: HTMLElement,
  margins: { rootMargin?: string; scrollMargin?: string },
  listener: (isIntersecting: boolean) => void,
): IntersectionObserver {
  const observer = new IntersectionObserver((entries) => listener(entries[entries.length - 1].isIntersecting), margins);
  observer.observe(host);
  return observer;
}
