import { findRoot, makeSets, union } from '../math/union-find';
import { triangleBoxes } from '../mesh/bvh';
import type { Mesh } from '../mesh/mesh';
import { around, openSides } from '../topology/triangle-neighbours';

/** What it would take to close a mesh. */
export interface Holes {
  /** Six numbers around each hole and its lid, as in `Bvh.boxes`. */
  readonly boxes: Float64Array;
  /** Three vertices for each triangle of the lids, which may go through the mesh. */
  readonly lids: Uint32Array;
}

/**
 * Null where there are more than `most`, or where half as many sides are open as there are triangles.
 * A miswound or branching edge counts as a slit.
 */
export function findHoles(mesh: Mesh, most: number): Holes | null {
  const rims = rimsOf(mesh);
  if (rims.length > mesh.triangles.count) return null;
  const linked = makeSets(mesh.vertexCount);
  for (let i = 0; i < rims.length; i += 2) union(linked, rims[i + 1], rims[i]);
  const lids = new Uint32Array(1.5 * rims.length);
  for (let i = 0; i < rims.length; i += 2) lids.set([findRoot(linked, rims[i]), rims[i + 1], rims[i]], 1.5 * i);
  const hubs = [...new Set(lids.filter((_, i) => i % 3 === 0))];
  if (hubs.length > most) return null;
  const boxes = new Float64Array(6 * hubs.length).map((_, i) => (i % 6 < 3 ? Infinity : -Infinity));
  triangleBoxes(mesh.vertices, lids).forEach((value, i) => {
    const at = 6 * hubs.indexOf(lids[3 * Math.floor(i / 6)]) + (i % 6);
    boxes[at] = i % 6 < 3 ? Math.min(boxes[at], value) : Math.max(boxes[at], value);
  });
  return { boxes, lids };
}

/** 1 for each triangle whose box comes within `pad` of a hole's. */
export function nearHoles(mesh: Mesh, { boxes }: Holes, pad: number): Uint8Array {
  const near = new Uint8Array(mesh.triangles.count);
  const { vertices: v, triangles } = mesh;
  // For each vertex, a bit for each side of the box in hand that it is beyond.
  const beyond = new Uint8Array(mesh.vertexCount);
  for (let at = 0; at < boxes.length; at += 6) {
    const [lowX, lowY, lowZ, highX, highY, highZ] = boxes
      .slice(at, at + 6)
      .map((side, k) => side + (k < 3 ? -pad : pad));
    for (let vertex = 0, i = 0; vertex < beyond.length; vertex++, i += 3) {
      const under = +(v[i] < lowX) | (+(v[i + 1] < lowY) << 1) | (+(v[i + 2] < lowZ) << 2);
      beyond[vertex] = under | (+(v[i] > highX) << 3) | (+(v[i + 1] > highY) << 4) | (+(v[i + 2] > highZ) << 5);
    }
    const corners = triangles.vertices;
    for (let triangle = 0, i = 0; triangle < near.length; triangle++, i += 3) {
      if ((beyond[corners[i]] & beyond[corners[i + 1]] & beyond[corners[i + 2]]) === 0) near[triangle] = 1;
    }
  }
  return near;
}

/** The start and the end of each open side. */
function rimsOf(mesh: Mesh): number[] {
  const { welded } = mesh;
  const { vertices } = mesh.triangles;
  const open = mesh.derived(openSides);
  const ends: number[] = [];
  for (let side = 0; side < open.length; side++) {
    if (open[side]) ends.push(welded[vertices[side]], welded[vertices[around(side, 1)]]);
  }
  return ends;
}
