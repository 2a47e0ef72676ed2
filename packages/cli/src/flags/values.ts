import { invalid } from '@viewplane/core/internal';
import { Option } from 'commander';
import { checkName } from '../notation/names';
import { asUsage } from '../usage-error';

/** Reads a flag's text, or throws. `name` starts the message. */
export type Parser<T> = (name: string, text: string) => T;

export interface Size {
  width: number;
  height: number;
}

/** A flag with a value. Its faults are bad usage, and are found before any work is done. */
export function flag<T>(syntax: string, description: string, parse: Parser<T>): Option {
  const option = new Option(syntax, description);
  return option.argParser((text) => asUsage(() => parse(option.long as string, text)));
}

/** A flag that takes one of `choices`, which the help lists. */
export function choiceFlag(syntax: string, description: string, choices: readonly string[]): Option {
  return flag(syntax, `${description}: ${choices.join(', ')}`, (name, text) => checkName(name, text, choices));
}

export function parseSize(name: string, text: string): Size {
  const [width, height] = /^(\d+)[x×](\d+)$/i.exec(text)?.slice(1).map(Number) ?? [];
  if ([width, height].every((side) => Number.isSafeInteger(side) && side > 0)) return { width, height };
  throw invalid(name, 'a width and a height above 0, such as 800x600', text);
}
