import { type Camera, createFrame, type SceneNode } from '@viewplane/core';
import { RenderCache } from '../../pipeline/render-cache';
import { type RendererOptions, readSettings, type Settings, StyledRenderer } from '../../pipeline/styled-renderer';
import { draw } from '../../pipeline/vector-renderer';
import { checkSvgOptions, SVG_KEYS, type WriteSvgOptions, writeSvg } from './write-svg';

export interface SvgRendererOptions extends RendererOptions, WriteSvgOptions {}

/** Draws an SVG document, as a string. It needs no DOM. */
export class SvgRenderer extends StyledRenderer<SvgRendererOptions, string> {
  /** @internal */
  declare protected settings: Settings & { svg: WriteSvgOptions };
  readonly #cache = new RenderCache();

  constructor(options: SvgRendererOptions = {}) {
    super(options, (given) => ({
      ...readSettings('SvgRenderer', given, SVG_KEYS),
      svg: checkSvgOptions('SvgRenderer', given),
    }));
  }

  render(scene: SceneNode, camera: Camera): string {
    const { size, style, svg } = this.settings;
    return writeSvg(draw(this.#cache.beginPass(createFrame(scene, camera, size), style, true)), svg);
  }
}
