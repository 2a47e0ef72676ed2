import { crossingOf, lengthOf, reversed, type Side, totalLength, touchOf } from './sides';
import { traceLoops } from './trace-loops';

/**
 * One loop around an outline and all its holes, which goes out to each and back along a bridge. Unlike an extrusion's,
 * these rings may touch themselves, so the bridges cannot be read off a triangulation of them.
 */
export function bridge([outline, ...holes]: readonly (readonly Side[])[], tolerance: number): Side[][] {
  const sides: Side[] = [];
  /** Each side's least and greatest rank. */
  const spans: number[] = [];
  const add = (side: Side): void => {
    sides.push(side);
    spans.push(Math.min(side.from.rank, side.to.rank), Math.max(side.from.rank, side.to.rank));
  };
  [outline, ...holes].flat().forEach(add);
  const tips = holes.map((hole) => hole.reduce((tip, side) => (side.from.rank > tip.from.rank ? side : tip)));
  const girth = totalLength(outline);
  let reach = girth / sides.length;
  // Each bridge leads further along the sweep, so between them they reach the outline and close no ring.
  for (const tip of tips.sort((a, b) => b.from.rank - a.from.rank)) {
    let found = shortestBridge(tip, sides, spans, reach, tolerance);
    for (; !found && reach < girth; found = shortestBridge(tip, sides, spans, reach, tolerance)) reach *= 2;
    if (!found) continue;
    add(found);
    add(reversed(found));
    reach = 2 * lengthOf(found);
  }
  return traceLoops(sides).loops;
}

/** From the start of `tip` to a corner that is ahead in the sweep, within reach, and in plain sight. */
function shortestBridge(
  { from, wall }: Side,
  sides: readonly Side[],
  spans: readonly number[],
  reach: number,
  tolerance: number,
): Side | undefined {
  const [start, end] = [from.rank, from.rank + reach];
  const near: Side[] = [];
  for (let i = 0; i < sides.length; i++) if (spans[2 * i] <= end && spans[2 * i + 1] > start) near.push(sides[i]);
  const isClear = (span: Side): boolean =>
    near.every((side) => crossingOf(span, side) === 0 && touchOf(span, side.to, tolerance) === 0);
  return near
    .map(({ to }): Side => ({ from, to, wall }))
    .filter((span) => span.to.rank > start && span.to.rank <= end && lengthOf(span) <= reach)
    .sort((a, b) => lengthOf(a) - lengthOf(b))
    .find(isClear);
}
