import type { TerminalCell } from '../cells';
import { cellColor, PLAIN } from '../colors';
import type { Sketch } from '../sketch';
import { SAMPLES, type TerminalSettings } from '../terminal-options';
import { edgeInk, gridOf, shrinkFaces, toneScale } from './dots';
import { Slopes } from './slopes';
import { inkOn, strokesOf } from './strokes';

/** From little ink to much. None of them looks like a line. */
const RAMP = ':+*#%@';
const MARKERS = { circle: 'o', square: '#', diamond: '*' };

/** One character of plain ASCII in each cell: a tone for a face, and a slope for a line. */
export function drawAscii(sketch: Sketch, settings: TerminalSettings): TerminalCell[][] {
  const { size, colors } = settings;
  const { width, height } = size;
  const dots = shrinkFaces(sketch, width, height);
  const toneOf = toneScale(dots);
  const slopes = new Slopes(width, height);
  for (const stroke of strokesOf(sketch, settings, width, height)) slopes.add(stroke);
  const background = cellColor(dots.background, colors);
  const cellOf = (text: string, ink: number): TerminalCell => ({
    text,
    foreground: cellColor(ink, colors),
    background,
  });
  const cells = gridOf(width, height, (column, row) => {
    const dot = row * width + column;
    const face = dots.colors[dot];
    const slope = slopes.at(dot);
    if (slope)
      return cellOf(slope.text, slope.stroke.isEdge ? face || edgeInk(slope.stroke.ink, dots) : slope.stroke.ink);
    return dots.coverage[dot] < 0.5
      ? cellOf(' ', PLAIN)
      : cellOf(RAMP[Math.round(toneOf(face) * (RAMP.length - 1))], face);
  });
  for (const marker of sketch.markers) {
    const column = Math.min(width - 1, Math.floor(marker.x / SAMPLES[0]));
    const row = Math.min(height - 1, Math.floor(marker.y / SAMPLES[1]));
    if (marker.opacity > 0 && cells[row]?.[column])
      cells[row][column] = cellOf(MARKERS[marker.shape], inkOn(sketch, marker));
  }
  return cells;
}
