import type { Vec3 } from '../math/vectors';
import type { MeshNode } from './mesh-node';
import type { Section } from './section';

/** Where a ray meets a face. */
export interface Hit {
  node: MeshNode;
  /** A row of the mesh's polygon table, or −1 on a cap. */
  face: number;
  /** Only on a cap: the section that made it. */
  section?: Section;
  /** In the world. */
  point: Vec3;
  /** Of unit length, in the world, and on the face's outer side, whichever side was hit. */
  normal: Vec3;
  /** Along the ray. In a parallel view it is negative for what lies before the ray's origin. */
  distance: number;
}
