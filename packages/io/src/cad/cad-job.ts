import type { Reading } from '../reading/reading';
import type { Units } from '../reading/units';
import { type Work, wait } from '../reading/work';
import type { Definition } from '../tables/assembly';
import { Bodies, hasShape } from './bodies';
import { type CadFormat, runKernel, type Tessellation } from './kernel';
import { type KernelSettings, startThread } from './threads';

export interface CadSurroundings extends KernelSettings {
  onUnits(units: Units): void;
}

/** Shares of the whole load. Open CASCADE tells nothing between its start and its end. */
const [CHECKED, STARTED, MESHED] = [0.1, 0.2, 0.9];

/** The steps that reading STEP and reading IGES have in common. */
export class CadJob {
  readonly #format: CadFormat;
  readonly #length: number;
  readonly #reading: Reading;
  readonly #settings: KernelSettings;
  #done = 0;

  constructor(format: CadFormat, length: number, reading: Reading, settings: KernelSettings) {
    this.#format = format;
    this.#length = length;
    this.#reading = reading;
    this.#settings = settings;
  }

  /** Reports the share of the file that our own checks have been through. */
  checked(share: number): void {
    this.#report(CHECKED * share);
  }

  *tessellate(bytes: Uint8Array, units: Units): Work<Tessellation> {
    const format = this.#format;
    this.checked(1);
    const thread = startThread(this.#settings, format, this.#reading);
    const result = yield* wait(runKernel(thread, { format, bytes, units }, this.#reading, () => this.#report(STARTED)));
    this.#report(MESHED);
    return result;
  }

  /** The tree as Open CASCADE gives it, with every body in its place already. */
  treeOf(tessellation: Tessellation): Definition {
    const { rootName: name } = this.#reading;
    const tree = new Bodies(tessellation, this.#reading).definitionOf(tessellation.root, '');
    return { name, children: tree.mesh ? [{ definition: tree }] : tree.children };
  }

  expectShape(definition: Definition): void {
    if (hasShape(definition)) return;
    throw this.#reading.error(
      'Open CASCADE found no faces in it, and lone curves are not read; export solids or surfaces',
    );
  }

  #report(share: number): void {
    this.#done = Math.max(this.#done, Math.floor(share * this.#length));
    this.#reading.progress(this.#done, this.#length);
  }
}
