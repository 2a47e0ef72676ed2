import type { ErrorCode, MeshOptions, Pixels, Projection, SceneNode } from '@viewplane/core';
import type { LoadLimits, WarningCode } from './options';

/** Teaches `load` a format. It is a plain value, and needs no import from us at run time. */
export interface Loader {
  /** Of file names, such as `['xyz']`, in any letter case. */
  endings: readonly string[];
  /** The axis that the format's models stand along: y by default. Nothing is rotated. */
  up?: 'y' | 'z';
  /** Of the format's coordinates, where it lays one down. Nothing is scaled. */
  units?: 'mm' | 'cm' | 'm' | 'in';
  /** Whether the content is of this format. It is asked where the name does not tell, or tells wrongly. */
  detect?(bytes: Uint8Array): boolean;
  parse(bytes: Uint8Array, context: LoaderContext): LoaderResult | Promise<LoaderResult>;
}

/** The options of one mesh, or a scene file's JSON as an object (typed arrays are welcome), or a node. */
export type LoaderResult = MeshOptions | { viewplane: 1; [key: string]: unknown } | SceneNode;

export interface LoaderContext {
  readonly name: string;
  /** The file as text, whatever its encoding. */
  text(): string;
  /** An error to throw, which starts with the file's name and the line. Its code is `invalid-file` by default. */
  error(cause: string, line?: number, code?: ErrorCode): Error;
  /** Throws where a count is past its limit. Call it with a header's counts, before allocating. */
  checkLimit(limit: keyof LoadLimits, count: number): void;
  warn(code: WarningCode, cause: string, line?: number): void;
  /** Reports the bytes that are done. Await it now and then: it rejects once loading is aborted. */
  progress(done: number): Promise<void>;
  /** A file that the model names, from the model's folder. Null, after a warning, where there is none. */
  readFile(path: string): Promise<Uint8Array | null>;
  /** The same for a file that the model cannot do without. It rejects with the cause, in place of the warning. */
  requireFile(path: string): Promise<Uint8Array>;
  /** As `readFile`, for a PNG, JPEG or WebP texture, which may also be given as bytes. */
  readImage(source: string | Uint8Array): Promise<Pixels | null>;
  /** For a camera: one of the `projections` given to `load`, or else a stand-in that throws when it is used. */
  projection(name: string, options: Readonly<Record<string, unknown>>): Projection;
}
