import type { SceneNode } from '../scene/scene-node';
import type { Camera } from '../viewing/camera';
import type { PictureSize } from '../viewing/view';
import { isSameList, viewpointOf } from './motion';

/** Keeps a node fitted as the picture's size changes, until something else moves the camera. */
export class KeptFit {
  #last: { node: SceneNode; size: PictureSize; viewpoint: unknown[] } | undefined;

  fit(camera: Camera, node: SceneNode, size: PictureSize): void {
    camera.fit(node, size);
    this.#last = { node, size, viewpoint: viewpointOf(camera) };
  }

  follow(camera: Camera, sizeOf: () => PictureSize): void {
    if (this.#last && !isSameList(this.#last.viewpoint, viewpointOf(camera))) this.release();
    if (!this.#last) return;
    const { node, size: before } = this.#last;
    const size = sizeOf();
    if (size.width !== before.width || size.height !== before.height) this.fit(camera, node, size);
  }

  release(): void {
    this.#last = undefined;
  }
}
