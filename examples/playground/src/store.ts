import type { SceneNode } from 'viewplane';
import { type Choices, WHOLE } from './choices';
import type { Measured } from './inspect/inspection';
import { builtInModel } from './models/built-in';
import type { Model } from './models/model';

export type PaneName = 'canvas' | 'svg' | 'terminal';

/** All that the user has chosen, apart from the camera. */
export interface State extends Choices {
  model: Model;
  selected: SceneNode | null;
  measured: Measured | null;
}

export class Store {
  readonly #watchers: { keys: readonly string[]; react: (state: State) => void }[] = [];
  #state: State;

  constructor(state: State) {
    this.#state = state;
  }

  get state(): Readonly<State> {
    return this.#state;
  }

  set(changes: Partial<State>): void {
    this.#state = { ...this.#state, ...changes };
    for (const { keys, react } of this.#watchers) if (keys.some((key) => key in changes)) react(this.#state);
  }

  /** Reacts now, and whenever one of the keys is set. */
  watch(keys: readonly (keyof State)[], react: (state: State) => void): void {
    this.#watchers.push({ keys, react });
    react(this.#state);
  }
}

/** What the page starts with on this device. */
export function usualChoices(): Choices {
  const theme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  return {
    theme,
    shown: matchMedia('(width < 760px) or (height < 500px)').matches ? 'canvas' : 'all',
    canvasMode: 'pixels',
    terminalMode: 'blocks',
    up: 'y',
    fill: 'flat',
    edges: 'feature',
    hidden: 'remove',
    paper: theme,
    look: 'custom',
    crease: 30,
    lineWidth: 1,
    tool: 'select',
    ...WHOLE,
  };
}

/** The changes that put a model on show. */
export function opened(model: Model): Partial<State> {
  return { model, up: model.up, selected: null, measured: null, ...WHOLE };
}

export function createStore(): Store {
  return new Store({ ...usualChoices(), model: builtInModel(), selected: null, measured: null });
}
