// Which faces of a model are a smooth or scanned surface, and which of their edges it is smooth across.
import { cosDegrees } from '../../math/angles';
import { type Bounds, diagonalOf } from '../../math/bounds';
import { findRoot, makeSets, union } from '../../math/union-find';
import { hasArea } from '../../mesh/planes';
import { BREAK, foldsOf, SHALLOW } from '../../surfaces/segmentation/folds';
import type { SurfaceModel } from '../../surfaces/surface-model';
import { adjacencyOf } from '../../topology/adjacency';
import { persistentCreases } from './creases';

export interface Patches {
  /** 1 for each face in one. */
  readonly hasFace: Uint8Array;
  /** 1 for each edge within one that is no crease. */
  readonly isSmooth: Uint8Array;
  /**
   * The same, and also for the creases of a scan. Those are drawn, but they are not truly sharp, and the facets beside
   * them may stand higher, so silhouettes run on across them.
   */
  readonly isUnbroken: Uint8Array;
}

/** Fewer faces are a polyhedron, whose every edge was meant. */
const FEWEST_FACES = 200;

/**
 * The shares of a patch's edges that may be sharp by chance, and at all. With more it is a rough solid or a low-polygon landscape,
 * unless it is too fine for that: each `faces` of them allow as much again.
 */
const ROUGH = { noise: 0.05, sharp: 0.15, faces: 5000 };

/**
 * A patch of n faces has a rim of some 2√n edges. Where more than this many times √n run smoothly into recognised
 * surfaces, it is a blend of a machined part, whose facets were cut to follow it.
 */
const BLENDED = 0.25;

/** A patch is a scan where more than this share of its sharp edges are noise. */
const SCANNED = 0.5;

/** A plane of no more triangles, among unrecognised ones, is where a scan happens to be flat. */
const CHANCE_PLANE = 8;

/** Undefined where there are none. `crease` is in degrees. */
export function findPatches(model: SurfaceModel, crease: number): Patches | undefined {
  const { mesh, ofFace } = model;
  const isFree = findFreeFaces(model);
  if (!isFree) return undefined;
  const { wingCounts, wings, cosines, directions } = mesh.derived(adjacencyOf);
  const { count, faces, vertices } = mesh.edgeTable;
  const isBoundary = new Uint8Array(count);
  for (const { edges, isTangent } of model.boundaries) if (!isTangent) for (const edge of edges) isBoundary[edge] = 1;
  const folds = mesh.derived(foldsOf);
  const limit = cosDegrees(crease);
  const sets = makeSets(mesh.faceCount);
  const isSmooth = new Uint8Array(count);
  const isAnchored = new Uint8Array(mesh.vertexCount);
  const sharp: number[] = [];
  const blends: number[] = [];
  for (let edge = 0; edge < count; edge++) {
    const a = faces[wings[2 * edge]];
    const b = faces[wings[2 * edge + 1]];
    const isPair = wingCounts[edge] === 2;
    if (isPair && isFree[a] && isFree[b] && directions[wings[2 * edge]] !== directions[wings[2 * edge + 1]]) {
      union(sets, a, b);
      isSmooth[edge] = 1;
      const isKnown = ofFace[a] >= 0 && ofFace[b] >= 0;
      if (isKnown ? isBoundary[edge] && (ofFace[a] !== ofFace[b] || folds[edge] < SHALLOW) : cosines[edge] < limit)
        sharp.push(edge);
    } else if (wingCounts[edge] > 0) {
      isAnchored[vertices[2 * edge]] = isAnchored[vertices[2 * edge + 1]] = 1;
      if (isPair && (isFree[a] || isFree[b]) && folds[edge] >= SHALLOW) blends.push(isFree[a] ? a : b);
    }
  }
  for (const edge of persistentCreases(mesh, sharp, isAnchored, diagonalOf(mesh.bounds as Bounds))) isSmooth[edge] = 0;
  // What the file itself calls sharp is no noise.
  for (const edge of sharp) if (folds[edge] === BREAK) isSmooth[edge] = 0;

  const tally = (members: Iterable<number>): Uint32Array => {
    const counts = new Uint32Array(mesh.faceCount);
    for (const face of members) counts[findRoot(sets, face)]++;
    return counts;
  };
  const sizes = tally(sets.keys());
  const blended = tally(blends);
  const noise = tally(sharp.filter((edge) => isSmooth[edge]).map((edge) => faces[wings[2 * edge]]));
  const sharps = tally(sharp.map((edge) => faces[wings[2 * edge]]));
  const hasFace = isFree.map((_, face) => {
    const root = findRoot(sets, face);
    const size = sizes[root];
    const edges = 1.5 * size * Math.max(1, size / ROUGH.faces);
    const isRough = noise[root] > ROUGH.noise * edges || sharps[root] > ROUGH.sharp * edges;
    return +(size >= FEWEST_FACES && !isRough && blended[root] <= BLENDED * Math.sqrt(size));
  });
  if (!hasFace.includes(1)) return undefined;
  for (let edge = 0; edge < count; edge++) if (isSmooth[edge]) isSmooth[edge] = hasFace[faces[wings[2 * edge]]];
  const isUnbroken = isSmooth.slice();
  for (const edge of sharp) {
    const root = findRoot(sets, faces[wings[2 * edge]]);
    if (hasFace[root] && noise[root] > SCANNED * sharps[root] && folds[edge] !== BREAK) isUnbroken[edge] = 1;
  }
  return { hasFace, isSmooth, isUnbroken };
}

/** 1 for each face that stands for no known shape. Undefined where those are too few for a patch. */
function findFreeFaces({ mesh, ofFace, shapes, boundaries }: SurfaceModel): Uint8Array | undefined {
  const sizes = new Uint32Array(shapes.length);
  const { offsets } = mesh.triangles;
  let free = 0;
  for (let face = 0; face < ofFace.length; face++) {
    if (ofFace[face] >= 0 && shapes[ofFace[face]]) sizes[ofFace[face]] += offsets[face + 1] - offsets[face];
    else free++;
  }
  if (free < FEWEST_FACES) return undefined;
  const isLoose = shapes.map((shape, surface) => !shape || (shape.kind === 'plane' && sizes[surface] <= CHANCE_PLANE));
  for (const { surfaces, isKnown } of boundaries)
    for (const surface of surfaces) if (isKnown && surface >= 0 && shapes[surface]) isLoose[surface] = false;
  const { planes } = mesh.derived(adjacencyOf);
  const isFree = new Uint8Array(ofFace.length);
  for (let face = 0; face < ofFace.length; face++)
    isFree[face] = +((ofFace[face] < 0 || isLoose[ofFace[face]]) && hasArea(planes, face));
  return isFree;
}
