import type { Corner, Side } from './sides';

/** Joins sides into loops that may touch but never cross, and into the chains that are left where a surface is open. */
export function traceLoops(sides: readonly Side[]): { loops: Side[][]; chains: Side[][] } {
  const next = pairSides(sides);
  const followers = new Set(next.values());
  const left = new Set(sides);
  const follow = (first: Side): Side[] => {
    const path: Side[] = [];
    for (let side: Side | undefined = first; side && left.delete(side); side = next.get(side)) path.push(side);
    return path;
  };
  const chains = sides.filter((side) => !followers.has(side)).map(follow);
  const loops: Side[][] = [];
  for (const first of next.keys()) if (left.has(first)) loops.push(follow(first));
  return { loops, chains };
}

/** The side that follows each. Going clockwise around a corner, they pair off like brackets: the sharpest left turn. */
function pairSides(sides: readonly Side[]): Map<Side, Side> {
  const spokes = new Map<Corner, { side: Side; bearing: number; leaves: boolean }[]>();
  const addSpoke = (side: Side, hub: Corner, { flat }: Corner, leaves: boolean): void => {
    const bearing = Math.atan2(flat[1] - hub.flat[1], flat[0] - hub.flat[0]);
    spokes.set(hub, [...(spokes.get(hub) ?? []), { side, bearing, leaves }]);
  };
  for (const side of sides) {
    addSpoke(side, side.from, side.to, true);
    addSpoke(side, side.to, side.from, false);
  }
  const next = new Map<Side, Side>();
  for (const around of spokes.values()) {
    // Of a bridge's two sides, the one that leaves comes first, or the loop would turn straight back.
    const arriving: Side[] = [];
    const early: Side[] = [];
    for (const { side, leaves } of around.sort((a, b) => b.bearing - a.bearing || +b.leaves - +a.leaves)) {
      if (!leaves) arriving.push(side);
      else if (arriving.length > 0) next.set(arriving.pop() as Side, side);
      else early.push(side);
    }
    for (const side of early) if (arriving.length > 0) next.set(arriving.pop() as Side, side);
  }
  return next;
}
