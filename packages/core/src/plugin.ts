import type { Pixels } from './look/material';
import type { SceneNode } from './scene/scene-node';
import type { Camera } from './viewing/camera';
import type { PictureSize } from './viewing/view';

/** A quick picture, which stands in for the full one while things move. */
export interface Draft<Picture = unknown> {
  /** Of the kind that `render` gives. Where there are `pixels`, it may be a getter, since it is then seldom read. */
  readonly picture: Picture;
  /** What a page shows in its place, stretched to the picture's size. The next draft may draw over them. */
  readonly pixels?: Pixels;
}

/**
 * A back-end. Swapping one for another changes only what `render` returns. That may be a promise of the picture, which
 * a Viewer and the command wait for.
 */
export interface Renderer<Output = unknown> {
  render(scene: SceneNode, camera: Camera): Output;
  /**
   * Draws the same view sooner, and less well. A Viewer asks for drafts while `render` is too slow for things that move.
   * `detail` is above 0 and at most 1, and the cost should fall with it. For pixels it scales each side.
   */
  draft?(scene: SceneNode, camera: Camera, detail: number): Draft<Awaited<Output>> | Promise<Draft<Awaited<Output>>>;
  /** The picture's size. A Viewer needs it to tell what a pointer is over. */
  readonly size?: PictureSize;
  /** Changes some options. A Viewer calls it with `{ width, height }` to make the picture fill its container. */
  configure?(changes: object): unknown;
}

/** A subclass that overrides `render` alone has none, since the drafts that it inherits would lack what it adds. */
export function hasDrafts(renderer: Renderer): boolean {
  if (typeof renderer.draft !== 'function') return false;
  for (let owner = renderer; owner && !Object.hasOwn(owner, 'draft'); owner = Object.getPrototypeOf(owner))
    if (owner !== renderer && Object.hasOwn(owner, 'render')) return false;
  return true;
}
