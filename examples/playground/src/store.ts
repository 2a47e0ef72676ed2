import type { SceneNode, StyleOptions } from 'viewplane';
import { BUILT_IN } from './models/built-in';
import type { Model } from './models/model';

export type PaneName = 'canvas' | 'svg' | 'terminal';

/** All that the user has chosen, apart from the camera. */
export interface State extends Required<Pick<StyleOptions, 'fill' | 'edges' | 'hidden' | 'crease' | 'lineWidth'>> {
  model: Model;
  selected: SceneNode | null;
  up: 'y' | 'z';
  shown: PaneName | 'all';
  paper: 'light' | 'dark' | 'none';
  canvasMode: 'pixels' | 'paths' | 'webgl';
  terminalMode: 'blocks' | 'braille' | 'ascii';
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

export function createStore(): Store {
  return new Store({
    model: BUILT_IN.House(),
    selected: null,
    up: 'y',
    shown: matchMedia('(width < 760px)').matches ? 'canvas' : 'all',
    paper: 'light',
    fill: 'flat',
    edges: 'feature',
    hidden: 'remove',
    crease: 30,
    lineWidth: 1,
    canvasMode: 'pixels',
    terminalMode: 'blocks',
  });
}
