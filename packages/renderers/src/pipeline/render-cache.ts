import type { Frame } from '@viewplane/core';
import { ScratchBuffers } from '../geometry/scratch-buffers';
import { curvedGauge, findEdges, linearGauge } from '../projected/find-edges';
import { placeMeshes } from '../projected/instances';
import { IntersectionCache } from '../projected/intersections';
import { octantsOf } from '../projected/octant';
import { depthLimits, makePinhole } from '../projected/pinhole';
import { ProjectedScene } from '../projected/projected-scene';
import type { RenderPass } from '../projected/render-pass';
import { Lighting } from '../shading/lighting';
import { Palette } from '../shading/palette';
import { isSameStyle, type Style } from '../shading/style';

/** What a renderer keeps from one frame to the next. */
export class RenderCache {
  readonly #buffers = new ScratchBuffers();
  readonly #intersections = new IntersectionCache();
  readonly #octantBuffers = Array.from({ length: 8 }, () => new ScratchBuffers());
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
      forVectors || edges !== 'none',
      typeof edges === 'string' ? undefined : (item, instance) => findEdges(edges, item, instance, eye, gauge, style),
    );
    const projectedScenes = pinhole
      ? [new ProjectedScene(instances, pinhole, buffers)]
      : octants.map((octant, i) => new ProjectedScene(instances, octant.pinhole, this.#octantBuffers[i], octant));
    const lighting = new Lighting(frame);
    return { frame, style, palette, lighting, instances, projectedScenes, buffers, intersections };
  }
}
