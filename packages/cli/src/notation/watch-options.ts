import { UsageError } from '../usage-error';
import { findName } from './names';
import type { Settings } from './settings';

/**
 * Options that note in `read` each key that is looked at. A plugin declares none and need check none, so this is how
 * they are listed, and how a misspelt one is caught. A key that is not there finds one that differs only in letter
 * case and hyphens.
 */
export function watchOptions<T extends object>(options: T, read: Set<string>): T {
  return new Proxy(options, {
    get(target, key) {
      if (typeof key !== 'string' || key in Object.prototype || key === 'toJSON') return Reflect.get(target, key);
      read.add(key);
      return (target as Settings)[findName(key, Object.keys(target)) ?? key];
    },
  });
}

/** The typed options under the `known` keys that they stand for. */
export function respell(name: string, typed: Settings, known: string[]): Settings {
  const options = new Map<string, unknown>();
  for (const [spelling, value] of Object.entries(typed)) {
    const key = findName(spelling, known) ?? spelling;
    if (options.has(key)) throw new UsageError(`${name}: ${key} is given twice; keep one`);
    options.set(key, value);
  }
  return Object.fromEntries(options);
}
