import type { RasterRendererOptions, WriteSvgOptions } from '@viewplane/renderers';
import { type Command, Option } from 'commander';
import { checkName } from '../notation/names';
import { numberIn } from '../notation/numbers';
import { addPaperFlags, type PaperFlags } from './paper-flags';
import type { StyleFlags } from './style-flags';
import { addTerminalFlags, type TerminalFlags } from './terminal-flags';
import { flag, type Size } from './values';

/** All that a renderer may be made from. */
export interface PictureFlags
  extends StyleFlags,
    WriteSvgOptions,
    PaperFlags,
    TerminalFlags,
    Pick<RasterRendererOptions, 'antialias' | 'pixelRatio'> {
  size?: Size;
  /** The path of a font's file. */
  font?: string;
}

const ANTIALIAS = { on: true, off: false, true: true, false: false, 1: 1, 4: 4, 8: 8, 16: 16 } as const;

/** The flags that belong to one format each. */
export function addFormatFlags(command: Command): void {
  command
    .optionsGroup('SVG and PDF:')
    .option('--title <TEXT>', 'shown as a tooltip, and read out by screen readers')
    .option('--description <TEXT>', 'a longer text for screen readers')
    .addOption(fontFlag())
    .optionsGroup('PNG:')
    .addOption(flag('--antialias <SAMPLES>', 'on, off, or the samples in a pixel: 4, 8, 16', parseAntialias))
    .addOption(flag('--pixel-ratio <RATIO>', '2 for a sharp screen: lines grow with it', numberIn({ above: 0 })));
  addPaperFlags(command);
  addTerminalFlags(command);
}

export function fontFlag(): Option {
  return new Option('--font <FILE>', "for a PDF's text, such as Greek or Chinese: TTF, OTF or WOFF");
}

function parseAntialias(name: string, text: string): RasterRendererOptions['antialias'] {
  return ANTIALIAS[checkName(name, text, Object.keys(ANTIALIAS)) as keyof typeof ANTIALIAS];
}
