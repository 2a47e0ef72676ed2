import {
  adjacencyOf,
  determinant,
  evaluate,
  FEATURE,
  SILHOUETTE,
  transformPoints,
  vectorAt,
} from '@viewplane/core/internal';
import { FULL, SAME_WALL } from '../../projected/facing';
import { paintIndex, paintOf } from '../../projected/instances';
import type { Intersection } from '../../projected/intersections';
import type { Primitives } from '../../projected/primitives';
import type { ProjectedScene } from '../../projected/projected-scene';
import type { Paint } from '../../shading/palette';
import { creaseCosine, type Style } from '../../shading/style';
import type { LineKind } from '../drawing';
import { faceAlong, isCulled } from './culled-lines';
import { dihedralCosinesOf } from './dihedral-cosines';
import { BORDER, classifyEdges, type EdgeClasses, kindsIn, MANIFOLD, MISWOUND, SEAM } from './edge-classes';
import type { PenSet } from './pen-set';

/**
 * Takes a line in camera space, which runs from the point at `points[from]` to the point at `points[to]`. `slack` is as
 * in `FoundLine`, and `isOwn` says that the line is one of the scene's own. One that `isCulled` is on culled faces
 * alone, so it is drawn only as a hidden line. `knownHidden` takes the place of the hidden runs that a test finds.
 */
export type LineSink = (
  points: Float64Array,
  from: number,
  to: number,
  pen: number,
  slack?: number,
  isOwn?: boolean,
  isCulled?: boolean,
  knownHidden?: readonly number[],
) => void;

/** Passes on the edges of one instance that the style draws, or that its edge finder leaves to the crease angle. */
export function selectEdges(
  { primitives, buffers }: ProjectedScene,
  index: number,
  style: Style,
  pens: PenSet,
  sink: LineSink,
): void {
  const instance = primitives.instances[index];
  const rules = instance.found ? instance.found.rules : FEATURE;
  if (!rules) return;
  const { count, vertices, offsets, faces } = instance.mesh.edgeTable;
  const classes = instance.mesh.derived(classifyEdges);
  const { plainKinds, facets, folds } = classes;
  const kinds = kindsIn(classes, style);
  const adjacency = instance.mesh.derived(adjacencyOf);
  const facing = primitives.facing.subarray(primitives.firstFacet[index]);
  const base = primitives.firstVertex[index];
  const threshold = style.edges === 'all' ? Infinity : creaseCosine(style);
  const cosines = style.edges === 'all' ? adjacency.cosines : dihedralCosinesOf(instance);
  const numbers = instance.paints.map(({ pen }) => pens.numberOf(instance.node, pen));
  const draw = (a: number, b: number, face: number, kind: LineKind, isBack: boolean): void => {
    const pen = pens.ofKind(numbers[paintIndex(instance, face)], kind);
    sink(primitives.space, 3 * (base + a), 3 * (base + b), pen, 0, false, isBack);
  };
  const crease = creaseCosine(style);
  const kindOf = (edge: number): LineKind => {
    if (plainKinds[edge] === BORDER) {
      if (adjacency.wingCounts[edge] === 1) return 'border';
      return liesToOneSide(adjacency, facing, faces, offsets[edge], offsets[edge + 1]) ? 'silhouette' : 'crease';
    }
    const product = facing[facets[2 * edge]] * facing[facets[2 * edge + 1]];
    if ((plainKinds[edge] === MANIFOLD ? product : -product) < FULL * FULL) return 'silhouette';
    return cosines[edge] < crease ? 'crease' : kinds[edge] === BORDER ? 'material' : 'edge';
  };

  const ruleOf = (edge: number): number => (typeof rules === 'number' ? rules : rules[edge]);

  const chosen = buffers.take('edges', Int32Array, count + 1);
  for (let i = 0, size = chooseEdges(kinds, facets, facing, cosines, threshold, chosen); i < size; i++) {
    const edge = chosen[i];
    const kind = kinds[edge];
    const rule = ruleOf(edge);
    // What a finder wants only as a silhouette may have been chosen as a crease or as a border.
    if (rule !== FEATURE && !(rule === SILHOUETTE && kind <= MISWOUND && isSilhouette(classes, facing, edge))) continue;
    if (kind > BORDER) continue;
    const face = faceAlong(instance, facing, faces, offsets[edge], offsets[edge + 1]);
    if (face >= 0)
      draw(vertices[2 * edge], vertices[2 * edge + 1], face, kindOf(edge), isCulled(instance, facing, face));
  }
  for (let i = 0; i < folds.length; i += 5) {
    if (Math.sign(facing[folds[i + 2]]) === Math.sign(facing[folds[i + 3]])) continue;
    if (instance.mesh.face(folds[i + 4]).edges.some((edge) => ruleOf(edge) > 0))
      draw(folds[i], folds[i + 1], folds[i + 4], 'silhouette', false);
  }
}

/**
 * Lists the borders, the silhouettes and the creases, whose cosines are below `threshold`, and returns their number.
 * A silhouette is where the facing changes its sign, or where a wall that is all but edge-on ends.
 * Each edge is written to `chosen[size]`, and `size` passes it only if it is wanted, so `chosen` needs one spare slot.
 */
function chooseEdges(
  kinds: Uint8Array,
  facets: Int32Array,
  facing: Int8Array,
  cosines: Float64Array,
  threshold: number,
  chosen: Int32Array,
): number {
  const wallThreshold = Math.max(threshold, SAME_WALL);
  let size = 0;
  for (let edge = 0; edge < kinds.length; edge++) {
    const kind = kinds[edge];
    const across = kind === MANIFOLD ? facing[facets[2 * edge + 1]] : 0 - facing[facets[2 * edge + 1]];
    const own = facing[facets[2 * edge]];
    const limit = own === across ? threshold : own * across <= 0 ? Infinity : wallThreshold;
    chosen[size] = edge;
    if (kind <= MISWOUND) size += +(cosines[edge] < limit);
    else if (kind !== SEAM) size++;
  }
  return size;
}

function isSilhouette({ plainKinds: kinds, facets }: EdgeClasses, facing: Int8Array, edge: number): boolean {
  return facing[facets[2 * edge]] !== (kinds[edge] === MANIFOLD ? 1 : -1) * facing[facets[2 * edge + 1]];
}

/** Whether no two of the faces at some half-edges leave their edge toward opposite sides of the picture. */
function liesToOneSide(
  { wingOf, directions }: ReturnType<typeof adjacencyOf>,
  facing: Int8Array,
  faces: ArrayLike<number>,
  from: number,
  to: number,
): boolean {
  let hasLeft = false;
  let hasRight = false;
  for (let half = from; half < to; half++) {
    const side = wingOf[half] < 0 ? 0 : facing[faces[half]] * directions[half];
    hasLeft ||= side === FULL;
    hasRight ||= side === -FULL;
  }
  return !(hasLeft && hasRight);
}

/** Passes on the lines where two instances, or two parts of one, go through each other. */
export function selectIntersection(
  primitives: Primitives,
  intersection: Intersection,
  pens: PenSet,
  sink: LineSink,
): void {
  const { host, guest, points, triangles, resolutions, matrix } = intersection;
  const ends = new Float64Array(points);
  transformPoints(matrix, ends, ends);
  const cullerOf = (index: number, triangle: number): Paint | undefined => {
    const instance = primitives.instances[index];
    if (primitives.facing[primitives.firstFacet[index] + instance.facets.ofTriangle[triangle]] > 0) return undefined;
    const paint = paintOf(instance, instance.triangleFaces[triangle]);
    return paint.cull ? paint : undefined;
  };
  // As with all else that coincides, the later node has the line.
  const later = host > guest ? 0 : 1;
  const owner = primitives.instances[Math.max(host, guest)];
  const numbers = owner.paints.map(({ pen }) => pens.ofKind(pens.numberOf(owner.node, pen), 'intersection'));
  const { w, speck } = primitives.pinhole;
  const ownSpeck = speck / Math.cbrt(Math.abs(determinant(matrix)));
  for (let i = 0; 2 * i < triangles.length; i++) {
    const weight = Math.max(evaluate(w, vectorAt(ends, 2 * i)), evaluate(w, vectorAt(ends, 2 * i + 1)));
    const resolution = Math.min(ownSpeck * weight, Number.MAX_VALUE);
    if (!(resolution >= resolutions[2 * i] && resolution < resolutions[2 * i + 1])) continue;
    const one = cullerOf(host, triangles[2 * i]);
    const other = cullerOf(guest, triangles[2 * i + 1]);
    if (one?.backLines === false || other?.backLines === false) continue;
    const face = owner.mesh.triangles.faces[triangles[2 * i + later]];
    sink(ends, 6 * i, 6 * i + 3, numbers[paintIndex(owner, face)], 0, false, (one ?? other) !== undefined);
  }
}
