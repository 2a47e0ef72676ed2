import type { TerminalColors, TerminalMode, TerminalRendererOptions } from '@viewplane/renderers';
import type { Command } from 'commander';
import { numberIn } from '../notation/numbers';
import { choiceFlag, flag, parseSize, type Size } from './values';

export interface TerminalFlags extends Pick<TerminalRendererOptions, 'mode' | 'colors' | 'cellAspect'> {
  cellSize?: Size;
}

export const CHARACTER_MODES: readonly TerminalMode[] = ['blocks', 'braille', 'ascii'];
const COLORS: readonly TerminalColors[] = ['truecolor', '256', '16', 'none'];

export function addTerminalFlags(command: Command): void {
  addCharacterFlags(command, 'characters or an image', [...CHARACTER_MODES, 'sixel', 'kitty']);
  command.addOption(
    flag('--cell-size <WxH>', "a cell's pixels, for an image; the terminal is asked by default", parseSize),
  );
}

export function addCharacterFlags(command: Command, modeHelp: string, modes: readonly TerminalMode[]): void {
  const aspect = numberIn({ min: 0.1, max: 10 });
  command
    .optionsGroup('Text (the mode and the colours are detected by default):')
    .addOption(choiceFlag('--mode <MODE>', modeHelp, modes))
    .addOption(choiceFlag('--colors <COLORS>', 'how many colours', COLORS))
    .addOption(
      flag('--cell-aspect <RATIO>', "a cell's width over its height: 0.5 unless the terminal is asked", aspect),
    );
}
