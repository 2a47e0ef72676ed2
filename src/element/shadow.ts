import type { PictureSize } from '@viewplane/core';

// With no width, the aspect ratio would make one from a height, and a flex or grid item would have none at all.
// Only a transition tells that the colour of the text has changed.
const STYLE = `
  :host {
    display: block; position: relative; box-sizing: border-box; aspect-ratio: 4 / 3; overflow: clip;
    min-width: 0; width: 100%; width: -webkit-fill-available; width: stretch;
  }
  :host([hidden]), [hidden] { display: none; }
  .stage, img { position: absolute; inset: 0; width: 100%; height: 100%; object-fit: contain; }
  .stage { transition: color 1ms; }
  .viewplane { cursor: grab; outline-offset: -2px; touch-action: pan-y !important; }
  .viewplane:active { cursor: grabbing; }
  progress { position: absolute; left: 30%; bottom: 12px; width: 40%; height: 10px; }
  p {
    position: absolute; inset: auto 8px 8px; max-height: 80%; margin: 0; padding: 8px 12px;
    overflow: auto; overflow-wrap: anywhere; white-space: pre-line;
    border-radius: 6px; background: #fdecea; color: #8a1c12; font: 14px / 1.4 system-ui, sans-serif;
  }
  p:empty { padding: 0; }
  ::slotted(*) { position: relative; }
  ::slotted([data-point]:not([data-anchor])), ::slotted([data-node]:not([data-anchor])) { visibility: hidden; }
  ::slotted([data-anchor]) { width: max-content; translate: -50% -50%; }
  ::slotted([data-anchor='occluded']) { opacity: 0.35; }`;

const KEYS = 'Arrow keys orbit, or pan with Shift. Plus and minus zoom.';

/** Where the element has no size, because it is not shown. */
const USUAL_SIZE = { width: 800, height: 600 };

/** The element's shadow tree: the Viewer's container, and over it the poster, its children, progress and messages. */
export class Shadow {
  readonly stage: HTMLElement;
  readonly #root: ShadowRoot;
  readonly #poster: HTMLImageElement;
  readonly #progress: HTMLProgressElement;
  readonly #message: HTMLElement;

  constructor(host: HTMLElement) {
    const root = host.attachShadow({ mode: 'open', delegatesFocus: true });
    const add = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties: object): HTMLElementTagNameMap[Tag] =>
      root.appendChild(Object.assign(host.ownerDocument.createElement(tag), properties));
    this.#root = root;
    this.stage = add('div', { className: 'stage' });
    this.#poster = add('img', { part: 'poster', alt: '', loading: 'lazy', hidden: true });
    add('slot', {});
    this.#progress = add('progress', { part: 'progress', ariaLabel: 'Loading', hidden: true });
    this.#message = add('p', { part: 'message', role: 'alert' });
    this.#shareWheel();
  }

  /** Unlike a style element, a constructed sheet passes a strict content security policy. It serves one document. */
  adoptStyle(): void {
    const root = this.#root;
    const view = root.ownerDocument.defaultView;
    if (!view || root.adoptedStyleSheets.length > 0) return;
    root.adoptedStyleSheets = [new view.CSSStyleSheet()];
    root.adoptedStyleSheets[0].replaceSync(STYLE);
  }

  onColorChange(listener: () => void): void {
    this.stage.addEventListener('transitionend', ({ target }) => target === this.stage && listener());
  }

  get size(): PictureSize {
    const { clientWidth: width, clientHeight: height } = this.stage;
    return width > 0 && height > 0 ? { width, height } : USUAL_SIZE;
  }

  /** Names the Viewer's own element, which takes the keys. Until there is one, the stage is a plain image. */
  label(name: string): void {
    const picture = this.stage.firstElementChild;
    Object.assign(this.stage, picture ? { role: null, ariaLabel: null } : { role: 'img', ariaLabel: name });
    picture?.setAttribute('aria-label', name);
    picture?.setAttribute('aria-description', KEYS);
  }

  showPoster(url: string | undefined): void {
    this.#poster.hidden = url === undefined;
    if (url !== undefined && url !== this.#poster.getAttribute('src')) this.#poster.src = url;
  }

  /** A share from 0 to 1, `unknown` for work that cannot be measured, or null for none. */
  showProgress(share: number | 'unknown' | null): void {
    this.#progress.hidden = share === null;
    if (typeof share === 'number') this.#progress.value = share;
    else this.#progress.removeAttribute('value');
  }

  showMessages(messages: string[]): void {
    const text = messages.join('\n');
    // A screen reader would read an alert out again each time that it was set.
    if (text !== this.#message.textContent) this.#message.textContent = text;
  }

  /** The wheel is the page's, unless the picture has the focus or Control is held. Escape gives the focus up. */
  #shareWheel(): void {
    const focused = (): HTMLElement | null => this.#root.activeElement as HTMLElement | null;
    const keepFromViewer = (event: WheelEvent): void => {
      if (!focused() && !event.ctrlKey && !event.metaKey) event.stopPropagation();
    };
    this.stage.addEventListener('wheel', keepFromViewer, { capture: true, passive: true });
    this.stage.addEventListener('keydown', ({ key }) => key === 'Escape' && focused()?.blur());
  }
}
