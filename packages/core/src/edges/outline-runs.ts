import type { Vec4 } from '../math/vectors';
import type { Boundary } from '../surfaces/boundaries';
import type { SurfaceModel } from '../surfaces/surface-model';
import { adjacencyOf } from '../topology/adjacency';
import { cornerAt } from '../topology/half-edges';
import { nDotVOf } from './n-dot-v';

/** The numbers that are kept for each wing. */
const STRIDE = 5;

/** Finds where a sharp boundary is a silhouette: where all the surfaces that leave it lie to one side in the picture. */
export class OutlineRuns {
  readonly #points: Float64Array;
  readonly #planes: Float64Array;
  /**
   * For each wing of each edge: the edge's place in the boundary, the face, the way in which that runs along the edge,
   * and its sectors at the edge's two ends. Those are −1 where the face's own plane is as good.
   */
  readonly #wings: number[] = [];

  constructor({ mesh, ofFace, shapes, sectors }: SurfaceModel, { edges, vertices, points }: Boundary) {
    const { wingOf, directions, planes } = mesh.derived(adjacencyOf);
    const { offsets, faces, vertices: ends } = mesh.edgeTable;
    edges.forEach((edge, i) => {
      const start = +(ends[2 * edge] !== vertices[i]);
      for (let half = offsets[edge]; half < offsets[edge + 1]; half++) {
        if (wingOf[half] !== half) continue;
        const hasShape = shapes[ofFace[faces[half]]];
        this.#wings.push(i, faces[half], directions[half]);
        for (let end = 0; end < 2; end++)
          this.#wings.push(hasShape ? sectors.ofCorner[cornerAt(mesh, directions, half, start ^ end)] : -1);
      }
    });
    this.#points = points;
    this.#planes = planes;
  }

  /** As `FoundLine.outline`, for a `curve` that runs the way of the boundary. `nDotV` are the sectors'. */
  along(curve: ArrayLike<number>, nDotV: Float64Array, eye: Readonly<Vec4>): number[] {
    const runs = this.#find(nDotV, eye);
    const points = this.#points;
    if (curve === points || runs.length === 0) return runs;
    const last = curve.length / 3 - 1;
    if (runs[0] === 0 && runs[1] === points.length / 3 - 1) return [0, last];
    // A whole circle is sampled from a start of its own, so a run may pass that, and the boundary's own start is no end.
    const isTurned = curve[0] !== points[0] || curve[1] !== points[1] || curve[2] !== points[2];
    const isCutAtStart = runs[0] === 0 && runs.at(-1) === points.length / 3 - 1;
    if (isTurned && isCutAtStart) runs.splice(-1, 1, runs.splice(0, 2)[1]);
    const places = runs.map((place) =>
      isTurned || (place > 0 && place < points.length / 3 - 1) ? nearestOn(curve, points, place) : place && last,
    );
    const wraps = isTurned && places.some((place, i) => i % 2 === 1 && place < places[i - 1]);
    if (wraps) places.push(0, last);
    return places.sort((a, b) => a - b);
  }

  /** The runs among the boundary's own points. */
  #find(nDotV: Float64Array, eye: Readonly<Vec4>): number[] {
    const wings = this.#wings;
    const runs: number[] = [];
    for (let at = 0; at < wings.length; ) {
      const edge = wings[at];
      // Bits for the sides of the picture toward which the wings leave the edge, at its start and at its end.
      let startSides = 0;
      let endSides = 0;
      let turn = 0.5;
      for (; at < wings.length && wings[at] === edge; at += STRIDE) {
        const a = this.#sideAt(at, 0, nDotV, eye);
        const b = this.#sideAt(at, 1, nDotV, eye);
        startSides |= +(a > 0) | (+(a < 0) << 1);
        endSides |= +(b > 0) | (+(b < 0) << 1);
        if (Math.sign(a) !== Math.sign(b)) turn = a / (a - b);
      }
      const from = edge + (startSides === 3 ? turn : 0);
      const to = edge + (endSides === 3 ? turn : 1);
      if (from >= to) continue;
      if (runs.at(-1) === from) runs[runs.length - 1] = to;
      else runs.push(from, to);
    }
    return runs;
  }

  #sideAt(at: number, end: number, nDotV: Float64Array, eye: Readonly<Vec4>): number {
    const wings = this.#wings;
    const sector = wings[at + 3 + end];
    const product =
      sector < 0 ? nDotVOf(this.#planes, 4 * wings[at + 1], this.#points, 3 * (wings[at] + end), eye) : nDotV[sector];
    return wings[at + 2] * product;
  }
}

/** The place on one polyline that is nearest to a place on another. Both count their points from 0. */
function nearestOn(curve: ArrayLike<number>, points: Float64Array, place: number): number {
  const from = 3 * Math.min(Math.floor(place), points.length / 3 - 2);
  const share = place - from / 3;
  const x = points[from] + share * (points[from + 3] - points[from]);
  const y = points[from + 1] + share * (points[from + 4] - points[from + 1]);
  const z = points[from + 2] + share * (points[from + 5] - points[from + 2]);
  let least = Infinity;
  let nearest = 0;
  for (let at = 0; at + 3 < curve.length; at += 3) {
    const dx = curve[at + 3] - curve[at];
    const dy = curve[at + 4] - curve[at + 1];
    const dz = curve[at + 5] - curve[at + 2];
    const px = x - curve[at];
    const py = y - curve[at + 1];
    const pz = z - curve[at + 2];
    const t = Math.min(Math.max((px * dx + py * dy + pz * dz) / (dx * dx + dy * dy + dz * dz), 0), 1);
    const square = (px - t * dx) ** 2 + (py - t * dy) ** 2 + (pz - t * dz) ** 2;
    if (!(square < least)) continue;
    least = square;
    nearest = at / 3 + t;
  }
  return nearest;
}
