import { toLinear } from '@viewplane/core/internal';
import type { ThreeColor } from './three-types';

/**
 * Whether three.js keeps colours in linear light. With its colour management off, it keeps them as they were typed. The
 * switch is in a module that we do not import, so a colour is asked what it makes of mid grey.
 */
export function isManaged(color: ThreeColor | undefined): boolean {
  return color === undefined || color.clone().setHex(0x808080).r < 0.4;
}

export function linearOf(color: ThreeColor): number[] {
  const levels = [color.r, color.g, color.b];
  return isManaged(color) ? levels : levels.map(toLinear);
}
