import type { Camera, Draft, PictureSize, Renderer, SceneNode } from '@viewplane/core';
import { invalid } from '@viewplane/core/internal';
import { RasterRenderer } from '../../pipeline';
import { lazyDraft } from '../../pipeline/lazy-draft';
import { engineOptions, readSettings } from '../../pipeline/settings';
import type { SvgRenderer, SvgRendererOptions } from './svg-renderer';
import { writeImage } from './write-image';
import { SVG_KEYS, writeDocument } from './write-svg';

export interface SvgRendererWithDrafts extends Renderer<string> {
  readonly options: Readonly<SvgRendererOptions>;
  readonly size: PictureSize;
  configure(changes: Partial<SvgRendererOptions>): this;
  /** Pixels, since exact fills are most of the cost. The draft's `picture` is a document that holds them as an image. */
  draft(scene: SceneNode, camera: Camera, detail: number): Draft<string>;
}

/** An `SvgRenderer` that also drafts. That takes the rasteriser, which a program that only writes SVG need not carry. */
export function withDrafts(renderer: SvgRenderer): SvgRendererWithDrafts {
  if (!renderer?.writesSvg) throw invalid('withDrafts: the renderer', 'an SvgRenderer', renderer);
  const engine = new RasterRenderer();
  return {
    get options() {
      return renderer.options;
    },
    get size() {
      return renderer.size;
    },
    configure(changes) {
      renderer.configure(changes);
      return this;
    },
    render: (scene, camera) => renderer.render(scene, camera),
    draft(scene, camera, detail) {
      const { options, size } = renderer;
      const settings = readSettings('SvgRenderer', options, SVG_KEYS);
      const { pixels } = engine.configure(engineOptions(settings)).draft(scene, camera, detail);
      return lazyDraft(pixels, () => writeDocument(size, options, [writeImage(pixels, size)]));
    },
  };
}
