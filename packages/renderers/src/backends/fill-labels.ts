import { type DrawingLabel, drawingMetrics } from '../pipeline';
import { oneLine } from '../pipeline/text/visible-text';

type Context = CanvasText & CanvasTextDrawingStyles & CanvasFillStrokeStyles & CanvasCompositing;

/** Writes labels in a canvas's own fonts, which have every script. */
export function fillLabels(context: Context, labels: readonly Omit<DrawingLabel, 'node'>[]): void {
  context.textBaseline = 'alphabetic';
  for (const { text, x, y, size, align, color, opacity } of labels) {
    context.font = fontOf(size);
    context.textAlign = align;
    context.fillStyle = color;
    context.globalAlpha = opacity;
    context.fillText(oneLine(text), x, y + drawingMetrics.baseline * size);
  }
}

export function measureLabel(context: Context, { text, size }: Pick<DrawingLabel, 'text' | 'size'>): number {
  context.font = fontOf(size);
  return context.measureText(oneLine(text)).width;
}

function fontOf(size: number): string {
  return `${size}px sans-serif`;
}
