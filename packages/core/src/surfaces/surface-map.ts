import { findRoot } from '../math/union-find';
import { normalize, type Vec3, vectorAt } from '../math/vectors';
import type { Mesh } from '../mesh/mesh';
import type { Cut } from '../scene/cut';
import { stitchedOf } from '../topology/stitch';
import { planeThrough, type Shape } from './fitting/shape';
import { absorbStrays } from './segmentation/absorb';
import { dissolvePieces } from './segmentation/dissolve';
import { findRegions } from './segmentation/find-regions';
import { buildFlatGraph, type FlatGraph } from './segmentation/flat-graph';
import type { Owners, Region } from './segmentation/grow-region';
import { PLANE, sortLeftovers, UNKNOWN } from './segmentation/leftovers';
import { deviationOf, regionsOf } from './segmentation/measures';
import { type Labelling, mergeFragments } from './segmentation/merge-fragments';
import { mergeRegions } from './segmentation/merge-regions';
import { findShortFillets } from './segmentation/short-fillets';
import { splitStraddling } from './segmentation/straddling';

/** Which surface each face of a mesh stands for. */
export interface SurfaceMap {
  /** With its cracks stitched. */
  readonly mesh: Mesh;
  /** How far rounding may have left a vertex from its surface. */
  readonly noise: number;
  /** For each face, or −1 where nothing is recognised. */
  readonly ofFace: Int32Array;
  /** For each surface, or null for a freeform one. */
  readonly shapes: readonly (Shape | null)[];
  /** The chord height of each surface that has a shape. */
  readonly deviations: readonly number[];
}

/** Curved surfaces tell how finely a mesh was tessellated only if they have this share of its facets or its area. */
const TELLING = 0.01;

const UNKNOWN_LABEL = 0;

/** Pass it to `mesh.derived`. */
export function surfaceMapOf(given: Mesh): SurfaceMap {
  const { mesh } = given.derived(stitchedOf);
  if (mesh.faceCount === 0) return { mesh, noise: 0, ofFace: new Int32Array(0), shapes: [], deviations: [] };
  const graph = buildFlatGraph(mesh);
  const owners = findRegions(graph);
  absorbStrays(graph, owners);
  mergeRegions(graph, owners);
  dissolvePieces(graph, owners);
  findShortFillets(graph, owners);
  const regions = regionsOf(owners);
  const sags = new Map([...regions].map(([region, flats]) => [region, deviationOf(graph, region.shape, flats)]));
  const chordHeight = isTelling(graph, regions) ? [...sags.values()].reduce((a, b) => Math.max(a, b), 0) : 0;
  const leftovers = sortLeftovers(graph, owners, chordHeight);

  const { labelling, regionOf } = labelFlats(graph, owners, leftovers);
  const merged = mergeFragments(graph, labelling, UNKNOWN_LABEL);

  const shapes: (Shape | null)[] = [];
  const deviations: number[] = [];
  const numbers = new Int32Array(merged.length).fill(-1);
  const ofFace = graph.ofFace.map((flat) => {
    const label = flat < 0 ? UNKNOWN_LABEL : findRoot(merged, labelling.ofFlat[flat]);
    if (label !== UNKNOWN_LABEL && numbers[label] < 0) {
      numbers[label] = shapes.push(labelling.shapes[label]) - 1;
      deviations.push(sags.get(regionOf[label] as Region) ?? 0);
    }
    return numbers[label];
  });
  splitStraddling(graph, ofFace, shapes);
  return { mesh, noise: graph.noise, ofFace, shapes, deviations };
}

/** Numbers the regions, the planes and the freeform surfaces, after `UNKNOWN_LABEL`. */
function labelFlats(
  graph: FlatGraph,
  owners: Owners,
  leftovers: Int32Array,
): { labelling: Labelling; regionOf: Owners } {
  const shapes: (Shape | null)[] = [null];
  const regionOf: Owners = [undefined];
  const labels = new Map<Region | number, number>();
  const ofFlat = leftovers.map((leftover, flat) => {
    const region = owners[flat];
    if (!region && leftover === UNKNOWN) return UNKNOWN_LABEL;
    const key = region ?? (leftover === PLANE ? flat : leftover);
    if (!labels.has(key)) {
      labels.set(key, shapes.push(region?.shape ?? (leftover === PLANE ? planeOf(graph, flat) : null)) - 1);
      regionOf.push(region);
    }
    return labels.get(key) as number;
  });
  return { labelling: { ofFlat, shapes }, regionOf };
}

function isTelling({ areas, count }: FlatGraph, regions: ReadonlyMap<Region, number[]>): boolean {
  const flats = [...regions.values()].flat();
  const area = flats.reduce((sum, flat) => sum + areas[flat], 0);
  return flats.length > TELLING * count || area > TELLING * areas.reduce((sum, own) => sum + own, 0);
}

function planeOf({ centroids, normals }: FlatGraph, flat: number): Shape {
  return planeThrough(vectorAt(centroids, flat), normalize(vectorAt(normals, flat)));
}

/** The map of what sections leave of a mesh. Its faces keep their surfaces, and the caps of a section share a plane. */
export function mapOfCut(whole: Mesh, cut: Cut): SurfaceMap {
  const map = whole.derived(surfaceMapOf);
  const { mesh } = cut.mesh.derived(stitchedOf);
  const [shapes, deviations] = [[...map.shapes], [...map.deviations]];
  const planes = new Map<object, number>();
  const ofFace = cut.faces.map((source, face) => {
    const section = cut.caps.get(face)?.section;
    if (!section) return map.ofFace[source];
    const normal = mesh.face(face).plane.slice(0, 3) as Vec3;
    if (!planes.has(section) && normal.some((part) => part !== 0)) {
      planes.set(section, shapes.length);
      shapes.push(planeThrough(mesh.vertex(mesh.faces.indices[mesh.faces.offsets[face]]), normal));
      deviations.push(0);
    }
    return planes.get(section) ?? -1;
  });
  return { mesh, noise: map.noise, ofFace, shapes, deviations };
}
