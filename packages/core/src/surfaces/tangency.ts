import { TANGENT } from '../math/tolerances';
import { cross, dot, length, normalize, type Vec3, vectorAt } from '../math/vectors';
import { adjacencyOf } from '../topology/adjacency';
import { cornerAt, edgeVector } from '../topology/half-edges';
import { isCurved, type Sectors } from './sectors';
import { foldsOf, isSeam, SHALLOW, SMOOTH } from './segmentation/folds';
import type { SurfaceMap } from './surface-map';

/** A long boundary is judged at about so many of its edges. */
const SAMPLES = 5;

/**
 * The share of the angle between a facet and its surface by which the surfaces may miss each other. A freeform
 * surface's normal at its rim is only its last facet's, and its steps may be uneven.
 */
const UNCERTAINTY = { analytic: 1.1, freeform: 2.5 };

/** Whether the two surfaces at some edges meet smoothly along most of their length. */
export function isTangentAlong(map: SurfaceMap, sectors: Sectors, edges: readonly number[]): boolean {
  let vote = 0;
  for (let i = 0; i < edges.length; i += Math.ceil(edges.length / SAMPLES)) {
    const way = edgeVector(map.mesh, edges[i]);
    vote += (isTangentAt(map, sectors, edges[i], normalize(way)) ? 1 : -1) * length(way);
  }
  return vote > 0;
}

function isTangentAt(map: SurfaceMap, sectors: Sectors, edge: number, way: Vec3): boolean {
  const { mesh, ofFace, shapes } = map;
  const { wingCounts, wings, cosines } = mesh.derived(adjacencyOf);
  if (wingCounts[edge] !== 2 || cosines[edge] <= 0) return false;
  const surfaces = [0, 1].map((k) => ofFace[mesh.edgeTable.faces[wings[2 * edge + k]]]);
  const isFreeformSeam = surfaces.some((own) => !shapes[own]) && isSeam(mesh, edge);
  const fold = isFreeformSeam ? SHALLOW : mesh.derived(foldsOf)[edge];
  // Shapes say more than the file's normals, which may have been smoothed over every shallow edge.
  const isMeasurable = surfaces.every((own) => shapes[own]) && surfaces.some((own) => isCurved(map, own));
  if (!isMeasurable && fold !== SHALLOW) return fold === SMOOTH;
  const [a, b] = [0, 1].map((k) => sideAt(map, sectors, wings[2 * edge + k], way));
  const sine = Math.max(...[0, 1].map((end) => Math.abs(dot(cross(a.normals[end], b.normals[end]), way))));
  return sine <= TANGENT + (fold < SHALLOW ? 0 : a.uncertainty + b.uncertainty);
}

/** A surface's normals at the two ends of a half-edge, and by what sine about the edge they may be out. */
function sideAt(map: SurfaceMap, sectors: Sectors, half: number, way: Vec3): { normals: Vec3[]; uncertainty: number } {
  const { mesh, ofFace, shapes } = map;
  const { planes, directions } = mesh.derived(adjacencyOf);
  const face = mesh.edgeTable.faces[half];
  const shape = shapes[ofFace[face]];
  if (shape?.kind === 'plane') return { normals: [shape.axis as Vec3, shape.axis as Vec3], uncertainty: 0 };
  const facet: Vec3 = [planes[4 * face], planes[4 * face + 1], planes[4 * face + 2]];
  const normalAt = (corner: number): Vec3 => vectorAt(sectors.normals, sectors.ofCorner[corner]);
  const normals = [0, 1].map((end) => normalAt(cornerAt(mesh, directions, half, end)));
  const tiltOf = (normal: Vec3): number => Math.abs(dot(cross(normal, facet), way));
  if (shape) return { normals, uncertainty: UNCERTAINTY.analytic * Math.min(tiltOf(normals[0]), tiltOf(normals[1])) };
  let tilt = 0;
  for (let corner = mesh.faces.offsets[face]; corner < mesh.faces.offsets[face + 1]; corner++)
    tilt = Math.max(tilt, tiltOf(normalAt(corner)));
  return { normals, uncertainty: UNCERTAINTY.freeform * tilt };
}
