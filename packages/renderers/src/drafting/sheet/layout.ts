import { type Vec2, ViewplaneError } from '@viewplane/core';
import { MILLIMETRES } from '@viewplane/core/internal';
import { type Area, formatSize } from '../paper/page';
import { formatScale, scalesBetween } from '../paper/scale';
import type { SheetSettings } from './sheet-options';
import { type Aspect, sizeOf } from './views';

/** Where a view stands on the page. */
export interface Placed {
  readonly aspect: Aspect;
  readonly scale: number;
  /** Takes the model's units, along the view's right and up, to the page. */
  toPage(point: ArrayLike<number>): Vec2;
  /** The model's box. */
  readonly area: Area;
}

/** The mm that a view needs beside the model: for x and then y, before it and after it. */
export type Clearance = readonly [x: Vec2, y: Vec2];

export interface Brief {
  readonly aspects: readonly Aspect[];
  /** For x and for y: 1 where the other view comes after the main one, and −1 where it comes before. */
  readonly order: Vec2;
  /** The spaces that the title block leaves, the better first. */
  readonly spaces: readonly Area[];
  clearanceOf(index: number, scale: number): Clearance;
}

/** A column or a row: its extent, and where its aligned views start within it. */
interface Track {
  readonly size: number;
  readonly lead: number;
}

/** The least gap between two views with all their notes, and between those and the border. */
const GAP = 2;

/** Nobody measures the isometric view, so it takes any round scale that fills its corner, down to a third. */
const ROUND_SCALES = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8];
const LEAST_SHARE = 1 / 3;

/** Places the views at the scale that was asked for, or else at the largest standard one that fits. */
export function layOut(brief: Brief, { scale, units, frame, page }: SheetSettings): Placed[] {
  const millimetres = MILLIMETRES[units];
  const asked = scale === 'auto' ? null : arrange(brief, scale, millimetres);
  if (asked) return asked;
  const longest = Math.max(...brief.aspects.flatMap(sizeOf));
  const most = longest > 0 ? Math.max(frame.width, frame.height) / (longest * millimetres) : 1;
  for (const standard of most > 0 ? scalesBetween(most, most / 100) : []) {
    const placed = arrange(brief, standard, millimetres);
    if (placed && scale === 'auto') return placed;
    if (!placed) continue;
    const cause = `at ${formatScale(scale as number)} the views do not fit a sheet of ${formatSize(page)}`;
    throw new ViewplaneError('too-large', `${cause}; use the scale ${formatScale(standard)}, or a larger page`);
  }
  throw new ViewplaneError('too-large', `a sheet of ${formatSize(page)} has no room for the views; use a larger page`);
}

/** The isometric view goes in the free corner, or else in a column or a row of its own. */
function arrange(brief: Brief, scale: number, millimetres: number): Placed[] | null {
  for (const isometric of [scale, ...scalesBetween(scale, LEAST_SHARE * scale, ROUND_SCALES)]) {
    const scales = [scale, scale, scale, isometric];
    const sizes = brief.aspects.map((aspect, i) => sizeOf(aspect).map((side) => side * scales[i] * millimetres));
    const clearances = scales.map((own, i) => brief.clearanceOf(i, own));
    for (const apart of [-1, 0, 1]) {
      for (const space of brief.spaces) {
        const [xs, ys] = [0, 1].map((axis) => spread(axis, apart, brief.order[axis], sizes, clearances, space));
        if (!xs || !ys) continue;
        return brief.aspects.map((aspect, i) => {
          const area = { x: xs[i], y: ys[i], width: sizes[i][0], height: sizes[i][1] };
          const [factor, { min, max }] = [scales[i] * millimetres, aspect.box];
          const toPage: Placed['toPage'] = (p) => [
            area.x + factor * (p[0] - min[0]),
            area.y + factor * (max[1] - p[1]),
          ];
          return { aspect, scale: scales[i], area, toPage };
        });
      }
    }
  }
  return null;
}

/** Where each view starts along one axis, or null where they do not fit. `apart` is the axis with a third track. */
function spread(
  axis: number,
  apart: number,
  order: number,
  sizes: readonly number[][],
  clearances: readonly Clearance[],
  space: Area,
): number[] | null {
  const trackOf = (...views: number[]): Track => {
    const [before, after] = [0, 1].map((end) => Math.max(...views.map((view) => clearances[view][axis][end])));
    return { size: before + sizes[views[0]][axis] + after, lead: before };
  };
  const [start, room] = axis === 0 ? [space.x, space.width] : [space.y, space.height];
  const [aligned, other] = axis === 0 ? [1, 2] : [2, 1];
  const [main, second, isometric] = [trackOf(0, aligned), trackOf(other), trackOf(3)];
  const slots = [main.size, apart < 0 ? Math.max(second.size, isometric.size) : second.size];
  if (apart === axis) slots.push(isometric.size);
  const gap = (room - slots.reduce((sum, size) => sum + size, 0)) / (slots.length + 1);
  if (!(gap >= GAP) || isometric.size > room - 2 * GAP) return null;
  const place = (track: Track, slot: number): number => {
    const middle = slots.slice(0, slot).reduce((sum, size) => sum + size + gap, gap) + slots[slot] / 2;
    return start + (order > 0 ? middle : room - middle) - track.size / 2 + track.lead;
  };
  const starts = [place(main, 0), 0, 0, start + (room - isometric.size) / 2 + isometric.lead];
  starts[aligned] = starts[0];
  starts[other] = place(second, 1);
  if (apart < 0 || apart === axis) starts[3] = place(isometric, slots.length - 1);
  return starts;
}
