import type { RenderPass } from '../projected/render-pass';
import type { Drawing } from '../visibility/drawing';
import { hatchCaps } from '../visibility/hatching/hatch-caps';
import { hatchLight } from '../visibility/hatching/hatch-light';
import { hatchShadows } from '../visibility/hatching/hatch-shadows';
import { drawEdges } from '../visibility/lines/draw-edges';

/**
 * Every line of a picture: the hatching of tone, shadows and caps, and then the edges. `magnify` and `onPaper` are as in
 * `hatchCaps`, and `penScale` as in `drawEdges`.
 */
export function drawLines(renderPass: RenderPass, magnify = 1, onPaper = false, penScale = magnify): Drawing['lines'] {
  const shading = hatchLight(renderPass, magnify, onPaper).concat(hatchShadows(renderPass, magnify, onPaper));
  if (renderPass.style.edges === 'none') return { visible: shading, hidden: [] };
  const hatching = shading.concat(hatchCaps(renderPass, magnify, onPaper));
  const { visible, hidden } = drawEdges(renderPass, penScale);
  return { visible: hatching.concat(visible), hidden };
}

/** Multiplies the widths and dashes of some lines, in place. */
export function scalePens(lines: Drawing['lines'], factor: number): Drawing['lines'] {
  if (factor === 1) return lines;
  for (const line of lines.visible.concat(lines.hidden)) {
    line.width *= factor;
    if (line.dash.length > 0) line.dash = line.dash.map((length) => length * factor);
  }
  return lines;
}
