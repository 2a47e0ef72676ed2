import type { Frame } from '@viewplane/core';
import { ScratchBuffers } from '../geometry/scratch-buffers';
import { curvedGauge, findEdges, linearGauge } from '../projected/find-edges';
import { type Instance, placeMeshes } from '../projected/instances';
import { IntersectionCache } from '../projected/intersections';
import { octantsOf } from '../projected/octant';
import { depthLimits, makePinhole } from '../projected/pinhole';
import { ProjectedScene } from '../projected/projected-scene';
import type { RenderPass } from '../projected/render-pass';
import { ShadowCache } from '../projected/shadows/shadow-cache';
import { Lighting } from '../shading/lighting';
import { Palette } from '../shading/palette';
import { hasGlass, isSameStyle, type Style } from '../shading/style';

/** What a renderer keeps from one frame to the next. */
export class RenderCache {
  readonly #buffers = new ScratchBuffers();
  readonly #intersections = new IntersectionCache();
  readonly #octantBuffers = Array.from({ length: 8 }, () => new ScratchBuffers());
  readonly #shadows = new ShadowCache();
  #palette?: Palette;

  /**
   * `forVectors` says that the fills will be clipped into fragments, which makes it worth proving which faces cannot be
   * seen.
   */
  beginPass(frame: Frame, style: Style, forVectors = false): RenderPass {
    const { view } = frame;
    // A resize makes a new style of the same values, and must not cost the palette its mipmaps.
    const palette = this.#palette && isSameStyle(this.#palette.style, style) ? this.#palette : new Palette(style);
    const buffers = this.#buffers;
    const intersections = this.#intersections;
    this.#palette = palette;
    intersections.nextFrame();
    const { edges } = style;
    const rows = view.pixelRows();
    const pinhole = rows && makePinhole(rows, view.lens.eye, view, depthLimits(view));
    const octants = pinhole ? [] : octantsOf(view);
    const gauge = pinhole ? linearGauge(pinhole) : curvedGauge(octants);
    const { eye } = pinhole || octants[0].pinhole;
    const instances = placeMeshes(
      frame,
      palette,
      forVectors || edges !== 'none' || !!style.hatch,
      typeof edges === 'string' ? undefined : (item, instance) => findEdges(edges, item, instance, eye, gauge, style),
    );
    const lighting = new Lighting(frame, style);
    const shadows = this.#shadows.of(frame, palette, lighting, instances);
    // A ground's shadow is a pane of glass, and a line drawing has none, since every face there hides.
    const shown: Instance[] = shadows && hasGlass(style) ? [...shadows.onGrounds, ...instances] : instances;
    const projectedScenes = pinhole
      ? [new ProjectedScene(shown, pinhole, buffers)]
      : octants.map((octant, i) => new ProjectedScene(shown, octant.pinhole, this.#octantBuffers[i], octant));
    return { frame, style, palette, lighting, instances, projectedScenes, buffers, intersections, shadows };
  }
}
