// Exact hidden-surface removal by binary space partition. A triangle and the list of its occluders are split along one
// occluder's edge at a time, until each convex fragment is hidden or clear, so a floor behind n faces costs about n log
// n. Only a convex polygon is ever clipped, and only by a line, so rounding can cost a sliver but never a region.

import { grown } from '../../geometry/grown';
import { SLIVER } from '../../geometry/tolerances';
import type { ProjectedScene } from '../../projected/projected-scene';
import { OPAQUE } from '../../shading/opacity';
import { OCCLUDER_STRIDE, Occluders } from './occluders';
import { rankPanes } from './rank-panes';

/**
 * A fragment's order is this times its pane's rank, plus the number of translucent faces of that rank in front of it.
 */
const ORDERS_PER_RANK = 2 ** 24;

/**
 * Takes a convex polygon: the flat x and y from `start` up to `end`. Of translucent ones, a higher `order` is behind.
 */
export type FragmentSink = (points: Float64Array, start: number, end: number, order: number) => void;

/** Cuts the visible part of a triangle into convex fragments. */
export class FragmentClipper {
  readonly #projected: ProjectedScene;
  readonly #occluders: Occluders;
  readonly #sink: FragmentSink;
  /** The waiting polygons, and their lists of occluders. Both are stacks, and the current polygon is on top. */
  #points = new Float64Array(1024);
  #lists = new Uint32Array(1024);
  /** Five numbers for each waiting polygon: the range of its points, the range of its list, and its order. */
  readonly #stack: number[] = [];

  constructor(projected: ProjectedScene, sink: FragmentSink) {
    this.#projected = projected;
    this.#occluders = new Occluders(projected);
    this.#sink = sink;
    // Octants would each rank the panes in their own way, and a pane's layer would jump at their borders.
    if (!projected.octant) this.#occluders.ranks = rankPanes(projected, this.#occluders);
  }

  clipTriangle(triangle: number): void {
    const occluders = this.#occluders;
    if (!occluders.gather(triangle)) return;
    const { picture, corners } = this.#projected.primitives;
    for (let k = 0; k < 6; k++) this.#points[k] = picture[4 * corners[3 * triangle + (k >> 1)] + (k & 1)];
    const firstOrder = this.#projected.opacities[triangle] < OPAQUE ? ORDERS_PER_RANK * occluders.rankOf(triangle) : 0;
    if (occluders.count === 0) {
      this.#sink(this.#points, 0, 6, firstOrder);
      return;
    }
    this.#lists = grown(this.#lists, occluders.count);
    for (let i = 0; i < occluders.count; i++) this.#lists[i] = i;
    const stack = this.#stack;
    stack.push(0, 6, 0, occluders.count, firstOrder);
    while (stack.length > 0) {
      const order = stack.pop() as number;
      const listEnd = stack.pop() as number;
      const listStart = stack.pop() as number;
      const end = stack.pop() as number;
      this.#clipByOccluders(stack.pop() as number, end, listStart, listEnd, order);
    }
  }

  /** Takes occluders off the polygon's list until one hides it, or an edge of one splits it, or none is left. */
  #clipByOccluders(start: number, end: number, listStart: number, listEnd: number, firstOrder: number): void {
    const { halfPlanes, sides, triangles } = this.#occluders;
    const points = this.#points;
    const lists = this.#lists;
    let order = firstOrder;
    for (let last = listEnd; last > listStart; last--) {
      // Lists come in the order of the grid, so the middle occluder tends to split the rest evenly.
      const slot = (listStart + last - 1) >> 1;
      const occluder = lists[slot];
      // The polygon is apart from the occluder if some half-plane has none of its corners inside. Otherwise `cut` is
      // the first half-plane with a corner outside, and if there is none, the occluder covers the polygon.
      let cut = -1;
      let apart = false;
      for (let at = OCCLUDER_STRIDE * occluder, stop = at + 3 * sides[occluder]; at < stop && !apart; at += 3) {
        let inside = 0;
        let outside = 0;
        for (let i = start; i < end; i += 2) {
          const distance = halfPlanes[at] * points[i] + halfPlanes[at + 1] * points[i + 1] + halfPlanes[at + 2];
          inside |= +(distance > SLIVER);
          outside |= +(distance < -SLIVER);
        }
        apart = inside === 0;
        if (cut < 0 && outside === 1) cut = at;
      }
      if (!apart && cut >= 0) {
        this.#split(start, end, listStart, last, order, cut, occluder);
        return;
      }
      if (!apart && this.#projected.opacities[triangles[occluder]] === OPAQUE) return;
      if (!apart) order++;
      lists[slot] = lists[last - 1];
    }
    this.#sink(points, start, end, order);
  }

  /** Replaces the polygon and its list, at the top of their stacks, by those of its two sides. */
  #split(
    start: number,
    end: number,
    listStart: number,
    listEnd: number,
    order: number,
    cut: number,
    occluder: number,
  ): void {
    this.#points = grown(this.#points, 3 * end - 2 * start + 16);
    this.#lists = grown(this.#lists, 3 * listEnd - 2 * listStart + 1);
    const { halfPlanes, triangles } = this.#occluders;
    const { picture, corners } = this.#projected.primitives;
    const a = halfPlanes[cut];
    const b = halfPlanes[cut + 1];
    const c = halfPlanes[cut + 2];
    const lists = this.#lists;
    // Invariant: the outer side's list ends at `outer`, which never passes `i`, and the inner side's runs from
    // `listEnd` to `inner`. Each occluder is written just past both, and a list grows over it only if it has a corner
    // on that side. The occluder that owns the edge hides nothing on the outer side.
    let outer = listStart;
    let inner = listEnd;
    for (let i = listStart; i < listEnd; i++) {
      const other = lists[i];
      const at = 3 * triangles[other];
      const p = a * picture[4 * corners[at]] + b * picture[4 * corners[at] + 1] + c;
      const q = a * picture[4 * corners[at + 1]] + b * picture[4 * corners[at + 1] + 1] + c;
      const r = a * picture[4 * corners[at + 2]] + b * picture[4 * corners[at + 2] + 1] + c;
      lists[inner] = other;
      inner += +(p > SLIVER) | +(q > SLIVER) | +(r > SLIVER);
      lists[outer] = other;
      outer += (+(p < -SLIVER) | +(q < -SLIVER) | +(r < -SLIVER)) & +(other !== occluder);
    }
    for (let i = listEnd; i < inner; i++) lists[outer + i - listEnd] = lists[i];
    const points = this.#points;
    const middle = clipInPlace(points, start, end, end, -a, -b, -c);
    const top = clipInPlace(points, start, end, middle, a, b, c);
    for (let i = end; i < top; i++) points[start + i - end] = points[i];
    const border = start + middle - end;
    this.#stack.push(
      start,
      border,
      listStart,
      outer,
      order,
      border,
      start + top - end,
      outer,
      outer + inner - listEnd,
      order,
    );
  }
}

/**
 * Writes at `out` the part of a convex polygon where ax + by + c is positive, and returns where that ends.
 *
 * This is Sutherland–Hodgman again, apart from `clipPolygon` for two reasons. It takes a corner within `SLIVER` of the
 * line to be on it, as the tests above do. And it allocates nothing: with `clipPolygon`, a frame of the teapot's flat
 * fills takes 23% longer.
 */
function clipInPlace(
  points: Float64Array,
  start: number,
  end: number,
  out: number,
  a: number,
  b: number,
  c: number,
): number {
  let at = out;
  let from = end - 2;
  let before = a * points[from] + b * points[from + 1] + c;
  for (let to = start; to < end; from = to, to += 2) {
    const distance = a * points[to] + b * points[to + 1] + c;
    if ((before > SLIVER && distance < -SLIVER) || (before < -SLIVER && distance > SLIVER)) {
      const t = before / (before - distance);
      points[at++] = points[from] + t * (points[to] - points[from]);
      points[at++] = points[from + 1] + t * (points[to + 1] - points[from + 1]);
    }
    if (distance >= -SLIVER) {
      points[at++] = points[to];
      points[at++] = points[to + 1];
    }
    before = distance;
  }
  return at;
}
