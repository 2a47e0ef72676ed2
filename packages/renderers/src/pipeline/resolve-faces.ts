import { checkOptions, type FrameMesh, type Mesh } from '@viewplane/core';
import { adjacencyOf, invalid, stitchedOf } from '@viewplane/core/internal';
import { cornerNormals } from '../shading/smooth-normals';
import { creaseCosine, readStyle, STYLE_KEYS, type Style, type StyleOptions } from '../shading/style';

/** A mesh's faces as the built-in engines shade them. The tables are shared, so only read them. */
export interface ResolvedFaces {
  /** Has the same faces in the same rows. Where the style has lines or is smooth, its cracks are closed. */
  readonly mesh: Mesh;
  /** As `mesh.planes`, but there a sliver may lean any way. */
  readonly planes: Float64Array;
  /** With `fill: 'smooth'`, three numbers for each corner, which may point to either side. A draft's cap has none. */
  readonly normals?: Float32Array;
}

/** For a back-end that shades by itself. The result holds until the mesh, `fill`, `edges` or `crease` changes. */
export function resolveFaces(item: Pick<FrameMesh, 'mesh' | 'isCap'>, options: StyleOptions = {}): ResolvedFaces {
  const style = readMeshAndStyle('resolveFaces', item, options);
  const { mesh: source, isCap } = item;
  if (isCap || (style.edges === 'none' && style.fill !== 'smooth')) return { mesh: source, planes: source.planes };
  const { mesh } = source.derived(stitchedOf);
  const normals = style.fill === 'smooth' ? cornerNormals(mesh, creaseCosine(style)) : undefined;
  return { mesh, planes: mesh.derived(adjacencyOf).planes, normals };
}

export function readMeshAndStyle(place: string, item: Pick<FrameMesh, 'mesh'>, options: StyleOptions): Style {
  if (typeof item?.mesh?.derived !== 'function') throw invalid(`${place}: the item`, "one of a Frame's meshes", item);
  checkOptions(place, options, STYLE_KEYS);
  return readStyle(place, options);
}
