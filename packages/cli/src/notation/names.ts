import { checkChoice } from '@viewplane/core';
import { asUsage } from '../usage-error';

const fold = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** The known name that was meant, in any letter case and with or without hyphens: `off-axis` is `offAxis`. */
export function findName<T extends string>(typed: string, known: readonly T[]): T | undefined {
  return known.find((name) => name === typed) ?? known.find((name) => fold(name) === fold(typed));
}

/** The same, but an unknown name is refused with the nearest known one. */
export function checkName<T extends string>(flag: string, typed: string, known: readonly T[]): T {
  return findName(typed, known) ?? asUsage(() => checkChoice(flag, typed, known));
}

export function looksLikePath(text: string): boolean {
  return /[./\\]/.test(text);
}
