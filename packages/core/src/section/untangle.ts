import type { Vec2, Vec3 } from '../math/vectors';
import { type Corner, cornerOf, crossingOf, type Side, touchOf } from './sides';

/** A side, its reach along the sweep and across it, and the corners to put into it, each with how far along it is. */
interface Span {
  readonly side: Side;
  readonly low: number;
  readonly high: number;
  readonly bottom: number;
  readonly top: number;
  readonly stops: Map<Corner, number>;
}

/**
 * Sides that meet only at their ends, with every winding number as it was. After this, a hole that touches a wall,
 * and a shell that goes through itself, need no more care than any other.
 */
export function untangle(sides: readonly Side[], tolerance: number): Side[] {
  const touch = ({ side, stops }: Span, corner: Corner): void => {
    const share = touchOf(side, corner, tolerance);
    if (share > 0) stops.set(corner, share);
  };
  const touched = split(cancel(sides), tolerance, (a, b) => {
    touch(a, b.side.from);
    touch(b, a.side.from);
  });
  return split(cancel(touched), 0, (a, b) => {
    const share = crossingOf(a.side, b.side);
    if (share === 0) return;
    const corner = between(a.side, share);
    a.stops.set(corner, share);
    b.stops.set(corner, crossingOf(b.side, a.side));
  });
}

/** Drops pairs of sides that run against each other, and sides without length. */
export function cancel(sides: readonly Side[]): Side[] {
  const leaving = new Map<Corner, Side[]>();
  for (const side of sides) {
    const others = leaving.get(side.to) ?? [];
    const opposite = others.findIndex(({ to }) => to === side.from);
    if (opposite >= 0) others.splice(opposite, 1);
    else if (side.from !== side.to) leaving.set(side.from, [...(leaving.get(side.from) ?? []), side]);
  }
  return [...leaving.values()].flat();
}

/** Lets `meet` put corners into every two sides that come near each other along the sweep. */
function split(sides: readonly Side[], tolerance: number, meet: (a: Span, b: Span) => void): Side[] {
  const range = (a: number, b: number): Vec2 => [Math.min(a, b) - tolerance, Math.max(a, b) + tolerance];
  const spans = sides.map((side): Span => {
    const [low, high] = range(side.from.rank, side.to.rank);
    const [bottom, top] = range(side.from.flat[1], side.to.flat[1]);
    return { side, low, high, bottom, top, stops: new Map() };
  });
  spans.sort((a, b) => a.low - b.low);
  spans.forEach((span, i) => {
    for (let j = i + 1; j < spans.length && spans[j].low <= span.high; j++) {
      if (spans[j].bottom <= span.top && spans[j].top >= span.bottom) meet(span, spans[j]);
    }
  });
  return spans.flatMap(({ side, stops }) => {
    const corners = [side.from, ...[...stops].sort((a, b) => a[1] - b[1]).map(([corner]) => corner), side.to];
    return corners.slice(1).map((to, i) => ({ from: corners[i], to, wall: side.wall }));
  });
}

function between({ from, to }: Side, share: number): Corner {
  const mix = (a: number[], b: number[]): number[] => a.map((value, k) => value + share * (b[k] - value));
  return cornerOf(mix(from.point, to.point) as Vec3, mix(from.flat, to.flat) as Vec2);
}
