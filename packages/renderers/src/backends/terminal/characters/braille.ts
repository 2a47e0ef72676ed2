// Draws with braille patterns, and shades by ordered dithering with a 4 × 4 Bayer matrix.
import type { TerminalCell } from '../cells';
import { CLEAR, cellColor } from '../colors';
import type { Sketch } from '../sketch';
import type { TerminalSettings } from '../terminal-options';
import { gridOf, isBeside, shrinkFaces, strayInk, toneScale } from './dots';
import { inkDots } from './ink-dots';
import { strokesOf } from './strokes';

const BLANK = 0x2800;
/** The bit of each dot, in rows of two. The last row came later to braille, and so has the highest. */
const BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];
/** Bayer's order for dithering. It does not move with the model, so few cells change from frame to frame. */
const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
/** The share of dots that the darkest faces have. They must still show the gap of an edge. */
const SPARSEST = 0.3;

/** Eight dots in each cell, all in one colour. Faces are outlined and dithered, and a line across them is a gap. */
export function drawBraille(sketch: Sketch, settings: TerminalSettings): TerminalCell[][] {
  const { size, colors } = settings;
  const dots = shrinkFaces(sketch, 2 * size.width, 4 * size.height);
  const { lines, edges, markers } = inkDots(sketch, dots, strokesOf(sketch, settings, dots.width, dots.height));
  const toneOf = toneScale(dots);
  const isOutside = (dot: number): boolean => dots.coverage[dot] < 0.5;
  const isUnlined = (dot: number): boolean => edges[dot] === CLEAR && lines[dot] === CLEAR;
  const inkAt = (x: number, y: number): number => {
    const dot = y * dots.width + x;
    if (markers[dot] !== CLEAR) return markers[dot];
    if (isOutside(dot)) return lines[dot] || strayInk(dots, edges, dot);
    if (isBeside(dots, dot, isOutside)) return dots.colors[dot];
    // Where lines crowd together, gaps would leave nothing of the face.
    if (!isUnlined(dot) && isBeside(dots, dot, isUnlined)) return CLEAR;
    const share = SPARSEST + (1 - SPARSEST) * toneOf(dots.colors[dot]);
    return 16 * share > BAYER[4 * (y & 3) + (x & 3)] + 0.5 ? dots.colors[dot] : CLEAR;
  };
  const background = cellColor(dots.background, colors);
  return gridOf(size.width, size.height, (column, row) => {
    let pattern = 0;
    let color = CLEAR;
    for (let k = 0; k < BITS.length; k++) {
      const [x, y] = [2 * column + (k & 1), 4 * row + (k >> 1)];
      const ink = inkAt(x, y);
      if (ink === CLEAR) continue;
      pattern |= BITS[k];
      if (color === CLEAR || markers[y * dots.width + x] !== CLEAR) color = ink;
    }
    const text = pattern === 0 ? ' ' : String.fromCharCode(BLANK + pattern);
    return { text, foreground: cellColor(color, colors), background };
  });
}
