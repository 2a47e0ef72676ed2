import { cosDegrees } from '../../math/angles';
import type { Mesh } from '../../mesh/mesh';
import { adjacencyOf } from '../../topology/adjacency';
import { cornerAt } from '../../topology/half-edges';

// What kind of fold each edge is, by what the file says, or else by its angle.

/** A border, a branch, or an edge that the file marks as sharp: no surface goes on across it. */
export const BREAK = 0;
/** Steeper than the step between two facets of a curved surface. */
export const CREASE = 1;
/** Such a step, or else a shallow sharp edge. */
export const SHALLOW = 2;
/** The file says that the surface is smooth across it. */
export const SMOOTH = 3;

/** The greatest step between facets, in degrees, so that twelve sides make a circle and ten make a polygon. */
export const GREATEST_STEP = 30.5;

/** The same where the file says that they are smooth, which makes five sides a circle. */
export const GREATEST_SMOOTH_STEP = 75;

/** Normals with a greater cosine are the same: it is half a degree, which eight bits for each part can tell. */
const SAME_NORMAL = 0.99996;

/** Where more than this share of the steepest edges is called smooth, the file calls everything so, and says nothing. */
const BLANKET = 0.5;

/** For each edge, `BREAK`, `CREASE`, `SHALLOW` or `SMOOTH`. Pass it to `mesh.derived`. */
export function foldsOf(mesh: Mesh): Uint8Array {
  const { wingCounts, cosines } = mesh.derived(adjacencyOf);
  const folds = new Uint8Array(wingCounts.length);
  const shallow = cosDegrees(GREATEST_STEP);
  for (let edge = 0; edge < folds.length; edge++) {
    if (wingCounts[edge] === 2) folds[edge] = cosines[edge] > shallow ? SHALLOW : CREASE;
  }
  const marks =
    (mesh.normals && believed(mesh, normalMarker(mesh, mesh.normals))) ??
    (mesh.smoothingGroups && believed(mesh, groupMarker(mesh, mesh.smoothingGroups)));
  const steepest = cosDegrees(GREATEST_SMOOTH_STEP);
  marks?.forEach((mark, edge) => {
    if (mark < 0) folds[edge] = BREAK;
    else if (mark > 0 && cosines[edge] > steepest) folds[edge] = SMOOTH;
  });
  return folds;
}

/**
 * Whether an edge is a break only because two smoothing groups meet there, at no more than a facet's step. A CAD
 * program gives each of its faces a group, so the two may be tangent, or be the halves of one cylinder.
 */
export function isSeam(mesh: Mesh, edge: number): boolean {
  const { wingCounts, wings, cosines } = mesh.derived(adjacencyOf);
  const { smoothingGroups, normals, edgeTable } = mesh;
  if (normals || !smoothingGroups || wingCounts[edge] !== 2 || cosines[edge] <= cosDegrees(GREATEST_STEP)) return false;
  const [own, other] = [0, 1].map((k) => smoothingGroups[edgeTable.faces[wings[2 * edge + k]]]);
  return own !== other && own >= 0 && other >= 0;
}

/** Of two half-edges: 1 where the file calls their edge smooth, −1 where it calls it sharp, and 0 where it is silent. */
type FoldMarker = (a: number, b: number) => number;

/** Each edge's mark, unless the file calls every fold sharp, as flat shading does, or every fold smooth. */
function believed(mesh: Mesh, marker: FoldMarker): Int8Array | undefined {
  const { wingCounts, wings, cosines } = mesh.derived(adjacencyOf);
  const marks = new Int8Array(wingCounts.length);
  const steepest = cosDegrees(GREATEST_SMOOTH_STEP);
  let [smoothFolds, steep, smoothSteep] = [0, 0, 0];
  for (let edge = 0; edge < marks.length; edge++) {
    if (wingCounts[edge] !== 2) continue;
    marks[edge] = marker(wings[2 * edge], wings[2 * edge + 1]);
    if (marks[edge] > 0 && cosines[edge] < SAME_NORMAL) smoothFolds++;
    if (cosines[edge] > steepest) continue;
    steep++;
    if (marks[edge] > 0) smoothSteep++;
  }
  return smoothFolds > 0 && smoothSteep <= BLANKET * steep ? marks : undefined;
}

/** An edge is sharp where the normals differ at both its ends, since a cone's tip has a normal for each face. */
function normalMarker(mesh: Mesh, normals: Float64Array): FoldMarker {
  const { directions } = mesh.derived(adjacencyOf);
  const rows = mesh.normalIndices ?? mesh.faces.indices;
  const product = (i: number, j: number): number =>
    normals[i] * normals[j] + normals[i + 1] * normals[j + 1] + normals[i + 2] * normals[j + 2];
  return (a, b) => {
    for (let end = 0; end < 2; end++) {
      const p = 3 * rows[cornerAt(mesh, directions, a, end)];
      const q = 3 * rows[cornerAt(mesh, directions, b, end)];
      const cosine = product(p, q) / Math.sqrt(product(p, p) * product(q, q));
      if (Number.isNaN(cosine)) return 0;
      if (Math.abs(cosine) > SAME_NORMAL) return 1;
    }
    return -1;
  };
}

/** A face in no group, −1, is shaded flat, which says nothing of its neighbours that are too. */
function groupMarker({ edgeTable: { faces } }: Mesh, groups: Int32Array): FoldMarker {
  return (a, b) => (groups[faces[a]] === groups[faces[b]] ? +(groups[faces[a]] >= 0) : -1);
}
