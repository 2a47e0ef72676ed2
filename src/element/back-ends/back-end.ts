import { type EdgeFinder, type PictureSize, type Renderer, WorkerRenderer } from '@viewplane/core';
import { unset } from '@viewplane/core/internal';
import type { Warning } from '@viewplane/io';
import type { LookName, RendererFactory, StyleOptions } from '@viewplane/renderers';
import { DAYLIGHT } from '../../../packages/cli/src/notation/daylight';
import type { StartWorker } from '../worker/task';
import { type BackEndName, makeBackEnd } from './built-in';

/** A built-in back-end, one of a plugin's `renderers`, or a renderer that is used as it is. */
export type BackEndChoice = BackEndName | RendererFactory | Renderer;

/** What is undefined is left to the look, or else has the element's default. */
export interface ChosenStyle extends Omit<StyleOptions, 'edges'> {
  look?: LookName;
  edges?: StyleOptions['edges'] | 'surface';
}

export interface Workers {
  worker: StartWorker;
  onWarning(warning: Warning): void;
}

/** A terminal's cell, in CSS pixels. */
const CELL = { width: 7, height: 14 };

/** A chosen back-end, which fetches its code when it is first asked for a renderer. */
export class BackEnd {
  readonly choice: BackEndChoice;
  /** Without them, it draws on the page. */
  readonly workers: Workers | undefined;
  #renderer?: Renderer;
  #surfaceEdges?: EdgeFinder;
  /** As the renderer was last given it. The next may lack some of its options. */
  #style: StyleOptions = {};

  constructor(choice: BackEndChoice, workers: Workers | undefined) {
    this.choice = choice;
    this.workers = workers;
  }

  /** Fetches the code that a style needs. The result then gives the renderer, always the same one, in that style. */
  async open(style: ChosenStyle): Promise<(size: PictureSize) => Renderer> {
    const { choice } = this;
    if (typeof choice === 'object') return () => choice;
    const [made, options] = await Promise.all([this.#renderer ?? this.#make(choice), this.#resolve(style)]);
    this.#renderer ??= made;
    const renderer = this.#renderer;
    return (size) => {
      const defaults = unset(this.#style);
      this.#style = options;
      renderer.configure?.({ ...defaults, ...options, ...(choice === 'terminal' ? cellsIn(size) : size) });
      return renderer;
    };
  }

  /** Ends its workers. A user's own renderer is left alone. */
  dispose(): void {
    if (this.#renderer instanceof WorkerRenderer) this.#renderer.dispose();
  }

  async #make(choice: BackEndName | RendererFactory): Promise<Renderer> {
    if (typeof choice === 'function') return (await import('./plugin')).createRenderer(choice);
    const { workers } = this;
    const renderer = await makeBackEnd(choice);
    return workers ? new WorkerRenderer({ ...workers, renderer, worker: () => workers.worker(choice) }) : renderer;
  }

  async #resolve({ look, edges, ...rest }: ChosenStyle): Promise<StyleOptions> {
    const base: StyleOptions = look ? (await import('./looks')).looks[look] : { fill: 'smooth', lights: DAYLIGHT };
    const given = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined));
    const chosen = edges ?? (rest.crease === undefined ? (base.edges ?? 'surface') : 'feature');
    return { ...base, ...given, edges: chosen === 'surface' ? await this.#findSurfaces() : chosen };
  }

  async #findSurfaces(): Promise<EdgeFinder> {
    const { surfaceEdges } = await import('./surface-edges');
    this.#surfaceEdges ??= surfaceEdges();
    return this.#surfaceEdges;
  }
}

function cellsIn({ width, height }: PictureSize): { columns: number; rows: number } {
  return { columns: Math.max(1, Math.floor(width / CELL.width)), rows: Math.max(1, Math.floor(height / CELL.height)) };
}
