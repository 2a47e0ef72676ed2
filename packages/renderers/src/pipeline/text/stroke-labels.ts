// Sets labels in a stroke font, with grid fitting (hinting) so that small text stays sharp.
import { invalid } from '@viewplane/core/internal';
import type { DrawingLabel } from '../../visibility/drawing';
import type { PaintStroke } from '../brush';
import { BASELINE, SHARE_BEFORE } from './align';
import { CAP_HEIGHT, STROKE_WIDTH, X_HEIGHT } from './glyphs';
import { setText } from './set-text';

/**
 * Labels as strokes in the built-in font, at the size and in the place that they have in SVG, fitted to whole pixels.
 */
export function strokeLabels(labels: readonly Omit<DrawingLabel, 'node'>[]): PaintStroke[] {
  if (!Array.isArray(labels as unknown)) throw invalid('strokeLabels: the labels', 'a list', labels);
  const lines: PaintStroke[] = [];
  for (const label of labels) {
    if (typeof label?.text !== 'string' || !Number.isFinite(label.x + label.y + label.size + SHARE_BEFORE[label.align]))
      throw invalid('strokeLabels: each label', '{ text, x, y, align, size, color, opacity }', label);
    const { color, opacity } = label;
    const scale = label.size / 100;
    const width = Math.max(1, STROKE_WIDTH * scale);
    const glyphs = setText(label.text);
    const rowOf = fitHeights(label.y + BASELINE * label.size, scale, width);
    let x = label.x - SHARE_BEFORE[label.align] * scale * glyphs.reduce((sum, { advance }) => sum + advance, 0);
    for (const { advance, strokes } of glyphs) {
      const columnOf = fitStems(strokes, x, scale, width);
      for (const stroke of strokes) {
        const points = stroke.map((value, k) => (k % 2 === 0 ? columnOf(value) : rowOf(value)));
        lines.push({ points, width, color, opacity });
      }
      x += scale * advance;
    }
  }
  return lines;
}

/** The nearest place at which a stroke covers whole pixels. Between two rows, small text would be a grey blur. */
function snap(place: number, width: number): number {
  const half = Math.round(width) / 2;
  return Math.round(place - half) + half;
}

/** Takes a glyph's y to the picture's, with the baseline and the tops of small letters and capitals on whole pixels. */
function fitHeights(baseline: number, scale: number, width: number): (y: number) => number {
  const base = snap(baseline - width / 2, width);
  const small = Math.round(X_HEIGHT * scale + 0.2);
  const capital = Math.round(CAP_HEIGHT * scale + 0.2);
  return (y) =>
    base -
    (y <= X_HEIGHT ? (small * y) / X_HEIGHT : small + ((capital - small) * (y - X_HEIGHT)) / (CAP_HEIGHT - X_HEIGHT));
}

/** Takes a glyph's x to the picture's, moved so that its first upright stroke is on whole pixels. */
function fitStems(strokes: readonly number[][], left: number, scale: number, width: number): (x: number) => number {
  const stem = strokes.flatMap((stroke) => stroke.filter((x, k) => k % 2 === 0 && x === stroke[k + 2]))[0];
  const start = stem === undefined ? left : snap(left + scale * stem, width) - scale * stem;
  return (x) => start + scale * x;
}
