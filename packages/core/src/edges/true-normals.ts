import type { Mesh } from '../mesh/mesh';
import { setTrueNormal } from '../surfaces/sectors';
import type { SurfaceModel } from '../surfaces/surface-model';
import { adjacencyOf } from '../topology/adjacency';
import type { FoundSurfaces } from './edge-finder';

/** A model's surfaces on a mesh that stands in for it, whose faces are parts of the model's `sources`. */
export function trueSurfaces(model: SurfaceModel, mesh: Mesh, sources?: readonly number[]): FoundSurfaces {
  const { offsets, indices } = mesh.faces;
  const ofFace = sources ? Int32Array.from(sources, (face) => model.ofFace[face]) : model.ofFace;
  const map = { ...model, mesh, ofFace };
  const { planes } = mesh.derived(adjacencyOf);
  const normals = new Float64Array(3 * indices.length);
  for (let face = 0; face < ofFace.length; face++) {
    const isPlane = model.shapes[ofFace[face]]?.kind === 'plane';
    for (let corner = offsets[face]; corner < offsets[face + 1]; corner++) {
      // A plane's faces keep their own normals, by which a shader knows that they are flat.
      if (isPlane) for (let k = 0; k < 3; k++) normals[3 * corner + k] = planes[4 * face + k];
      else setTrueNormal(map, face, indices[corner], normals, 3 * corner);
    }
  }
  return { ofFace, normals: new Float32Array(normals) };
}
