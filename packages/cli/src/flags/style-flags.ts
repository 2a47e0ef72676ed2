import { checkColor } from '@viewplane/core/internal';
import type { StyleOptions } from '@viewplane/renderers';
import type { Command } from 'commander';
import { choiceFlag, flag, numberIn } from './values';

export function addStyleFlags(command: Command): void {
  command
    .optionsGroup('Style (the first of each list is the default):')
    .addOption(choiceFlag('--fill <FILL>', 'how faces are painted', ['flat', 'smooth', 'unlit', 'none']))
    .addOption(choiceFlag('--edges <EDGES>', 'which edges are drawn', ['feature', 'all', 'none']))
    .addOption(choiceFlag('--hidden <HIDDEN>', 'what becomes of hidden lines', ['remove', 'dashed', 'show']))
    .addOption(flag('--crease <DEGREES>', 'a sharper fold is an edge: 30 by default', numberIn({ min: 0, max: 180 })))
    .addOption(flag('--background <COLOR>', 'a CSS colour: transparent by default', checkColor))
    .addOption(flag('--line-color <COLOR>', 'for materials that have none', checkColor))
    .addOption(flag('--line-width <WIDTH>', 'likewise: 1 pixel, or 0.5 mm on paper', numberIn({ min: 0 })));
}

export const STYLE_FLAGS = ['fill', 'edges', 'hidden', 'crease', 'background', 'lineColor', 'lineWidth'] as const;

/** The style among a command's flags. What was not given is absent, so a renderer's own default holds. */
export function styleOf(flags: StyleOptions): StyleOptions {
  return Object.fromEntries(STYLE_FLAGS.filter((key) => flags[key] !== undefined).map((key) => [key, flags[key]]));
}
