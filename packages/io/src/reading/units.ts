import { MILLIMETRES } from '@viewplane/core/internal';

export type Units = keyof typeof MILLIMETRES;

/** For a file whose unit is so many millimetres long: that unit if paper knows it, inches for feet, and else mm. */
export function unitsFor(millimetres: number): Units {
  const isNear = (length: number): boolean => Math.abs(millimetres / length - 1) < 1e-6;
  const own = (Object.keys(MILLIMETRES) as Units[]).find((units) => isNear(MILLIMETRES[units]));
  return own ?? (isNear(12 * MILLIMETRES.in) ? 'in' : 'mm');
}
