import type { Frame } from '@viewplane/core';
import { octantsOf } from '../projected/octant';
import { Lighting } from '../shading/lighting';
import { Palette } from '../shading/palette';
import type { Style } from '../shading/style';
import { Intersections } from '../projected/intersections';
import { Buffers } from '../geometry/scratch-buffers';
import { type Instance, placeMeshes } from '../projected/instances';
import { depthLimits, makePinhole } from '../projected/pinhole';
import { Stage } from '../projected/projected-scene';

/** One frame in one style, ready for either engine. It is valid until its studio sets up the next. */
export interface Shot {
  readonly frame: Frame;
  readonly style: Style;
  readonly palette: Palette;
  readonly lighting: Lighting;
  readonly instances: readonly Instance[];
  /** One for a linear projection, and one for each octant in view of a curved one. */
  readonly stages: readonly Stage[];
  readonly buffers: Buffers;
  readonly intersections: Intersections;
}

/** What a renderer keeps from one frame to the next. */
export class Studio {
  readonly #buffers = new Buffers();
  readonly #intersections = new Intersections();
  readonly #octantBuffers = Array.from({ length: 8 }, () => new Buffers());
  #palette?: Palette;

  /** `forVectors` says that the fills will be carved, which makes it worth proving which faces cannot be seen. */
  setUp(frame: Frame, style: Style, forVectors = false): Shot {
    const { view } = frame;
    const palette = this.#palette?.style === style ? this.#palette : new Palette(style);
    const buffers = this.#buffers;
    const intersections = this.#intersections;
    this.#palette = palette;
    intersections.nextFrame();
    const instances = placeMeshes(frame, palette, forVectors || style.edges !== 'none');
    const rows = view.pixelRows();
    const stages = rows
      ? [new Stage(instances, makePinhole(rows, view.lens.eye, view, depthLimits(view)), buffers)]
      : octantsOf(view).map((octant, i) => new Stage(instances, octant.pinhole, this.#octantBuffers[i], octant));
    const lighting = new Lighting(frame);
    return { frame, style, palette, lighting, instances, stages, buffers, intersections };
  }
}
