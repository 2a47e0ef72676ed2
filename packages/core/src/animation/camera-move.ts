import { checkChoice, checkNumber, invalid } from '../input/checks';
import type { Vec3, VectorLike } from '../math/vectors';
import type { Camera } from '../viewing/camera';

/** A camera's state at one moment. `Object.assign(camera, pose)` applies it. */
export interface CameraPose {
  position: Vec3;
  target: Vec3;
  up: Vec3;
  twist: number;
  zoom: number;
}

/** A camera's pose as a plain function of time. `viewer.play` runs one. */
export interface CameraMove {
  /** In seconds. It is Infinity for a move that goes on until it is stopped. */
  readonly duration: number;
  /** Before the start and after the end, it gives the first and the last pose. */
  at(seconds: number): CameraPose;
}

/** A move of a program's own. Its poses may hold any vectors, such as a node's position, and leave out what stays. */
export interface CameraMoveLike {
  readonly duration: number;
  at(seconds: number): { position?: VectorLike; target?: VectorLike; up?: VectorLike; twist?: number; zoom?: number };
}

/** Maps the share of the time that has passed to the share of the way. */
export type Easing = 'linear' | 'ease-in' | 'ease-out' | 'ease-in-out' | ((share: number) => number);

const EASINGS = {
  linear: (t: number): number => t,
  'ease-in': (t: number): number => t * t,
  'ease-out': (t: number): number => t * (2 - t),
  'ease-in-out': (t: number): number => t * t * (3 - 2 * t),
};

/** A move from a pose for each share of the way. */
export function timed(
  place: string,
  duration: number,
  easing: Easing,
  poseAt: (share: number) => CameraPose,
): CameraMove {
  checkNumber(`${place}: duration`, duration, { min: 0 });
  const names = Object.keys(EASINGS) as (keyof typeof EASINGS)[];
  const ease = typeof easing === 'function' ? easing : EASINGS[checkChoice(`${place}: easing`, easing, names)];
  return {
    duration,
    at(seconds) {
      const share = checkNumber(`${place}: the time`, seconds) >= duration ? 1 : Math.max(0, seconds / duration);
      return poseAt(checkNumber(`${place}: the result of easing`, ease(share)));
    },
  };
}

export function poseOf(place: string, camera: Camera): CameraPose {
  if (typeof camera?.view !== 'function') throw invalid(place, 'a Camera', camera);
  const { position, target, up, twist, zoom } = camera;
  return { position: [...position], target: [...target], up: [...up], twist, zoom };
}
