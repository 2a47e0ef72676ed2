import { sample } from '../math/sample';
import { IN_PLANE } from '../math/tolerances';
import type { Vec3, Vec4 } from '../math/vectors';
import { cross, dot, length, normalize, subtract, vectorAt } from '../math/vectors';
import type { TriangleSet } from './triangle-set';

/** One list of triangles to pair with each other, or two to pair across. With two sets, there is a list for each. */
type Group = Uint32Array[];

/** So few pairs are simply tried. */
const FEW_PAIRS = 512;
/**
 * Planes are tried along this many triangles of each set, round after round. Each try adds `SAMPLE_SIZE` triangles to
 * the sample on which the planes are scored.
 */
const TRIES = [1, 5, 23];
const SAMPLE_SIZE = 16;
/** A plane is taken only if it leaves at most this share of the pairs. */
const MOST_KEPT = 0.85;

/**
 * Visits each pair of triangles that may intersect, perhaps more than once: within one set, or one from each of two.
 * It is a binary space partition (BSP) whose planes follow the triangles themselves, and is never stored. That is
 * slower than a BVH, except for bundles and fans of slanted slivers, whose boxes all overlap.
 */
export function visitBspPairs(sets: TriangleSet[], visit: (a: number, b: number) => void): void {
  const waiting: Group[] = [sets.map(({ vertices }) => new Uint32Array(vertices.length / 3).map((_, i) => i))];
  for (let group = waiting.pop(); group; group = waiting.pop()) {
    const halves = pairsIn(group) > FEW_PAIRS && halve(sets, group);
    if (halves) waiting.push(...halves);
    else {
      const [first, second = first] = group;
      for (let i = 0; i < first.length; i++) {
        for (let j = second === first ? i + 1 : 0; j < second.length; j++) visit(first[i], second[j]);
      }
    }
  }
}

function pairsIn([first, second]: Group): number {
  return first.length * (second ? second.length : first.length / 2);
}

/** Null where no plane is worth it. */
function halve(sets: TriangleSet[], group: Group): Group[] | null {
  const cost = (halves: Group[]): number => halves.reduce((sum, half) => sum + pairsIn(half), 0);
  for (const tries of TRIES) {
    const trial = group.map((triangles) => sample(triangles, SAMPLE_SIZE * tries));
    const planes = group.flatMap((triangles, k) =>
      [...sample(triangles, tries)].flatMap((triangle) => planesAlong(sets[k] ?? sets[0], triangle)),
    );
    if (planes.length === 0) continue;
    const costs = planes.map((plane) => cost(partition(sets, trial, plane)));
    const halves = partition(sets, group, planes[costs.indexOf(Math.min(...costs))]);
    if (cost(halves) <= MOST_KEPT * pairsIn(group)) return halves;
    // Trying harder would cost more than the pairs themselves.
    if (pairsIn(group) < FEW_PAIRS * tries * SAMPLE_SIZE) break;
  }
  return null;
}

/** The triangle's own plane, the one that stands on its longest side, and the one across the middle of that side. */
function planesAlong({ positions, vertices, planes }: TriangleSet, triangle: number): Vec4[] {
  const corners = [0, 1, 2].map((k) => vectorAt(positions, vertices[3 * triangle + k]));
  const sides = corners.map((corner, k) => subtract(corners[(k + 1) % 3], corner));
  const longest = sides.reduce((best, side, k) => (length(side) > length(sides[best]) ? k : best), 0);
  const normal: Vec3 = [planes[4 * triangle], planes[4 * triangle + 1], planes[4 * triangle + 2]];
  // A scale of zero leaves triangles without a normal, and everything would lie in their planes.
  if (length(normal) === 0) return [];
  const along = normalize(sides[longest]);
  return [normal, cross(normal, along), along].map((n, k) => [
    ...n,
    -dot(n, corners[longest]) - (k === 2 ? length(sides[longest]) / 2 : 0),
  ]);
}

/**
 * The groups that hold every pair which may cross. A triangle goes to each side on which it has a corner.
 * One that lies in the plane goes to neither, and is paired with those that touch the plane without lying in it.
 */
function partition(sets: TriangleSet[], group: Group, plane: Vec4): Group[] {
  const [first, second = first] = sets;
  const [a, b] = group.map((triangles, k) =>
    classify(k ? second : first, triangles, plane, first.widestStep + second.widestStep),
  );
  if (!b) return [[a.below], [a.above], [a.lying, a.touching]];
  return [
    [a.below, b.below],
    [a.above, b.above],
    [a.lying, b.touching],
    [a.touching, b.lying],
  ];
}

type Sides = Record<'below' | 'above' | 'lying' | 'touching', Uint32Array>;

function classify(
  { positions, vertices, planes }: TriangleSet,
  triangles: Uint32Array,
  [a, b, c, d]: Vec4,
  rounding: number,
): Sides {
  const sides: number[][] = [[], [], [], []];
  for (let i = 0; i < triangles.length; i++) {
    const triangle = triangles[i];
    const margin = IN_PLANE * planes[4 * triangle + 3];
    let low = Infinity;
    let high = -Infinity;
    for (let k = 0; k < 3; k++) {
      const at = 3 * vertices[3 * triangle + k];
      const height = a * positions[at] + b * positions[at + 1] + c * positions[at + 2] + d;
      if (height < low) low = height;
      if (height > high) high = height;
    }
    const reach = 2 * (planes[4 * triangle + 3] + rounding);
    if (low < -margin) sides[0].push(triangle);
    if (high > margin) sides[1].push(triangle);
    if (low >= -margin && high <= margin) sides[2].push(triangle);
    else if (low <= reach && high >= -reach) sides[3].push(triangle);
  }
  const [below, above, lying, touching] = sides.map((side) => new Uint32Array(side));
  return { below, above, lying, touching };
}
