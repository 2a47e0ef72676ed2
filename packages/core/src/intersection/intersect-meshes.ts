import type { Bounds } from '../math/bounds';
import { boundsOf, centerOf, diagonalOf } from '../math/bounds';
import type { Mat4 } from '../math/matrices';
import { column, identity, transformPoints } from '../math/matrices';
import { CONTACT, ROUNDING } from '../math/tolerances';
import type { Vec3 } from '../math/vectors';
import { scale } from '../math/vectors';
import { triangleBoxes, triangleBvh } from '../mesh/bvh';
import type { Mesh } from '../mesh/mesh';
import { quantizationOf } from '../mesh/quantization';
import { visitBspPairs } from './bsp-pairs';
import { type ItemBvh, itemBvhOf, overlapMask, transformBoxes, visitBvhPairs } from './bvh-pairs';
import { plainFans } from './fans';
import { type Segments, TriangleIntersector } from './intersect-triangles';
import { makeTriangleSet, type TriangleSet } from './triangle-set';

/** Measured from the centre of the mesh's bounds. Pass it to `mesh.derived`. */
export function selfIntersections(mesh: Mesh): Segments {
  const set = ownTriangleSet(mesh);
  const { vertices, faces } = mesh.triangles;
  const { welded } = mesh;
  const joined = new Uint32Array(vertices.length);
  for (let i = 0; i < joined.length; i++) joined[i] = welded[vertices[i]];
  const isPlain = plainFans(set, joined);
  const tree = itemBvhOf(triangleBoxes(mesh.vertices, vertices));
  const mayCross = (a: number, b: number): boolean => closeness(joined, isPlain, a, b) < 2 && faces[a] !== faces[b];
  return measuredFromCenter(crossAll([set], [tree, tree], 0, mayCross), mesh);
}

/**
 * Measured from the centre of the host's bounds. `placement` takes the guest into the host's space. It costs the
 * guest's size, so the host should be the larger.
 */
export function mutualIntersections(host: Mesh, guest: Mesh, placement: Mat4): Segments {
  const positions = transformPoints(placement, guest.vertices, new Float64Array(guest.vertices.length));
  const bounds = boundsOf([positions]) as Bounds;
  const contact = CONTACT * diagonalOf(bounds);
  const sets = [
    host.derived(ownTriangleSet),
    makeTriangleSet(guest, positions, contact, noiseIn(bounds), stepsOf(guest, placement)),
  ];
  const tree = guest.derived(triangleBvh);
  const placed = { ...tree, boxes: transformBoxes(placement, tree.boxes, new Float64Array(tree.boxes.length)) };
  const trees = [host.derived(ownBvh), itemBvhOf(triangleBoxes(positions, guest.triangles.vertices), placed)];
  return measuredFromCenter(
    crossAll(sets, trees, contact, () => true),
    host,
  );
}

/** In a mesh of plump triangles, each one's leaf meets some 30 others. Far more than that means slivers. */
const PAIRS_PER_TRIANGLE = 150;
const SCOUTS = 64;

/**
 * The broad phase is a pair of BVHs, or a BSP where those meet too many pairs. `TriangleIntersector` is the narrow one.
 */
function crossAll(
  sets: TriangleSet[],
  [treeA, treeB]: ItemBvh[],
  contact: number,
  mayCross: (a: number, b: number) => boolean,
): Segments {
  const [first, second = first] = sets;
  // Rounding can leave the one triangle that reports a crossing just short of the other.
  const pad = Math.max(contact, first.widestStep + second.widestStep);
  const byBoxes = new TriangleIntersector(first, second);
  const most = PAIRS_PER_TRIANGLE * (treeA.items.length + (first === second ? 0 : treeB.items.length));
  const visit = (a: number, b: number): boolean => mayCross(a, b) && byBoxes.cross(a, b);
  if (!seemsCrowded(treeA, treeB, most) && visitBvhPairs(treeA, treeB, pad, visit, most) <= most) return byBoxes;
  const byPlanes = new TriangleIntersector(first, second);
  const [boxesA, boxesB = boxesA] = sets.map(({ positions, vertices }) => triangleBoxes(positions, vertices));
  const found = new Set<number>();
  visitBspPairs(sets, (a, b) => {
    // Within one set, a pair may come either way round.
    const [p, q] = first === second && a > b ? [b, a] : [a, b];
    const pair = p * treeB.items.length + q;
    if (overlapMask(boxesA, p, boxesB, q, 1, pad) && mayCross(p, q) && !found.has(pair) && byPlanes.cross(p, q))
      found.add(pair);
  });
  return byPlanes;
}

/** Whether some of the second tree's items, standing for them all, already meet twice the `most` pairs. */
function seemsCrowded(treeA: ItemBvh, { items, entryBoxes }: ItemBvh, most: number): boolean {
  if (items.length < 8 * SCOUTS) return false;
  let left = (2 * most * SCOUTS) / items.length;
  for (let scout = 0; scout < SCOUTS; scout++) {
    const at = 6 * Math.floor(((scout + 0.5) * items.length) / SCOUTS);
    left -= visitBvhPairs(treeA, itemBvhOf(entryBoxes.subarray(at, at + 6)), 0, () => {}, left);
  }
  return left < 0;
}

function ownBvh(mesh: Mesh): ItemBvh {
  return itemBvhOf(triangleBoxes(mesh.vertices, mesh.triangles.vertices), mesh.derived(triangleBvh));
}

function ownTriangleSet(mesh: Mesh): TriangleSet {
  const bounds = mesh.bounds as Bounds;
  return makeTriangleSet(mesh, mesh.vertices, CONTACT * diagonalOf(bounds), noiseIn(bounds), stepsOf(mesh, identity()));
}

function stepsOf(mesh: Mesh, placement: Mat4): Vec3[] {
  return mesh.derived(quantizationOf).map((step, axis) => scale(column(placement, axis), step));
}

function noiseIn({ min, max }: Bounds): number {
  return ROUNDING * (Math.hypot(...min) + Math.hypot(...max));
}

/** The corners that two triangles share, counting twice one that has a plain fan. From 2 up, they cannot cross. */
function closeness(vertices: Uint32Array, isPlain: Uint8Array, a: number, b: number): number {
  const p = vertices[3 * b];
  const q = vertices[3 * b + 1];
  const r = vertices[3 * b + 2];
  let shared = 0;
  for (let i = 3 * a; i < 3 * a + 3; i++)
    shared += (+(vertices[i] === p) | +(vertices[i] === q) | +(vertices[i] === r)) << isPlain[vertices[i]];
  return shared;
}

function measuredFromCenter({ points, triangles, resolutions, depth }: Segments, mesh: Mesh): Segments {
  const center = centerOf(mesh.bounds as Bounds);
  return { points: points.map((value, i) => value - center[i % 3]), triangles, resolutions, depth };
}
