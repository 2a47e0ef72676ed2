import type { Mesh } from './mesh';
import { ZOrder } from './z-order';

/**
 * A bounding volume hierarchy of axis-aligned boxes, built from the items' Morton order (a linear BVH).
 * Node 0 is the root, and children come after their parent.
 */
export interface Bvh {
  /** For each node: least x, y and z, then greatest x, y and z. */
  readonly boxes: Float64Array;
  /** For each node: a leaf's first entry in `items` and its count, or the first of two adjacent children and 0. */
  readonly links: Uint32Array;
  readonly items: Uint32Array;
  /** The number of levels, which bounds the stack of a search. */
  readonly depth: number;
}

/**
 * The most items in a leaf. It can be at most 5, since `visitBvhPairs` gives each pair from two leaves one of 32 bits.
 */
export const LEAF_SIZE = 4;

/** Past this level, lopsided data is simply halved, so the tree stays shallow whatever it is given. */
const LAST_SPATIAL_LEVEL = 48;

/** The BVH of a mesh's triangles. Pass it to `mesh.derived`. */
export function triangleBvh(mesh: Mesh): Bvh {
  return buildBvh(triangleBoxes(mesh.vertices, mesh.triangles.vertices));
}

export function triangleBoxes(positions: Float64Array, vertices: Uint32Array): Float64Array {
  const boxes = new Float64Array(2 * vertices.length);
  for (let i = 0; i < vertices.length; i += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const a = positions[3 * vertices[i] + axis];
      const b = positions[3 * vertices[i + 1] + axis];
      const c = positions[3 * vertices[i + 2] + axis];
      boxes[2 * i + axis] = Math.min(a, b, c);
      boxes[2 * i + 3 + axis] = Math.max(a, b, c);
    }
  }
  return boxes;
}

/** Takes six numbers for each item, as in `Bvh.boxes`. A tree of no items has no nodes. */
export function buildBvh(itemBoxes: Float64Array): Bvh {
  const count = itemBoxes.length / 6;
  const order = new ZOrder(itemBoxes);
  const links = new Uint32Array(4 * count + 2);
  links[1] = count;
  let nodes = Math.min(count, 1);
  let depth = 0;
  const split = (node: number, level: number): void => {
    const start = links[2 * node];
    const end = start + links[2 * node + 1];
    depth = Math.max(depth, level);
    if (end - start <= LEAF_SIZE) return;
    let middle = level <= LAST_SPATIAL_LEVEL ? order.part(start, end) : start;
    if (middle === start) middle = (start + end) >>> 1;
    const left = nodes;
    nodes += 2;
    links[2 * node] = left;
    links[2 * node + 1] = 0;
    links[2 * left] = start;
    links[2 * left + 1] = middle - start;
    links[2 * left + 2] = middle;
    links[2 * left + 3] = end - middle;
    split(left, level + 1);
    split(left + 1, level + 1);
  };
  split(0, 1);
  const { items } = order;
  return { boxes: fitBoxes(links, nodes, items, itemBoxes), links: links.slice(0, 2 * nodes), items, depth };
}

function fitBoxes(links: Uint32Array, nodes: number, items: Uint32Array, itemBoxes: Float64Array): Float64Array {
  const boxes = new Float64Array(6 * nodes);
  for (let node = nodes - 1; node >= 0; node--) {
    const first = links[2 * node];
    const size = links[2 * node + 1];
    const source = size > 0 ? itemBoxes : boxes;
    let lowX = Infinity;
    let lowY = Infinity;
    let lowZ = Infinity;
    let highX = -Infinity;
    let highY = -Infinity;
    let highZ = -Infinity;
    for (let i = first, end = first + (size || 2); i < end; i++) {
      const at = 6 * (size > 0 ? items[i] : i);
      if (source[at] < lowX) lowX = source[at];
      if (source[at + 1] < lowY) lowY = source[at + 1];
      if (source[at + 2] < lowZ) lowZ = source[at + 2];
      if (source[at + 3] > highX) highX = source[at + 3];
      if (source[at + 4] > highY) highY = source[at + 4];
      if (source[at + 5] > highZ) highZ = source[at + 5];
    }
    boxes[6 * node] = lowX;
    boxes[6 * node + 1] = lowY;
    boxes[6 * node + 2] = lowZ;
    boxes[6 * node + 3] = highX;
    boxes[6 * node + 4] = highY;
    boxes[6 * node + 5] = highZ;
  }
  return boxes;
}
