import { basename } from 'node:path';
import { type Input, type Projection, type Renderer, Viewer } from '@viewplane/core';
import { unset } from '@viewplane/core/internal';
import { type TerminalMode, TerminalRenderer, type TerminalRendererOptions } from '@viewplane/renderers';
import type { CameraFlags } from '../flags/camera-flags';
import type { LoadingFlags } from '../flags/loading-flags';
import type { StyleFlags } from '../flags/style-flags';
import { CHARACTER_MODES, type TerminalFlags } from '../flags/terminal-flags';
import type { Host } from '../host';
import { type Model, nameOf } from '../input/load-model';
import { type CameraPlan, makeCamera } from '../picture/camera';
import { terminalOptions } from '../picture/terminal';
import type { Catalog } from '../plugins/catalog';
import { BAR_ROWS, describePart, withHelp, writeHints, writeStatus } from './bars';
import { type Grid, writeChanges } from './changed-cells';
import { Cycle, projectionCycle, styleCycle } from './choices';
import { Framing, freeCamera } from './framing';
import type { ModelFiles } from './model-files';
import { Screen } from './screen';

export interface ViewFlags extends CameraFlags, StyleFlags, TerminalFlags, LoadingFlags {}

interface Setting {
  files: ModelFiles;
  model: Model;
  plan: CameraPlan;
  flags: ViewFlags;
  catalog: Catalog;
  host: Host;
}

/** One run of the terminal viewer. */
export class Session {
  readonly #files: ModelFiles;
  readonly #host: Host;
  readonly #screen: Screen;
  readonly #renderer: TerminalRenderer;
  readonly #viewer: Viewer<Grid>;
  readonly #framing: Framing;
  readonly #projections: Cycle<Projection>;
  readonly #styles: Cycle<StyleFlags>;
  readonly #modes: Cycle<TerminalMode | undefined>;
  /** As the keys have changed them. */
  #flags: ViewFlags;
  #note = '';
  #showsHelp = false;
  #picture: Grid = [];
  /** What is on the screen, or null where that is not known. */
  #shown: { grid: Grid; status: string } | null = null;
  #finish: (error?: unknown) => void = () => {};

  constructor({ files, model, plan, flags, catalog, host }: Setting) {
    this.#files = files;
    this.#host = host;
    this.#flags = flags;
    this.#screen = new Screen(host, {
      input: (input) => this.#guard(() => this.#handle(input)),
      reset: () => this.#guard(() => this.#reset()),
      end: () => this.#finish(),
    });
    this.#renderer = new TerminalRenderer(this.#rendererOptions);
    const given = makeCamera(plan, model, this.#renderer.size);
    const isFitted = !plan.eye && !model.scene.find((node) => node === given);
    this.#projections = projectionCycle(catalog, given.projection);
    this.#styles = styleCycle(flags);
    this.#modes = new Cycle(
      [['', undefined], ...CHARACTER_MODES.map((mode) => [mode, mode] as const)],
      flags.mode ?? '',
    );
    this.#viewer = new Viewer({
      scene: model.scene,
      camera: freeCamera(given),
      renderer: cellsOf(this.#renderer),
      adaptive: true,
    });
    this.#framing = new Framing(this.#viewer, plan, isFitted);
    this.#note = warningsOf(model);
  }

  /**
   * Ends when the user quits, and fails when drawing does. Either way the terminal is restored first. `typed` is input
   * that was read before.
   */
  async run(typed: Uint8Array): Promise<void> {
    const viewer = this.#viewer;
    const running = new AbortController();
    try {
      await new Promise<void>((resolve, reject) => {
        this.#finish = (error) => (error === undefined ? resolve() : reject(error));
        viewer.on('error', reject);
        viewer.on('render', ({ output }) => this.#paint(output));
        viewer.on('click', ({ x, y }) => y < viewer.size.height && this.#tell(describePart(viewer, x, y)));
        this.#screen.open(typed);
        const failed = (message: string): void => this.#tell(`not reloaded: ${message}`);
        this.#files.follow(running.signal, { loaded: (model) => this.#swap(model), failed }).catch(reject);
      });
    } finally {
      running.abort();
      viewer.dispose();
      this.#screen.close();
    }
  }

  get #size(): { columns: number; rows: number } {
    const { columns, rows } = this.#host.stdout;
    return { columns: columns || 80, rows: rows || 24 };
  }

  get #rendererOptions(): TerminalRendererOptions {
    const { columns, rows } = this.#size;
    const size = { width: columns, height: Math.max(1, rows - BAR_ROWS) };
    const options = terminalOptions({ ...this.#flags, size }, this.#host.env, this.#host.stdout);
    // An image cannot be redrawn cell by cell.
    return { ...options, mode: CHARACTER_MODES.find((mode) => mode === options.mode) };
  }

  #guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#finish(error);
    }
  }

  #handle(input: Input): void {
    if (this.#viewer.handle(input)) this.#framing.release();
    else if (input.type === 'key' && !input.ctrl && !input.alt) this.#press(input.key);
  }

  #press(key: string): void {
    const by = key === key.toLowerCase() ? 1 : -1;
    const actions: Record<string, () => void> = {
      q: () => this.#finish(),
      escape: () => (this.#showsHelp ? actions['?']() : this.#finish()),
      '?': () => {
        this.#showsHelp = !this.#showsHelp;
      },
      p: () => this.#framing.project(this.#projections.step(by)),
      v: () => this.#framing.stepView(by),
      s: () => this.#restyle(this.#styles.step(by)),
      m: () => this.#restyle({ mode: this.#modes.step(by) }),
      f: () => this.#framing.fit(),
      ' ': () => this.#framing.toggleSpin(),
      r: () => this.#tell(this.#files.forget() ? 'reading' : 'a pipe can be read only once'),
    };
    const action = actions[key.toLowerCase()];
    if (!action) return;
    // A long note would hide what the key has changed.
    this.#note = '';
    action();
    this.#viewer.invalidate();
  }

  #restyle(changes: ViewFlags): void {
    this.#flags = { ...this.#flags, ...changes };
    const defaults = unset(this.#renderer.options);
    this.#renderer.configure({ ...defaults, ...this.#rendererOptions });
  }

  #reset(): void {
    const before = this.#renderer.size;
    const { width, height } = this.#renderer.configure(this.#rendererOptions).size;
    if (width !== before.width || height !== before.height) this.#framing.refit();
    this.#shown = null;
    this.#viewer.invalidate();
  }

  /** The camera stays, so that an edit can be compared with what was there. */
  #swap(model: Model): void {
    this.#viewer.scene = model.scene;
    this.#tell(model.warnings.length > 0 ? `reloaded, with ${warningsOf(model)}` : 'reloaded');
  }

  #tell(note: string): void {
    this.#note = note;
    if (this.#shown) this.#paint(this.#picture);
  }

  #paint(picture: Grid): void {
    const { columns, rows } = this.#size;
    const hasBars = rows > BAR_ROWS;
    const grid = this.#showsHelp ? withHelp(picture) : picture;
    const names = this.#files.paths.map((path) => basename(nameOf(path))).join(' ');
    const state = [this.#projections.name, this.#framing.viewName, this.#styles.name, this.#modes.name];
    const parts = [this.#note || names, state.filter(Boolean).join(', ')];
    const status = hasBars ? writeStatus(rows - 2, columns, parts) : '';
    const shown = this.#shown;
    const start = shown ? '' : `\x1b[0m\x1b[2J${hasBars ? writeHints(rows - 1, columns) : ''}`;
    this.#screen.write(start + writeChanges(shown?.grid ?? [], grid) + (status === shown?.status ? '' : status));
    this.#picture = picture;
    this.#shown = { grid, status };
  }
}

function cellsOf(renderer: TerminalRenderer): Renderer<Grid> {
  return {
    get size() {
      return renderer.size;
    },
    render: (scene, camera) => renderer.renderCells(scene, camera),
    draft: (scene, camera) => ({ picture: renderer.draftCells(scene, camera) }),
  };
}

function warningsOf({ warnings }: Model): string {
  if (warnings.length === 0) return '';
  return `${warnings.length === 1 ? 'a warning' : `${warnings.length} warnings`}: ${warnings[0].message}`;
}
