// A smooth surface may reach a crease or a border while it still faces the eye, though its last facets have turned away.
// They then hide that edge, and no silhouette takes its place. There the edge is raised to the horizon as well.
import { dot, length, normalize, subtract } from '../../math/vectors';
import { around } from '../../topology/triangle-neighbours';
import type { EdgeView } from '../edge-finder';
import { pointOn } from './contour-point';
import { type RaisedPoint, raise, strokeThrough } from './horizon';
import type { SmoothMesh } from './smooth-mesh';
import type { Stroke } from './strokes';
import { vectorAlong } from './zero-set';

/** Facets are within so many radians of the smooth surface, so where that faces the eye by more, they all do. */
const GRAZING = 0.5;

/** Where each side is looked at, or each part of one on which a silhouette ends. Its very ends are in other triangles too. */
const SHARES = [0.01, 0.5, 0.99];

/** In pixels. An edge that is less far below the horizon is not hidden. */
const LEAST_HEIGHT = 1e-4;

/** The rings of sides along which a smooth mesh ends. */
export function findRims({ across }: SmoothMesh): number[][] {
  const isTaken = new Uint8Array(across.length);
  const rims: number[][] = [];
  for (let first = across.indexOf(-1); first >= 0; first = across.indexOf(-1, first + 1)) {
    const rim: number[] = [];
    for (let side = first; !isTaken[side]; ) {
      isTaken[side] = 1;
      rim.push(side);
      for (side = around(side, 1); across[side] >= 0; ) side = around(across[side], 1);
    }
    if (rim.length > 0) rims.push(rim);
  }
  return rims;
}

export function traceRims(
  mesh: SmoothMesh,
  rims: readonly number[][],
  nDotV: Float64Array,
  view: EdgeView,
  add: (stroke: Stroke) => void,
): void {
  const { corners, positions } = mesh;
  const { eye } = view;
  let run: RaisedPoint[] = [];
  let runUp = 0;
  const endRun = (): void => {
    if (run.some(isRaised)) add(strokeThrough(mesh, run, runUp));
    run = [];
  };
  for (const rim of rims) {
    for (const side of rim) {
      const [start, end] = [nDotV[corners[side]], nDotV[corners[around(side, 1)]]];
      const distance =
        eye[3] === 0 ? 1 : length(subtract(vectorAlong(mesh, positions, side, 0), [eye[0], eye[1], eye[2]]));
      if (start * end > 0 && Math.min(Math.abs(start), Math.abs(end)) > GRAZING * distance) {
        endRun();
        continue;
      }
      const zero = start / (start - end);
      const shares =
        start * end < 0
          ? [...SHARES.map((own) => own * zero), ...SHARES.map((own) => zero + own * (1 - zero))]
          : SHARES;
      for (const share of shares) {
        const point = pointOn(mesh, side, share, view);
        // Whether the slice runs into the surface toward the eye or away from it. Either way it should fall.
        const way = normalize(subtract(vectorAlong(mesh, positions, side, 1), vectorAlong(mesh, positions, side, 0)));
        const up = Math.sign(dot(way, point.onward) * (start + share * (end - start)));
        if (up !== runUp || point.pixel === Infinity) endRun();
        runUp = up;
        if (up === 0 || point.pixel === Infinity) continue;
        const raised = raise(mesh, nDotV, point, up);
        run.push(raised);
        if (isRaised(raised)) continue;
        endRun();
        run.push(raised);
      }
    }
    endRun();
  }
}

function isRaised({ height, source }: RaisedPoint): boolean {
  return height > LEAST_HEIGHT * source.pixel;
}
