import type { Camera, SceneNode } from '@viewplane/core';
import { type RendererOptions, VectorRenderer } from '../../pipeline';
import { engineOptions, readSettings, type Settings } from '../../pipeline/settings';
import { StyledRenderer } from '../../pipeline/styled-renderer';
import { checkSvgOptions, SVG_KEYS, type WriteSvgOptions, writeSvg } from './write-svg';

export interface SvgRendererOptions extends RendererOptions, WriteSvgOptions {}

/** Draws an SVG document, as a string. It needs no DOM. */
export class SvgRenderer extends StyledRenderer<SvgRendererOptions, string> {
  /** @internal */
  declare protected settings: Settings & { svg: WriteSvgOptions };
  readonly #engine = new VectorRenderer();

  constructor(options: SvgRendererOptions = {}) {
    super(options, (given) => ({
      ...readSettings('SvgRenderer', given, SVG_KEYS),
      svg: checkSvgOptions('SvgRenderer', given),
    }));
  }

  /** @internal Tells it from other back-ends without an import, which would bundle its engine. */
  get writesSvg(): true {
    return true;
  }

  render(scene: SceneNode, camera: Camera): string {
    const drawing = this.#engine.configure(engineOptions(this.settings)).render(scene, camera);
    return writeSvg(drawing, this.settings.svg);
  }
}
