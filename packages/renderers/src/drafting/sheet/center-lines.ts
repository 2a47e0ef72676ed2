import type { Vec2 } from '@viewplane/core';
import { dot, subtract } from '@viewplane/core/internal';
import type { Drawing } from '../../visibility/drawing';
import type { Bore } from './bores';
import type { Trace } from './cutting-planes';
import type { Placed } from './layout';
import type { Pencil } from './pencil';
import { along, type CuttingPlane } from './views';

/** In mm: how far a centre line passes what it is the centre of, and the least radius that has one. */
export const OVERHANG = 2;
const SMALLEST = 0.75;

/** In mm. Lines that are nearer than this are one line, or their dashes would fill each other's gaps. */
const TOGETHER = 0.2;

/** The share of its radius by which a side of the coarsest bore falls inside the circle. */
const SAG = 0.05;

/** A line across the page, where `axis` is 0, or down it. */
interface Stretch {
  readonly axis: number;
  readonly level: number;
  readonly start: number;
  end: number;
}

/** A cross on each bore that is seen end-on, and an axis through each that is seen from the side. */
export function drawCenterLines(
  pencil: Pencil,
  bores: readonly Bore[],
  { aspect, toPage }: Placed,
  traces: readonly Trace[],
  factor: number,
  drawing: Drawing,
): void {
  const isInSight = ({ ends, direction, radius }: Bore): boolean =>
    Math.abs(dot(direction, aspect.axes[2])) > 0.5 &&
    showsCircle(drawing, toPage(along(aspect.axes, ends[0])), factor * radius);
  // A section shows no hidden bores, so it has the centre lines only of those that it goes through or looks into.
  const shown = bores.filter(
    (bore) => aspect.planes.length === 0 || aspect.planes.some((plane) => meets(bore, plane)) || isInSight(bore),
  );
  const stretches = shown.flatMap(({ ends, direction, radius }): Stretch[] => {
    const [a, b] = ends.map((end) => toPage(along(aspect.axes, end)));
    const stretch = (axis: number, past: number): Stretch => ({
      axis,
      level: a[1 - axis],
      start: Math.min(a[axis], b[axis]) - past,
      end: Math.max(a[axis], b[axis]) + past,
    });
    if (factor * radius < SMALLEST) return [];
    const runs = along(aspect.axes, direction).findIndex((share) => Math.abs(share) > 0.5);
    return runs < 2 ? [stretch(runs, OVERHANG)] : [0, 1].map((axis) => stretch(axis, factor * radius + OVERHANG));
  });
  const isTraced = ({ axis, level }: Stretch): boolean =>
    traces.some(({ ends }) => ends.every((end) => Math.abs(toPage(end)[1 - axis] - level) < TOGETHER));
  for (const { axis, level, start, end } of merge(stretches.filter((stretch) => !isTraced(stretch))))
    pencil.chain('center-line', axis === 0 ? [start, level, end, level] : [level, start, level, end]);
}

function meets({ ends, radius }: Bore, { point, normal }: CuttingPlane): boolean {
  const heights = ends.map((end) => dot(subtract(end, point), normal)) as Vec2;
  return Math.min(...heights) < radius / 2 && Math.max(...heights) > -radius / 2;
}

/** Whether visible lines follow a third of a circle, which a line that only touches it never does. */
function showsCircle({ lines }: Drawing, [x, y]: Vec2, radius: number): boolean {
  const isOn = (px: number, py: number): boolean => Math.abs(Math.hypot(px - x, py - y) - radius) < SAG * radius;
  let length = 0;
  for (const { points } of lines.visible) {
    for (let i = 2; i < points.length; i += 2) {
      const [ax, ay, bx, by] = [points[i - 2], points[i - 1], points[i], points[i + 1]];
      if (isOn(ax, ay) && isOn(bx, by) && isOn((ax + bx) / 2, (ay + by) / 2)) length += Math.hypot(bx - ax, by - ay);
    }
  }
  return length > (2 * Math.PI * radius) / 3;
}

function merge(stretches: Stretch[]): Stretch[] {
  const merged: Stretch[] = [];
  for (const stretch of stretches.sort((a, b) => a.start - b.start)) {
    const { axis, level, start, end } = stretch;
    const met = merged.find(
      (other) => other.axis === axis && Math.abs(other.level - level) < TOGETHER && other.end >= start,
    );
    if (met) met.end = Math.max(met.end, end);
    else merged.push(stretch);
  }
  return merged;
}
