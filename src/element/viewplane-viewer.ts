import type { SceneNode } from '@viewplane/core';
import { checkScene } from '@viewplane/core/internal';
import type { LoadOptions } from '@viewplane/io';
import type { RasterRendererOptions, RendererOptions } from '@viewplane/renderers';
import type { Viewer } from '../viewer';
import { attributeOf, KEYS, type Key, readChoice, takesPlugin } from './choices';
import { Faults } from './faults';
import type { ViewplaneViewerAttributes, ViewplaneViewerEvents } from './public-types';
import { type ElementState, noModel, Session } from './session';
import { Shadow } from './shadow';
import { followsTextColor } from './style';
import type { StartWorker } from './worker/task';

const TAG = 'viewplane-viewer';

type Events = Omit<HTMLElementEventMap, keyof ViewplaneViewerEvents> & ViewplaneViewerEvents;

interface Listeners {
  addEventListener<Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
}

/** A server has no HTMLElement. The attributes' properties are defined below, from their table. */
const Base = (globalThis.HTMLElement ?? class {}) as new () => Listeners & HTMLElement & ViewplaneViewerAttributes;

/** The class of `<viewplane-viewer>`. */
export class ViewplaneViewer extends Base {
  /** @internal */
  static readonly observedAttributes = KEYS.map(attributeOf);
  static #startWorker: StartWorker;

  readonly #shadow = new Shadow(this);
  readonly #faults = new Faults();
  readonly #state: ElementState = { choices: {}, source: null, loadOptions: {}, viewRequests: 0 };
  /** Values that no attribute can hold. */
  readonly #plugins = new Map<Key, object>();
  #session: Session | null = null;

  /** @internal */
  constructor() {
    super();
    this.#shadow.onColorChange(() => followsTextColor(this.#state.choices) && this.#session?.update());
  }

  /** @internal Each entry has its own way to find the workers' modules. */
  static define(startWorker: StartWorker): void {
    ViewplaneViewer.#startWorker = startWorker;
    if (globalThis.customElements && !customElements.get(TAG)) customElements.define(TAG, ViewplaneViewer);
  }

  static {
    for (const key of KEYS) {
      Object.defineProperty(ViewplaneViewer.prototype, key, {
        configurable: true,
        get(this: ViewplaneViewer) {
          return this.#plugins.get(key) ?? this.getAttribute(attributeOf(key));
        },
        set(this: ViewplaneViewer, value: unknown) {
          this.#reflect(key, value);
        },
      });
    }
  }

  /** Null while there is no model. It stays the same from one model to the next, unless one fails. */
  get viewer(): Viewer | null {
    // It is core's Viewer, which has the same members and does not bring the rasteriser into the first download.
    return (this.#session?.viewer ?? null) as Viewer | null;
  }

  /** The model's root. A scene that is assigned here is shown in place of `src`, until that names another file. */
  get scene(): SceneNode | null {
    return this.#assignedScene ?? this.viewer?.scene ?? null;
  }

  set scene(scene: SceneNode | null | undefined) {
    if (scene) checkScene(`<${TAG}> scene`, scene);
    if ((scene ?? null) !== this.#assignedScene) this.#take(scene ? { scene } : this.#file);
  }

  /** Options of `load`, such as `limits` or a plugin's `loaders`, for the files that are read from now on. */
  get loadOptions(): LoadOptions {
    return this.#state.loadOptions;
  }

  set loadOptions(options: LoadOptions | undefined) {
    this.#state.loadOptions = options ?? {};
  }

  /** The present view as an exact SVG document, whatever the back-end. The options change its size or its style. */
  async toSvg(options: RendererOptions = {}): Promise<string> {
    if (!this.#session) throw noModel('toSvg');
    return (await this.#session.draw('toSvg', 'svg', options)) as string;
  }

  /** The same as a PNG file, by default with as many pixels as the screen gives it. */
  async toPng(options: RasterRendererOptions = {}): Promise<Blob> {
    if (!this.#session) throw noModel('toPng');
    const bytes = await this.#session.draw('toPng', 'png', { pixelRatio: devicePixelRatio, ...options });
    return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'image/png' });
  }

  /** @internal */
  connectedCallback(): void {
    // What a program set before the tag was defined is on the instance, where it hides our accessors.
    for (const key of [...KEYS, 'loadOptions', 'scene'].filter((name) => Object.hasOwn(this, name))) {
      const value = Reflect.get(this, key);
      Reflect.deleteProperty(this, key);
      Reflect.set(this, key, value);
    }
    this.#shadow.adoptStyle();
    this.#session ??= new Session({
      host: this,
      shadow: this.#shadow,
      faults: this.#faults,
      state: this.#state,
      startWorker: ViewplaneViewer.#startWorker,
    });
  }

  /** @internal An element that is only moved in the page keeps its model. */
  disconnectedCallback(): void {
    queueMicrotask(() => this.isConnected || this.#endSession());
  }

  /** @internal A session watches one document. */
  adoptedCallback(): void {
    this.#endSession();
  }

  /** @internal */
  attributeChangedCallback(name: string, before: string | null, text: string | null): void {
    const key = KEYS.find((each) => attributeOf(each) === name) as Key;
    // Asking again for a view goes back to it, and for a file that failed tries it again.
    const isRepeatable = key === 'view' || (key === 'src' && this.#faults.has('model'));
    if (text !== before || isRepeatable) this.#choose(key, text);
  }

  #endSession(): void {
    this.#session?.dispose();
    this.#session = null;
  }

  #reflect(key: Key, value: unknown): void {
    const name = attributeOf(key);
    const isPlugin = takesPlugin(key) && Object(value) === value;
    if (isPlugin && value === this.#plugins.get(key)) return;
    const isAbsent = isPlugin || value === null || value === undefined || value === false;
    if (isAbsent) this.removeAttribute(name);
    else this.setAttribute(name, value === true ? '' : `${value}`);
    if (isPlugin) this.#choose(key, value as object);
    else if (isAbsent && this.#plugins.has(key)) this.#choose(key, null);
  }

  #choose(key: Key, given: string | object | null): void {
    const state = this.#state;
    if (given === null || typeof given === 'string') this.#plugins.delete(key);
    else this.#plugins.set(key, given);
    state.choices = { ...state.choices, [key]: this.#faults.attempt(key, () => readChoice(key, given)) };
    if (key === 'view') state.viewRequests++;
    const isNewSource = key === 'src' && (this.#file !== null || this.#assignedScene === null);
    this.#take(isNewSource ? this.#file : state.source);
  }

  get #assignedScene(): SceneNode | null {
    const { source } = this.#state;
    return source && 'scene' in source ? source.scene : null;
  }

  get #file(): ElementState['source'] {
    const { src } = this.#state.choices;
    return src === undefined ? null : { src };
  }

  #take(source: ElementState['source']): void {
    this.#state.source = source;
    this.#session?.update();
  }
}
