import type { WarningCode } from './options';

type Warn = (code: WarningCode, cause: string, line?: number) => void;

/** Counts faults that may recur, for one warning of each kind at the end. */
export class Tallies {
  readonly #counts = new Map<string, { code: WarningCode; line?: number; count: number; example?: string }>();

  /** Only the first one's line is looked up, and only its `example` is told. With a count of 0, it waits for more. */
  tally(code: WarningCode, cause: string, count = 1, place?: { readonly line: number }, example?: string): void {
    const known = this.#counts.get(cause);
    if (known) known.count += count;
    else if (count > 0 || example) this.#counts.set(cause, { code, line: place?.line, count, example });
  }

  report(warn: Warn): void {
    for (const [cause, { code, line, count, example }] of this.#counts) {
      if (count > 0)
        warn(code, `${cause}${count > 1 ? ` (${count} times)` : ''}${example ? `: ${example}` : ''}`, line);
    }
    this.#counts.clear();
  }
}
