import { isClosed } from '../../geometry/polylines';
import { StrokeEnds } from './stroke-ends';

/** A run of up to this many strokes may be turned about. Longer ones would cost more time than they save travel. */
const LONGEST_RUN = 24;

/**
 * Orders strokes to cut the travel between them, for a pen that starts at the top left. A stroke may be reversed, and
 * a closed one may start at any of its points.
 */
export function orderStrokes(strokes: readonly number[][]): number[][] {
  return turnRuns(nearestFirst(strokes));
}

/** How far the pen moves while it is up, from the top left to the end of the last stroke. */
export function travelOf(strokes: readonly number[][]): number {
  return strokes.reduce((sum, stroke, i) => {
    const [x, y] = i > 0 ? strokes[i - 1].slice(-2) : [0, 0];
    return sum + Math.sqrt((stroke[0] - x) ** 2 + (stroke[1] - y) ** 2);
  }, 0);
}

function nearestFirst(strokes: readonly number[][]): number[][] {
  const points: number[] = [];
  const owners: number[] = [];
  const firsts = [0];
  strokes.forEach((stroke, i) => {
    const last = stroke.length - 2;
    const [step, end] = isClosed(stroke) ? [2, last] : [last, stroke.length];
    for (let at = 0; at < end; at += step) {
      points.push(stroke[at], stroke[at + 1]);
      owners.push(i);
    }
    firsts.push(owners.length);
  });
  const ends = new StrokeEnds(points);
  const ordered: number[][] = [];
  for (let point = ends.nearest(0, 0); point >= 0; ) {
    const owner = owners[point];
    const stroke = startAt(strokes[owner], point - firsts[owner]);
    for (let own = firsts[owner]; own < firsts[owner + 1]; own++) ends.remove(own);
    ordered.push(stroke);
    point = ends.nearest(stroke[stroke.length - 2], stroke[stroke.length - 1]);
  }
  return ordered;
}

function startAt(stroke: number[], end: number): number[] {
  if (end === 0) return stroke;
  return isClosed(stroke) ? stroke.slice(2 * end).concat(stroke.slice(2, 2 * end + 2)) : backward(stroke);
}

function backward(stroke: readonly number[]): number[] {
  return stroke.map((_, k) => stroke[stroke.length - 2 - k + 2 * (k & 1)]);
}

/** Two-opt: draws a run of strokes backward wherever that shortens the two moves around it. */
function turnRuns(strokes: readonly number[][]): number[][] {
  // Stop 0 is where the pen starts. Stops 2i + 1 and 2i + 2 are the ends of the i-th stroke to be drawn.
  const count = 2 * strokes.length + 1;
  const stops = new Uint32Array(count).map((_, i) => i);
  const xs = new Float64Array(count);
  const ys = new Float64Array(count);
  for (let stop = 1; stop < count; stop++) {
    const stroke = strokes[(stop - 1) >> 1];
    const at = stop % 2 === 1 ? 0 : stroke.length - 2;
    xs[stop] = stroke[at];
    ys[stop] = stroke[at + 1];
  }
  const gap = (a: number, b: number): number =>
    b < count ? Math.sqrt((xs[a] - xs[b]) * (xs[a] - xs[b]) + (ys[a] - ys[b]) * (ys[a] - ys[b])) : 0;
  for (let first = 1; first < count; first += 2) {
    for (let last = first + 1; last < Math.min(count, first + 2 * LONGEST_RUN); last += 2) {
      if (gap(first - 1, last) + gap(first, last + 1) >= gap(first - 1, first) + gap(last, last + 1)) continue;
      for (const list of [stops, xs, ys]) list.subarray(first, last + 1).reverse();
    }
  }
  return strokes.map((_, i) => {
    const stop = stops[2 * i + 1];
    return stop % 2 === 1 ? strokes[(stop - 1) >> 1] : backward(strokes[(stop - 1) >> 1]);
  });
}
