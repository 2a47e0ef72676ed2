import type { Command } from 'commander';
import { numberIn } from '../notation/numbers';
import { flag } from './values';

export interface AnimationFlags {
  clip?: string;
  turntable?: boolean;
  time?: number;
  duration?: number;
  fps?: number;
}

/** Browsers slow down an animated picture whose frames last 10 ms or less. */
const MOST_FPS = 60;

export function addAnimationFlags(command: Command): void {
  command
    .optionsGroup('Animation:')
    .option('--clip <NAME>', 'play a clip of a glTF model, by name or by number from 0, as an animated PNG or SVG')
    .option('--turntable', 'go once around the model, as an animated PNG or SVG')
    .addOption(flag('--time <SECONDS>', 'draw only this moment of those, or of the first clip', numberIn({ min: 0 })))
    .addOption(flag('--duration <SECONDS>', "the clip's own, or about 4 for a turntable", numberIn({ above: 0 })))
    .addOption(flag('--fps <RATE>', 'frames in a second: 15 by default', numberIn({ min: 0.1, max: MOST_FPS })));
}

/** Whether the flags ask for an animated file, and not for one picture. */
export function wantsFilm({ clip, turntable, time }: AnimationFlags): boolean {
  return time === undefined && (clip !== undefined || turntable === true);
}
