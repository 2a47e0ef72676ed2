import { Viewer as CoreViewer, type Renderer } from '@viewplane/core';
import { type SvgRenderer, withDrafts } from '@viewplane/renderers';

/**
 * Ties a scene, a camera, a renderer and controls together. It is core's Viewer, which knows no back-end, and also gives
 * drafts to an `SvgRenderer`.
 */
export class Viewer<Output = unknown> extends CoreViewer<Output> {
  readonly #drafting = new WeakMap<Renderer, Renderer>();

  /** @internal A subclass of `SvgRenderer` is left as it is, since drafts would lack whatever it adds. */
  protected override rendererToAsk(renderer: Renderer): Renderer {
    if (!Object.hasOwn(Object.getPrototypeOf(renderer) ?? {}, 'writesSvg')) return renderer;
    const drafting = this.#drafting.get(renderer) ?? withDrafts(renderer as SvgRenderer);
    this.#drafting.set(renderer, drafting);
    return drafting;
  }
}
