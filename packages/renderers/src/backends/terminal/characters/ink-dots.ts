import { parseColor } from '@viewplane/core';
import { Brush } from '../../../pipeline/brush';
import { pack } from '../../../shading/blend';
import { PLAIN } from '../colors';
import type { Sketch } from '../sketch';
import type { Dots } from './dots';
import type { Stroke } from './strokes';

/** For each dot, the ink of the last thing of each kind that is on it, or `CLEAR`. No dot is partly inked. */
export function inkDots(
  sketch: Sketch,
  { width, height }: Dots,
  strokes: readonly Stroke[],
): Record<'edges' | 'lines' | 'markers', Int32Array> {
  const plain = sketch.plainInk === undefined ? undefined : pack(parseColor(sketch.plainInk));
  const layer = (paint: (brush: Brush) => void): Int32Array => {
    const image = new Int32Array(width * height);
    const brush = new Brush(image, width, false, sketch.buffers);
    paint(brush);
    brush.finish();
    return image.map((ink) => (ink === plain ? PLAIN : ink));
  };
  const [edges, lines] = [true, false].map((kind) =>
    layer((brush) => {
      for (const stroke of strokes.filter(({ isEdge }) => isEdge === kind)) {
        brush.dip({ color: stroke.line.color, opacity: 1 });
        brush.stroke(stroke.points, stroke.width, stroke.line.dash.length === 0);
      }
    }),
  );
  const scale = height / sketch.height;
  const markers = layer((brush) => {
    for (const { x, y, shape, size, color, opacity } of sketch.markers) {
      brush.dip({ color, opacity: Math.ceil(opacity) });
      brush.mark((x * width) / sketch.width, y * scale, shape, size * scale);
    }
  });
  return { edges, lines, markers };
}
