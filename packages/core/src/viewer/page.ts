import { checkElement, listenForInput } from '../controls/dom-input';
import type { Input } from '../controls/input';
import { ViewplaneError } from '../input/viewplane-error';
import type { Vec2 } from '../math/vectors';
import type { PictureSize } from '../viewing/view';
import { buildCells, isInCells } from './cell-picture';
import { isImage, putImage } from './put-image';
import { buildSvg, isSvg } from './safe-svg';

const FILL = { position: 'absolute', left: '0', top: '0', width: '100%', height: '100%', objectFit: 'contain' };

/** A viewer starts to draw this far from the window, so that it does not scroll in with an old picture. */
const SIGHT_MARGIN = '100px';

export interface PageListeners {
  input(input: Input): boolean;
  /** The size or the device's pixel ratio has changed. */
  resize(): void;
  /** It has come into sight. */
  reveal(): void;
}

/** A Viewer's place in a page. It fills the container, and the picture never pushes on the layout. */
export class Page {
  /** That of the picture that is shown, where the picture says. */
  pictureSize: PictureSize | undefined;
  /** Whether it is in or near the window. It is taken to be until the browser has said. */
  isInSight = true;
  /** The pixels that the last full picture has along a CSS pixel, or 1 if it has none. */
  density = 1;

  readonly #element: HTMLElement;
  readonly #stops: (() => void)[] = [];
  #shown: { element: HTMLElement | SVGElement; style: string } | null = null;
  #ownCanvas?: HTMLCanvasElement;
  #stopRatio?: () => void;
  #measured?: PictureSize;

  constructor(container: HTMLElement, { input, resize, reveal }: PageListeners) {
    checkElement('Viewer: container', container);
    if (container.localName === 'canvas') {
      throw new ViewplaneError(
        'invalid-option',
        'Viewer: a canvas cannot hold the picture; give a container such as a div',
      );
    }
    const element = container.ownerDocument.createElement('div');
    this.#element = element;
    element.className = 'viewplane';
    element.setAttribute('role', 'application');
    element.setAttribute('aria-label', '3D view. Arrow keys orbit, or pan with Shift. Plus and minus zoom.');
    Object.assign(element.style, { position: 'relative', width: '100%', height: '100%', contain: 'strict' });
    container.append(element);
    const observer = new ResizeObserver(() => {
      if (element.clientWidth !== this.#measured?.width || element.clientHeight !== this.#measured.height) resize();
    });
    observer.observe(element);
    const intersectionObserver = new IntersectionObserver(
      (entries) => {
        const wasInSight = this.isInSight;
        this.isInSight = entries[entries.length - 1].isIntersecting;
        if (this.isInSight && !wasInSight) reveal();
      },
      { rootMargin: SIGHT_MARGIN },
    );
    intersectionObserver.observe(element);
    this.#stops.push(
      () => observer.disconnect(),
      () => intersectionObserver.disconnect(),
      listenForInput(element, input),
    );
    this.#followRatio(resize);
  }

  get prefersStillness(): boolean {
    return this.#window.matchMedia('(prefers-reduced-motion: reduce)').matches;
  }

  /** In CSS pixels, or null while it is not shown. */
  measure(): PictureSize | null {
    const element = this.#element;
    // A container whose height comes from its content has none yet.
    if (element.clientWidth > 0 && element.clientHeight === 0) Object.assign(element.style, { aspectRatio: '4 / 3' });
    this.#measured = { width: element.clientWidth, height: element.clientHeight };
    return element.clientWidth > 0 && element.clientHeight > 0 ? this.#measured : null;
  }

  /** From the element's coordinates to those of a picture that is centred in it, as large as fits. */
  toPicture(input: Input, size: PictureSize): Input {
    const { across, down, left, top } = this.#layoutOf(size);
    return input.type === 'key' || !(down > 0)
      ? input
      : { ...input, x: (input.x - left) / across, y: (input.y - top) / down };
  }

  /** Back again, and on to the coordinates in which the element's siblings are positioned. */
  fromPicture(x: number, y: number, size: PictureSize): Vec2 | undefined {
    const element = this.#element;
    const { across, down, left, top } = this.#layoutOf(size);
    return down > 0 ? [element.offsetLeft + left + x * across, element.offsetTop + top + y * down] : undefined;
  }

  /** The CSS pixels in one of a picture's, and where its corner is. */
  #layoutOf({ width, height, pixelAspect = 1 }: PictureSize): {
    across: number;
    down: number;
    left: number;
    top: number;
  } {
    const { clientWidth, clientHeight } = this.#element;
    const down = Math.min(clientWidth / (width * pixelAspect), clientHeight / height);
    const across = down * pixelAspect;
    return { across, down, left: (clientWidth - width * across) / 2, top: (clientHeight - height * down) / 2 };
  }

  /** Leaves to the page the touches that a CSS `touch-action` names. */
  shareTouch(touchAction: string): void {
    this.#element.style.touchAction = touchAction;
  }

  /** Shows an element, SVG, pixels, a bitmap, or text where the renderer's `given` size is in cells. Any other output is left to the Viewer's listeners. */
  show(output: unknown, isDraft: boolean, given: PictureSize | undefined): void {
    const { element, size } = this.#elementOf(output, given);
    if (!isDraft) {
      this.pictureSize = size;
      this.density =
        (element?.localName === 'canvas' && (element as HTMLCanvasElement).width / (this.#measured?.width ?? 0)) || 1;
    }
    if (element === this.#shown?.element) return;
    this.#hide();
    if (!element) return;
    this.#shown = { element, style: element.style.cssText };
    // Events then go to this page's own element, which outlives a picture that is replaced during a press.
    Object.assign(element.style, FILL, { pointerEvents: 'none' });
    this.#element.append(element);
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
    this.#stopRatio?.();
    this.#hide();
    this.#element.remove();
  }

  get #window(): Window {
    return this.#element.ownerDocument.defaultView ?? window;
  }

  #elementOf(
    output: unknown,
    given: PictureSize | undefined,
  ): { element?: HTMLElement | SVGElement; size?: PictureSize } {
    if (isSvg(output)) {
      const element = buildSvg(output, this.#element.ownerDocument);
      const box = element.viewBox.baseVal;
      return box?.width > 0 && box.height > 0
        ? { element, size: { width: box.width, height: box.height } }
        : { element };
    }
    if (typeof output === 'string' && given && isInCells(given))
      return { element: buildCells(output, given, this.#element.ownerDocument) ?? undefined };
    if ((output as Node | null)?.nodeType === Node.ELEMENT_NODE) return { element: output as HTMLElement };
    if (!isImage(output)) return {};
    this.#ownCanvas ??= this.#element.ownerDocument.createElement('canvas');
    putImage(this.#ownCanvas, output);
    return { element: this.#ownCanvas, size: { width: output.width, height: output.height } };
  }

  #hide(): void {
    if (!this.#shown) return;
    this.#shown.element.remove();
    this.#shown.element.style.cssText = this.#shown.style;
    this.#shown = null;
  }

  /** No event tells of a new ratio, but a query for the present one tells when it stops matching. */
  #followRatio(resize: () => void): void {
    const query = this.#window.matchMedia(`(resolution: ${this.#window.devicePixelRatio}dppx)`);
    const changed = (): void => {
      this.#followRatio(resize);
      resize();
    };
    query.addEventListener('change', changed, { once: true });
    this.#stopRatio = () => query.removeEventListener('change', changed);
  }
}
