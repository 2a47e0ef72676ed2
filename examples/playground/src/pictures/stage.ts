import { Camera, Scene, type Viewer } from 'viewplane';
import { makeProjection } from '../camera/projections';
import { Inspection } from '../inspect/inspection';
import { byId } from '../page/elements';
import { choice } from '../page/fields';
import type { PaneName, Store } from '../store';
import { canvasScreen } from './canvas-screen';
import { Highlight } from './highlight';
import { Pane } from './pane';
import { PAPERS } from './screen';
import { svgScreen } from './svg-screen';
import { terminalScreen } from './terminal-screen';

/** The three panes, and the one scene and camera that they share. */
export class Stage {
  readonly camera = new Camera({ projection: makeProjection('perspective') });
  readonly highlight = new Highlight();
  readonly #store: Store;
  readonly #panes: Record<PaneName, Pane>;
  #inspection = new Inspection(new Scene());

  constructor(store: Store) {
    this.#store = store;
    this.#panes = {
      canvas: new Pane('canvas', canvasScreen(store), store, this.camera),
      svg: new Pane('svg', svgScreen(), store, this.camera),
      terminal: new Pane('terminal', terminalScreen(store), store, this.camera),
    };
    byId('panes').append(...this.panes.map((pane) => pane.element));
    byId('back-ends').append(choice(store, 'shown', 'Back-end'));
    store.watch(['model'], ({ model }) => {
      this.#inspection.dispose();
      this.#inspection = new Inspection(model.scene);
      // The measure tool marks its first point in the viewers' scene, and a download is drawn from inside that.
      const scene = new Scene();
      scene.add(this.#inspection.scene);
      for (const pane of this.panes) pane.showScene(scene);
    });
    store.watch(['model', 'explode', 'section', 'cutAway', 'cutAt'], (state) => this.#inspection.arrange(state));
    store.watch(['model', 'measured'], ({ measured }) => this.#inspection.measure(measured));
    // On a phone held sideways, the picture that was asked for may have scrolled away.
    store.watch(['shown'], () => document.querySelector('main')?.scrollTo(0, 0));
    store.watch(['selected'], ({ selected }) => this.highlight.moveTo(selected));
    store.watch(['shown', 'paper', 'tool'], ({ shown, paper, tool }) => {
      Object.assign(document.body.dataset, { shown, paper, tool });
      document.body.style.setProperty('--paper', PAPERS[paper]);
    });
  }

  get inspection(): Inspection {
    return this.#inspection;
  }

  get panes(): Pane[] {
    return Object.values(this.#panes);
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
    for (const pane of this.panes) observer.observe(pane.element);
  }
}
