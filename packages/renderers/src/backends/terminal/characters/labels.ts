import { drawingMetrics } from '../../../pipeline';
import type { TerminalCell } from '../cells';
import { CLEAR, cellColor, contrastTo, PLAIN } from '../colors';
import type { Sketch } from '../sketch';
import { SAMPLES, type TerminalSettings } from '../terminal-options';
import { shrinkFaces } from './dots';
import { labelCells } from './label-cells';
import { inkOn } from './strokes';

/** Writes the labels over the cells, as real characters. */
export function placeLabels(cells: TerminalCell[][], sketch: Sketch, { size, mode, colors }: TerminalSettings): void {
  if (sketch.labels.length === 0) return;
  const dots = shrinkFaces(sketch, size.width, size.height);
  const hasSolidFaces = mode === 'blocks' && (colors === 'truecolor' || colors === '256');
  for (const label of sketch.labels) {
    const row = Math.floor(label.y / SAMPLES[1]);
    if (!cells[row] || label.opacity === 0) continue;
    const texts = labelCells(label.text, mode === 'ascii');
    const start = Math.round(label.x / SAMPLES[0] - drawingMetrics.shareBefore[label.align] * texts.length);
    const ink = inkOn(sketch, label);
    texts.forEach((text, k) => {
      const dot = row * size.width + start + k;
      const isOnFace = hasSolidFaces && dots.coverage[dot] >= 0.5;
      const under = isOnFace ? dots.colors[dot] : dots.background;
      const color = ink === PLAIN && under !== CLEAR ? contrastTo(under) : ink;
      if (cells[row][start + k] && text !== '') {
        const cell = { text, foreground: cellColor(color, colors), background: cellColor(under, colors) };
        cells[row][start + k] = cell;
        if (texts[k + 1] === '' && cells[row][start + k + 1]) cells[row][start + k + 1] = { ...cell, text: '' };
      }
    });
    blankHalves(cells[row]);
  }
}

/** A wide character that the picture's side or a later label cuts in two would push the rest of its row along. */
function blankHalves(row: TerminalCell[]): void {
  const isWide = (cell?: TerminalCell): boolean => cell !== undefined && labelCells(cell.text, false).length === 2;
  row.forEach((cell, column) => {
    const isHalf = cell.text === '' ? !isWide(row[column - 1]) : isWide(cell) && row[column + 1]?.text !== '';
    if (isHalf) row[column] = { ...cell, text: ' ' };
  });
}
