import type { Mat4 } from '../math/matrices';

/** Some vertices before morphing and skinning, and what those do to each. */
export interface BindShape {
  readonly positions: Float64Array;
  /** The displacements of each morph target, where it has any. */
  readonly targets: readonly (Float64Array | undefined)[];
  /** Each set has four joints for every vertex, and their weights. */
  readonly influences: readonly { joints: Float64Array; weights: Float64Array }[];
}

/** The positions once they are morphed by `weights`, and then skinned by a matrix for each joint. */
export function deform(shape: BindShape, weights: readonly number[], joints: readonly Mat4[]): Float64Array {
  const positions = shape.positions.slice();
  for (const [t, steps] of shape.targets.entries()) {
    const weight = weights[t];
    if (steps && weight) for (let i = 0; i < positions.length; i++) positions[i] += weight * steps[i];
  }
  if (joints.length > 0) skin(positions, shape.influences, joints);
  return positions;
}

/** Linear blend skinning: each vertex goes to the weighted mean of where its joints take it. One with no joint stays. */
function skin(positions: Float64Array, influences: BindShape['influences'], matrices: readonly Mat4[]): void {
  for (let at = 0, first = 0; at < positions.length; at += 3, first += 4) {
    const x = positions[at];
    const y = positions[at + 1];
    const z = positions[at + 2];
    let movedX = 0;
    let movedY = 0;
    let movedZ = 0;
    let sum = 0;
    for (let set = 0; set < influences.length; set++) {
      const { joints, weights } = influences[set];
      for (let i = first; i < first + 4; i++) {
        const m = matrices[joints[i]];
        const weight = weights[i];
        if (!m || weight === 0) continue;
        sum += weight;
        movedX += weight * (m[0] * x + m[4] * y + m[8] * z + m[12]);
        movedY += weight * (m[1] * x + m[5] * y + m[9] * z + m[13]);
        movedZ += weight * (m[2] * x + m[6] * y + m[10] * z + m[14]);
      }
    }
    if (!(sum > 0)) continue;
    positions[at] = movedX / sum;
    positions[at + 1] = movedY / sum;
    positions[at + 2] = movedZ / sum;
  }
}
