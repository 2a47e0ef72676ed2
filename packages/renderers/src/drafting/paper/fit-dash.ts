import { isClosed, lengthOf } from '../../geometry/polylines';
import { NO_DASH } from '../../visibility/hatching/hatch-lines';

/** Leans toward shorter dashes, so that a line hardly longer than one dash still shows a gap. */
const SHORTER = 0.4;

/**
 * Stretches a pattern so that a line starts and ends with its first dash, as ISO 128 asks. With a `multiple` of 2,
 * that dash is also in the middle.
 */
export function fitDash(points: readonly number[], pattern: readonly number[], multiple = 1): readonly number[] {
  const length = lengthOf(points);
  const period = pattern.reduce((sum, part) => sum + part, 0);
  const last = isClosed(points) ? 0 : pattern[0];
  const repeats = multiple * Math.round(((length - last) / period + SHORTER) / multiple);
  return repeats < 1 ? NO_DASH : pattern.map((part) => (part * length) / (repeats * period + last));
}
