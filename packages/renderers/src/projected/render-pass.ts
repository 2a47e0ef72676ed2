import type { Frame } from '@viewplane/core';
import type { ScratchBuffers } from '../geometry/scratch-buffers';
import type { Lighting } from '../shading/lighting';
import type { Palette } from '../shading/palette';
import type { Style } from '../shading/style';
import type { Instance } from './instances';
import type { IntersectionCache } from './intersections';
import type { ProjectedScene } from './projected-scene';
import type { Shadows } from './shadows/shadows';

/** One frame in one style, ready for either engine. It is valid until its `RenderCache` begins the next. */
export interface RenderPass {
  readonly frame: Frame;
  readonly style: Style;
  readonly palette: Palette;
  readonly lighting: Lighting;
  readonly instances: readonly Instance[];
  /** One for a linear projection, and one for each octant in view of a curved one. */
  readonly projectedScenes: readonly ProjectedScene[];
  readonly buffers: ScratchBuffers;
  readonly intersections: IntersectionCache;
  /** Only where the style asks for them and some light casts. */
  readonly shadows?: Shadows;
}
