import type { SceneNode, Vec3 } from '@viewplane/core';

export interface Model {
  readonly root: SceneNode;
  /** By the custom of its format. */
  readonly up: Vec3;
}
