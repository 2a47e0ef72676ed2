import { checkOptions, ViewplaneError } from '@viewplane/core';
import { invalid } from '@viewplane/core/internal';
import type { SheetDimension, SheetNote } from '@viewplane/renderers';
import type { Command } from 'commander';
import { parseSettings, type Settings } from '../notation/settings';
import { asUsage, UsageError } from '../usage-error';

export interface AnnotationFlags {
  callouts: boolean;
  dimension?: SheetDimension[];
  note?: SheetNote[];
}

export function addAnnotationFlags(command: Command): void {
  command
    .optionsGroup('Dimensions and notes:')
    .option('--no-callouts', 'give only the overall dimensions, and your own')
    .option(
      '--dimension <POINTS>',
      'add one: from=x,y,z,to=x,y,z. It may go on with along=x, view=top, and lastly text=…, in which <> is the ' +
        'distance. It may be repeated',
      repeated(parseDimension),
    )
    .option(
      '--note <TEXT>',
      'add a general note, or one on a leader: at=x,y,z,text=…, with view=top before the text if you wish. ' +
        'It may be repeated',
      repeated(parseNote),
    );
}

/** The library refuses `dimensions[1]`, which the user knows as the second `--dimension`. */
export function asAnnotationFlags<T>(work: () => T): T {
  try {
    return work();
  } catch (cause) {
    const found =
      cause instanceof ViewplaneError && /^\w+: (dimension|note)s\[(\d+)\](?:\.|: )(.*)/s.exec(cause.message);
    if (!found) throw cause;
    const [, name, index, rest] = found;
    throw new UsageError(`--${name}${index === '0' ? '' : ` number ${Number(index) + 1}`}: ${rest}`, { cause });
  }
}

function repeated<Item>(parse: (text: string) => Item): (text: string, earlier?: Item[]) => Item[] {
  return (text, earlier = []) => [...earlier, asUsage(() => parse(text))];
}

// The library checks the values, and is alone in knowing the model that they must suit.

function parseDimension(given: string): SheetDimension {
  const settings = parseWithText('--dimension', given, ['from', 'to', 'along', 'view']);
  if (!Array.isArray(settings.from) || !Array.isArray(settings.to))
    throw invalid('--dimension', 'two points, such as from=0,0,0,to=40,0,0', given);
  return settings as unknown as SheetDimension;
}

function parseNote(given: string): SheetNote {
  if (!/^\s*(at|view|text)\s*=/.test(given)) return { text: given };
  const settings = parseWithText('--note', given, ['at', 'view']);
  if (settings.text === undefined) throw invalid('--note', 'a point and words, such as at=0,0,0,text=Deburr', given);
  return settings as unknown as SheetNote;
}

/** All that follows `text=` is the text, commas and all. */
function parseWithText(name: string, given: string, keys: readonly string[]): Settings {
  const [, before = given, text] = /^(.*?)(?:^|,)\s*text\s*=(.*)$/s.exec(given) ?? [];
  const settings = parseSettings(name, before);
  checkOptions(name, settings, [...keys, 'text']);
  return { ...settings, text };
}
