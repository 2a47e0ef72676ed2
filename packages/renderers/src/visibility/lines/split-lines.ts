import { totalOf } from '../../geometry/interval-union';
import type { SegmentList } from '../../geometry/segment-list';
import { SLIVER, SPECK } from '../../geometry/tolerances';
import { OPAQUE } from '../../shading/opacity';
import type { Style } from '../../shading/style';
import type { ApparentCrossings } from './apparent-crossings';
import type { LineVisibility } from './line-visibility';
import { isTangent, isWeighted, type PenSet } from './pen-set';
import type { LineSink } from './select-lines';

/** In pixels. Every silhouette that starts on a surface is in contact with it at first, but for less than this. */
const SHORTEST_CONTACT = 1.5;

const NONE: readonly number[] = [];

/**
 * Returns a sink that cuts each line where its visibility changes, and adds the parts that the style draws to `pieces`.
 * What is seen of a line that runs right behind a nearer silhouette goes to `grazed`, and all that is seen to `crossings`.
 */
export function splitByVisibility(
  visibility: LineVisibility,
  style: Style,
  pens: PenSet,
  pieces: SegmentList,
  grazed: SegmentList,
  crossings?: ApparentCrossings,
): LineSink {
  const { image } = visibility;
  let veiled = NONE;
  let veil = 0;
  let seen = pieces;

  const addSeen = (start: number, end: number, pen: number, least: number): void => {
    let from = start;
    for (let i = 0; i < veiled.length; i += 2) {
      const enter = veiled[i] < from + least ? from : veiled[i];
      const leave = veiled[i + 1] > end - least ? end : veiled[i + 1];
      if (leave - enter < least) continue;
      if (enter > from) seen.addPart(image, 0, 4, from, enter, pen);
      seen.addPart(image, 0, 4, enter, leave, pens.behind(pen, veil));
      from = leave;
    }
    if (end > from) seen.addPart(image, 0, 4, from, end, pen);
  };

  /** As `addSeen`, but light where other faces go on from the line, as they do between the panels of a wall. */
  const addWeighted = (start: number, end: number, pen: number, length: number, contacts: readonly number[]): void => {
    const least = Math.min(SPECK / length, 0.5);
    const light = pens.lightened(pen);
    let from = start;
    for (let i = 0; i < contacts.length; i += 2) {
      const enter = Math.max(contacts[i], start);
      const leave = Math.min(contacts[i + 1], end);
      if (leave - enter < Math.min(SHORTEST_CONTACT / length, end - start)) continue;
      addSeen(from, enter, pen, least);
      if (pens.pens[light].width > 0) addSeen(enter, leave, light, least);
      from = leave;
    }
    addSeen(from, end, pen, least);
  };

  return (points, from, to, pen, slack = 0, isOwn = false, isCulled = false, knownHidden) => {
    if (pens.pens[pen].width === 0 || !visibility.take(points, from, to)) return;
    const length = Math.abs(image[4] - image[0]) + Math.abs(image[5] - image[1]);
    if (length < SLIVER) return;
    if (style.hidden === 'show') {
      crossings?.add(image, 0, 1, pen);
      return pieces.addPart(image, 0, 4, 0, 1, pen);
    }
    if (!knownHidden || totalOf(knownHidden) < 1) visibility.test(slack, isOwn);
    const hidden = knownHidden ?? visibility.hidden;
    veiled = visibility.veiled.list();
    veil = visibility.veil;
    seen = visibility.isGrazed ? grazed : pieces;
    let contacts = NONE;
    // A true curve does not lie against the facets beside it, so they cannot tell.
    if (isWeighted(pens.pens[pen]) && slack === 0 && totalOf(hidden) < 1) {
      contacts = visibility.findContacts();
      visibility.take(points, from, to);
    }
    const least = Math.min(SPECK / length, 0.5);
    const isDashed = style.hidden === 'dashed' && !isTangent(pens.pens[pen]);
    for (let i = 0; i <= hidden.length; i += 2) {
      const start = i > 0 ? hidden[i - 1] : 0;
      const end = i < hidden.length ? hidden[i] : 1;
      if (end > start && !isCulled) {
        crossings?.add(image, start, end, pen);
        if (contacts.length > 0) addWeighted(start, end, pen, length, contacts);
        else addSeen(start, end, pen, least);
      }
      if (isDashed && i < hidden.length) pieces.addPart(image, 0, 4, end, hidden[i + 1], pens.behind(pen, OPAQUE));
    }
  };
}
