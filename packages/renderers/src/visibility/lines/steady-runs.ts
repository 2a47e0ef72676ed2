import { addScaled, cross, evaluate, head, normalize, subtract, vectorAt } from '@viewplane/core/internal';
import { intersectRuns, totalOf } from '../../geometry/interval-union';
import { SPECK } from '../../geometry/tolerances';
import type { LineVisibility } from './line-visibility';

/** A stretch is a part of an outline where the depth behind it is so many times the shortest run. */
const CLEAR = 8;

/** A line dips behind an outline for no more than so many times the shortest run. */
const LONGEST_DIP = 4;

/** A stretch of a polyline that is all seen or all hidden. */
interface Run {
  isHidden: boolean;
  /** In pixels. It is infinite for one that goes on out of the picture. */
  length: number;
  /** A segment, and a start and an end within it, for each of its parts. */
  readonly parts: number[];
}

/**
 * For each of a polyline's `count` segments, its hidden runs, once those that flicker are settled: a seen stretch that is
 * shorter than `shortest` pixels is hidden unless it is a part of an outline, and a hidden one between two seen
 * ones is seen if it is under a third of that, or dips no further behind an outline.
 */
export function steadyRuns(
  visibility: LineVisibility,
  points: Float64Array,
  count: number,
  slack: number,
  shortest: number,
): number[][] {
  const runs = findRuns(visibility, points, count, slack);
  const isRing = [0, 1, 2].every((k) => points[k] === points[3 * count + k]);
  if (isRing && runs.length > 1 && runs[0].isHidden === runs[runs.length - 1].isHidden)
    runs[0].length = runs[runs.length - 1].length += runs[0].length;
  for (let i = 1; i + 1 < runs.length; i++) {
    const { isHidden, length } = runs[i];
    if (isHidden && length < LONGEST_DIP * shortest)
      runs[i].isHidden = length >= shortest / 3 && !isJustHidden(visibility, points, runs[i], slack, shortest / 3);
  }
  for (let first = 0, length = 0, i = 0; i <= runs.length; i++) {
    if (i < runs.length && !runs[i].isHidden) {
      length += runs[i].length;
      continue;
    }
    const stretch = length < shortest ? runs.slice(first, i) : [];
    if (length < shortest / 4 || !stretch.some((run) => standsClear(visibility, points, run, CLEAR * shortest)))
      for (const run of stretch) run.isHidden = true;
    first = i + 1;
    length = 0;
  }
  const hidden = Array.from({ length: count }, (): number[] => []);
  for (const { isHidden, parts } of runs) {
    for (let at = 0; isHidden && at < parts.length; at += 3) {
      const own = hidden[parts[at]];
      if (own.at(-1) === parts[at + 1]) own[own.length - 1] = parts[at + 2];
      else own.push(parts[at + 1], parts[at + 2]);
    }
  }
  return hidden;
}

/** Whether there is open space for some depth behind any of a run. */
function standsClear(visibility: LineVisibility, points: Float64Array, { parts }: Run, depth: number): boolean {
  for (let at = 0; at < parts.length; at += 3) {
    visibility.take(points, 3 * parts[at], 3 * parts[at] + 3);
    const part = parts.slice(at + 1, at + 3);
    if (totalOf(intersectRuns(part, visibility.findContacts(depth), 0)) < totalOf(part) / 2) return true;
  }
  return false;
}

/** Whether all of a run would be seen if it were moved some pixels to one side. */
function isJustHidden(
  visibility: LineVisibility,
  points: Float64Array,
  { parts }: Run,
  slack: number,
  pixels: number,
): boolean {
  const { eye, w, speck } = visibility.pinhole;
  const start = vectorAt(points, parts[0]);
  const chord = subtract(vectorAt(points, parts[parts.length - 3] + 1), start);
  const aside = normalize(cross(chord, addScaled(head(eye), start, -eye[3])));
  const moved = new Float64Array(6);
  return [-1, 1].some((way) => {
    const step = (way * pixels * speck * evaluate(w, start)) / SPECK;
    for (let at = 0; at < parts.length; at += 3) {
      for (let k = 0; k < 6; k++) moved[k] = points[3 * parts[at] + k] + step * aside[k % 3];
      if (!visibility.take(moved, 0, 3)) return false;
      visibility.test(slack, false);
      if (totalOf(intersectRuns(parts.slice(at + 1, at + 3), visibility.hidden, 0)) > 0) return false;
    }
    return true;
  });
}

function findRuns(visibility: LineVisibility, points: Float64Array, count: number, slack: number): Run[] {
  const { image } = visibility;
  const runs: Run[] = [];
  for (let segment = 0; segment < count; segment++) {
    if (!visibility.take(points, 3 * segment, 3 * segment + 3)) continue;
    const length = visibility.isClipped ? Infinity : Math.sqrt((image[4] - image[0]) ** 2 + (image[5] - image[1]) ** 2);
    visibility.test(slack, false);
    const { hidden } = visibility;
    for (let i = 0; i <= hidden.length; i++) {
      const start = i > 0 ? hidden[i - 1] : 0;
      const end = i < hidden.length ? hidden[i] : 1;
      if (end <= start) continue;
      if (runs.at(-1)?.isHidden !== (i % 2 === 1)) runs.push({ isHidden: i % 2 === 1, length: 0, parts: [] });
      const run = runs[runs.length - 1];
      run.length += (end - start) * length;
      run.parts.push(segment, start, end);
    }
  }
  return runs;
}
