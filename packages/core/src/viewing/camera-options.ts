import type { Material } from '../look/material';
import type { VectorLike } from '../math/vectors';
import type { UserData } from '../scene/user-data';
import type { Projection } from './projection';

interface CameraSettings {
  name?: string;
  visible?: boolean;
  materialOverride?: Material | null;
  userData?: UserData;
  projection: Projection;
  /** The world's up: [0, 1, 0] by default. It may lie along the gaze. */
  up?: VectorLike;
  /** Degrees that the camera rolls to its left about the gaze, so the picture turns clockwise. */
  twist?: number;
  /** Magnifies the picture about its centre, without moving the camera. */
  zoom?: number;
  /** Leave out what is nearer, or farther, along the gaze. By default nothing is. */
  near?: number;
  far?: number;
}

/** Points and directions are in the space of the camera's parent, which is the world for a camera without one. */
export interface CameraOptions extends CameraSettings {
  /** [0, 0, 5] by default. */
  position?: VectorLike;
  /** The origin by default. */
  target?: VectorLike;
}

export interface ViewPlaneOptions extends CameraSettings {
  /** The origin of (u, v, n). */
  referencePoint: VectorLike;
  /** The view plane's normal n, which points along the gaze. */
  normal: VectorLike;
  /** From the reference point to the target: the normal's length by default. */
  distance?: number;
}

/** A side to look from. */
export interface ViewDirection {
  /** From the target toward the camera. */
  direction: VectorLike;
  up?: VectorLike;
}

export const SETTINGS: readonly string[] = [
  'name',
  'visible',
  'materialOverride',
  'userData',
  'projection',
  'up',
  'twist',
  'zoom',
  'near',
  'far',
];
