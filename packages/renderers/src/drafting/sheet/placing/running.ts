// ISO 129's running dimensioning: one line from an origin circle, with each distance at the end of its extension line.
import type { Vec2 } from '@viewplane/core';
import { type Station, WEIGHT } from '../annotations/annotation';
import { TEXT_HEIGHT } from '../areas';
import { greatest, sumOf } from '../lists';
import { ARROW } from '../pencil';
import { reversed } from '../vec2';
import { extensionLine, type Foot, PAST, pageAxes, pointOn, TEXT_GAP } from './linear';
import { lettering, ORIGIN, type Sketch, type Stroke, type Terminator } from './sketch';

export interface Stop extends Foot {
  readonly station: Station;
  /** Of its figures. */
  readonly width: number;
}

export interface Running {
  readonly axis: number;
  readonly size: number;
  readonly datum: Foot;
  /** In rising order. */
  readonly stops: readonly Stop[];
  /** The level of each one's figures, which crowding may have pushed aside. */
  readonly labels: readonly number[];
  /** Whether every other figure stands in a second row. */
  readonly isStaggered: boolean;
}

/** In mm: how far figures may be pushed from their own level, and from how far it is worth a second row. */
const MOST_SHIFT = 14;
const SLIGHT_SHIFT = 4;

/** In mm. Extension lines that are nearer than this print as one, and so would say two things at once. */
const DISTINCT = 0.45;

/** In mm. Among the close lines of small steps, a reader could not tell which of them an extension line is from. */
const UNCLUTTERED = 1.2;

/** In mm: between figures that are side by side, and between those that are above each other. */
const SPACING = [2, 1];

/**
 * As many of the stops as have room for their figures between two limits. The dearest and least crowded stay. The rest
 * may get a second row, so of two whose lines would print as one, this row keeps one if it can.
 */
export function fitRunning(
  axis: number,
  size: number,
  datum: Foot,
  all: readonly Stop[],
  limits: Vec2,
): Running | null {
  let stops = all.toSorted((a, b) => a.level - b.level);
  const gone: Stop[] = [];
  const isTwinGone = ({ level }: Stop): number => +gone.some((other) => Math.abs(other.level - level) < DISTINCT);
  while (stops.length > 0) {
    const tries = (axis === 0 ? [false, true] : [false]).map((isStaggered) => {
      const labels = spreadLabels(stops, axis, size, isStaggered, limits);
      const shifts = stops.map(({ level }, i) => (labels ? Math.abs(labels[i] - level) : Infinity));
      return { labels, isStaggered, worst: Math.max(...shifts) };
    });
    const { labels, isStaggered, worst } = greatest(tries, (one) => -Math.max(one.worst, SLIGHT_SHIFT));
    const gapTo = (i: number, by: number): number => Math.abs((stops[i + by]?.level ?? Infinity) - stops[i].level);
    const gaps = stops.map((_, i) => Math.min(gapTo(i, -1), gapTo(i, 1)));
    const merged = stops.filter(
      ({ station }, i) => gaps[i] < (weightOf(station) > WEIGHT.step ? DISTINCT : UNCLUTTERED),
    );
    if (labels && worst <= MOST_SHIFT && merged.length === 0) return { axis, size, datum, stops, labels, isStaggered };
    const gapOf = new Map(stops.map((stop, i) => [stop, gaps[i]]));
    const dropped = (merged.length > 0 ? merged : stops)
      .toSorted(
        (a, b) =>
          weightOf(a.station) - weightOf(b.station) ||
          isTwinGone(a) - isTwinGone(b) ||
          Number(gapOf.get(a)) - Number(gapOf.get(b)),
      )
      // Where there are hundreds too many, they go in batches.
      .slice(0, Math.ceil(stops.length / 50));
    gone.push(...dropped);
    stops = stops.filter((stop) => !dropped.includes(stop));
  }
  return null;
}

export function weightOf({ owners }: Station): number {
  return Math.max(...owners.map(({ weight }) => weight));
}

/**
 * The levels nearest to the stops' own at which their figures keep apart, by pooling adjacent violators (isotonic
 * regression). Null where they do not fit between the limits.
 */
function spreadLabels(
  stops: readonly Stop[],
  axis: number,
  size: number,
  isStaggered: boolean,
  limits: Vec2,
): number[] | null {
  const halves = stops.map(({ width }) => (axis === 0 ? width : TEXT_HEIGHT * size) / 2);
  const packed = [0];
  for (let i = 1; i < stops.length; i++) {
    const [a, b] = [halves[i - 1], halves[i]];
    packed.push(packed[i - 1] + (isStaggered ? Math.max(a, b) + SPACING[axis] / 2 : a + b + SPACING[axis]));
  }
  const least = limits[0] + halves[0];
  const most = limits[1] - halves[halves.length - 1] - packed[packed.length - 1];
  if (least > most) return null;
  const meanOf = (pool: readonly number[]): number => sumOf(pool, (value) => value) / pool.length;
  const pools: number[][] = [];
  for (const [i, { level }] of stops.entries()) {
    let pool = [level - packed[i]];
    while (pools.length > 0 && meanOf(pools[pools.length - 1]) > meanOf(pool)) pool = pool.concat(pools.pop() ?? []);
    pools.push(pool);
  }
  return pools
    .flatMap((pool) => new Array<number>(pool.length).fill(Math.min(most, Math.max(least, meanOf(pool)))))
    .map((start, i) => start + packed[i]);
}

/** With its line at an `offset` across it, and its figures further on toward a `side`. */
export function sketchRunning(running: Running, offset: number, side: number): Sketch {
  const { axis, size, datum, stops, labels, isStaggered } = running;
  const axes = pageAxes(axis);
  const at = (level: number, past = 0): Vec2 => pointOn(axes, level, offset + side * past);
  const shift = Math.max(...stops.map(({ level }, i) => Math.abs(labels[i] - level)));
  const jog = shift > 0.01 ? Math.min(5, 1.5 + shift / 3) : 0;
  const levels = [datum, ...stops].map(({ level }) => level);
  const strokes: Stroke[] = [
    { from: at(Math.min(...levels)), to: at(Math.max(...levels)), kind: 'dimension' },
    ...[datum, ...stops].flatMap((foot) => extensionLine(axes, foot, offset)),
  ];
  const texts = stops.map(({ level, width, station: { text } }, i) => {
    const end = PAST + jog + (jog > 0 ? 0.7 : 0) + (isStaggered && i % 2 === 1 ? TEXT_HEIGHT * size + 2 * TEXT_GAP : 0);
    if (jog > 0) strokes.push({ from: at(level, PAST), to: at(labels[i], PAST + jog), kind: 'extension' });
    if (end > PAST + jog) strokes.push({ from: at(labels[i], PAST + jog), to: at(labels[i], end), kind: 'extension' });
    const [x, y] = at(labels[i], end + TEXT_GAP + (axis === 0 ? (TEXT_HEIGHT * size) / 2 : 0));
    return lettering({ text, x, y, size, align: axis === 0 ? 'center' : side > 0 ? 'left' : 'right' }, width);
  });
  const terminators = stops.map(({ level }): Terminator => {
    const way = Math.sign(level - datum.level);
    const isCramped = levels.some((other) => way * (level - other) > 0 && way * (level - other) < ARROW + ORIGIN);
    if (isCramped) return { kind: 'dot', at: at(level) };
    return { kind: 'arrowhead', at: at(level), direction: way > 0 ? axes.along : reversed(axes.along) };
  });
  return { strokes, terminators: [{ kind: 'origin', at: at(datum.level) }, ...terminators], texts };
}
