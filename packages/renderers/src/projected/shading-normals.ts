import { type FoundSurfaces, Mesh } from '@viewplane/core';
import { invalid } from '@viewplane/core/internal';
import { cornerNormals } from '../shading/smooth-normals';
import { creaseCosine, type Style } from '../shading/style';
import type { Instance } from './instances';

const cacheOf = (): { surfaces?: FoundSurfaces; averaged?: Float32Array; normals?: Float32Array; copy?: Mesh } => ({});

/**
 * An edge finder's surfaces, where the style needs them. Averaged normals lean a little across a plane that ends in a
 * fillet, which plain shading barely shows, but a highlight or the border of a tone does.
 */
export function surfacesOf({ found }: Instance, { highlights, bands, hatchAlong }: Style): FoundSurfaces | undefined {
  return highlights || bands || hatchAlong === 'surface' ? found?.surfaces?.() : undefined;
}

/** A normal for each corner: that of the true surface where it is known, and elsewhere as `cornerNormals` has it. */
export function shadingNormals(instance: Instance, style: Style): Float32Array {
  const averaged = cornerNormals(instance.mesh, creaseCosine(style));
  const surfaces = surfacesOf(instance, style);
  if (!surfaces) return averaged;
  const cache = instance.mesh.derived(cacheOf);
  if (cache.surfaces !== surfaces || cache.averaged !== averaged)
    Object.assign(cache, { normals: overlay(instance.mesh, averaged, surfaces), surfaces, averaged, copy: undefined });
  return cache.normals as Float32Array;
}

/** For a back-end that shades by itself: an edge finder's mesh, with `shadingNormals` as its own where they are needed. */
export function shadedMesh(instance: Instance, style: Style): Mesh | undefined {
  if (style.fill !== 'smooth' || !surfacesOf(instance, style)) return instance.found?.mesh;
  const normals = shadingNormals(instance, style);
  const { vertices, faces, uvs, uvIndices, vertexColors, faceColors, materials, faceMaterials } = instance.mesh;
  const tables = { vertices, faces, uvs, uvIndices, vertexColors, faceColors, materials, faceMaterials };
  const cache = instance.mesh.derived(cacheOf);
  cache.copy ??= new Mesh({ ...tables, normals, normalIndices: faces.indices.map((_, corner) => corner) });
  return cache.copy;
}

function overlay({ faceCount }: Mesh, averaged: Float32Array, surfaces: FoundSurfaces): Float32Array {
  const { ofFace, normals: known } = surfaces;
  if (ofFace?.length !== faceCount || known?.length !== averaged.length) {
    const wanted = `{ ofFace, normals } with ${faceCount} and ${averaged.length} numbers`;
    throw invalid("an edge finder's surfaces", wanted, surfaces);
  }
  const normals = averaged.slice();
  for (let at = 0; at < normals.length; at += 3) {
    const along = known[at] * averaged[at] + known[at + 1] * averaged[at + 1] + known[at + 2] * averaged[at + 2];
    for (let k = 0; along && k < 3; k++) normals[at + k] = Math.sign(along) * known[at + k];
  }
  return normals;
}
