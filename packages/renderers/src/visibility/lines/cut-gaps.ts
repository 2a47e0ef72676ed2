// Haloed lines, after Appel, Rohlf and Stein: a line that passes behind another stops short of it on both sides.
import type { Polyline } from '../../geometry/join-polylines';
import { Overlaps } from '../../geometry/overlaps';
import { isClosed, lengthOf } from '../../geometry/polylines';
import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import { SegmentList } from '../../geometry/segment-list';
import type { ApparentCrossing } from './apparent-crossings';
import { HIDDEN, type NodePen } from './pen-set';

/** In pixels. Straightening and bending move a stroke no further from the pieces that it was made of. */
const DRIFT = 0.25;

/** Where lines cross at a shallow angle, a gap grows to no more than so many times its length at a right angle. */
const LONGEST = 3;

/** The cosine of a turn at which a gap ends, since the stroke goes on there as another edge. */
const CORNER = 0.5;

/** The strokes, with a gap in the visible ones at each crossing. `scale` is the pixels for each unit of `gap` and of widths. */
export function cutGaps(
  strokes: readonly Polyline[],
  crossings: readonly ApparentCrossing[],
  pens: readonly NodePen[],
  { gap, scale, buffers }: { gap: number; scale: number; buffers: ScratchBuffers },
): Polyline[] {
  // Each segment has its stroke's number for a pen.
  const segments = new SegmentList();
  const starts: number[] = [];
  const firstSegments = strokes.map(({ points, pen }, stroke) => {
    const first = segments.count;
    for (let at = 0, along = 0; pens[pen].rank !== HIDDEN && at + 2 < points.length; at += 2) {
      segments.addPart(points, at, at + 2, 0, 1, stroke);
      starts.push(along);
      along += segments.lengthOf(segments.count - 1);
    }
    return first;
  });
  const overlaps = new Overlaps(segments, buffers);
  const cuts = new Map<number, Span[]>();
  for (const crossing of crossings) {
    const { x, y, far, near } = crossing;
    const count = overlaps.select(Float64Array.of(x, y, x + DRIFT * far.dx, y + DRIFT * far.dy), 0, DRIFT);
    const isOwn = (segment: number): boolean => pens[strokes[segments.pens[segment]].pen].node === pens[far.pen].node;
    const hit = findFarSegment(segments, overlaps.near.subarray(0, count).filter(isOwn), crossing);
    if (!hit) continue;
    const stroke = segments.pens[hit.segment];
    const { points, pen } = strokes[stroke];
    const sine = Math.abs(far.dx * near.dy - far.dy * near.dx);
    const reach = (scale * (gap + (pens[pen].width + pens[near.pen].width) / 2)) / Math.max(sine, 1 / LONGEST);
    const [back, on] = [-1, 1].map((way) =>
      roomAlong(points, hit.segment - firstSegments[stroke], hit.along, way, reach),
    );
    const middle = starts[hit.segment] + hit.along;
    if (!cuts.has(stroke)) cuts.set(stroke, []);
    cuts.get(stroke)?.push([middle - back, middle + on]);
  }
  return strokes.flatMap((stroke, i) => {
    const spans = cuts.get(i);
    return spans
      ? partsBetween(stroke.points, spans, scale * gap).map((points) => ({ points, pen: stroke.pen }))
      : stroke;
  });
}

/** Two lengths along a stroke. */
type Span = [from: number, to: number];

/** Of the segments that go through a crossing, the one that best follows its far line, and the length along it to there. */
function findFarSegment(
  segments: SegmentList,
  candidates: Uint32Array,
  { x, y, far, near }: ApparentCrossing,
): { segment: number; along: number } | undefined {
  let hit: { segment: number; along: number } | undefined;
  let least = DRIFT;
  for (const segment of candidates) {
    const [x0, y0, x1, y1] = segments.segment(segment);
    const length = segments.lengthOf(segment);
    const [dx, dy] = [(x1 - x0) / length, (y1 - y0) / length];
    if (Math.abs(dx * far.dy - dy * far.dx) >= Math.abs(dx * near.dy - dy * near.dx) / 2) continue;
    const along = Math.min(Math.max((x - x0) * dx + (y - y0) * dy, 0), length);
    const distance = Math.hypot(x0 + along * dx - x, y0 + along * dy - y);
    if (distance >= least) continue;
    least = distance;
    hit = { segment, along };
  }
  return hit;
}

/** How far a stroke goes on one `way` from a length along one of its segments, up to `reach` or a corner. */
function roomAlong(points: readonly number[], segment: number, along: number, way: number, reach: number): number {
  const count = points.length / 2 - 1;
  const stepOf = (i: number): [number, number] => [
    points[2 * i + 2] - points[2 * i],
    points[2 * i + 3] - points[2 * i + 1],
  ];
  let room = way < 0 ? along : Math.hypot(...stepOf(segment)) - along;
  for (let at = segment, left = count; room < reach && left > 0; left--) {
    const next = isClosed(points) ? (at + way + count) % count : at + way;
    if (next < 0 || next >= count) break;
    const [a, b] = [stepOf(at), stepOf(next)];
    if (a[0] * b[0] + a[1] * b[1] < CORNER * Math.hypot(...a) * Math.hypot(...b)) break;
    room += Math.hypot(...b);
    at = next;
  }
  return Math.min(room, reach);
}

/** What some cuts leave of a stroke, but for crumbs that are shorter than `least`. */
function partsBetween(points: readonly number[], cuts: Span[], least: number): number[][] {
  const length = lengthOf(points);
  cuts.sort((a, b) => a[0] - b[0]);
  // A ring is unrolled for two laps, and followed from its first cut to the same cut a lap later.
  const isRing = isClosed(points);
  const path = isRing ? points.concat(points.slice(2)) : points;
  let from = isRing ? Math.max(...cuts.map(([, to]) => to - length), cuts[0][1]) : 0;
  const last: Span = isRing ? [cuts[0][0] + length, Infinity] : [length, Infinity];
  const parts: number[][] = [];
  for (const [start, end] of [...cuts, last]) {
    const to = Math.min(start, last[0]);
    if (to - from >= least) parts.push(slice(path, from, to));
    from = Math.max(from, end);
  }
  return parts;
}

function slice(points: readonly number[], from: number, to: number): number[] {
  const part: number[] = [];
  for (let at = 0, along = 0; at + 2 < points.length && along < to; at += 2) {
    const [dx, dy] = [points[at + 2] - points[at], points[at + 3] - points[at + 1]];
    const length = Math.sqrt(dx * dx + dy * dy);
    const add = (distance: number): void => {
      const share = (distance - along) / length;
      if (share >= 1) part.push(points[at + 2], points[at + 3]);
      else part.push(points[at] + share * dx, points[at + 1] + share * dy);
    };
    if (along + length > from) {
      if (part.length === 0) add(from);
      add(to);
    }
    along += length;
  }
  return part;
}
