import type { Vec2 } from '@viewplane/core';
import { CONTACT, diagonalOf, subtract } from '@viewplane/core/internal';
import type { Units } from '../paper/scale';
import { widthOf } from '../plot/lettering';
import type { Placed } from './layout';
import { ARROW, type Pencil, TEXT } from './pencil';
import type { SheetSettings } from './sheet-options';
import { type Aspect, type Aspects, sizeOf } from './views';

/** One overall size. */
export interface Dimension {
  /** Its place among the aspects. */
  readonly view: number;
  /** 0 where it runs across the page, and 1 where it runs down. */
  readonly axis: number;
  /** −1 where it stands above or to the left of the view, and 1 where below or to the right. */
  readonly side: number;
  /** In the model's units. */
  readonly value: number;
  /** The units of its figures in each of the model's. */
  readonly conversion: number;
}

/**
 * In mm: from the outline to the dimension line, and by which an extension line stops short of one and passes the
 * other.
 */
export const STAND_OFF = 10;
const SHORT = 1;
const PAST = 2;

/** From the middle of the figures to a line that runs under them or breaks for them. */
const TEXT_CLEAR = 3;

/** In metres: from this length up, a model is a structure, however thin. */
const STRUCTURE = 10;

/** With `auto`, a model in metres is dimensioned in mm where a figure would be less than 1 and none would be long. */
export function chooseDimensionUnits([{ box }]: Aspects, { units, dimensionUnits }: SheetSettings): Units {
  if (dimensionUnits !== 'auto') return dimensionUnits;
  const tolerance = CONTACT * diagonalOf(box);
  const sides = subtract(box.max, box.min).filter((side) => side > tolerance);
  const isSmall = sides.some((side) => side < 1 - tolerance) && sides.every((side) => side < STRUCTURE);
  return units === 'm' && isSmall ? 'mm' : units;
}

/**
 * The width, the height and the depth, each on the outer side of one of the two views that show it. A view that is
 * cut may have lost the very corners that are measured, so it comes second.
 */
export function chooseDimensions(aspects: Aspects, [across, down]: Vec2, conversion: number): Dimension[] {
  const choices = [
    [
      { view: 0, axis: 0, side: -down },
      { view: 1, axis: 0, side: down },
    ],
    [
      { view: 0, axis: 1, side: -across },
      { view: 2, axis: 1, side: across },
    ],
    [
      { view: 2, axis: 0, side: -down },
      { view: 1, axis: 1, side: -across },
    ],
  ];
  return choices
    .map((pair) => pair.find(({ view }) => aspects[view].planes.length === 0) ?? pair[0])
    .map((choice) => ({ ...choice, conversion, value: sizeOf(aspects[choice.view])[choice.axis] }))
    .filter(({ value }) => value > CONTACT * diagonalOf(aspects[0].box));
}

/** To about a hundredth of a millimetre on the paper, and to two decimals at least. `factor` is mm for each unit. */
function figuresOf({ value, conversion }: Dimension, factor: number): string {
  const decimals = Math.min(20, Math.max(2, Math.round(Math.log10((100 * factor) / conversion))));
  return `${Number((value * conversion).toFixed(decimals))}`;
}

/** How far its figures and extension lines reach past the dimension line. */
export function reachOf(dimension: Dimension, factor: number): number {
  const { axis, side, value } = dimension;
  if (axis === 0) return side < 0 ? 2 * TEXT_CLEAR : PAST;
  const width = widthOf(figuresOf(dimension, factor), TEXT.normal);
  return isRoomy(value * factor, 2 * TEXT_CLEAR) ? Math.max(PAST, width / 2) : PAST + SHORT + width;
}

function isRoomy(length: number, taken: number): boolean {
  return length >= 2 * ARROW + taken + SHORT;
}

/** `offset` is from the model's box to the dimension line. */
export function drawDimension(
  pencil: Pencil,
  dimension: Dimension,
  placed: Placed,
  offset: number,
  factor: number,
): void {
  const { axis, side } = dimension;
  const { x, y, width, height } = placed.area;
  const [start, end] = axis === 0 ? [x, x + width] : [y, y + height];
  const level = (axis === 0 ? y + (side > 0 ? height : 0) : x + (side > 0 ? width : 0)) + side * offset;
  const at = (place: number, aside = level): Vec2 => (axis === 0 ? [place, aside] : [aside, place]);
  const line = (from: Vec2, to: Vec2): void => pencil.line('dimension', [...from, ...to]);
  for (const corner of cornersOf(placed.aspect, dimension).map(placed.toPage))
    line(at(corner[axis], corner[1 - axis] + side * SHORT), at(corner[axis], level + side * PAST));

  const [before, after] = overhangOf(dimension, factor);
  const outward = before === 0 ? 1 : -1;
  pencil.arrowhead('dimension', at(start), at(-outward, 0));
  pencil.arrowhead('dimension', at(end), at(outward, 0));

  // Figures stand upright, as in ISO 129's second method, so an upright line is broken for them.
  const middle = (start + end) / 2;
  const stops =
    axis === 1 && before === 0 ? [start, middle - TEXT_CLEAR, middle + TEXT_CLEAR, end] : [start - before, end + after];
  for (let i = 0; i < stops.length; i += 2) line(at(stops[i]), at(stops[i + 1]));
  const text = figuresOf(dimension, factor);
  const half = widthOf(text, TEXT.normal) / 2;
  const place =
    axis === 0
      ? at(after > before ? end + after - half : middle, level - TEXT_CLEAR)
      : at(middle, level + (before === 0 ? 0 : side * (PAST + SHORT + half)));
  pencil.text('dimension', text, place, TEXT.normal);
}

/** How far a dimension that is too short for its arrows or its figures reaches past its two ends. */
export function overhangOf(dimension: Dimension, factor: number): Vec2 {
  const { axis, value } = dimension;
  const tail = isRoomy(value * factor, axis === 0 ? 0 : 2 * TEXT_CLEAR) ? 0 : ARROW + PAST;
  const width = widthOf(figuresOf(dimension, factor), TEXT.normal);
  return [tail, axis === 0 && width + 2 * SHORT > value * factor ? tail + SHORT + width : tail];
}

/** Of the model's points at each end of the dimension, the nearest to its side. Extension lines start from them. */
function cornersOf(aspect: Aspect, { axis, side }: Dimension): Vec2[] {
  const { box } = aspect;
  const tolerance = CONTACT * diagonalOf(box);
  // The model's y runs up, and the page's down.
  const toward = axis === 0 ? -side : side;
  return [box.min[axis], box.max[axis]].map((end) => {
    let best = -Infinity;
    for (const points of aspect.points()) {
      for (let at = 0; at < points.length; at += 3)
        if (Math.abs(points[at + axis] - end) <= tolerance) best = Math.max(best, toward * points[at + 1 - axis]);
    }
    return axis === 0 ? [end, toward * best] : [toward * best, end];
  });
}
