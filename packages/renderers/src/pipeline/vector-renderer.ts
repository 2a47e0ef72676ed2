import { type Camera, createFrame, formatColor, parseColor, type SceneNode } from '@viewplane/core';
import { type Shot, Studio } from './render-cache';
import { type RendererOptions, readSettings, StyledRenderer } from './styled-renderer';
import { drawMarks } from '../visibility/lines/draw-marks';
import type { Drawing } from '../visibility/drawing';
import { drawFills } from '../visibility/fills/draw-fills';
import { drawLines } from '../visibility/lines/draw-lines';

/** The exact engine on its own. A new vector back-end only has to walk the `Drawing` that it returns. */
export class VectorRenderer extends StyledRenderer<RendererOptions, Drawing> {
  readonly #studio = new Studio();

  constructor(options: RendererOptions = {}) {
    super(options, (given) => readSettings('VectorRenderer', given, []));
  }

  render(scene: SceneNode, camera: Camera): Drawing {
    return draw(this.#studio.setUp(createFrame(scene, camera, this.settings.size), this.settings.style, true));
  }
}

export function draw(shot: Shot): Drawing {
  const { width, height } = shot.frame.view;
  const backdrop = parseColor(shot.style.background);
  const background = backdrop[3] > 0 ? formatColor(...backdrop) : null;
  return { width, height, background, fills: drawFills(shot), lines: drawLines(shot), ...drawMarks(shot) };
}
