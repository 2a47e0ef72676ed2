import { type Camera, type PictureSize, type Renderer, Scene, Viewer, type WorkerRenderer } from 'viewplane';
import { describeCamera, makeCamera } from '../camera/camera-data';
import { element } from '../page/elements';
import { messageOf } from '../page/words';
import type { PaneName, Store } from '../store';
import type { Output } from './back-ends';
import { inWorker, isAborted } from './in-worker';
import { NO_LOOK, type Screen, STYLE_KEYS } from './screen';

/** One back-end's picture: a Viewer, which takes the input and says when to draw, over a WorkerRenderer. */
export class Pane {
  readonly element: HTMLElement;
  /** The viewer's container. */
  readonly picture: HTMLElement;
  readonly viewer: Viewer;
  readonly #store: Store;
  readonly #screen: Screen;
  readonly #renderers = new Map<Output['kind'], WorkerRenderer>();
  readonly #status = element('span', { className: 'status' });
  readonly #progress = element('p', { className: 'progress' }, 'Drawing…');
  readonly #fault = element('p', { className: 'fault', role: 'alert', hidden: true });
  /** How many pictures have been asked for, drafts included. */
  #asked = 0;

  constructor(name: PaneName, screen: Screen, store: Store, camera: Camera) {
    this.#store = store;
    this.#screen = screen;
    const container = element('div', { className: 'picture' }, screen.element ?? '', this.#progress, this.#fault);
    this.picture = container;
    const header = element('header', {}, element('h2', {}, screen.title), this.#status, screen.control ?? '');
    this.element = element('section', { className: `card pane ${name}`, ariaLabel: screen.title }, header, container);

    const renderer: Renderer = {
      render: () => this.#render(),
      draft: (scene, _, detail) => this.#begin().draft?.(scene, this.#camera, detail) ?? { picture: null },
      // The screen works its options out from the pane's size, so it needs no telling.
      configure() {},
    };
    this.viewer = new Viewer({ container, camera, renderer, scene: new Scene() });
    this.viewer.on('click', ({ hit, button }) => {
      if (button === 'left' && store.state.tool === 'select') store.set({ selected: hit?.node ?? null });
    });
    this.viewer.on('render', (event) => this.#greet(() => event.picture));
    this.viewer.on('error', (error) => this.#showFault(error));

    store.watch(['shown'], ({ shown }) => {
      this.element.hidden = shown !== 'all' && shown !== name;
      if (this.element.hidden) this.#release();
      this.viewer.invalidate();
    });
    store.watch([...STYLE_KEYS, ...(name === 'svg' ? [] : ([`${name}Mode`] as const))], () => this.viewer.invalidate());
  }

  showScene(scene: Scene): void {
    this.viewer.scene = scene;
    this.element.classList.add('outdated');
  }

  get size(): PictureSize {
    return this.viewer.size;
  }

  get output(): Output {
    return this.#screen.output(this.#store.state, this.size);
  }

  /** Rounded, as the copied code has it. */
  get #camera(): Camera {
    return makeCamera(describeCamera(this.viewer.camera));
  }

  /** Marks the pane as busy, and returns the renderer for its present options. */
  #begin(): WorkerRenderer {
    const { kind, options } = this.output;
    const renderer = this.#renderers.get(kind) ?? inWorker(kind);
    this.#renderers.set(kind, renderer);
    this.#release(renderer);
    this.#asked++;
    this.element.ariaBusy = 'true';
    return renderer.configure({ ...NO_LOOK, ...options });
  }

  /** Ends the workers that are not needed, each of which has a copy of the model. */
  #release(kept?: WorkerRenderer): void {
    for (const renderer of this.#renderers.values()) if (renderer !== kept) renderer.dispose();
    this.element.ariaBusy = 'false';
  }

  async #render(): Promise<unknown> {
    const [renderer, number, start] = [this.#begin(), this.#asked, performance.now()];
    const picture = await renderer.render(this.viewer.scene, this.#camera);
    if (number !== this.#asked) return picture;
    const milliseconds = Math.ceil(performance.now() - start).toLocaleString('en');
    this.#status.textContent = `${this.#screen.describe(picture)} · ${milliseconds} ms`;
    this.element.ariaBusy = 'false';
    return picture;
  }

  #greet(picture: () => unknown): void {
    this.#screen.show?.(picture());
    this.#fault.hidden = true;
    this.element.classList.remove('outdated');
    // The note appears after a delay. Starting that again keeps it away while pictures keep coming.
    for (const delay of this.#progress.getAnimations()) delay.currentTime = 0;
  }

  #showFault(error: Error): void {
    if (isAborted(error)) return;
    this.#fault.textContent = `This cannot be drawn. ${messageOf(error)}`;
    this.#fault.hidden = false;
    this.element.ariaBusy = 'false';
  }
}
