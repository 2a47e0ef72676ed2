import type { Vec3 } from '@viewplane/core';
import { type ViewName, viewNames } from '@viewplane/projections';
import type { Command, Option } from 'commander';
import { parseVector } from '../notation/numbers';
import { type Choice, parseChoice } from '../notation/settings';
import { parseUp } from '../notation/sides';
import { choiceFlag, flag } from './values';

export interface CameraFlags {
  projection?: Choice;
  view?: ViewName;
  eye?: Vec3;
  target?: Vec3;
  up?: Vec3;
  fit?: boolean;
}

export function addCameraFlags(command: Command): void {
  const projection =
    'perspective by default, or such as orthographic, cabinet:phi=30 or offAxis:eye=0,0,-20,height=2; ' +
    '"viewplane list" has them all';
  command
    .optionsGroup('Camera:')
    .addOption(flag('--projection <NAME[:key=value,…]>', projection, parseChoice))
    .addOption(choiceFlag('--view <NAME>', 'fit the model from a side', viewNames).conflicts('eye'))
    .addOption(flag('--eye <x,y,z>', 'put the camera here', parseVector))
    .addOption(flag('--target <x,y,z>', "look at this point, in place of the model's centre", parseVector))
    .option('--fit', "frame the whole model, from the side that --eye or the file's own camera looks from")
    .addOption(upFlag());
}

export function upFlag(): Option {
  return flag('--up <y|z|x,y,z>', 'which way is up: z for STL, otherwise y', parseUp);
}
