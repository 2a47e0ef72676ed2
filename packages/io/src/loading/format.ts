import type { SceneNode } from '@viewplane/core';
import type { KernelSettings } from '../cad/threads';
import type { Companions } from '../parsing/companions';
import type { Projections } from '../reading/projections';
import type { Reading } from '../reading/reading';
import type { Units } from '../reading/units';
import type { Work } from '../reading/work';

export interface Surroundings extends KernelSettings {
  companions: Companions;
  projections: Projections;
  /** For a format that `hasOwnUnits`, to call once it knows the file's. */
  onUnits(units: Units): void;
  /** Lets timers and input run, if they have waited long. */
  breathe(): Promise<void>;
}

/** A built-in format, or a plugin's loader made to look like one. */
export interface Format {
  endings: readonly string[];
  up?: 'y' | 'z';
  units?: Units;
  /** Whether each file says what its unit is. */
  hasOwnUnits?: boolean;
  detect?(bytes: Uint8Array): boolean;
  read(bytes: Uint8Array, reading: Reading, surroundings: Surroundings): Work<SceneNode>;
}
