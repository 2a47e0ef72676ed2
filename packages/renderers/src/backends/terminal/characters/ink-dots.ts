import { parseColor } from '@viewplane/core';
import type { PaintItem } from '../../../pipeline';
import { pack } from '../../../shading/blend';
import { PLAIN } from '../colors';
import { rasterOf, type Sketch } from '../sketch';
import type { Dots } from './dots';
import type { Stroke } from './strokes';

/** For each dot, the ink of the last thing of each kind that is on it, or `CLEAR`. No dot is partly inked. */
export function inkDots(
  sketch: Sketch,
  { width, height }: Dots,
  strokes: readonly Stroke[],
): Record<'edges' | 'lines' | 'markers', Int32Array> {
  const plain = sketch.plainInk === undefined ? undefined : pack(parseColor(sketch.plainInk));
  const paint = (items: readonly PaintItem[]): Int32Array => {
    const image = new Int32Array(width * height);
    sketch.painter.paint(rasterOf(image, width), items, { antialias: false });
    return image.map((ink) => (ink === plain ? PLAIN : ink));
  };
  const solid = ({ points, width, cap, line }: Stroke): PaintItem => ({
    points,
    width,
    cap,
    color: line.color,
    opacity: 1,
  });
  const [edges, lines] = [true, false].map((kind) => paint(strokes.filter(({ isEdge }) => isEdge === kind).map(solid)));
  const scale = height / sketch.height;
  const markers = paint(
    sketch.markers.map(({ x, y, shape, size, color, opacity }) => ({
      x: (x * width) / sketch.width,
      y: y * scale,
      shape,
      size: size * scale,
      color,
      opacity: Math.ceil(opacity),
    })),
  );
  return { edges, lines, markers };
}
