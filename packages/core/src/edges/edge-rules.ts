import type { Mesh } from '../mesh/mesh';
import { hasArea } from '../mesh/planes';
import type { SurfaceModel } from '../surfaces/surface-model';
import { adjacencyOf } from '../topology/adjacency';

// The values in `FoundEdges.rules`.
export const SILHOUETTE = 1;
export const FEATURE = 2;

/**
 * What is left to the engine in a model's mesh, or in a finer one whose faces are parts of the model's `sources`.
 *
 * Around unrecognised faces, the crease angle decides. A freeform surface gets the silhouettes of its facets.
 * `SmoothLines` takes over from both where it finds a smooth or scanned surface.
 */
export function findEdgeRules(model: SurfaceModel, mesh: Mesh, sources?: readonly number[]): Uint8Array | undefined {
  const { ofFace, shapes, boundaries } = model;
  if (!shapes.includes(null) && !ofFace.includes(-1)) return undefined;
  const { planes } = model.mesh.derived(adjacencyOf);
  const { count, offsets, faces } = mesh.edgeTable;
  const pairOf = (a: number, b: number): number => Math.max(a, b) * shapes.length + Math.min(a, b);
  const tangent = new Set(boundaries.filter(({ isTangent }) => isTangent).map(({ surfaces }) => pairOf(...surfaces)));
  const rules = new Uint8Array(count);
  for (let edge = 0; edge < count; edge++) {
    let first = -1;
    let second = -1;
    let isUnknown = false;
    for (let half = offsets[edge]; half < offsets[edge + 1]; half++) {
      const face = sources ? sources[faces[half]] : faces[half];
      if (ofFace[face] < 0) isUnknown ||= hasArea(planes, face);
      else if (first < 0) first = second = ofFace[face];
      else if (ofFace[face] !== first) second = ofFace[face];
    }
    const isFreeform = first >= 0 && !(shapes[first] && shapes[second]);
    if (isUnknown) rules[edge] = FEATURE;
    else if (isFreeform && (first === second || tangent.has(pairOf(first, second)))) rules[edge] = SILHOUETTE;
  }
  return rules;
}
