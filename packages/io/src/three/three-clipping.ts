import type { Mat4, Vec4 } from '@viewplane/core';
import { column, dot } from '@viewplane/core/internal';
import type { Clip } from './clip-cells';
import type { ThreeClipper, ThreeObject, ThreePlane } from './three-types';

/** In the world: the renderer's planes, and those of each ClippingGroup above an object. */
export function clippersAbove(object: ThreeObject, global: readonly ThreePlane[]): ThreeClipper[] {
  const clippers: ThreeClipper[] = global.length > 0 ? [{ clippingPlanes: global }] : [];
  for (let above = object.parent; above; above = above.parent) {
    if (above.isClippingGroup && above.enabled) clippers.push(above);
  }
  return clippers;
}

/** The planes in the space of a mesh with this world matrix. Undefined where there are none. */
export function clipOf(clippers: readonly ThreeClipper[], world: Mat4): Clip | undefined {
  const local = ({ normal: { x, y, z }, constant }: ThreePlane): Vec4 => {
    const [a, b, c, d] = [0, 1, 2, 3].map((k) => dot([x, y, z], column(world, k)));
    return [a, b, c, d + constant];
  };
  // Under `clipIntersection`, only what every plane removes is removed.
  const sets = clippers.flatMap(({ clippingPlanes, clipIntersection }) => {
    const planes = (clippingPlanes ?? []).map(local);
    return clipIntersection && planes.length > 0 ? [planes] : planes.map((plane) => [plane]);
  });
  return sets.length > 0 ? sets : undefined;
}
