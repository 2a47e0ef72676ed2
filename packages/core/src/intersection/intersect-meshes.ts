import type { Bounds, Mat4, Mesh, Vec3 } from '@viewplane/core';
import {
  boundsOf,
  CONTACT,
  centerOf,
  column,
  diagonalOf,
  identity,
  quantizationOf,
  ROUNDING,
  scale,
  transformPoints,
  triangleBoxes,
  triangleTree,
} from '@viewplane/core/internal';
import { type Segments, TriangleCrosser } from './intersect-triangles';
import { plainFans } from './fans';
import { visitAcrossPlanes } from './bsp-pairs';
import { makeSheet, type Sheet } from './triangle-set';
import { type ItemTree, meetings, transformBoxes, treeOf, visitPairs } from './bvh-pairs';

/** Measured from the centre of the mesh's bounds. Pass it to `mesh.derived`. */
export function selfCrossings(mesh: Mesh): Segments {
  const sheet = ownSheet(mesh);
  const { vertices, faces } = mesh.triangles;
  const { welded } = mesh;
  const joined = new Uint32Array(vertices.length);
  for (let i = 0; i < joined.length; i++) joined[i] = welded[vertices[i]];
  const isPlain = plainFans(sheet, joined);
  const tree = treeOf(triangleBoxes(mesh.vertices, vertices));
  const mayCross = (a: number, b: number): boolean => closeness(joined, isPlain, a, b) < 2 && faces[a] !== faces[b];
  return measuredFromCenter(crossAll([sheet], [tree, tree], 0, mayCross), mesh);
}

/**
 * Measured from the centre of the host's bounds. `placement` takes the guest into the host's space. It costs the
 * guest's size, so the host should be the larger.
 */
export function mutualCrossings(host: Mesh, guest: Mesh, placement: Mat4): Segments {
  const positions = transformPoints(placement, guest.vertices, new Float64Array(guest.vertices.length));
  const bounds = boundsOf([positions]) as Bounds;
  const contact = CONTACT * diagonalOf(bounds);
  const sheets = [
    host.derived(ownSheet),
    makeSheet(guest, positions, contact, noiseIn(bounds), stepsOf(guest, placement)),
  ];
  const tree = guest.derived(triangleTree);
  const placed = { ...tree, boxes: transformBoxes(placement, tree.boxes, new Float64Array(tree.boxes.length)) };
  const trees = [host.derived(ownTree), treeOf(triangleBoxes(positions, guest.triangles.vertices), placed)];
  return measuredFromCenter(
    crossAll(sheets, trees, contact, () => true),
    host,
  );
}

/** In a mesh of plump triangles, each one's leaf meets some 30 others. Far more than that means slivers. */
const PAIRS_PER_TRIANGLE = 150;
const SCOUTS = 64;

function crossAll(
  sheets: Sheet[],
  [treeA, treeB]: ItemTree[],
  contact: number,
  mayCross: (a: number, b: number) => boolean,
): Segments {
  const [first, second = first] = sheets;
  // Rounding can leave the one triangle that reports a crossing just short of the other.
  const pad = Math.max(contact, first.widestStep + second.widestStep);
  const byBoxes = new TriangleCrosser(first, second);
  const most = PAIRS_PER_TRIANGLE * (treeA.items.length + (first === second ? 0 : treeB.items.length));
  const visit = (a: number, b: number): boolean => mayCross(a, b) && byBoxes.cross(a, b);
  if (!seemsCrowded(treeA, treeB, most) && visitPairs(treeA, treeB, pad, visit, most) <= most) return byBoxes;
  const byPlanes = new TriangleCrosser(first, second);
  const [boxesA, boxesB = boxesA] = sheets.map(({ positions, vertices }) => triangleBoxes(positions, vertices));
  const found = new Set<number>();
  visitAcrossPlanes(sheets, (a, b) => {
    // Within one sheet, a pair may come either way round.
    const [p, q] = first === second && a > b ? [b, a] : [a, b];
    const pair = p * treeB.items.length + q;
    if (meetings(boxesA, p, boxesB, q, 1, pad) && mayCross(p, q) && !found.has(pair) && byPlanes.cross(p, q))
      found.add(pair);
  });
  return byPlanes;
}

/** Whether some of the second tree's items, standing for them all, already meet twice the `most` pairs. */
function seemsCrowded(treeA: ItemTree, { items, entryBoxes }: ItemTree, most: number): boolean {
  if (items.length < 8 * SCOUTS) return false;
  let left = (2 * most * SCOUTS) / items.length;
  for (let scout = 0; scout < SCOUTS; scout++) {
    const at = 6 * Math.floor(((scout + 0.5) * items.length) / SCOUTS);
    left -= visitPairs(treeA, treeOf(entryBoxes.subarray(at, at + 6)), 0, () => {}, left);
  }
  return left < 0;
}

function ownTree(mesh: Mesh): ItemTree {
  return treeOf(triangleBoxes(mesh.vertices, mesh.triangles.vertices), mesh.derived(triangleTree));
}

function ownSheet(mesh: Mesh): Sheet {
  const bounds = mesh.bounds as Bounds;
  return makeSheet(mesh, mesh.vertices, CONTACT * diagonalOf(bounds), noiseIn(bounds), stepsOf(mesh, identity()));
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
