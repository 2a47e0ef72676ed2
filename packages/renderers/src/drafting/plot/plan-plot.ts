import { checkChoice, checkNumber, checkOptions } from '@viewplane/core';
import { invalid } from '@viewplane/core/internal';
import { cutDashes } from '../../geometry/dash';
import { joinPolylines } from '../../geometry/join-polylines';
import { addSegments, lengthOf } from '../../geometry/polylines';
import { SegmentList } from '../../geometry/segment-list';
import { STROKE_WIDTH } from '../../pipeline/text/glyphs';
import type { Drawing, DrawingLine } from '../../visibility/drawing';
import { outlineOfMarker, strokesOfLabel } from './lettering';
import { orderStrokes, travelOf } from './order-strokes';
import { choosePenColors } from './pen-colors';

export interface PlotOptions {
  /** A shorter line is dropped. It is in the drawing's unit, and 0.1 by default. */
  speck?: number;
  /**
   * `color` gives a layer to each colour, and `width` to each width of each colour. It is `width` by default for a
   * drawing with an `outlineWidth`.
   */
  layers?: 'color' | 'width';
}

/** A Drawing as a pen draws it, in the same coordinates. */
export interface Plot extends Pick<Drawing, 'width' | 'height' | 'unit' | 'scale'> {
  /** One for each pen, from the one with the most to draw. Lines in vertex colours share at most eight. */
  layers: PlotLayer[];
}

export interface PlotLayer {
  /** `#rrggbb`. */
  color: string;
  /** That of its narrowest line, since one pen has to draw them all. */
  width: number;
  /** Flat x and y, in the order of drawing. */
  strokes: number[][];
  /** How far the pen moves while it is down, and while it is up, starting from the top left. */
  length: number;
  travel: number;
}

/** The joiner's pixels for each unit. It then closes gaps of 0.0025 mm, and drops points within 0.005 mm of a line. */
const JOINING = 2;

/** A dash of no length is a dot, and plotting programs drop a stroke that does not move. */
const DOT = 0.02;

/** Widths that agree to so many digits are one pen's, however they were worked out. */
const PEN_DIGITS = 3;

/** What one pen has to draw. */
interface Load {
  readonly lines: DrawingLine[];
  /** Letters and markers, which are kept as they are, however small. */
  readonly marks: number[][];
  markWidth: number;
}

/** Turns lines, dashes, labels and markers into strokes, in an order that cuts travel. Fills are left out. */
export function planPlot(drawing: Drawing, options: PlotOptions = {}): Plot {
  if (!Array.isArray(drawing?.lines?.visible)) throw invalid('planPlot: the drawing', 'a Drawing', drawing);
  checkOptions('planPlot', options, ['speck', 'layers']);
  const speck = checkNumber('planPlot: speck', options.speck ?? 0.1, { min: 0 });
  const usual = drawing.lines.visible.some(({ weighted }) => weighted) ? 'width' : 'color';
  const isByWidth = checkChoice('planPlot: layers', options.layers ?? usual, ['color', 'width']) === 'width';
  const layers = [...sortByColor(drawing)].flatMap(([color, load]) =>
    (isByWidth ? sortByWidth(load) : [load]).map((own) => planLayer(color, own, speck)),
  );
  const { width, height, unit, scale } = drawing;
  const used = layers.filter(({ strokes }) => strokes.length > 0).sort((a, b) => b.length - a.length);
  return { width, height, unit, scale, layers: used };
}

function sortByColor({ lines, markers, labels }: Drawing): Map<string, Load> {
  const loads = new Map<string, Load>();
  const loadOf = (color: string): Load => {
    if (!loads.has(color)) loads.set(color, { lines: [], marks: [], markWidth: Infinity });
    return loads.get(color) as Load;
  };
  const drawn = lines.visible.concat(lines.hidden).filter(({ opacity }) => opacity > 0);
  const penColorOf = choosePenColors(drawn);
  for (const line of drawn) loadOf(penColorOf(line)).lines.push(line);
  for (const mark of [...markers, ...labels].filter(({ opacity }) => opacity > 0)) {
    const load = loadOf(mark.color);
    for (const stroke of 'text' in mark ? strokesOfLabel(mark) : [outlineOfMarker(mark)]) load.marks.push(stroke);
    load.markWidth = Math.min(load.markWidth, (STROKE_WIDTH * mark.size) / 100);
  }
  return loads;
}

/** Letters and markers take no pen of their own, but the one that is nearest to their width. */
function sortByWidth(load: Load): Load[] {
  const loads = new Map<number, Load>();
  for (const line of load.lines) {
    const width = Number(line.width.toPrecision(PEN_DIGITS));
    if (!loads.has(width)) loads.set(width, { lines: [], marks: [], markWidth: Infinity });
    loads.get(width)?.lines.push(line);
  }
  if (loads.size === 0) return [load];
  const misfit = (width: number): number => Math.abs(width - load.markWidth);
  const nearest = [...loads.keys()].reduce((best, width) => (misfit(width) < misfit(best) ? width : best));
  return [...loads].map(([width, own]) => (width === nearest ? { ...load, lines: own.lines } : own));
}

function planLayer(color: string, { lines, marks, markWidth }: Load, speck: number): PlotLayer {
  // Gaps that are no more than specks would only be filled in by the ink.
  const isDashed = ({ dash }: DrawingLine): boolean => dash.reduce((sum, part) => sum + part, 0) > Math.max(speck, DOT);
  const isLong = (points: number[]): boolean => lengthOf(points) >= speck;
  const solid = join(lines.filter((line) => !isDashed(line))).filter(isLong);
  const dashes = lines
    .filter((line) => isDashed(line) && isLong(line.points))
    .flatMap(({ points, dash }) => cutDashes(points, dash));
  const dots = dashes.filter((dash) => lengthOf(dash) < DOT).map(([x, y]) => [x - DOT / 2, y, x + DOT / 2, y]);
  const long = join(dashes.filter((dash) => lengthOf(dash) >= DOT).map((points) => ({ points })));
  const strokes = orderStrokes([...solid, ...long, ...dots, ...marks]);
  return {
    color,
    width: lines.length > 0 ? lines.reduce((least, { width }) => Math.min(least, width), Infinity) : markWidth,
    strokes,
    length: strokes.reduce((sum, stroke) => sum + lengthOf(stroke), 0),
    travel: travelOf(strokes),
  };
}

/** Joins lines end to end, whichever nodes they are of, and drops the points that are in line. */
function join(lines: readonly { points: readonly number[] }[]): number[][] {
  const pieces = new SegmentList();
  for (const { points } of lines) addSegments(pieces, points, JOINING, 0);
  return joinPolylines(pieces).map(({ points }) => points.map((value) => value / JOINING));
}
