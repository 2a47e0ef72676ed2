import { type Camera, createFrame, formatColor, parseColor, type SceneNode } from '@viewplane/core';
import type { RenderPass } from '../projected/render-pass';
import type { Drawing } from '../visibility/drawing';
import { drawFills } from '../visibility/fills/draw-fills';
import { drawMarks } from '../visibility/lines/draw-marks';
import { drawLines } from './draw-lines';
import { RenderCache } from './render-cache';
import { type RendererOptions, readSettings } from './settings';
import { StyledRenderer } from './styled-renderer';

/** The exact engine on its own. A new vector back-end only has to walk the `Drawing` that it returns. */
export class VectorRenderer extends StyledRenderer<RendererOptions, Drawing> {
  readonly #cache = new RenderCache();

  constructor(options: RendererOptions = {}) {
    super(options, (given) => readSettings('VectorRenderer', given, []));
  }

  render(scene: SceneNode, camera: Camera): Drawing {
    return draw(this.#cache.beginPass(createFrame(scene, camera, this.settings.size), this.settings.style, true));
  }
}

function draw(renderPass: RenderPass): Drawing {
  const { width, height } = renderPass.frame.view;
  const backdrop = parseColor(renderPass.style.background);
  const background = backdrop[3] > 0 ? formatColor(...backdrop) : null;
  return {
    width,
    height,
    background,
    fills: drawFills(renderPass),
    lines: drawLines(renderPass),
    ...drawMarks(renderPass),
  };
}
