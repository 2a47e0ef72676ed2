import { findRoot, makeSets, union } from '../math/union-find';
import type { Mesh } from '../mesh/mesh';
import { adjacencyOf } from '../topology/adjacency';
import { cornerAt } from '../topology/half-edges';
import { foldsOf, SHALLOW, SMOOTH } from './segmentation/folds';
import type { SurfaceMap } from './surface-map';

/** A sector is the corners around a vertex over which a curved surface is smooth, so that they share a normal. */
export interface Sectors {
  /** For each corner, or −1 where its face is on a plane or on nothing. */
  readonly ofCorner: Int32Array;
  /** For each sector, its welded vertex. */
  readonly vertices: Uint32Array;
  /** Three numbers each, on the faces' outer side. At a cone's tip they are zero. */
  readonly normals: Float64Array;
}

/** A vertex within so many steps of the noise from a cone's axis is its tip. */
const TIP = 100;

/** Whether a surface is curved: −1 is none, and a freeform one has no shape. */
export function isCurved({ shapes }: SurfaceMap, surface: number): boolean {
  return surface >= 0 && shapes[surface]?.kind !== 'plane';
}

export function findSectors(map: SurfaceMap): Sectors {
  const { mesh, ofFace, shapes } = map;
  const { welded } = mesh;
  const { offsets, indices } = mesh.faces;
  const { sets, isVouched } = joinCorners(map);
  const ofCorner = new Int32Array(indices.length).fill(-1);
  const vertices = new Uint32Array(indices.length);
  const normals = new Float64Array(3 * indices.length);
  let count = 0;
  for (let face = 0; face < ofFace.length; face++) {
    if (!isCurved(map, ofFace[face])) continue;
    for (let corner = offsets[face]; corner < offsets[face + 1]; corner++) {
      const root = findRoot(sets, corner);
      if (ofCorner[root] < 0) {
        vertices[count] = welded[indices[corner]];
        if (shapes[ofFace[face]]) setTrueNormal(map, face, vertices[count], normals, 3 * count);
        ofCorner[root] = count++;
      }
      ofCorner[corner] = ofCorner[root];
      if (!shapes[ofFace[face]]) addNormal(mesh, face, corner, isVouched[corner] === 1, normals, 3 * ofCorner[root]);
    }
  }
  for (let at = 0; at < 3 * count; at += 3) {
    const size = Math.sqrt(normals[at] ** 2 + normals[at + 1] ** 2 + normals[at + 2] ** 2) || 1;
    for (let k = 0; k < 3; k++) normals[at + k] /= size;
  }
  return { ofCorner, vertices: vertices.slice(0, count), normals: normals.slice(0, 3 * count) };
}

/** `isVouched` is 1 for each corner beside an edge that the file calls smooth, whose own normal can be trusted. */
function joinCorners(map: SurfaceMap): { sets: Int32Array; isVouched: Uint8Array } {
  const { mesh, ofFace, shapes } = map;
  const { wingCounts, wings, directions } = mesh.derived(adjacencyOf);
  const { faces } = mesh.edgeTable;
  const folds = mesh.derived(foldsOf);
  const sets = makeSets(mesh.faces.indices.length);
  const isVouched = new Uint8Array(sets.length);
  for (let edge = 0; edge < folds.length; edge++) {
    const a = wings[2 * edge];
    const b = wings[2 * edge + 1];
    if (wingCounts[edge] !== 2 || directions[a] === directions[b]) continue;
    const surface = ofFace[faces[a]];
    if (surface !== ofFace[faces[b]] || !isCurved(map, surface) || (!shapes[surface] && folds[edge] < SHALLOW))
      continue;
    for (let end = 0; end < 2; end++) {
      const own = cornerAt(mesh, directions, a, end);
      const other = cornerAt(mesh, directions, b, end);
      union(sets, other, own);
      if (folds[edge] === SMOOTH && mesh.normals) isVouched[own] = isVouched[other] = 1;
    }
  }
  return { sets, isVouched };
}

/** Writes nothing where the face's surface has no shape, or has a tip at the vertex. */
export function setTrueNormal(map: SurfaceMap, face: number, vertex: number, normals: Float64Array, at: number): void {
  const shape = map.shapes[map.ofFace[face]];
  const { planes } = map.mesh.derived(adjacencyOf);
  if (!shape) return;
  shape.distance(map.mesh.vertices, 3 * vertex);
  const { last } = shape;
  if (shape.isRuled && last[3] < TIP * map.noise) return;
  const isFlipped = last[0] * planes[4 * face] + last[1] * planes[4 * face + 1] + last[2] * planes[4 * face + 2] < 0;
  for (let k = 0; k < 3; k++) normals[at + k] = isFlipped ? -last[k] : last[k];
}

/** Adds the file's normal at a corner, or else its face's, weighted by the corner's angle. */
function addNormal(mesh: Mesh, face: number, corner: number, isVouched: boolean, sums: Float64Array, at: number): void {
  const { planes } = mesh.derived(adjacencyOf);
  const { vertices: v, normals } = mesh;
  const { offsets, indices } = mesh.faces;
  const own = 3 * indices[corner];
  const before = 3 * indices[corner > offsets[face] ? corner - 1 : offsets[face + 1] - 1];
  const after = 3 * indices[corner + 1 < offsets[face + 1] ? corner + 1 : offsets[face]];
  const row = isVouched ? 3 * (mesh.normalIndices ?? indices)[corner] : -1;
  const table = normals && row >= 0 ? normals : planes;
  const from = table === planes ? 4 * face : row;
  let product = 0;
  let first = 0;
  let second = 0;
  let agreement = 0;
  for (let k = 0; k < 3; k++) {
    product += (v[before + k] - v[own + k]) * (v[after + k] - v[own + k]);
    first += (v[before + k] - v[own + k]) ** 2;
    second += (v[after + k] - v[own + k]) ** 2;
    agreement += table[from + k] * planes[4 * face + k];
  }
  const angle = Math.acos(Math.min(Math.max(product / Math.sqrt(first * second), -1), 1)) || 0;
  for (let k = 0; k < 3; k++) sums[at + k] += (agreement < 0 ? -angle : angle) * table[from + k];
}

/** How far a facet of a freeform surface is from it, judged by how steeply its sides leave the normals at their ends. */
export function freeformSag({ mesh }: SurfaceMap, { ofCorner, normals }: Sectors, face: number): number {
  const { vertices: v } = mesh;
  const { offsets, indices } = mesh.faces;
  let most = 0;
  for (let corner = offsets[face], before = offsets[face + 1] - 1; corner < offsets[face + 1]; before = corner++) {
    let bend = 0;
    for (let k = 0; k < 3; k++) {
      const turn = normals[3 * ofCorner[corner] + k] - normals[3 * ofCorner[before] + k];
      bend += turn * (v[3 * indices[corner] + k] - v[3 * indices[before] + k]);
    }
    most = Math.max(most, Math.abs(bend) / 8);
  }
  return most;
}
