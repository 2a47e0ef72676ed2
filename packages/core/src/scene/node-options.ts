import { checkOptions } from '../input/checks';
import type { Material } from '../look/material';
import type { Pose } from './pose';
import type { UserData } from './user-data';

export interface SceneNodeOptions extends Pose {
  name?: string;
  /** A hidden node hides all that is under it. */
  visible?: boolean;
  /** Wins over every material from this node down, in the fields that it has. */
  materialOverride?: Material | null;
  userData?: UserData;
}

export const NODE_KEYS: readonly string[] = [
  'name',
  'visible',
  'materialOverride',
  'userData',
  'position',
  'rotation',
  'quaternion',
  'scale',
  'matrix',
];

/** Checks a subclass's options, and returns the part that is for `SceneNode`. */
export function nodeOptions(place: string, options: SceneNodeOptions, ownKeys: readonly string[]): SceneNodeOptions {
  checkOptions(place, options, [...ownKeys, ...NODE_KEYS]);
  const { name, visible, materialOverride, userData, position, rotation, quaternion, scale, matrix } = options;
  return { name, visible, materialOverride, userData, position, rotation, quaternion, scale, matrix };
}
