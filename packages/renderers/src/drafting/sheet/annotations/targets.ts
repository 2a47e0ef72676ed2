// The places on a feature at which a leader can end.
import type { Vec2, Vec3 } from '@viewplane/core';
import { cosDegrees } from '@viewplane/core/internal';
import { isParallel } from '../features/directions';
import type { CrossSection } from '../features/holes';
import { isWall, type PlacedSurface, type Wall } from '../features/placed-surfaces';
import { greatest, rangeOf } from '../lists';
import { bearingOf, dot2, heading, reversed, step } from '../vec2';
import { ISOMETRIC } from '../views/aspects';
import type { DrawnView, Visibility } from '../views/drawn-view';
import type { Target } from './annotation';

/** In degrees. ISO 128 keeps leaders 15° or more from the lines around them, most of which are level or upright. */
export const LEADER_ANGLES = [0, 90, 180, 270].flatMap((start) => [15, 30, 45, 60, 75].map((angle) => start + angle));

/** In mm of leader: how much worse a target is for each of these. */
export const PENALTY = { hidden: 30, throughMaterial: 12, indirect: 40, isometric: 15, onFace: 100 } as const;

/** A part of a circle, as a view shows it. */
export interface Arc {
  readonly center: Vec2;
  readonly radius: number;
  /** In degrees: the bearing of its middle, and how far it goes round. */
  readonly middle: number;
  readonly sweep: number;
  /** How far its facets stray from it. */
  readonly slack: number;
  /** Where it stands for a regular polygon within it: the number of its sides, one of which faces `middle`. */
  readonly sides?: number;
}

export function circleAt(center: Vec2, radius: number, slack: number): Arc {
  return { center, radius, middle: 0, sweep: 360, slack };
}

/** The rim of a hole or a boss, in a view that looks along it. */
export function rimIn(view: DrawnView, point: Vec3, { diameter, polygon }: CrossSection, slack: number): Arc {
  const circle = circleAt(view.project(point), diameter / 2, slack);
  return polygon ? { ...circle, sides: polygon.sides, middle: bearingOf(view.project(polygon.toSide)) } : circle;
}

/** At a bearing from its centre. */
function pointOn({ center, radius, middle, sides }: Arc, angle: number): Vec2 {
  if (!sides) return step(center, heading(angle), radius);
  const pitch = 360 / sides;
  const fromSide = angle - middle - pitch * Math.round((angle - middle) / pitch);
  return step(center, heading(angle), (radius * cosDegrees(pitch / 2)) / cosDegrees(fromSide));
}

export function slackOf(surfaces: readonly PlacedSurface[]): number {
  return rangeOf([0, ...surfaces.filter(isWall).map(({ deviation }) => deviation)])[1];
}

/** The aligned view that looks along a direction. */
export function viewAlong(views: readonly DrawnView[], direction: Vec3): DrawnView | undefined {
  return views.find(({ index, back }) => index !== ISOMETRIC && isParallel(back, direction));
}

/** How an arc is drawn. Lines must follow a third of it, which those that only touch it never do. */
export function visibilityOf(view: DrawnView, arc: Arc): Visibility | null {
  const { middle, sweep, slack } = arc;
  const count = 18;
  const angles = Array.from({ length: count }, (_, i) => middle + sweep * ((i + 0.5) / count - 0.5));
  const points = angles.map((angle) => pointOn(arc, angle));
  return view.lineThrough(points, slack, sweep < 180 ? 2 / 3 : 1 / 3);
}

/** Leaders along the radii of an arc. That of an inside corner is best met from its centre's side, which is the air. */
export function arcTargets(view: DrawnView, arc: Arc, isInside = false): Target[] {
  const { middle, sweep, slack } = arc;
  const whole = visibilityOf(view, arc);
  if (!whole) return [];
  const isWithin = (angle: number): boolean =>
    sweep >= 360 || Math.abs(((angle - middle + 540) % 360) - 180) < 0.4 * sweep;
  const angles = LEADER_ANGLES.filter(isWithin);
  return (angles.length > 0 ? angles : [middle]).flatMap((angle): Target[] => {
    const outward = heading(angle);
    const tip = pointOn(arc, angle);
    const line = view.lineThrough([tip], slack);
    if (!line) return [];
    const cost = line === 'hidden' || whole === 'hidden' ? PENALTY.hidden : 0;
    const ways = isInside ? [reversed(outward), outward] : [outward];
    return ways.map((direction, i) => ({ view: view.index, tip, direction, cost: cost + i * PENALTY.throughMaterial }));
  });
}

/** The last resort, for a wall whose profile no view shows: a dot on its face. */
export function faceTargets(views: readonly DrawnView[], { samples }: Wall): Target[] {
  return views.flatMap((view) => {
    const cost = PENALTY.onFace + (view.index === ISOMETRIC ? PENALTY.isometric : 0);
    const shown = samples.filter((point) => view.shows(point));
    return shown.map((point) => ({ view: view.index, tip: view.project(point), isOnFace: true, cost }));
  });
}

/** Of many features, the few at the edges of their group, from which a leader is soonest clear of the rest. */
export function outermost<Item>(items: readonly Item[], pointOf: (item: Item) => Vec2): Item[] {
  const ways = [20, 70, 110, 160, 200, 250, 290, 340].map(heading);
  if (items.length <= ways.length) return [...items];
  return [...new Set(ways.map((way) => greatest(items, (item) => dot2(pointOf(item), way))))];
}
