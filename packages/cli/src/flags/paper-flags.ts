import type { PageRendererOptions } from '@viewplane/renderers';
import type { Command } from 'commander';
import { numberIn } from '../notation/numbers';
import type { StyleFlags } from './style-flags';
import { choiceFlag, flag } from './values';

export interface PaperFlags extends Pick<PageRendererOptions, 'page' | 'orientation' | 'margin' | 'scale' | 'units'> {
  plot?: boolean;
  layers?: 'color' | 'width';
}

export const PAPER_FLAGS: readonly (keyof PaperFlags)[] = [
  'page',
  'orientation',
  'margin',
  'scale',
  'units',
  'plot',
  'layers',
];

export function addPaperFlags(command: Command): void {
  command
    .optionsGroup('Paper (SVG, PDF or DXF in mm, as are line widths):')
    .option('--page <PAGE>', 'a4 by default; a0 to a5, letter, legal, tabloid, or such as 300x200mm')
    .addOption(choiceFlag('--orientation <WAY>', 'turn the page', ['portrait', 'landscape']))
    .addOption(flag('--margin <MM>', 'on each side: 10 by default', numberIn({ min: 0 })))
    .option('--scale <RATIO>', 'such as 2:1 or 1:50; by default the largest standard one that fits')
    .addOption(
      choiceFlag('--units <UNITS>', "of the model; by default the file's own (m for glTF), or else mm", [
        'mm',
        'cm',
        'm',
        'in',
      ]),
    )
    .option('--plot', 'SVG for a pen plotter: only strokes, in order, with a layer for each pen')
    .addOption(
      choiceFlag('--layers <BY>', 'of a plot: by width too if there is an --outline-width', ['color', 'width']),
    );
}

/** Hatching is for a pen, so it puts vectors on paper too. Pixels and text take it as they are. */
export function wantsPaper(flags: PaperFlags & Pick<StyleFlags, 'hatch' | 'hatchSpacing'>): boolean {
  return [...PAPER_FLAGS, 'hatch' as const, 'hatchSpacing' as const].some((key) => flags[key] !== undefined);
}

/** Whether the flags need a page's borders. A ratio, a unit or a margin has a meaning without them. */
export function wantsPage({ page, orientation, scale }: PaperFlags): boolean {
  return page !== undefined || orientation !== undefined || scale === 'auto' || scale === 'none';
}

/** The library's options for these flags. */
export function paperOf({ page, orientation, margin, scale, units }: PaperFlags): PageRendererOptions {
  return { page, orientation, margin, scale, units };
}
