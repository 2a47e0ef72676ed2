import type { FrameMesh, Mesh } from '@viewplane/core';
import { adjacencyOf, stitchedOf } from '@viewplane/core/internal';
import { creaseCosine, type StyleOptions } from '../shading/style';
import { BORDER, classifyEdges, kindsIn, MISWOUND } from '../visibility/lines/edge-classes';
import { ownLinesOf } from '../visibility/lines/own-lines';
import { readMeshAndStyle } from './resolve-faces';

/** All the lines that a mesh may show from some side, less intersections. The lists are shared, so only read them. */
export interface ResolvedEdges {
  /** The mesh with its cracks closed. The lists hold its vertices and faces, and an edge runs as its first face does. */
  readonly mesh: Mesh;
  /** The edges that are always drawn, each as two vertices and a face. */
  readonly borders: readonly number[];
  /** For each of those, whether the surface ends there, so that it has the width of a silhouette. */
  readonly open: readonly boolean[];
  /**
   * The edges that are drawn where they are creases or silhouettes, each as two vertices, two faces, and −1 where those
   * disagree about which side is outside, or else 1.
   */
  readonly hinges: readonly number[];
  /** A hinge is a crease where the cosine between its faces' normals is below this. It is 2 for `edges: 'all'`. */
  readonly creaseCosine: number;
  /** The mesh's own lines, as pairs of vertices. The `colored` ones take the colours of those. */
  readonly own: { readonly plain: ArrayLike<number>; readonly colored: ArrayLike<number> };
}

/** Faces with a greater cosine are too nearly in one plane for an eye to come between their planes. */
const FLAT = 1 - 1e-10;

/** For a back-end that chooses and hides lines by itself. An edge finder counts as `feature`. */
export function resolveEdges(item: Pick<FrameMesh, 'mesh' | 'isCap'>, options: StyleOptions = {}): ResolvedEdges {
  const style = readMeshAndStyle('resolveEdges', item, options);
  const { mesh: source, isCap } = item;
  const borders: number[] = [];
  const hinges: number[] = [];
  const open: boolean[] = [];
  const lists = { borders, open, hinges, creaseCosine: style.edges === 'all' ? 2 : Math.max(-1, creaseCosine(style)) };
  if (style.edges === 'none') return { mesh: source, ...lists, own: { plain: [], colored: [] } };
  if (isCap) return { mesh: source, ...lists, own: { plain: source.edges, colored: [] } };
  const { mesh } = source.derived(stitchedOf);
  const { count, vertices, faces } = mesh.edgeTable;
  const { wings, wingCounts, cosines, directions } = mesh.derived(adjacencyOf);
  const kinds = kindsIn(mesh.derived(classifyEdges), style);
  for (let edge = 0; edge < count; edge++) {
    const kind = kinds[edge];
    if (kind > BORDER) continue;
    const face = faces[wings[2 * edge]];
    const isForward = +(directions[wings[2 * edge]] > 0);
    const from = vertices[2 * edge + 1 - isForward];
    const to = vertices[2 * edge + isForward];
    if (kind === BORDER) open.push(wingCounts[edge] === 1);
    if (kind === BORDER) borders.push(from, to, face);
    else if (cosines[edge] < Math.max(FLAT, lists.creaseCosine))
      hinges.push(from, to, face, faces[wings[2 * edge + 1]], kind === MISWOUND ? -1 : 1);
  }
  return { mesh, ...lists, own: mesh.edges.length > 0 ? mesh.derived(ownLinesOf) : { plain: [], colored: [] } };
}
