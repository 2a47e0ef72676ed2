import { describe } from '@viewplane/core/internal';
import { UsageError } from '../usage-error';
import { numberOf } from './numbers';

export type Settings = Record<string, unknown>;

/** As it was typed. The name can be looked up only once the plugins are loaded. */
export interface Choice {
  name: string;
  options: Settings;
}

/** Reads `name:key=value,…`, or a name alone. */
export function parseChoice(flag: string, text: string): Choice {
  const [name, ...settings] = text.split(':');
  return { name: name.trim(), options: parseSettings(`${flag} ${name}`, settings.join(':')) };
}

/** Reads `key=value,…`. A piece with no `=` adds to the value before it, so `eye=0,0,-20,height=2` has two keys. */
export function parseSettings(name: string, text: string): Settings {
  const lists = new Map<string, string[]>();
  let last: string[] | undefined;
  for (const piece of text === '' ? [] : text.split(',')) {
    const [, key, value] = /^\s*(?:([^=\s]+)\s*=)?(.*)$/s.exec(piece) as (string | undefined)[];
    if (key !== undefined) {
      if (lists.has(key)) throw new UsageError(`${name}: ${key} is given twice; keep one`);
      last = [];
      lists.set(key, last);
    }
    if (!last || !value?.trim()) throw new UsageError(`${name}: cannot read ${describe(text)}; write key=value,…`);
    last.push(value.trim());
  }
  const settings = [...lists].map(([key, list]) => [key, list.length > 1 ? list.map(readValue) : readValue(list[0])]);
  return Object.fromEntries(settings);
}

function readValue(text: string): unknown {
  return text === 'true' || text === 'false' ? text === 'true' : (numberOf(text) ?? text);
}
