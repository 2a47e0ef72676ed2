import type { Mesh } from '@viewplane/core';
import { adjacencyOf, around, nextCorner, triangleNeighbours } from '@viewplane/core/internal';
import { facetsOf } from '../../projected/facets';
import type { Style } from '../../shading/style';

/** Two faces meet here, so the angle between them and the eye decide whether it is drawn. */
export const MANIFOLD = 0;
/** The same, but the faces disagree about which side is outside. */
export const MISWOUND = 1;
/** A border, a border between materials, or an edge from which faces go more than two ways. */
export const BORDER = 2;
/** One of the mesh's own lines. */
export const OWN = 3;
/** Not a real edge: a bridge from a face to a hole in it, or a side of nothing but faces without area. */
export const SEAM = 4;

/** What decides, for each row of the edge table, whether it is drawn. None of it depends on the view. */
export interface EdgeClasses {
  readonly kinds: Uint8Array;
  /** The same, but with no borders between materials. */
  readonly plainKinds: Uint8Array;
  /** The facets on the two sides of a manifold edge. */
  readonly facets: Int32Array;
  /** The diagonals of warped faces, which can be silhouettes: two vertices, two facets and the face for each. */
  readonly folds: readonly number[];
}

export function kindsIn({ kinds, plainKinds }: EdgeClasses, { materialLines }: Style): Uint8Array {
  return materialLines === 'show' ? kinds : plainKinds;
}

export function classifyEdges(mesh: Mesh): EdgeClasses {
  const { count, faces, corners, ownEdges } = mesh.edgeTable;
  const { wingCounts, wings, directions } = mesh.derived(adjacencyOf);
  const cornerFacets = facetsAtCorners(mesh);
  const kinds = new Uint8Array(count);
  const facets = new Int32Array(2 * count);
  const materialBorders = findMaterialBorders(mesh);
  for (let edge = 0; edge < count; edge++) {
    const a = wings[2 * edge];
    const b = wings[2 * edge + 1];
    if (wingCounts[edge] !== 2) kinds[edge] = wingCounts[edge] === 0 ? SEAM : BORDER;
    else if (faces[a] === faces[b]) kinds[edge] = SEAM;
    else {
      kinds[edge] = directions[a] === directions[b] ? MISWOUND : MANIFOLD;
      facets[2 * edge] = cornerFacets?.[corners[a]] || faces[a];
      facets[2 * edge + 1] = cornerFacets?.[corners[b]] || faces[b];
    }
  }
  for (const edge of ownEdges) if (edge >= 0) kinds[edge] = OWN;
  const parted =
    materialBorders && kinds.map((kind, edge) => (kind <= MISWOUND && materialBorders[edge] ? BORDER : kind));
  return { kinds: parted ?? kinds, plainKinds: kinds, facets, folds: cornerFacets ? foldsOf(mesh) : [] };
}

/**
 * 1 for each edge where one wing has a material that the other lacks. A sliver counts as the face that it belongs to.
 */
function findMaterialBorders(mesh: Mesh): Uint8Array | null {
  const { faceMaterials } = mesh;
  if (!faceMaterials) return null;
  const { count, offsets, faces } = mesh.edgeTable;
  const { wingOf, hosts } = mesh.derived(adjacencyOf);
  const materialOf = (half: number): number => faceMaterials[hosts.get(faces[half]) ?? faces[half]];
  const borders = new Uint8Array(count);
  for (let edge = 0; edge < count; edge++) {
    for (let half = offsets[edge]; half < offsets[edge + 1]; half++) {
      let isMatched = wingOf[half] < 0;
      for (let other = offsets[edge]; !isMatched && other < offsets[edge + 1]; other++) {
        if (wingOf[other] >= 0 && wingOf[other] !== wingOf[half]) isMatched = materialOf(half) === materialOf(other);
      }
      if (!isMatched) borders[edge] = 1;
    }
  }
  return borders;
}

/** For each corner of a warped face, the facet along the edge that starts there, or else 0. Null without such faces. */
function facetsAtCorners(mesh: Mesh): Uint32Array | null {
  const { count, ofTriangle } = mesh.derived(facetsOf);
  if (count === mesh.faceCount) return null;
  const { corners, faces } = mesh.triangles;
  const facets = new Uint32Array(mesh.faces.indices.length);
  for (let side = 0; side < corners.length; side++) {
    const triangle = Math.floor(side / 3);
    const face = faces[triangle];
    const next = nextCorner(mesh, face, corners[side]);
    if (ofTriangle[triangle] !== face && corners[around(side, 1)] === next)
      facets[corners[side]] = ofTriangle[triangle];
  }
  return facets;
}

function foldsOf(mesh: Mesh): number[] {
  const { ofTriangle } = mesh.derived(facetsOf);
  const { vertices, faces } = mesh.triangles;
  const folds: number[] = [];
  mesh.derived(triangleNeighbours).forEach((other, side) => {
    const a = Math.floor(side / 3);
    const b = Math.floor(other / 3);
    if (other < side || faces[a] !== faces[b] || ofTriangle[a] === ofTriangle[b]) return;
    folds.push(vertices[side], vertices[around(side, 1)], ofTriangle[a], ofTriangle[b], faces[a]);
  });
  return folds;
}
