import type { Camera, Draft, SceneNode } from '@viewplane/core';
import { RasterRenderer, type RendererOptions, VectorRenderer } from '../../pipeline';
import { lazyDraft } from '../../pipeline/lazy-draft';
import { engineOptions, readSettings, type Settings } from '../../pipeline/settings';
import { StyledRenderer } from '../../pipeline/styled-renderer';
import { writeImage } from './write-image';
import { checkSvgOptions, SVG_KEYS, type WriteSvgOptions, writeDocument, writeSvg } from './write-svg';

export interface SvgRendererOptions extends RendererOptions, WriteSvgOptions {}

/** Draws an SVG document, as a string. It needs no DOM. */
export class SvgRenderer extends StyledRenderer<SvgRendererOptions, string> {
  /** @internal */
  declare protected settings: Settings & { svg: WriteSvgOptions };
  readonly #engine = new VectorRenderer();
  readonly #drafter = new RasterRenderer();

  constructor(options: SvgRendererOptions = {}) {
    super(options, (given) => ({
      ...readSettings('SvgRenderer', given, SVG_KEYS),
      svg: checkSvgOptions('SvgRenderer', given),
    }));
  }

  render(scene: SceneNode, camera: Camera): string {
    const drawing = this.#engine.configure(engineOptions(this.settings)).render(scene, camera);
    return writeSvg(drawing, this.settings.svg);
  }

  /** Pixels, since exact fills are most of the cost. The draft's `picture` is a document that holds them as an image. */
  draft(scene: SceneNode, camera: Camera, detail: number): Draft<string> {
    const { size, svg } = this.settings;
    const { pixels } = this.#drafter.configure(engineOptions(this.settings)).draft(scene, camera, detail);
    return lazyDraft(pixels, () => writeDocument(size, svg, [writeImage(pixels, size)]));
  }
}
