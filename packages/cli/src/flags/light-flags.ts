import type { Vec2, Vec3 } from '@viewplane/core';
import { invalid } from '@viewplane/core/internal';
import { type LookName, looks } from '@viewplane/renderers';
import type { Command } from 'commander';
import { numberOf, parseVector } from '../notation/numbers';
import { choiceFlag, flag } from './values';

export interface LightFlags {
  look?: LookName;
  ground?: boolean;
  /** Azimuth and elevation, in degrees. */
  light?: Vec2;
  lamp?: Vec3;
  up?: Vec3;
}

export function addLightFlags(command: Command): void {
  const light =
    'a sun in place of any other light: degrees round from the front toward the right, and above the horizon';
  command
    .optionsGroup('Look and light:')
    .addOption(choiceFlag('--look <NAME>', 'a whole style, which other flags then change', Object.keys(looks)))
    .option('--shadows', 'lights cast hard shadows; a line drawing hatches them')
    .option('--ground', 'shows the shadow on a level ground under the model. It implies --shadows')
    .option('--no-ground', 'leaves out the ground that a look with shadows has')
    .addOption(flag('--light <AZIMUTH,ELEVATION>', light, parseAngles))
    .addOption(flag('--lamp <x,y,z>', 'likewise, a point light here', parseVector));
}

function parseAngles(name: string, text: string): Vec2 {
  const angles = text.split(',').map(numberOf) as Vec2;
  if (angles.length === 2 && angles.every(Number.isFinite) && Math.abs(angles[1]) <= 90) return angles;
  throw invalid(name, 'an azimuth, and an elevation from -90 to 90, such as -30,45', text);
}
