import type { SceneNode } from 'viewplane';
import type { CameraData } from '../camera/camera-data';

/** How a program gets the same scene: from the user's files, or by calling a function whose code it carries. */
export type Recipe = { files: string[] } | { call: string; script: string };

export interface Model {
  name: string;
  /** Its key in `BUILT_IN`, unless it is the user's own. */
  builtIn?: string;
  recipe: Recipe;
  scene: SceneNode;
  up: 'y' | 'z';
  /** The file's own, where it has one. */
  camera?: CameraData;
}

export function modelOf(model: Model): Model {
  model.scene.name ||= model.name;
  return model;
}
