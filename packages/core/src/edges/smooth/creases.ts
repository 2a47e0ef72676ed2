// Tells creases from noise. A crease persists along a line, where noise passes the angle at one edge here and one there.
import { cosDegrees } from '../../math/angles';
import { invertTable } from '../../math/lists';
import { findRoot, makeSets, union } from '../../math/union-find';
import { dot, normalize, scale, type Vec3 } from '../../math/vectors';
import type { Mesh } from '../../mesh/mesh';
import { adjacencyOf } from '../../topology/adjacency';
import { edgeVector } from '../../topology/half-edges';

/** In degrees: a line of edges turns by less at each vertex. An octagon is one line, and a zigzag on a grid is none. */
const GREATEST_TURN = 46;

/** A line persists if it has so many edges, or is this share of the mesh's size, as a long edge of a coarse one is. */
const PERSISTENT = { edges: 16, share: 0.1 };

/** In degrees. Noise seldom folds a surface so steeply at every edge of a figure. */
const STEEP = 55;

/** A figure of no more edges is a facet or two that have folded over. */
const FLAP = 4;

/**
 * Of some sharp edges, those in lines that persist, and in shorter lines that are part of a figure: both ends are on
 * other creases, or on vertices that are `isAnchored`.
 */
export function persistentCreases(
  mesh: Mesh,
  sharp: readonly number[],
  isAnchored: Uint8Array,
  size: number,
): number[] {
  const { cosines } = mesh.derived(adjacencyOf);
  const ends = new Uint32Array(2 * sharp.length).map((_, i) => mesh.edgeTable.vertices[2 * sharp[i >> 1] + (i & 1)]);
  const ways = sharp.map((edge) => edgeVector(mesh, edge));
  const { sets, isLinked } = linkLines(ends, ways.map(normalize), mesh.vertexCount);
  const lines = new Map<number, Line>();
  sharp.forEach((edge, i) => {
    const line = lines.get(findRoot(sets, i)) ?? { members: [], tips: [], length: 0, isSteep: true };
    lines.set(findRoot(sets, i), line);
    line.members.push(i);
    line.length += Math.hypot(...ways[i]);
    line.isSteep &&= cosines[edge] < cosDegrees(STEEP);
    for (let end = 2 * i; end < 2 * i + 2; end++) if (!isLinked[end]) line.tips.push(ends[end]);
  });

  // How many kept edges meet at each vertex. An anchor counts as one.
  const degrees = Int32Array.from(isAnchored);
  const count = ({ members }: Line, step: number): void => {
    for (const i of members) for (let end = 2 * i; end < 2 * i + 2; end++) degrees[ends[end]] += step;
  };
  const persists = ({ members, tips, length }: Line): boolean =>
    members.length >= PERSISTENT.edges || length >= PERSISTENT.share * size || tips.length === 0;
  const long = [...lines.values()].filter(persists);
  for (const line of long) count(line, 1);
  const isSpanning = ({ tips }: Line): boolean => tips.every((vertex) => degrees[vertex] > 0);
  let short = [...lines.values()].filter((line) => !persists(line) && (line.isSteep || isSpanning(line)));
  const isHeld = degrees.map((degree) => +(degree > 0));
  for (const line of short) count(line, 1);
  for (let before = Infinity; short.length < before; ) {
    before = short.length;
    short = short.filter((line) => {
      const dangles = line.tips.some((vertex) => degrees[vertex] < 2);
      if (dangles) count(line, -1);
      return !dangles;
    });
  }
  return long.concat(withoutFlaps(short, isHeld)).flatMap(({ members }) => members.map((i) => sharp[i]));
}

/** Some lines, less the figures of a few edges that are joined to no vertex that `isHeld`. */
function withoutFlaps(lines: readonly Line[], isHeld: Int32Array): Line[] {
  const figures = makeSets(isHeld.length);
  for (const { tips } of lines) union(figures, tips[0], tips[1]);
  const sizes = new Map<number, number>();
  for (const { members, tips } of lines) {
    const figure = findRoot(figures, tips[0]);
    sizes.set(figure, (sizes.get(figure) ?? 0) + (tips.some((tip) => isHeld[tip]) ? Infinity : members.length));
  }
  return lines.filter(({ tips }) => (sizes.get(findRoot(figures, tips[0])) as number) > FLAP);
}

interface Line {
  /** Places in the list of sharp edges. */
  readonly members: number[];
  /** The vertices at which it ends. A ring has none. */
  readonly tips: number[];
  length: number;
  isSteep: boolean;
}

/** Joins each two edges that are each other's straightest way on from a vertex. Edge i has the ends 2i and 2i + 1. */
function linkLines(
  ends: Uint32Array,
  ways: readonly Vec3[],
  vertexCount: number,
): { sets: Int32Array; isLinked: Uint8Array } {
  const { offsets, items } = invertTable(ends, 1, vertexCount);
  const wayFrom = (end: number): Vec3 => scale(ways[end >> 1], end & 1 ? -1 : 1);
  const straightest = Int32Array.from(ends, (vertex, end) => {
    let best = -1;
    let least = -cosDegrees(GREATEST_TURN);
    for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++) {
      const cosine = dot(wayFrom(end), wayFrom(items[i]));
      if (cosine >= least) continue;
      least = cosine;
      best = items[i];
    }
    return best;
  });
  const sets = makeSets(ways.length);
  const isLinked = Uint8Array.from(straightest, (other, end) => +(straightest[other] === end));
  for (let end = 0; end < ends.length; end++) if (isLinked[end]) union(sets, end >> 1, straightest[end] >> 1);
  return { sets, isLinked };
}
