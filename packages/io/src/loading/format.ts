import type { SceneNode } from '@viewplane/core';
import type { Companions } from '../parsing/companions';
import type { Loader } from '../reading/loader';
import type { Projections } from '../reading/projections';
import type { Reading } from '../reading/reading';
import type { Work } from '../reading/work';

export interface Surroundings {
  companions: Companions;
  projections: Projections;
  /** Lets timers and input run, if they have waited long. */
  breathe(): Promise<void>;
}

/** A built-in format, or a plugin's loader made to look like one. */
export interface Format {
  endings: readonly string[];
  up?: 'y' | 'z';
  units?: Loader['units'];
  detect?(bytes: Uint8Array): boolean;
  read(bytes: Uint8Array, reading: Reading, surroundings: Surroundings): Work<SceneNode>;
}
