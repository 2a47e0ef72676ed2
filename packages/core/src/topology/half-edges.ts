// A half-edge is one face's use of an edge: an entry of the edge table's `faces` and `corners`.
import { cross, normalize, subtract, type Vec3, vectorAt } from '../math/vectors';
import type { Mesh } from '../mesh/mesh';

export type HalfEdgeTables = Pick<Mesh, 'vertices' | 'faces' | 'welded' | 'edgeTable'>;

/** A mesh looks up its derived tables at each use, so a loop over all its edges takes them out first. */
export function halfEdgeTables({ vertices, faces, welded, edgeTable }: Mesh): HalfEdgeTables {
  return { vertices, faces, welded, edgeTable };
}

/** Faces whose normals have a greater cosine lie on each other. It is a twelfth of a degree. */
export const COINCIDENT = 1 - 1e-6;

/** 1 where two half-edges of one edge run against each other, as those of faces that are wound alike do, or else −1. */
export function windingBetween(
  { edgeTable: { corners }, faces: { indices }, welded }: HalfEdgeTables,
  a: number,
  b: number,
): number {
  return welded[indices[corners[a]]] === welded[indices[corners[b]]] ? -1 : 1;
}

/** Of the angle by which the surface turns from one half-edge's face to the other's, however the two are wound. */
export function dihedralCosine(mesh: HalfEdgeTables, planes: Float64Array, a: number, b: number): number {
  const { faces } = mesh.edgeTable;
  const p = 4 * faces[a];
  const q = 4 * faces[b];
  const cosine = planes[p] * planes[q] + planes[p + 1] * planes[q + 1] + planes[p + 2] * planes[q + 2];
  return windingBetween(mesh, a, b) * cosine;
}

/** 1 where a half-edge runs from its edge's first vertex, and −1 where it runs to it. */
export function directionOf({ edgeTable, welded, faces }: HalfEdgeTables, edge: number, half: number): number {
  return welded[faces.indices[edgeTable.corners[half]]] === edgeTable.vertices[2 * edge] ? 1 : -1;
}

/** From an edge's first vertex to its second. */
export function edgeVector({ vertices, edgeTable }: HalfEdgeTables, edge: number): Vec3 {
  const ends = edgeTable.vertices;
  return subtract(vectorAt(vertices, ends[2 * edge + 1]), vectorAt(vertices, ends[2 * edge]));
}

/** The unit vector along which a half-edge's face leaves the edge. */
export function inwardOf(mesh: HalfEdgeTables, planes: Float64Array, edge: number, half: number): Vec3 {
  const at = 4 * mesh.edgeTable.faces[half];
  const sign = directionOf(mesh, edge, half);
  return normalize(cross([sign * planes[at], sign * planes[at + 1], sign * planes[at + 2]], edgeVector(mesh, edge)));
}
