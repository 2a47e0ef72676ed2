import type { PictureSize, ViewName } from 'viewplane';
import type { CameraData } from './camera-data';

/** How the camera differs from the one that a model opens with. */
export interface Viewpoint {
  /** A projection's name, and the values of those of its sliders that have been moved. */
  lens?: { name: string; sliders: Record<string, number> };
  /** The side from which the whole model is framed, which says it all without a pose. */
  view?: ViewName;
  pose?: CameraData['pose'];
  /** The size of picture in which the pose frames the whole model. One of another size frames it again. */
  framed?: PictureSize;
}
