import { type Viewer, ViewplaneError } from '@viewplane/core';
import type { LoadOptions } from '@viewplane/io';
import type { RasterRendererOptions } from '@viewplane/renderers';
import { BackEnd, type BackEndChoice, type Workers } from './back-ends/back-end';
import { type Choices, isBuiltIn } from './choices';
import type { Faults } from './faults';
import { Loading, type Source } from './loading';
import { Presentation } from './presentation';
import { Reporter } from './reporter';
import type { Shadow } from './shadow';
import { styleOf } from './style';
import { Surroundings } from './surroundings';
import type { StartWorker } from './worker/task';

/** What an element has been told, which outlasts its time in a page. */
export interface ElementState {
  choices: Choices;
  source: Source;
  loadOptions: LoadOptions;
  viewRequests: number;
}

export interface SessionParts {
  host: HTMLElement;
  shadow: Shadow;
  faults: Faults;
  state: ElementState;
  startWorker: StartWorker;
}

/** An element's life in a page: it has the model loaded, and keeps a back-end and a Viewer in step with its state. */
export class Session {
  readonly #parts: SessionParts;
  readonly #surroundings: Surroundings;
  readonly #reporter: Reporter;
  readonly #workers: Workers;
  #loading?: Loading;
  #backEnd?: BackEnd;
  #presentation?: Presentation;
  /** The newest update. Any other gives up at its next step. */
  #update?: Promise<void>;
  #updates = 0;
  /** Whether the back-end may have started workers, which are to end when the element is far from the screen. */
  #mayHaveWorkers = false;
  #hasPicture = false;

  constructor(parts: SessionParts) {
    this.#parts = parts;
    this.#reporter = new Reporter(parts);
    this.#workers = { worker: parts.startWorker, onWarning: (warning) => this.#reporter.warn(warning) };
    this.#surroundings = new Surroundings(parts.host, {
      change: () => this.update(),
      sight: () => this.#finishUnseen(),
      children: () => {
        // A child may have moved to another element, which must find it released.
        this.#presentation?.anchors.keepOnly([...parts.host.children]);
        queueMicrotask(() => this.#placeChildren());
      },
    });
    this.update();
  }

  get viewer(): Viewer | null {
    return this.#presentation?.viewer ?? null;
  }

  /** Catches up with the state. The changes of one task are taken together. */
  update(): void {
    const number = ++this.#updates;
    const isNewest = (): boolean => number === this.#updates;
    const { faults } = this.#parts;
    this.#update = Promise.resolve()
      .then(() => (isNewest() ? this.#catchUp(isNewest) : undefined))
      .then(
        () => isNewest() && faults.remove('update'),
        (error) => isNewest() && faults.add('update', error),
      )
      .then(() => void (isNewest() && this.#report()));
  }

  /** The present view through another back-end, once the element has caught up. */
  async draw(place: string, name: 'svg' | 'png', options: RasterRendererOptions): Promise<unknown> {
    for (let awaited: unknown; awaited !== this.#update; await awaited) awaited = this.#update;
    const { viewer } = this;
    if (!viewer) throw noModel(place);
    const { host, shadow, state } = this.#parts;
    const backEnd = new BackEnd(name, isBuiltIn(state.choices) && !options.edges ? this.#workers : undefined);
    try {
      const renderer = (await backEnd.open(styleOf(state.choices, host)))(shadow.size);
      renderer.configure?.(options);
      return await renderer.render(viewer.scene, viewer.camera);
    } finally {
      backEnd.dispose();
    }
  }

  dispose(): void {
    this.#updates++;
    this.#surroundings.dispose();
    this.#abort();
    this.#clear();
    this.#parts.faults.remove('update');
    this.#report();
  }

  async #catchUp(isNewest: () => boolean): Promise<void> {
    const { host, shadow, state, faults } = this.#parts;
    const { isNear, isStill } = this.#surroundings;
    if (state.source !== this.#loading?.source) {
      this.#abort();
      // While it waits to come near, the model before must not pass for this one.
      if (isNear || state.choices.loading === 'eager') this.#loading = this.#load(state.source);
      else this.#clear();
    }
    this.#report();
    const loading = this.#loading;
    if (!loading || !isNewest()) return;
    const backEnd = this.#backEndFor(state.choices.backEnd ?? 'auto');
    const opening = state.source && backEnd.open(styleOf(state.choices, host));
    const [model, rendererOf] = await Promise.all([loading.model, opening]);
    if (!isNewest()) return;
    if (!model || !rendererOf) return this.#clear();
    const renderer = rendererOf(shadow.size);
    const showing = { model, renderer, choices: state.choices, viewRequests: state.viewRequests, isStill };
    this.#presentation ??= this.#listenTo(new Presentation(shadow.stage, showing, faults));
    this.#presentation.show(showing);
    if (backEnd !== this.#backEnd) this.#backEnd?.dispose();
    this.#backEnd = backEnd;
    this.#mayHaveWorkers = isNear;
    if (loading.stage === 'reading') loading.stage = 'drawing';
    this.#placeChildren();
    this.#finishUnseen();
  }

  /** One that has gone far from the screen is replaced, which ends its workers. The new one starts none until it draws. */
  #backEndFor(choice: BackEndChoice): BackEnd {
    const workers = isBuiltIn(this.#parts.state.choices) ? this.#workers : undefined;
    const hasLeft = this.#mayHaveWorkers && !this.#surroundings.isNear;
    const kept = this.#backEnd;
    return kept?.choice === choice && kept.workers === workers && !hasLeft ? kept : new BackEnd(choice, workers);
  }

  #load(source: Source): Loading {
    const { state, faults, startWorker } = this.#parts;
    const onWarning = state.loadOptions.onWarning ?? this.#workers.onWarning;
    faults.remove('picture');
    return new Loading(source, { occt: state.choices.occt, ...state.loadOptions, onWarning }, startWorker, {
      progress: (progress) => {
        this.#report();
        this.#reporter.tellProgress(progress);
      },
      failure: (error) => {
        faults.add('model', error);
        this.#report();
      },
    });
  }

  #abort(): void {
    this.#loading?.abort();
    this.#loading = undefined;
    this.#parts.faults.remove('model');
  }

  #listenTo(presentation: Presentation): Presentation {
    const { faults } = this.#parts;
    presentation.viewer.on('render', (picture) => {
      // A Viewer draws once before it knows that it is out of sight, as that of an eager element may be.
      if (!this.#hasPicture && !this.#surroundings.isNear) {
        this.#mayHaveWorkers = true;
        this.update();
      }
      faults.remove('picture');
      this.#hasPicture = true;
      this.#report();
      if (presentation.isOfModel(picture)) this.#finishLoading();
    });
    presentation.viewer.on('error', (error) => {
      faults.add('picture', error);
      this.#report();
    });
    return presentation;
  }

  /** Out of sight, no picture may come to wait for. */
  #finishUnseen(): void {
    if (this.#loading?.stage === 'drawing' && this.#surroundings.isOutOfSight) this.#finishLoading();
  }

  #finishLoading(): void {
    if (!this.#isAt('drawing')) return;
    (this.#loading as Loading).stage = 'done';
    this.#report();
    this.#reporter.tellLoaded();
  }

  /** Children that come with a new source are meant for its model, and wait for that. */
  #placeChildren(): void {
    if (this.#isAt('drawing') || this.#isAt('done')) this.#presentation?.anchors.follow([...this.#parts.host.children]);
    this.#report();
  }

  /** A listener may have asked for another source a moment ago, and that one is at no stage yet. */
  #isAt(stage: Loading['stage']): boolean {
    return this.#loading?.stage === stage && this.#loading.source === this.#parts.state.source;
  }

  #clear(): void {
    this.#backEnd?.dispose();
    this.#presentation?.dispose();
    this.#presentation = undefined;
    this.#hasPicture = false;
    this.#parts.faults.remove('picture');
  }

  #report(): void {
    this.#reporter.report({
      choices: this.#parts.state.choices,
      loading: this.#loading,
      hasPicture: this.#hasPicture,
    });
  }
}

export function noModel(place: string): ViewplaneError {
  return new ViewplaneError(
    'invalid-option',
    `<viewplane-viewer> ${place}: there is no model yet; wait for the load event`,
  );
}
