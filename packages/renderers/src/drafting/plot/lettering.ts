import { circle, rectangle } from '../../geometry/polylines';
import { BASELINE, SHARE_BEFORE } from '../../pipeline/text/align';
import { setText } from '../../pipeline/text/set-text';
import type { DrawingLabel, DrawingMarker } from '../../visibility/drawing';

/** The length of a line of text in the built-in font, which is near what it is in SVG. */
export function widthOf(text: string, size: number): number {
  return (size / 100) * setText(text).reduce((sum, { advance }) => sum + advance, 0);
}

/** A plotter cannot draw a font's outlines with one stroke, so it gets the built-in font's middle lines. */
export function strokesOfLabel({ text, x, y, size, align }: DrawingLabel): number[][] {
  const scale = size / 100;
  let next = x - SHARE_BEFORE[align] * widthOf(text, size);
  return setText(text).flatMap(({ advance, strokes }) => {
    const left = next;
    next += scale * advance;
    return strokes.map((stroke) =>
      stroke.map((value, k) => (k % 2 === 0 ? left + scale * value : y + BASELINE * size - scale * value)),
    );
  });
}

export function outlineOfMarker({ x, y, size, shape }: DrawingMarker): number[] {
  if (shape === 'square') return rectangle(x - size / 2, y - size / 2, size, size);
  return circle(x, y, size / 2, shape === 'diamond' ? 4 : 24);
}
