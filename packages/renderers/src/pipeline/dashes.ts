// The public, checked form of `cutDashes`, which would loop for ever on a pattern of no length.
import { checkNumber, ViewplaneError } from '@viewplane/core';
import { invalid } from '@viewplane/core/internal';
import { cutDashes } from '../geometry/dash';
import { lengthOf } from '../geometry/polylines';

/** In one line. More would take gigabytes, and no picture could show them. */
const MOST_DASHES = 1e7;

/**
 * The dashes of a line, each as flat x and y. `dash` is lengths of dashes and gaps in turn, as in SVG.
 * A solid line is one piece.
 */
export function dashesOf(line: { readonly points: readonly number[]; readonly dash: readonly number[] }): number[][] {
  const { points, dash } = line ?? {};
  if (!Array.isArray(points) || !Array.isArray(dash)) throw invalid('dashesOf: the line', '{ points, dash }', line);
  if (points.length === 0) return [];
  const length = lengthOf(points);
  if (!Number.isFinite(length) || points.length % 2 !== 0)
    throw invalid('dashesOf: points', 'finite numbers, x and y in turn', points);
  if (dash.length === 0) return [[...points]];
  const period = dash.reduce((sum, part) => sum + checkNumber('dashesOf: each of dash', part, { min: 0 }), 0);
  if (period === 0) throw invalid('dashesOf: dash', 'longer than nothing', dash);
  if ((length / period) * dash.length > 2 * MOST_DASHES)
    throw new ViewplaneError('too-large', 'dashesOf: the line would have over ten million dashes; make them longer');
  return cutDashes(points, dash);
}
