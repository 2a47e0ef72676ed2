import { type SceneNode, type Viewer, ViewplaneError } from '@viewplane/core';
import type { LoadOptions, LoadProgress, Warning } from '@viewplane/io';
import type { RasterRendererOptions } from '@viewplane/renderers';
import { BackEnd, type BackEndChoice, type ChosenStyle, type Workers } from './back-ends/back-end';
import { type Choices, isBuiltIn } from './choices';
import type { Faults } from './faults';
import type { Model } from './model';
import { Presentation } from './presentation';
import type { Shadow } from './shadow';
import { Surroundings } from './surroundings';
import type { StartWorker } from './worker/task';

/** What an element has been told, which outlasts its time in a page. */
export interface Wishes {
  choices: Choices;
  /** A new object for each time that the model is to be read. */
  source: { src: string } | { scene: SceneNode } | null;
  loadOptions: LoadOptions;
  viewRequests: number;
}

export interface SessionParts {
  host: HTMLElement;
  shadow: Shadow;
  faults: Faults;
  wishes: Wishes;
  startWorker: StartWorker;
}

/** Reading one source. */
interface Loading {
  readonly source: Wishes['source'];
  readonly stop: AbortController;
  /** Null where there is none, or it failed. */
  readonly model: Promise<Model | null>;
  stage: 'reading' | 'drawing' | 'done';
}

/** An element's life in a page: it loads the model, keeps a Viewer up to date, and tells the page how that goes. */
export class Session {
  readonly #parts: SessionParts;
  readonly #surroundings: Surroundings;
  readonly #workers: Workers;
  #loading?: Loading;
  #backEnd?: BackEnd;
  #presentation?: Presentation;
  /** The newest update. Any other gives up at its next step. */
  #update?: Promise<void>;
  #updates = 0;
  #wasNear = false;
  #hasPicture = false;

  constructor(parts: SessionParts) {
    this.#parts = parts;
    this.#workers = { worker: parts.startWorker, onWarning: (warning) => this.#warn(warning) };
    this.#surroundings = new Surroundings(parts.host, {
      change: () => this.update(),
      children: () => this.#placeChildren(),
    });
    this.update();
  }

  get viewer(): Viewer | null {
    return this.#presentation?.viewer ?? null;
  }

  /** Catches up with the wishes. Those of one task are taken together. */
  update(): void {
    const number = ++this.#updates;
    const isNewest = (): boolean => number === this.#updates;
    const { faults } = this.#parts;
    this.#update = Promise.resolve()
      .then(() => (isNewest() ? this.#catchUp(isNewest) : undefined))
      .then(
        () => isNewest() && faults.remove('update'),
        (error) => isNewest() && this.#fail('update', error),
      )
      .then(() => void (isNewest() && this.#report()));
  }

  /** The present view through another back-end, once the element has caught up. */
  async draw(place: string, name: 'svg' | 'png', options: RasterRendererOptions): Promise<unknown> {
    for (let awaited: unknown; awaited !== this.#update; await awaited) awaited = this.#update;
    const { viewer } = this;
    if (!viewer) throw noModel(place);
    const backEnd = new BackEnd(
      name,
      isBuiltIn(this.#parts.wishes.choices) && !options.edges ? this.#workers : undefined,
    );
    try {
      const renderer = (await backEnd.open(this.#style))(this.#parts.shadow.size);
      renderer.configure?.(options);
      return await renderer.render(viewer.scene, viewer.camera);
    } finally {
      backEnd.dispose();
    }
  }

  dispose(): void {
    this.#updates++;
    this.#surroundings.dispose();
    this.#loading?.stop.abort();
    this.#clear();
    for (const source of ['model', 'update']) this.#parts.faults.remove(source);
    this.#parts.shadow.showProgress(null);
  }

  async #catchUp(isNewest: () => boolean): Promise<void> {
    const { shadow, wishes, faults } = this.#parts;
    const { isNear, isStill } = this.#surroundings;
    if (wishes.source !== this.#loading?.source) {
      this.#loading?.stop.abort();
      this.#loading = isNear || wishes.choices.loading === 'eager' ? this.#load(wishes.source) : undefined;
    }
    this.#report();
    const loading = this.#loading;
    if (!loading) return;
    const backEnd = this.#backEndFor(wishes.choices.backEnd ?? 'auto');
    const [model, rendererOf] = await Promise.all([loading.model, wishes.source && backEnd.open(this.#style)]);
    if (!isNewest()) return;
    if (!model || !rendererOf) return this.#clear();
    const renderer = rendererOf(shadow.size);
    const showing = { model, renderer, choices: wishes.choices, viewRequests: wishes.viewRequests, isStill };
    this.#presentation ??= this.#listenTo(new Presentation(shadow.stage, showing, faults));
    this.#presentation.show(showing);
    if (backEnd !== this.#backEnd) this.#backEnd?.dispose();
    [this.#backEnd, this.#wasNear] = [backEnd, isNear];
    this.#placeChildren();
    if (loading.stage === 'reading') loading.stage = 'drawing';
    if (!this.#surroundings.isInSight) this.#finishLoading();
  }

  /** One that has gone far from the screen is replaced, which ends its workers. The new one starts none until it draws. */
  #backEndFor(choice: BackEndChoice): BackEnd {
    const workers = isBuiltIn(this.#parts.wishes.choices) ? this.#workers : undefined;
    const hasLeft = this.#wasNear && !this.#surroundings.isNear;
    const kept = this.#backEnd;
    return kept?.choice === choice && kept.workers === workers && !hasLeft ? kept : new BackEnd(choice, workers);
  }

  get #style(): ChosenStyle {
    const { choices } = this.#parts.wishes;
    const { look, fill, edges, hiddenLines: hidden, crease, background, lineWidth, outlineWidth, shadows } = choices;
    // Lines with nothing behind them are the colour of the page's text, so that they show on a dark page.
    const isBare = fill === 'none' && !background && !look;
    const lineColor =
      choices.lineColor ?? (isBare ? /^rgba?\(.*/.exec(getComputedStyle(this.#parts.host).color)?.[0] : undefined);
    return { look, fill, edges, hidden, crease, background, lineColor, lineWidth, outlineWidth, shadows };
  }

  #load(source: Wishes['source']): Loading {
    const stop = new AbortController();
    const { signal } = stop;
    this.#parts.faults.remove('model');
    this.#parts.shadow.showProgress(source && 'unknown');
    const model = this.#read(source, signal).catch((error) => {
      if (!signal.aborted) this.#fail('model', error);
      return null;
    });
    return { source, stop, model, stage: 'reading' };
  }

  async #read(source: Wishes['source'], signal: AbortSignal): Promise<Model | null> {
    if (!source || 'scene' in source) return source && { root: source.scene, up: [0, 1, 0] };
    const { host, shadow, startWorker, wishes } = this.#parts;
    const { loadModel } = await import('./load-model');
    const options = { occt: wishes.choices.occt, ...wishes.loadOptions };
    const onProgress = (progress: LoadProgress): void => {
      const { stage, done: loaded, total } = progress;
      options.onProgress?.(progress);
      shadow.showProgress(stage === 'read' && total ? loaded / total : 'unknown');
      if (stage === 'read')
        host.dispatchEvent(new ProgressEvent('progress', { loaded, total, lengthComputable: !!total }));
    };
    const onWarning = options.onWarning ?? this.#workers.onWarning;
    return loadModel(source.src, { ...options, signal, onProgress, onWarning }, startWorker);
  }

  #listenTo(presentation: Presentation): Presentation {
    presentation.viewer.on('render', () => {
      this.#parts.faults.remove('picture');
      this.#hasPicture = true;
      this.#report();
      this.#finishLoading();
    });
    presentation.viewer.on('error', (error) => {
      this.#fail('picture', error);
      this.#report();
    });
    return presentation;
  }

  #finishLoading(): void {
    if (this.#loading?.stage !== 'drawing') return;
    this.#loading.stage = 'done';
    this.#parts.shadow.showProgress(null);
    this.#parts.host.dispatchEvent(new Event('load'));
  }

  #placeChildren(): void {
    this.#presentation?.anchors.follow([...this.#parts.host.children]);
    this.#report();
  }

  #clear(): void {
    this.#backEnd?.dispose();
    this.#presentation?.dispose();
    this.#presentation = undefined;
    this.#hasPicture = false;
    this.#parts.faults.remove('picture');
  }

  #fail(source: string, error: unknown): void {
    this.#parts.faults.add(source, error);
    this.#parts.shadow.showProgress(null);
  }

  #warn(warning: Warning): void {
    const event = new CustomEvent('warning', { detail: warning, cancelable: true });
    if (this.#parts.host.dispatchEvent(event)) console.warn(warning.message);
  }

  #report(): void {
    const { host, shadow, faults, wishes } = this.#parts;
    shadow.label(wishes.choices.alt ?? '3D model');
    shadow.showPoster(this.#hasPicture ? undefined : wishes.choices.poster);
    shadow.showMessages(faults.messages);
    // Until it loads, the script that will listen may not have run.
    if (!this.#loading) return;
    for (const error of faults.takeNews())
      host.dispatchEvent(new ErrorEvent('error', { error, message: error.message }));
  }
}

export function noModel(place: string): ViewplaneError {
  return new ViewplaneError(
    'invalid-option',
    `<viewplane-viewer> ${place}: there is no model yet; wait for the load event`,
  );
}
