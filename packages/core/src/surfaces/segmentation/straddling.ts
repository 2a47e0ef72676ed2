import { adjacencyOf } from '../../topology/adjacency';
import type { Shape } from '../fitting/shape';
import type { FlatGraph } from './flat-graph';
import { SHALLOW } from './folds';
import { REACH } from './grow-region';

/**
 * Where two surfaces are tangent, a facet of each may by chance be in one plane, so that one flat straddles their
 * boundary. This gives a face that is off its curved surface to the one beside it on which its corners do lie.
 */
export function splitStraddling(graph: FlatGraph, ofFace: Int32Array, shapes: readonly (Shape | null)[]): void {
  const { mesh, folds, sides, offsets, noise } = graph;
  const { wings } = mesh.derived(adjacencyOf);
  const { faces } = mesh.edgeTable;
  const { offsets: corners, indices } = mesh.faces;
  const liesOn = (face: number, shape: Shape): boolean => {
    for (let corner = corners[face]; corner < corners[face + 1]; corner++)
      if (!(Math.abs(shape.distance(mesh.vertices, 3 * indices[corner])) <= REACH * noise)) return false;
    return true;
  };
  for (let side = 0; side < sides.length; side++) {
    const flat = sides[side];
    if (flat < 0 || folds[side >> 1] < SHALLOW || offsets[flat + 1] - offsets[flat] === 1) continue;
    const face = faces[wings[side]];
    const beyond = ofFace[faces[wings[side ^ 1]]];
    if (ofFace[face] === beyond || ofFace[face] < 0 || beyond < 0) continue;
    const own = shapes[ofFace[face]];
    const other = shapes[beyond];
    if (!own || !other || own.kind === 'plane' || other.kind === 'plane') continue;
    if (!liesOn(face, own) && liesOn(face, other)) ofFace[face] = beyond;
  }
}
