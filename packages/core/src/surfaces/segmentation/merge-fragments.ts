// The search over-segments a freeform surface: it leaves fragments of it that happen to be flat, or to fit some shape.
import { cosDegrees } from '../../math/angles';
import { invertTable, type Lists, listAt } from '../../math/lists';
import { TANGENT } from '../../math/tolerances';
import { findRoot, makeSets } from '../../math/union-find';
import { dot, normalize, subtract, type Vec3, vectorAt } from '../../math/vectors';
import { adjacencyOf } from '../../topology/adjacency';
import type { Shape } from '../fitting/shape';
import { FEWEST_FACETS } from './evidence';
import { across, type FlatGraph } from './flat-graph';
import { SHALLOW } from './folds';
import { LIKE_WIDTH, sineBetween } from './measures';

/** A rim has a kink where it turns by more than this many degrees. */
const KINK = 40;

/** A designed face has a few corners, and smooth sides. A ragged one has so many kinks, at this share of its joints. */
const RAGGED = { kinks: 5, share: 0.2 };

/** A surface is small up to so many faces. */
const SMALL = 80;

/** The share of its rim across which the mesh must go on unchanged for a ragged surface to go, and for a small one. */
const SEAMLESS = { ragged: 0.15, small: 0.3 };

/**
 * A small curved surface also goes where more than this share of its rim runs into freeform ones, whatever their facets.
 * A length of a blend does so at one side and both ends. Of one with the fewest facets, which any symmetric curve would
 * give, only the shallow part of the rim counts.
 */
const ENCLOSED = 0.5;

/** Which surface each flat is on. A surface without a shape is freeform, or is the one that stands for all unknown ones. */
export interface Labelling {
  readonly ofFlat: Int32Array;
  readonly shapes: readonly (Shape | null)[];
}

/**
 * Merges each surface that is only a fragment of a freeform one into that. The result is a union-find over the
 * surfaces, in which the root of each set that has grown is one without a shape, and is `unknown` if that is in it.
 */
export function mergeFragments(graph: FlatGraph, labelling: Labelling, unknown: number): Int32Array {
  const { ofFlat, shapes } = labelling;
  const sets = makeSets(shapes.length);
  const flats = invertTable(ofFlat, 1, shapes.length);
  const isFreeform = (surface: number): boolean => !shapes[findRoot(sets, surface)];
  const waiting = new Set<number>();
  for (let side = 0; side < graph.sides.length; side++) {
    if (graph.folds[side >> 1] < SHALLOW || graph.sides[side] < 0) continue;
    const own = ofFlat[graph.sides[side]];
    const other = ofFlat[graph.sides[side ^ 1]];
    if (own !== other && own !== unknown && !shapes[other]) waiting.add(own);
  }
  // A surface that is put back is met again, as a set is walked in the order of its entries.
  for (const surface of waiting) {
    waiting.delete(surface);
    if (shapes[surface] && isFreeform(surface)) continue;
    const { neighbours, continuations } = surroundingsOf(graph, labelling, flats, surface, isFreeform);
    const hosts = [...continuations].filter(isFreeform);
    for (const host of hosts) join(sets, findRoot(sets, host), findRoot(sets, surface), unknown);
    for (const other of hosts.length > 0 ? neighbours : []) if (!isFreeform(other)) waiting.add(other);
  }
  return sets;
}

function join(sets: Int32Array, host: number, fragment: number, unknown: number): void {
  if (fragment === unknown) sets[host] = fragment;
  else sets[fragment] = host;
}

/** The surfaces beyond a surface's shallow folds, and if it is a fragment, those of them into which it runs on. */
function surroundingsOf(
  graph: FlatGraph,
  { ofFlat, shapes }: Labelling,
  flats: Lists,
  surface: number,
  isFreeform: (surface: number) => boolean,
): { neighbours: Set<number>; continuations: Iterable<number> } {
  const neighbours = new Set<number>();
  const beyond = new Set<number>();
  const { wings } = graph.mesh.derived(adjacencyOf);
  const { offsets, items } = graph.jointsOfFlat;
  const own = listAt(flats, surface);
  const seamless: number[] = [];
  let faces = 0;
  const lengths = { whole: 0, shallow: 0, freeform: 0, seamless: 0 };
  for (const flat of own) {
    faces += graph.offsets[flat + 1] - graph.offsets[flat];
    for (let i = offsets[flat]; i < offsets[flat + 1]; i++) {
      const joint = items[i];
      const other = graph.sides[2 * joint + 1] < 0 ? -1 : ofFlat[across(graph, joint, flat)];
      if (other === surface) continue;
      lengths.whole += graph.lengths[joint];
      if (graph.folds[joint] < SHALLOW) continue;
      neighbours.add(other);
      lengths.shallow += graph.lengths[joint];
      if (isFreeform(other)) lengths.freeform += graph.lengths[joint];
      if (!hasLikeFaces(graph, wings, joint)) continue;
      if (!isFreeform(other) && areTangentAt(graph, joint, shapes[surface], shapes[other])) continue;
      beyond.add(other);
      seamless.push(joint);
      lengths.seamless += graph.lengths[joint];
    }
  }
  const isCurved = shapes[surface] && shapes[surface].kind !== 'plane';
  const rim = own.length <= FEWEST_FACETS ? lengths.shallow : lengths.whole;
  if (isCurved && faces <= SMALL && lengths.freeform > ENCLOSED * rim) return { neighbours, continuations: neighbours };
  const kinks = countKinks(graph, seamless);
  const isRagged = kinks >= RAGGED.kinks && kinks > RAGGED.share * seamless.length;
  const least = isRagged ? SEAMLESS.ragged : faces <= SMALL ? SEAMLESS.small : 1;
  return { neighbours, continuations: lengths.seamless > least * lengths.whole ? beyond : [] };
}

/** Whether the faces on a joint's two sides are as alike as neighbours in one tessellation are. */
function hasLikeFaces({ mesh, faceSizes }: FlatGraph, wings: Int32Array, joint: number): boolean {
  const a = 2 * mesh.edgeTable.faces[wings[2 * joint]];
  const b = 2 * mesh.edgeTable.faces[wings[2 * joint + 1]];
  for (let k = 0; k < 2; k++)
    if (faceSizes[a + k] > LIKE_WIDTH * faceSizes[b + k] || faceSizes[b + k] > LIKE_WIDTH * faceSizes[a + k])
      return false;
  return true;
}

/** Surfaces that were designed to be tangent are so exactly, although their facets are not. Two fragments are not. */
function areTangentAt(graph: FlatGraph, joint: number, first: Shape | null, second: Shape | null): boolean {
  const fold = Math.sqrt(1 - graph.mesh.derived(adjacencyOf).cosines[joint] ** 2);
  return !!first && !!second && sineBetween(graph, first, second, graph.ends[2 * joint]) < Math.min(TANGENT, fold) / 8;
}

function countKinks({ mesh: { vertices, edgeTable } }: FlatGraph, joints: readonly number[]): number {
  const ways = new Map<number, Vec3>();
  const limit = -cosDegrees(KINK);
  let kinks = 0;
  for (const joint of joints) {
    for (let end = 0; end < 2; end++) {
      const [from, to] = [edgeTable.vertices[2 * joint + end], edgeTable.vertices[2 * joint + 1 - end]];
      const way = normalize(subtract(vectorAt(vertices, to), vectorAt(vertices, from)));
      const other = ways.get(from);
      if (other && dot(way, other) > limit) kinks++;
      ways.set(from, way);
    }
  }
  return kinks;
}
