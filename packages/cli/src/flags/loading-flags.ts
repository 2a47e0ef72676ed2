import { checkNumber, checkOptions } from '@viewplane/core';
import { invalid } from '@viewplane/core/internal';
import type { LoadLimits } from '@viewplane/io';
import type { Command } from 'commander';
import { numberIn } from '../notation/numbers';
import { parseSettings } from '../notation/settings';
import { addPluginFlags, type PluginFlags } from './plugin-flags';
import { flag } from './values';

export interface LoadingFlags extends PluginFlags {
  from?: string;
  encoding?: string;
  allowOutside?: boolean;
  weld?: number;
  twoSided?: boolean;
  limits?: Partial<LoadLimits>;
}

const LIMITS: readonly (keyof LoadLimits)[] = ['bytes', 'elements', 'nodes', 'depth', 'pixels'];

/** For every command that reads a model. A plugin may bring a loader, so `--plugin` comes with them. */
export function addLoadingFlags(command: Command): void {
  command
    .optionsGroup('Reading:')
    .option('--from <FORMAT>', "the model's format, in place of going by its name and content")
    .addOption(flag('--encoding <NAME>', 'of text that is not Unicode, such as shift_jis', parseEncoding))
    .addOption(
      flag('--weld <DISTANCE>', 'join vertices that are this near, to close wide cracks', numberIn({ min: 0 })),
    )
    .option('--two-sided', 'draw both sides of faces that the file makes one-sided')
    .option('--allow-outside', 'let a model that you trust name files outside its own folder')
    .addOption(flag('--limits <key=value,…>', `change the limits on ${LIMITS.join(', ')}`, parseLimits));
  addPluginFlags(command);
}

function parseEncoding(name: string, text: string): string {
  try {
    return new TextDecoder(text).encoding;
  } catch {
    throw invalid(name, 'the name of an encoding, such as shift_jis or windows-1251', text);
  }
}

function parseLimits(name: string, text: string): Partial<LoadLimits> {
  const limits = parseSettings(name, text);
  checkOptions(name, limits, LIMITS);
  for (const [key, limit] of Object.entries(limits)) checkNumber(`${name}: ${key}`, limit, { min: 0 });
  return limits;
}
