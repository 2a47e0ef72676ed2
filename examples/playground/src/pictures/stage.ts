import { Camera, type Viewer } from 'viewplane';
import { makeProjection } from '../camera/projections';
import { byId } from '../page/elements';
import { choice } from '../page/fields';
import type { PaneName, Store } from '../store';
import { canvasScreen } from './canvas-screen';
import { Highlight } from './highlight';
import { Pane } from './pane';
import { PAPERS } from './screen';
import { svgScreen } from './svg-screen';
import { terminalScreen } from './terminal-screen';

/** The three panes, and the one camera that they share. */
export class Stage {
  readonly camera = new Camera({ projection: makeProjection('perspective') });
  readonly highlight = new Highlight();
  readonly #store: Store;
  readonly #panes: Record<PaneName, Pane>;

  constructor(store: Store) {
    this.#store = store;
    this.#panes = {
      canvas: new Pane('canvas', canvasScreen(store), store, this.camera),
      svg: new Pane('svg', svgScreen(), store, this.camera),
      terminal: new Pane('terminal', terminalScreen(store), store, this.camera),
    };
    byId('panes').append(...Object.values(this.#panes).map((pane) => pane.element));
    const names = { all: 'All three', canvas: 'Canvas', svg: 'SVG', terminal: 'Terminal' };
    byId('back-ends').append(choice(store, 'shown', 'Back-end', names));
    store.watch(['selected'], ({ selected }) => this.highlight.moveTo(selected));
    store.watch(['shown', 'paper'], ({ shown, paper }) => {
      Object.assign(document.body.dataset, { shown, paper });
      document.body.style.setProperty('--paper', PAPERS[paper]);
    });
  }

  /** The one that a download, or the copied code, follows. */
  get pane(): Pane {
    const { shown } = this.#store.state;
    return this.#panes[shown === 'all' ? 'svg' : shown];
  }

  get viewer(): Viewer {
    return this.pane.viewer;
  }

  onResize(react: () => void): void {
    const observer = new ResizeObserver(react);
    for (const pane of Object.values(this.#panes)) observer.observe(pane.element);
  }
}
