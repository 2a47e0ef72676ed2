import type { Vec3 } from '@viewplane/core';
import type { Command } from 'commander';
import { parseSection, type SectionChoice } from '../notation/section';
import { asUsage } from '../usage-error';

export interface SectionFlags {
  section?: SectionChoice[];
  /** It says which side is the front. */
  up?: Vec3;
}

export function addSectionFlags(command: Command): void {
  const description =
    'cut away the right, top or front: x=10, x=25% of the way, or x alone for the middle; or point=x,y,z,normal=x,y,z. ' +
    'Add ,flip to remove the other side. It may be repeated';
  command
    .optionsGroup('Section:')
    .option('--section <PLANE>', description, (text: string, earlier: SectionChoice[] = []) => [
      ...earlier,
      asUsage(() => parseSection('--section', text)),
    ]);
}
