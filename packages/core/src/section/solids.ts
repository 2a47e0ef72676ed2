import { diagonalOf } from '../math/bounds';
import { PARALLEL } from '../math/tolerances';
import { joinTo, rootOf } from '../mesh/groups';
import type { Mesh } from '../mesh/mesh';
import { hasArea } from '../mesh/planes';

/** A closed surface. */
export interface Shell {
  /** Whether it faces inward, as the wall of a cavity does. */
  readonly isCavity: boolean;
}

/** Which faces of a mesh enclose something. A mesh may hold many solids, and loose sheets besides. */
export interface Solids {
  /** For each face, its entry in `shells`, or −1 where it encloses nothing. */
  readonly shellOf: Int32Array;
  readonly shells: readonly Shell[];
  /** For each face: 1 where it is wound as seen from outside the material, −1 where it is not, and 0 with no shell. */
  readonly signs: Int8Array;
  /** Whether every face that has an area has a shell. */
  readonly isClosed: boolean;
  readonly isInsideOut: boolean;
}

export function solidsOf(mesh: Mesh): Solids {
  const { groups, signs } = findPatches(mesh);
  joinOpenPatches(mesh, groups, signs);
  const open = findUnbalanced(mesh, groups, signs);
  const volumes = volumesOf(mesh, groups, signs);
  // A sheet with a face for each side is closed, but holds nothing.
  const least = mesh.bounds ? PARALLEL ** 1.5 * diagonalOf(mesh.bounds) ** 3 : 0;
  const closed = [...volumes].filter(([group, volume]) => !open.has(group) && Math.abs(volume) > least);
  const outward = closed.reduce((sum, [, volume]) => sum + volume, 0) < 0 ? -1 : 1;
  const rows = new Map(closed.map(([group], row) => [group, row]));
  const shellOf = groups.map((group) => rows.get(group) ?? -1);
  return {
    shellOf,
    shells: closed.map(([, volume]) => ({ isCavity: outward * volume < 0 })),
    signs: signs.map((sign, face) => (shellOf[face] < 0 ? 0 : outward * sign)),
    isClosed: shellOf.every((shell, face) => shell >= 0 || !hasArea(mesh.planes, face)),
    isInsideOut: outward < 0,
  };
}

/** 1 where a face runs along its edge from the edge's first vertex, and −1 where it runs against it. */
function directionOf({ edgeTable, welded, faces }: Mesh, edge: number, side: number): number {
  return welded[faces.indices[edgeTable.corners[side]]] === edgeTable.vertices[2 * edge] ? 1 : -1;
}

/**
 * Spreads over the edges that have just two faces, and names each patch by its first face. The signs make the faces
 * of a patch agree with most of them, since exporters leave a few wound the wrong way.
 */
function findPatches(mesh: Mesh): { groups: Int32Array; signs: Int8Array } {
  const { offsets, faces, cornerEdges } = mesh.edgeTable;
  const corners = mesh.faces.offsets;
  const groups = new Int32Array(mesh.faceCount).fill(-1);
  const signs = new Int8Array(mesh.faceCount);
  for (let seed = 0; seed < groups.length; seed++) {
    if (groups[seed] >= 0) continue;
    const patch = [seed];
    let votes = 0;
    groups[seed] = seed;
    signs[seed] = 1;
    for (const face of patch) {
      votes += signs[face];
      for (let corner = corners[face]; corner < corners[face + 1]; corner++) {
        const edge = cornerEdges[corner];
        if (edge < 0 || offsets[edge + 1] - offsets[edge] !== 2) continue;
        const side = offsets[edge];
        const other = faces[side] + faces[side + 1] - face;
        if (groups[other] >= 0) continue;
        groups[other] = seed;
        signs[other] = -signs[face] * directionOf(mesh, edge, side) * directionOf(mesh, edge, side + 1);
        patch.push(other);
      }
    }
    if (votes < 0) for (const face of patch) signs[face] *= -1;
  }
  return { groups, signs };
}

/** The groups that run along some edge more often one way than the other, and so have a border. */
function findUnbalanced(mesh: Mesh, groups: Int32Array, signs: Int8Array): Set<number> {
  const { count, offsets, faces } = mesh.edgeTable;
  const unbalanced = new Set<number>();
  const sums = new Int32Array(groups.length);
  for (let edge = 0; edge < count; edge++) {
    for (let side = offsets[edge]; side < offsets[edge + 1]; side++)
      sums[groups[faces[side]]] += signs[faces[side]] * directionOf(mesh, edge, side);
    for (let side = offsets[edge]; side < offsets[edge + 1]; side++) {
      if (sums[groups[faces[side]]] !== 0) unbalanced.add(groups[faces[side]]);
      sums[groups[faces[side]]] = 0;
    }
  }
  return unbalanced;
}

/** Solids that share a face fall into open patches around it. This joins them again, less any that hang loose. */
function joinOpenPatches(mesh: Mesh, groups: Int32Array, signs: Int8Array): void {
  const { count, offsets, faces } = mesh.edgeTable;
  const open = findUnbalanced(mesh, groups, signs);
  const joints: number[][] = [];
  for (let edge = 0; open.size > 0 && edge < count; edge++) {
    const [start, end] = [offsets[edge], offsets[edge + 1]];
    if (end - start !== 2) joints.push(Array.from(faces.subarray(start, end), (face) => groups[face]));
  }
  for (let before = 0; before !== open.size; ) {
    before = open.size;
    for (const joint of joints) {
      const left = joint.filter((group) => open.has(group));
      if (left.length === 1) open.delete(left[0]);
    }
  }
  for (const joint of joints) {
    const [first, ...others] = joint.filter((group) => open.has(group));
    for (const other of others) joinTo(groups, other, first);
  }
  for (let face = 0; face < groups.length; face++) groups[face] = rootOf(groups, face);
}

/** Six times each group's volume, measured from a corner of its own to keep the digits. */
function volumesOf({ vertices: v, faces }: Mesh, groups: Int32Array, signs: Int8Array): Map<number, number> {
  const { offsets, indices } = faces;
  const volumes = new Map<number, number>();
  groups.forEach((group, face) => {
    const origin = 3 * indices[offsets[group]];
    const a = 3 * indices[offsets[face]];
    let volume = 0;
    for (let corner = offsets[face] + 2; corner < offsets[face + 1]; corner++) {
      const b = 3 * indices[corner - 1];
      const c = 3 * indices[corner];
      for (let k = 0, i = 1, j = 2; k < 3; i = j, j = k++) {
        const normal = (v[b + i] - v[a + i]) * (v[c + j] - v[a + j]) - (v[b + j] - v[a + j]) * (v[c + i] - v[a + i]);
        volume += (v[a + k] - v[origin + k]) * normal;
      }
    }
    volumes.set(group, (volumes.get(group) ?? 0) + signs[face] * volume);
  });
  return volumes;
}
