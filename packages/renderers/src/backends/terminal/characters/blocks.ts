import type { PaintStroke } from '../../../pipeline';
import { over } from '../../../shading/blend';
import type { TerminalCell } from '../cells';
import { CLEAR, cellColor, PLAIN } from '../colors';
import { rasterOf, type Sketch } from '../sketch';
import type { TerminalColors, TerminalSettings } from '../terminal-options';
import { type Dots, gridOf, shrinkFaces, strayInk, toneScale } from './dots';
import { inkDots } from './ink-dots';
import { type Stroke, strokesOf } from './strokes';

/**
 * How much of a dot a line of one pixel takes on a face. At its true width it would be lost, and at a whole dot, heavy.
 */
const EDGE_WEIGHT = 0.4;
/** A line that is on no face is the thing itself, so it takes more. */
const LINE_WEIGHT = 0.8;
const SHADES = '░▒▓█';

/** Two dots in each cell, one over the other, each in a colour of its own. */
export function drawBlocks(sketch: Sketch, settings: TerminalSettings): TerminalCell[][] {
  const { size, colors } = settings;
  const dots = shrinkFaces(sketch, size.width, 2 * size.height);
  const strokes = strokesOf(sketch, settings, dots.width, dots.height);
  const faces = tintFaces(sketch, dots, strokes);
  const inks = solidInks(sketch, settings, dots, strokes);
  const hasFewColors = colors === '16' || colors === 'none';
  const isFace = (dot: number): boolean => inks[dot] === CLEAR && dots.coverage[dot] >= 0.5;
  const colorAt = (dot: number): number => {
    if (inks[dot] !== CLEAR) return inks[dot];
    if (hasFewColors) return isFace(dot) ? dots.colors[dot] : colors === 'none' ? CLEAR : dots.background;
    if (dots.background !== CLEAR) return over(faces[dot], dots.coverage[dot], dots.background);
    return isFace(dot) ? faces[dot] : CLEAR;
  };
  const toneOf = toneScale({ ...dots, colors: faces });
  return gridOf(size.width, size.height, (column, row) => {
    const top = 2 * row * dots.width + column;
    const bottom = top + dots.width;
    if (!(hasFewColors && isFace(top) && isFace(bottom))) return halves(colorAt(top), colorAt(bottom), colors);
    const tone = (toneOf(faces[top]) + toneOf(faces[bottom])) / 2;
    const foreground = cellColor(over(dots.colors[top], 0.5, dots.colors[bottom]), colors);
    return {
      text: SHADES[Math.round(tone * (SHADES.length - 1))],
      foreground,
      background: cellColor(dots.background, colors),
    };
  });
}

/** The painter keeps the greatest coverage of a dot and not the sum, so even the densest mesh keeps its shading. */
function tintFaces(sketch: Sketch, { colors, width }: Dots, strokes: readonly Stroke[]): Int32Array {
  const image = colors.slice();
  const tints = strokes.map(({ line, points, width: trueWidth, cap, ink, isEdge }): PaintStroke => {
    const weight = isEdge || ink === PLAIN ? EDGE_WEIGHT : LINE_WEIGHT;
    const leastWidth = Math.min(1, weight * (line.width / sketch.pixelRatio));
    const color = ink === PLAIN ? 'black' : line.color;
    return { points, width: Math.max(trueWidth, leastWidth), cap, color, opacity: line.opacity };
  });
  sketch.painter.paint(rasterOf(image, width), tints);
  return image;
}

/** The markers, and the lines that have no face to be blended with. Other dots are `CLEAR`. */
function solidInks(sketch: Sketch, { colors }: TerminalSettings, dots: Dots, strokes: readonly Stroke[]): Int32Array {
  const { lines, edges, markers } = inkDots(sketch, dots, strokes);
  return markers.map((marker, dot) => {
    if (marker !== CLEAR) return marker;
    const isBlended = dots.coverage[dot] >= 0.5 && (colors !== '16' || lines[dot] === PLAIN);
    if (lines[dot] !== CLEAR && !isBlended) return lines[dot];
    return strayInk(dots, edges, dot);
  });
}

/** The terminal's own foreground can only be a cell's foreground, and likewise its background. */
function halves(top: number, bottom: number, colors: TerminalColors): TerminalCell {
  const upper = cellColor(top, colors);
  const lower = cellColor(bottom, colors);
  if (top === CLEAR) return { text: bottom === CLEAR ? ' ' : '▄', foreground: lower, background: null };
  if (bottom === CLEAR) return { text: '▀', foreground: upper, background: null };
  if (upper === null) return { text: lower === null ? '█' : '▀', foreground: null, background: lower };
  // Equal halves get no full block: many fonts leave a gap around one, but never around a cell's background.
  return { text: '▄', foreground: lower, background: upper };
}
