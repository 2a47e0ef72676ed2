import { checkNumber, checkOptions } from '@viewplane/core';
import { checkString, invalid } from '@viewplane/core/internal';

/** The stable half of a warning. Later releases may add codes. */
export type WarningCode =
  | 'ambiguous'
  | 'bad-animation'
  | 'bad-attribute'
  | 'bad-geometry'
  | 'bad-material'
  | 'missing-file'
  | 'missing-material'
  | 'outside-folder'
  | 'unreadable-file'
  | 'unsupported'
  | 'worker-failed';

/** Something that was guessed, mended or left out. The message is one line, safe to print. */
export interface Warning {
  code: WarningCode;
  message: string;
}

/** In bytes of the model's own file. `total` is undefined while it is not known. */
export interface LoadProgress {
  stage: 'read' | 'parse';
  done: number;
  total: number | undefined;
}

/** Past any of these, a model is refused with the code `too-large`. `Infinity` lifts one. */
export interface LoadLimits {
  /** In the model and the files that it names, together: 2,000,000,000 by default. */
  bytes: number;
  /** Vertices, faces, corners, lines or points, each kind on its own: 100,000,000 by default. */
  elements: number;
  /** 1,000,000 by default. */
  nodes: number;
  /** Levels of nodes under the root: 100,000 by default. */
  depth: number;
  /** In all textures together: 300,000,000 by default. */
  pixels: number;
}

export interface ParseOptions {
  /** The file's name, which starts each message and names the root. */
  name?: string;
  onWarning?: (warning: Warning) => void;
  onProgress?: (progress: LoadProgress) => void;
  signal?: AbortSignal;
  limits?: Partial<LoadLimits>;
  /** For text that is neither UTF-8 nor UTF-16, as `TextDecoder` names it. Without it, windows-1252 is guessed. */
  encoding?: string;
}

const KEYS = ['name', 'onWarning', 'onProgress', 'signal', 'limits', 'encoding'];
const LIMITS: Readonly<LoadLimits> = { bytes: 2e9, elements: 1e8, nodes: 1e6, depth: 1e5, pixels: 3e8 };

export function checkParseOptions(place: string, options: ParseOptions, ownKeys: readonly string[] = []): void {
  checkOptions(place, options, [...KEYS, ...ownKeys]);
  const { name, signal, limits = {}, encoding } = options;
  if (name !== undefined) checkString(`${place}: name`, name);
  checkCallback(`${place}: onWarning`, options.onWarning);
  checkCallback(`${place}: onProgress`, options.onProgress);
  if (signal !== undefined && typeof signal?.aborted !== 'boolean') {
    throw invalid(`${place}: signal`, 'an AbortSignal', signal);
  }
  checkOptions(`${place}: limits`, limits, Object.keys(LIMITS));
  for (const [key, limit] of Object.entries(limits)) {
    if (limit !== undefined && limit !== Infinity) checkNumber(`${place}: limits.${key}`, limit, { min: 0 });
  }
  try {
    if (encoding !== undefined) new TextDecoder(encoding);
  } catch {
    throw invalid(`${place}: encoding`, 'the name of an encoding, such as "shift_jis"', encoding);
  }
}

export function checkCallback(place: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'function') throw invalid(place, 'a function', value);
}

export function limitsOf(given: Partial<LoadLimits> = {}): LoadLimits {
  return { ...LIMITS, ...Object.fromEntries(Object.entries(given).filter(([, limit]) => limit !== undefined)) };
}
