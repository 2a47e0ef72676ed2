import { findRoot, makeSets, union } from '../../math/union-find';
import type { Mesh } from '../../mesh/mesh';
import { nextCorner } from '../../topology/half-edges';
import { around, openSides, triangleNeighbours } from '../../topology/triangle-neighbours';
import type { Patches } from './patches';

/**
 * The triangles of some patches, cut apart along their creases, with the normals of the smooth surface that they sample.
 * Triangle t has the sides 3t, 3t + 1 and 3t + 2, and each of those starts at the corner of the same number.
 */
export interface SmoothMesh {
  /** For each corner, its vertex here. One of the mesh's has a vertex on each side of a crease. */
  readonly corners: Int32Array;
  /** For each side, the same side in the triangle across it, or −1 at a crease or a rim. */
  readonly across: Int32Array;
  /** For each triangle, the mesh's face. */
  readonly faces: Uint32Array;
  readonly positions: Float64Array;
  readonly normals: Float64Array;
  /** For each vertex, the share of its neighbours' values that it takes in a round of `diffuse`. */
  readonly rates: Float64Array;
}

/** Normals are averaged over about this share of the root of the surface's area. Finer detail is taken for noise. */
const BLUR = 0.008;

/** It bounds the work on a very fine mesh. */
const MOST_ROUNDS = 24;

export function buildSmoothMesh(mesh: Mesh, patches: Patches): SmoothMesh {
  const { sources, across } = linkTriangles(mesh, patches);
  const sets = makeSets(across.length);
  for (let side = 0; side < across.length; side++) if (across[side] >= 0) union(sets, side, around(across[side], 1));
  const corners = new Int32Array(across.length).fill(-1);
  const places = new Float64Array(3 * across.length);
  const { vertices, faces } = mesh.triangles;
  let count = 0;
  for (let corner = 0; corner < corners.length; corner++) {
    const root = findRoot(sets, corner);
    if (corners[root] < 0) {
      const vertex = vertices[3 * sources[Math.floor(corner / 3)] + (corner % 3)];
      for (let k = 0; k < 3; k++) places[3 * count + k] = mesh.vertices[3 * vertex + k];
      corners[root] = count++;
    }
    corners[corner] = corners[root];
  }
  const positions = places.slice(0, 3 * count);
  const { normals, areas } = sumNormals(corners, positions);
  const blur = BLUR * BLUR * areas.reduce((sum, area) => sum + area, 0);
  // A full round spreads a value over about the area around a vertex, so a coarse part of a mesh takes less of each.
  const rounds = Math.min(Math.ceil(BLUR * BLUR * count), MOST_ROUNDS);
  const rates = areas.map((area) => Math.min(blur / (rounds * area), 1) || 0);
  // At a rim all the neighbours are to one side, and would tilt the normal.
  for (let side = 0; side < across.length; side++) if (across[side] < 0) rates[corners[side]] = 0;
  const smooth = { corners, across, faces: sources.map((triangle) => faces[triangle]), positions, normals, rates };
  diffuse(smooth, normals, 3, rounds);
  normalizeAll(normals);
  return smooth;
}

/** Moves each vertex's values, which are `stride` numbers, toward the mean of its neighbours'. */
export function diffuse({ corners, rates }: SmoothMesh, values: Float64Array, stride: number, rounds: number): void {
  const counts = new Uint32Array(rates.length);
  for (let corner = 0; corner < corners.length; corner++) counts[corners[corner]] += 3;
  const sums = new Float64Array(values.length);
  for (let round = 0; round < rounds; round++) {
    sums.fill(0);
    for (let at = 0; at < corners.length; at += 3) {
      const a = stride * corners[at];
      const b = stride * corners[at + 1];
      const c = stride * corners[at + 2];
      for (let k = 0; k < stride; k++) {
        const sum = values[a + k] + values[b + k] + values[c + k];
        sums[a + k] += sum;
        sums[b + k] += sum;
        sums[c + k] += sum;
      }
    }
    for (let vertex = 0; vertex < rates.length; vertex++) {
      for (let at = stride * vertex; at < stride * (vertex + 1); at++)
        values[at] += rates[vertex] * (sums[at] / counts[vertex] - values[at]);
    }
  }
}

/** `sources` has the mesh's triangle for each of the patches'. */
function linkTriangles(mesh: Mesh, { hasFace, isUnbroken }: Patches): { sources: Uint32Array; across: Int32Array } {
  const { count, faces, corners } = mesh.triangles;
  const { cornerEdges } = mesh.edgeTable;
  const neighbours = mesh.derived(triangleNeighbours);
  const isOpen = mesh.derived(openSides);
  const numbers = new Int32Array(count).fill(-1);
  const sources = new Uint32Array(count);
  let size = 0;
  for (let triangle = 0; triangle < count; triangle++) {
    if (!hasFace[faces[triangle]]) continue;
    numbers[triangle] = size;
    sources[size++] = triangle;
  }
  const across = new Int32Array(3 * size).fill(-1);
  for (let own = 0; own < across.length; own++) {
    const triangle = sources[Math.floor(own / 3)];
    const side = 3 * triangle + (own % 3);
    const other = isOpen[side] ? -1 : numbers[Math.floor(neighbours[side] / 3)];
    if (other < 0) continue;
    const isDiagonal = corners[around(side, 1)] !== nextCorner(mesh, faces[triangle], corners[side]);
    if (isDiagonal || isUnbroken[cornerEdges[corners[side]]]) across[own] = 3 * other + (neighbours[side] % 3);
  }
  return { sources: sources.slice(0, size), across };
}

/** Unit normals, with each triangle weighted by its angle, and the area around each vertex. */
function sumNormals(corners: Int32Array, p: Float64Array): { normals: Float64Array; areas: Float64Array } {
  const normals = new Float64Array(p.length);
  const areas = new Float64Array(p.length / 3);
  for (let corner = 0; corner < corners.length; corner++) {
    const a = 3 * corners[corner];
    const b = 3 * corners[around(corner, 1)];
    const c = 3 * corners[around(corner, 2)];
    const ux = p[b] - p[a];
    const uy = p[b + 1] - p[a + 1];
    const uz = p[b + 2] - p[a + 2];
    const vx = p[c] - p[a];
    const vy = p[c + 1] - p[a + 1];
    const vz = p[c + 2] - p[a + 2];
    const x = uy * vz - uz * vy;
    const y = uz * vx - ux * vz;
    const z = ux * vy - uy * vx;
    const twiceArea = Math.sqrt(x * x + y * y + z * z);
    if (twiceArea === 0) continue;
    const weight = Math.atan2(twiceArea, ux * vx + uy * vy + uz * vz) / twiceArea;
    normals[a] += weight * x;
    normals[a + 1] += weight * y;
    normals[a + 2] += weight * z;
    areas[a / 3] += twiceArea / 6;
  }
  normalizeAll(normals);
  return { normals, areas };
}

function normalizeAll(vectors: Float64Array): void {
  for (let at = 0; at < vectors.length; at += 3) {
    const size = Math.sqrt(vectors[at] ** 2 + vectors[at + 1] ** 2 + vectors[at + 2] ** 2) || 1;
    for (let k = 0; k < 3; k++) vectors[at + k] /= size;
  }
}
