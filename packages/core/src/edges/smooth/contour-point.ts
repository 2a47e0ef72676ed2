import { addScaled, cross, length, normalize, subtract, type Vec3 } from '../../math/vectors';
import { around } from '../../topology/triangle-neighbours';
import type { EdgeView } from '../edge-finder';
import type { SmoothMesh } from './smooth-mesh';
import { vectorAlong } from './zero-set';

/** A point on a side where the surface is about edge-on, and how it is seen. The three directions are square to each other. */
export interface ContourPoint {
  readonly side: number;
  readonly share: number;
  readonly position: Vec3;
  readonly toEye: Vec3;
  readonly normal: Vec3;
  /** The way in which the silhouette of a bulge runs on in the picture. That of a hollow runs against it. */
  readonly onward: Vec3;
  /** One over its distance from the eye, which is 0 in a parallel view. */
  readonly nearness: number;
  /** The length that a pixel covers. It is infinite out of view. */
  readonly pixel: number;
}

export function pointOn(mesh: SmoothMesh, side: number, share: number, view: EdgeView): ContourPoint {
  const { eye } = view;
  const position = vectorAlong(mesh, mesh.positions, side, share);
  const sight = addScaled([eye[0], eye[1], eye[2]], position, -eye[3]);
  const toEye = normalize(sight);
  const onward = normalize(cross(toEye, vectorAlong(mesh, mesh.normals, side, share)));
  // A point is needed if either of its triangles may be in view.
  const reachIn = (own: number): number =>
    own < 0 ? 0 : length(subtract(vectorAlong(mesh, mesh.positions, around(own, 2), 0), position));
  let pixel = view.pixelNear(position, 0);
  if (pixel === Infinity) {
    const span = length(
      subtract(vectorAlong(mesh, mesh.positions, side, 0), vectorAlong(mesh, mesh.positions, side, 1)),
    );
    pixel = view.pixelNear(position, Math.max(reachIn(side), reachIn(mesh.across[side]), span));
  }
  return {
    side,
    share,
    position,
    toEye,
    normal: cross(onward, toEye),
    onward,
    nearness: eye[3] / length(sight),
    pixel,
  };
}
