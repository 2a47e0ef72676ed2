import { type BigIntStats, fstatSync, statSync } from 'node:fs';
import type { Host } from '../host';
import { UsageError } from '../usage-error';
import type { Model } from './load-model';

/** By identity on the disk, so that a link, another letter case and a redirected `-` are caught too. */
export function protectInputs(output: string, inputs: readonly string[], { stdin }: Host): void {
  const target = identify(output);
  const isTarget = (input: string): boolean => identify(input === '-' ? stdin.fd : input) === target;
  if (target && inputs.some(isTarget)) throw refusal(output, 'is also an input');
}

/** crate.png is the obvious name both for a picture of crate.obj and for its texture. */
export function protectSources(output: string, { files }: Model): void {
  const target = identify(output);
  if (target && files.some((file) => identify(file) === target)) throw refusal(output, 'is a file that the model uses');
}

function refusal(path: string, reason: string): UsageError {
  return new UsageError(`${path}: it ${reason}, and would be overwritten; name another output`);
}

/** Undefined for what is missing, or is no ordinary file and so has nothing to lose. */
function identify(file: string | number | undefined): string | undefined {
  let stats: BigIntStats;
  try {
    stats = typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file ?? '', { bigint: true });
  } catch {
    return undefined;
  }
  return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}
