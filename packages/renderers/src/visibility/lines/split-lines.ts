import type { SegmentList } from '../../geometry/segment-list';
import { SLIVER, SPECK } from '../../geometry/tolerances';
import { OPAQUE } from '../../shading/opacity';
import type { Style } from '../../shading/style';
import type { LineVisibility } from './line-visibility';
import { isTangent, type PenSet } from './pen-set';
import type { LineSink } from './select-lines';

/**
 * Returns a sink that cuts each line where its visibility changes, and adds the parts that the style draws to `pieces`.
 * What is seen of a line that runs right behind a nearer silhouette goes to `grazed`.
 */
export function splitByVisibility(
  visibility: LineVisibility,
  style: Style,
  pens: PenSet,
  pieces: SegmentList,
  grazed: SegmentList,
): LineSink {
  const { image } = visibility;
  let veiled: readonly number[] = [];

  const addSeen = (start: number, end: number, pen: number, least: number): void => {
    const seen = visibility.isGrazed ? grazed : pieces;
    let from = start;
    for (let i = 0; i < veiled.length; i += 2) {
      const enter = veiled[i] < from + least ? from : veiled[i];
      const leave = veiled[i + 1] > end - least ? end : veiled[i + 1];
      if (leave - enter < least) continue;
      if (enter > from) seen.addPart(image, 0, 4, from, enter, pen);
      seen.addPart(image, 0, 4, enter, leave, pens.behind(pen, visibility.veil));
      from = leave;
    }
    if (end > from) seen.addPart(image, 0, 4, from, end, pen);
  };

  return (points, from, to, pen, slack = 0, isOwn = false, isCulled = false) => {
    if (pens.pens[pen].width === 0 || !visibility.take(points, from, to)) return;
    const length = Math.abs(image[4] - image[0]) + Math.abs(image[5] - image[1]);
    if (length < SLIVER) return;
    if (style.hidden === 'show') return pieces.addPart(image, 0, 4, 0, 1, pen);
    visibility.test(slack, isOwn);
    const { hidden } = visibility;
    veiled = visibility.veiled.list();
    const least = Math.min(SPECK / length, 0.5);
    const isDashed = style.hidden === 'dashed' && !isTangent(pens.pens[pen]);
    let reached = 0;
    for (let i = 0; i < hidden.length; i += 2) {
      if (hidden[i] > reached && !isCulled) addSeen(reached, hidden[i], pen, least);
      reached = hidden[i + 1];
      if (isDashed) pieces.addPart(image, 0, 4, hidden[i], reached, pens.behind(pen, OPAQUE));
    }
    if (reached < 1 && !isCulled) addSeen(reached, 1, pen, least);
  };
}
