import type { SceneNode } from './scene/scene-node';
import type { Camera } from './viewing/camera';
import type { PictureSize } from './viewing/view';

/**
 * A back-end. Swapping one for another changes only what `render` returns. That may be a promise of the picture, which
 * a Viewer and the command wait for.
 */
export interface Renderer<Output = unknown> {
  render(scene: SceneNode, camera: Camera): Output;
  /** The picture's size. A Viewer needs it to tell what a pointer is over. */
  readonly size?: PictureSize;
  /** Changes some options. A Viewer calls it with `{ width, height }` to make the picture fill its container. */
  configure?(changes: object): unknown;
}
