// Chains segments into polylines: their ends are welded in a spatial hash, paired greedily at each joint, and followed.

import { PointSet } from './point-set';
import { isSpeck } from './polylines';
import type { SegmentList } from './segment-list';
import { straighten, straightenRing } from './straighten';
import { JOINT, STRAIGHT } from './tolerances';

export interface Polyline {
  /** Flat x and y. A closed one ends with its first point. */
  points: number[];
  /** Of its pieces' pens, the one with the most length. */
  pen: number;
}

/** Where more ends than this meet, finding the straightest pairs is not worth its cubic cost. */
const BUSY_JOINT = 8;

/**
 * Joins pieces of one group end to end, as straight on as can be, and returns them in the order of their groups.
 * `groups` has one for each pen, which is otherwise a group of its own.
 */
export function joinPolylines(pieces: SegmentList, groups?: readonly number[]): Polyline[] {
  const groupOf = (pen: number): number => (groups ? groups[pen] : pen);
  // Piece i has the ends 2i and 2i + 1.
  const joints = new PointSet(2 * pieces.count, JOINT);
  const jointOf = new Int32Array(2 * pieces.count);
  for (let end = 0; end < jointOf.length; end++) {
    jointOf[end] = joints.numberOf(pieces.points, 2 * end, groupOf(pieces.pens[end >> 1]));
  }
  const partners = pairEnds(jointOf, joints);
  const done = new Uint8Array(pieces.count);
  const polylines: Polyline[] = [];
  const lengths = new Float64Array(groups?.length ?? 0);
  const lastTallied = new Int32Array(lengths.length).fill(-1);

  const follow = (first: number, closed: boolean): void => {
    if (done[first >> 1] || jointOf[first] === jointOf[first ^ 1]) return;
    const path = [joints.points[2 * jointOf[first]], joints.points[2 * jointOf[first] + 1]];
    let pen = pieces.pens[first >> 1];
    for (let end = first; end >= 0 && !done[end >> 1]; end = partners[end ^ 1]) {
      done[end >> 1] = 1;
      path.push(joints.points[2 * jointOf[end ^ 1]], joints.points[2 * jointOf[end ^ 1] + 1]);
      if (!groups) continue;
      const own = pieces.pens[end >> 1];
      lengths[own] = (lastTallied[own] === first ? lengths[own] : 0) + pieces.lengthOf(end >> 1);
      lastTallied[own] = first;
      if (lengths[own] > lengths[pen]) pen = own;
    }
    const points = closed ? straightenRing(path.slice(0, -2), STRAIGHT) : straighten(path, STRAIGHT);
    if (closed) points.push(points[0], points[1]);
    if (!isSpeck(points)) polylines.push({ points, pen });
  };

  for (let end = 0; end < partners.length; end++) if (partners[end] < 0) follow(end, false);
  for (let end = 0; end < partners.length; end += 2) follow(end, true);
  return polylines.sort((a, b) => groupOf(a.pen) - groupOf(b.pen));
}

/** For each end, the end that carries on from it, or −1. */
function pairEnds(jointOf: Int32Array, joints: PointSet): Int32Array {
  const partners = new Int32Array(jointOf.length).fill(-1);
  // The ends at each joint are a linked list, which starts at `latest` and goes on through `earlier`.
  const latest = new Int32Array(joints.count).fill(-1);
  const earlier = new Int32Array(jointOf.length);
  for (let end = 0; end < jointOf.length; end++) {
    if (jointOf[end] === jointOf[end ^ 1]) continue;
    earlier[end] = latest[jointOf[end]];
    latest[jointOf[end]] = end;
  }
  const ends: number[] = [];
  const directions = new Float64Array(2 * BUSY_JOINT);
  for (let joint = 0; joint < joints.count; joint++) {
    let count = 0;
    for (let end = latest[joint]; end >= 0; end = earlier[end]) ends[count++] = end;
    if (count > 2 && count <= BUSY_JOINT) {
      for (let i = 0; i < count; i++) {
        const far = jointOf[ends[i] ^ 1];
        const dx = joints.points[2 * far] - joints.points[2 * joint];
        const dy = joints.points[2 * far + 1] - joints.points[2 * joint + 1];
        const length = Math.sqrt(dx * dx + dy * dy);
        directions[2 * i] = dx / length;
        directions[2 * i + 1] = dy / length;
      }
      pairStraightest(ends, count, directions, partners);
    } else {
      for (let i = 1; i < count; i += 2) {
        partners[ends[i - 1]] = ends[i];
        partners[ends[i]] = ends[i - 1];
      }
    }
  }
  return partners;
}

/** Pairs the two free ends whose directions are most nearly opposite, until fewer than two are left. */
function pairStraightest(ends: number[], count: number, directions: Float64Array, partners: Int32Array): void {
  for (let left = count; left > 1; left -= 2) {
    let best = Infinity;
    let a = 0;
    let b = 0;
    for (let i = 0; i < count; i++) {
      for (let j = i + 1; partners[ends[i]] < 0 && j < count; j++) {
        const cosine = directions[2 * i] * directions[2 * j] + directions[2 * i + 1] * directions[2 * j + 1];
        if (partners[ends[j]] >= 0 || cosine >= best) continue;
        best = cosine;
        a = ends[i];
        b = ends[j];
      }
    }
    partners[a] = b;
    partners[b] = a;
  }
}
