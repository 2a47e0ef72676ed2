import { diagonalOf } from '../math/bounds';
import { CRACK } from '../math/tolerances';
import { findRoot, makeSets, union } from '../math/union-find';
import type { Vec3 } from '../math/vectors';
import { BlendedFaces, blendTables } from '../mesh/blend-corners';
import { inheritTriangles } from '../mesh/inherit-triangles';
import { Mesh } from '../mesh/mesh';
import { inheritQuantization, quantizationOf } from '../mesh/quantization';
import { type Cracks, findCracks } from './cracks';

/** A mesh with its cracks and T-junctions closed. */
export interface Stitched {
  /**
   * The source itself where it has none. Otherwise it has the same faces and vertices in the same rows, but vertices
   * across a crack are at one position, and a face has a further corner at each T-junction on its sides.
   */
  readonly mesh: Mesh;
  readonly joinedVertices: number;
  readonly junctions: number;
}

/** The mesh that lines, sections and smooth shading work on. Pass it to `mesh.derived`. */
export function stitchedOf(mesh: Mesh): Stitched {
  return stitch(mesh, crackWidths(mesh));
}

/** The widest gap that is closed unasked, along each axis. */
export function crackWidths(mesh: Mesh): Vec3 {
  const least = mesh.bounds ? CRACK * diagonalOf(mesh.bounds) : 0;
  return mesh.derived(quantizationOf).map((step) => Math.max(least, 2 * step)) as Vec3;
}

export function stitch(mesh: Mesh, widths: Readonly<Vec3>): Stitched {
  const { joins, junctions } = findCracks(mesh, widths);
  if (joins.length === 0 && junctions.size === 0) return { mesh, joinedVertices: 0, junctions: 0 };
  const { welded } = mesh;
  const groups = makeSets(mesh.vertexCount);
  for (let i = 0; i < joins.length; i += 2) union(groups, joins[i], joins[i + 1]);
  const targets = groups.map((_, vertex) => findRoot(groups, welded[vertex]));
  const stops = orderJunctions(mesh, junctions, targets);
  const { faces, inserted } = splitSides(mesh, stops);
  const tables = blendTables(mesh, faces);
  const place = (vertex: number, target: number): void => {
    for (let k = 0; k < 3; k++) tables.vertices[3 * vertex + k] = mesh.vertices[3 * target + k];
  };
  for (let vertex = 0; vertex < targets.length; vertex++) place(vertex, targets[vertex]);
  for (const [corner, target] of inserted) place(tables.faces.indices[corner], target);
  const stitched = inheritQuantization(new Mesh(tables), mesh);
  inheritTriangles(stitched, mesh, (face) => face);
  return {
    mesh: stitched,
    joinedVertices: targets.filter((target, vertex) => welded[vertex] === vertex && target !== vertex).length,
    junctions: new Set(inserted.values()).size,
  };
}

type Stop = readonly [vertex: number, share: number];

/** The junctions of each edge from its first vertex on, less those that have been joined to an end or to each other. */
function orderJunctions({ edgeTable }: Mesh, junctions: Cracks['junctions'], targets: Int32Array): Map<number, Stop[]> {
  const stops = new Map<number, Stop[]>();
  for (const [edge, shares] of junctions) {
    const distinct = new Map([...shares].map(([vertex, share]) => [targets[vertex], share]));
    for (let k = 0; k < 2; k++) distinct.delete(targets[edgeTable.vertices[2 * edge + k]]);
    if (distinct.size > 0)
      stops.set(
        edge,
        [...distinct].sort((a, b) => a[1] - b[1]),
      );
  }
  return stops;
}

/** The faces with corners at their junctions, and for each such corner the vertex that it must meet. */
function splitSides(
  { faces: { offsets, indices }, faceCount, edgeTable, welded }: Mesh,
  stops: ReadonlyMap<number, Stop[]>,
): { faces: BlendedFaces; inserted: Map<number, number> } {
  const faces = new BlendedFaces();
  const inserted = new Map<number, number>();
  for (let face = 0; face < faceCount; face++) {
    const start = offsets[face];
    const size = offsets[face + 1] - start;
    for (let k = 0; k < size; k++) {
      const [corner, next] = [start + k, start + ((k + 1) % size)];
      faces.addCorner(corner);
      const edge = edgeTable.cornerEdges[corner];
      const along = stops.get(edge);
      if (!along) continue;
      const isForward = welded[indices[corner]] === edgeTable.vertices[2 * edge];
      for (const [vertex, share] of isForward ? along : along.toReversed()) {
        inserted.set(faces.from.length, vertex);
        faces.addCorner(corner, next, isForward ? share : 1 - share);
      }
    }
    faces.endFace(face);
  }
  return { faces, inserted };
}
