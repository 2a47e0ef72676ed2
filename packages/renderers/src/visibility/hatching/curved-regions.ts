import type { FoundSurfaces, Mesh } from '@viewplane/core';
import { adjacencyOf, findRoot, makeSets, union } from '@viewplane/core/internal';
import { FLAT_COSINE } from '../../geometry/tolerances';
import type { Instance } from '../../projected/instances';
import { shadingNormals, surfacesOf } from '../../projected/shading-normals';
import { creaseCosine, type Style } from '../../shading/style';

const cacheOf = (): { normals?: Float32Array; regions?: Int32Array } => ({});

/** For each face, a number that it shares with the rest of its curved surface, or −1 on a plane. */
export function curvedRegions(instance: Instance, style: Style): Int32Array {
  const { mesh } = instance;
  const normals = shadingNormals(instance, style);
  const cache = mesh.derived(cacheOf);
  if (cache.normals !== normals)
    Object.assign(cache, {
      regions: findRegions(mesh, normals, creaseCosine(style), surfacesOf(instance, style)),
      normals,
    });
  return cache.regions as Int32Array;
}

/** Joins curved faces across each edge that is inside a known surface, or else is no crease. */
function findRegions(mesh: Mesh, normals: Float32Array, crease: number, surfaces?: FoundSurfaces): Int32Array {
  const { planes, wingCounts, wings, cosines } = mesh.derived(adjacencyOf);
  const { offsets } = mesh.faces;
  const isCurved = new Uint8Array(mesh.faceCount);
  for (let face = 0; face < isCurved.length; face++) {
    for (let at = 3 * offsets[face]; at < 3 * offsets[face + 1]; at += 3) {
      let along = 0;
      for (let k = 0; k < 3; k++) along += normals[at + k] * planes[4 * face + k];
      if (Math.abs(along) < FLAT_COSINE) isCurved[face] = 1;
    }
  }
  const { faces } = mesh.edgeTable;
  const sets = makeSets(mesh.faceCount);
  for (let edge = 0; edge < wingCounts.length; edge++) {
    if (wingCounts[edge] !== 2) continue;
    const a = faces[wings[2 * edge]];
    const b = faces[wings[2 * edge + 1]];
    const surface = surfaces?.ofFace[a] ?? -1;
    const isSmooth = surface === (surfaces?.ofFace[b] ?? -1) && (surface >= 0 || cosines[edge] >= crease);
    if (isSmooth && isCurved[a] && isCurved[b]) union(sets, a, b);
  }
  return sets.map((_, face) => (isCurved[face] ? findRoot(sets, face) : -1));
}
