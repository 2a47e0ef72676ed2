import type { Mat4 } from '@viewplane/core';
import { adjacencyOf, column, dihedralCosine, dot } from '@viewplane/core/internal';
import type { Instance } from '../../projected/instances';

/** For each edge of an instance, the cosine of the angle by which its surface turns there, in the world. */
export function dihedralCosinesOf(instance: Instance): Float64Array {
  return keepsAngles(instance.matrix) ? instance.mesh.derived(adjacencyOf).cosines : stretchedCosines(instance);
}

/** A rotation that a file gives in float32, or to six digits, is out by less. It is far inside the crease's margin. */
const SINGLE_PRECISION = 1e-5;

function keepsAngles(m: Mat4): boolean {
  const [x, y, z] = [column(m, 0), column(m, 1), column(m, 2)];
  const size = dot(x, x);
  return Math.hypot(dot(y, y) - size, dot(z, z) - size, dot(x, y), dot(y, z), dot(z, x)) <= SINGLE_PRECISION * size;
}

/** The dihedral cosines in the world, where an uneven scale has changed them. */
function stretchedCosines({ mesh, normalMatrix }: Instance): Float64Array {
  const { planes, wings, wingCounts, directions } = mesh.derived(adjacencyOf);
  const { faces } = mesh.edgeTable;
  // A face that a scale of zero has flattened to nothing has no normal, and so makes a crease.
  const turned = turnNormals(planes, normalMatrix);
  const cosines = new Float64Array(wingCounts.length);
  for (let edge = 0; edge < cosines.length; edge++) {
    if (wingCounts[edge] === 2)
      cosines[edge] = dihedralCosine(turned, faces, directions, wings[2 * edge], wings[2 * edge + 1]);
  }
  return cosines;
}

/** The result is laid out as `planes` is. */
function turnNormals(planes: Float64Array, m: Mat4): Float64Array {
  const turned = new Float64Array(planes.length);
  for (let i = 0; i < planes.length; i += 4) {
    const x = m[0] * planes[i] + m[4] * planes[i + 1] + m[8] * planes[i + 2];
    const y = m[1] * planes[i] + m[5] * planes[i + 1] + m[9] * planes[i + 2];
    const z = m[2] * planes[i] + m[6] * planes[i + 1] + m[10] * planes[i + 2];
    const length = Math.sqrt(x * x + y * y + z * z) || 1;
    turned[i] = x / length;
    turned[i + 1] = y / length;
    turned[i + 2] = z / length;
  }
  return turned;
}
