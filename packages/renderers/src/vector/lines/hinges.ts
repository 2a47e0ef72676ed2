import type { Mesh } from '@viewplane/core';
import { hasArea } from '@viewplane/core/internal';
import { facetsOf } from '../../stage/facets';
import { secondLeaf } from './leaves';
import { around, triangleNeighbours } from './triangle-neighbours';

/** Two faces meet here, so the angle between them and the eye decide whether it is drawn. */
export const HINGE = 0;
/** The same, but the faces disagree about which side is outside. */
export const MISWOUND = 1;
/** A border, a border between materials, or an edge from which faces go more than two ways. */
export const BORDER = 2;
/** One of the mesh's own lines. */
export const OWN = 3;
/** Not a real edge: a bridge from a face to a hole in it, or a side of nothing but faces without area. */
export const SEAM = 4;

/** What decides, for each row of the edge table, whether it is drawn. None of it depends on the view. */
export interface Hinges {
  readonly kinds: Uint8Array;
  /** The facets on the two sides of a hinge. */
  readonly facets: Int32Array;
  /** The faces whose normals give its angle, and that angle's cosine. */
  readonly faces: Int32Array;
  readonly cosines: Float64Array;
  /** The diagonals of warped faces, which can be outlines: two vertices, two facets and the face for each. */
  readonly folds: readonly number[];
}

export function hingesOf(mesh: Mesh): Hinges {
  const { edgeTable, welded, planes, faceMaterials } = mesh;
  const { count, offsets, corners } = edgeTable;
  const { indices } = mesh.faces;
  const cornerFacets = facetsAtCorners(mesh);
  const kinds = new Uint8Array(count);
  const facets = new Int32Array(2 * count);
  const faces = new Int32Array(2 * count);
  const cosines = new Float64Array(count);
  for (let edge = 0; edge < count; edge++) {
    const first = offsets[edge];
    const sides = offsets[edge + 1] - first;
    const second = sides > 2 ? secondLeaf(mesh, edge) : first + 1;
    const a = sides > 0 ? standIn(mesh, planes, edgeTable.faces[first]) : -1;
    const b = sides > 1 && second >= 0 ? standIn(mesh, planes, edgeTable.faces[second]) : -1;
    if (a < 0 || b < 0) kinds[edge] = sides <= 2 && a < 0 && b < 0 ? SEAM : BORDER;
    else if (edgeTable.faces[first] === edgeTable.faces[second]) kinds[edge] = SEAM;
    else if (sides === 2 && faceMaterials && faceMaterials[a] !== faceMaterials[b]) kinds[edge] = BORDER;
    else {
      const miswound = welded[indices[corners[first]]] === welded[indices[corners[second]]];
      const cosine =
        planes[4 * a] * planes[4 * b] + planes[4 * a + 1] * planes[4 * b + 1] + planes[4 * a + 2] * planes[4 * b + 2];
      kinds[edge] = miswound ? MISWOUND : HINGE;
      cosines[edge] = miswound ? -cosine : cosine;
      faces[2 * edge] = a;
      faces[2 * edge + 1] = b;
      facets[2 * edge] = cornerFacets?.[corners[first]] || a;
      facets[2 * edge + 1] = cornerFacets?.[corners[second]] || b;
    }
  }
  for (const edge of edgeTable.ownEdges) if (edge >= 0) kinds[edge] = OWN;
  return { kinds, facets, faces, cosines, folds: cornerFacets ? foldsOf(mesh) : [] };
}

/** A run of faces without area is followed only so far, since it may go round in a ring. */
const STAND_IN_STEPS = 8;

/**
 * The face itself, or for one without area the face across its longest edge, or −1. Exporters use such faces
 * to close T-junctions, where the surface is whole and no border should show.
 */
function standIn(mesh: Mesh, planes: Float64Array, start: number): number {
  let face = start;
  for (let step = 0; face >= 0 && !hasArea(planes, face); step++) {
    face = step < STAND_IN_STEPS ? acrossLongestEdge(mesh, face) : -1;
  }
  return face;
}

function acrossLongestEdge(mesh: Mesh, face: number): number {
  const edges = mesh.face(face).edges.map((index) => {
    const { vertices, faces } = mesh.edge(index);
    const [a, b] = vertices.map((vertex) => mesh.vertex(vertex));
    return { faces, length: Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) };
  });
  const { faces } = edges.reduce((longest, edge) => (edge.length > longest.length ? edge : longest));
  return faces.length === 2 ? faces[0] + faces[1] - face : -1;
}

/** For each corner of a warped face, the facet along the edge that starts there, or else 0. Null without such faces. */
function facetsAtCorners(mesh: Mesh): Uint32Array | null {
  const { count, ofTriangle } = mesh.derived(facetsOf);
  if (count === mesh.faceCount) return null;
  const { corners, faces } = mesh.triangles;
  const { offsets } = mesh.faces;
  const facets = new Uint32Array(mesh.faces.indices.length);
  for (let side = 0; side < corners.length; side++) {
    const triangle = Math.floor(side / 3);
    const face = faces[triangle];
    const next = corners[side] + 1 < offsets[face + 1] ? corners[side] + 1 : offsets[face];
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
