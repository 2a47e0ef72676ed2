import { type ErrorCode, ViewplaneError } from '@viewplane/core';
import { printable } from '@viewplane/core/internal';
import { type LoadLimits, type LoadProgress, limitsOf, type ParseOptions, type WarningCode } from './options';
import { stemOf } from './paths';
import { Tallies } from './tallies';

/** Bytes to parse between reports of progress: a few milliseconds' worth. */
export const SLICE = 1 << 20;

/** The reading of one file: its name in messages, its limits, and the caller's listeners. */
export class Reading extends Tallies {
  readonly name: string;
  readonly options: ParseOptions;
  readonly limits: LoadLimits;
  #spent = { bytes: 0, pixels: 0, nodes: 0 };

  constructor(options: ParseOptions, fallbackName = 'model') {
    super();
    this.name = options.name ?? fallbackName;
    this.options = options;
    this.limits = limitsOf(options.limits);
  }

  get rootName(): string {
    return stemOf(this.options.name ?? '');
  }

  /** For a file that this one names. The two share their limits. */
  companion(name: string): Reading {
    const reading = new Reading({ ...this.options, name, onProgress: undefined });
    reading.#spent = this.#spent;
    return reading;
  }

  error(cause: string, line?: number, code: ErrorCode = 'invalid-file'): ViewplaneError {
    return new ViewplaneError(code, this.#message(cause, line));
  }

  warn(code: WarningCode, cause: string, line?: number): void {
    this.options.onWarning?.({ code, message: this.#message(cause, line) });
  }

  finish(): void {
    this.report((code, cause, line) => this.warn(code, cause, line));
  }

  limit(key: keyof LoadLimits, count: number, noun: string = key): void {
    if (count <= this.limits[key]) return;
    const cause = `has more than the limit of ${this.limits[key]} ${noun}; raise limits.${key} to read it`;
    throw this.error(cause, undefined, 'too-large');
  }

  /** For the limits that hold for a model and its companions together. */
  spend(key: 'bytes' | 'pixels' | 'nodes', count: number, noun?: string): void {
    this.#spent[key] += count;
    this.limit(key, this.#spent[key], noun);
  }

  /** Refuses, before they are read, bytes that could not be spent. */
  expect(bytes: number): void {
    this.limit('bytes', this.#spent.bytes + bytes);
  }

  progress(done: number, total: number | undefined, stage: LoadProgress['stage'] = 'parse'): void {
    this.checkSignal();
    this.options.onProgress?.({ stage, done, total });
    this.checkSignal();
  }

  checkSignal(): void {
    const { signal } = this.options;
    if (!signal?.aborted) return;
    throw new ViewplaneError('aborted', this.#message('loading was stopped by its signal'), { cause: signal.reason });
  }

  #message(cause: string, line?: number): string {
    return printable(`${this.name}${line === undefined ? '' : `:${line}`}: ${cause}`);
  }
}
