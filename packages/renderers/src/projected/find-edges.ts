// The engine's side of the contract with an edge finder.
import type { EdgeFinder, EdgeView, FoundEdges, FrameMesh, Vec3, Vec4 } from '@viewplane/core';
import { evaluate, head, length, SPECK } from '@viewplane/core/internal';
import type { Style } from '../shading/style';
import { checkFound } from './check-found';
import { type Instance, localEye, placePoint } from './instances';
import type { Octant } from './octant';
import type { Pinhole } from './pinhole';

/** Within `reach` of a point in camera space, the least length that a pixel covers. */
export type PixelGauge = (point: Readonly<Vec3>, reach: number) => number;

export function linearGauge({ planes, w, speck }: Pinhole): PixelGauge {
  const slopes = planes.map((plane) => length(head(plane)));
  const growth = length(head(w));
  return (point, reach) => {
    for (let i = 0; i < planes.length; i++) if (evaluate(planes[i], point) < -reach * slopes[i]) return Infinity;
    return (speck / SPECK) * Math.max(evaluate(w, point) - reach * growth, 0);
  };
}

export function curvedGauge(octants: readonly Octant[]): PixelGauge {
  const angle = Math.min(...octants.map(({ pinhole, scale }) => (pinhole.speck / SPECK) * scale));
  return (point, reach) => angle * Math.max(length(point) - reach, 0);
}

/** What a finder makes of an item, which has been placed as `instance`. `eye` is in camera space. */
export function findEdges(
  finder: EdgeFinder,
  item: FrameMesh,
  instance: Instance,
  eye: Readonly<Vec4>,
  gauge: PixelGauge,
  { crease, materialLines }: Style,
): FoundEdges {
  const { stretch } = instance;
  const placed: Vec3 = [0, 0, 0];
  const view: EdgeView = {
    eye: normalEye(instance, eye),
    crease,
    materialLines,
    pixelNear(point, reach) {
      placePoint(instance, point, 0, placed, 0);
      return gauge(placed, reach * stretch) / stretch;
    },
  };
  return checkFound(finder, item.mesh, finder.find(item, view));
}

function normalEye(instance: Instance, eye: Readonly<Vec4>): Vec4 {
  const { matrix: m, normalMatrix: n } = instance;
  const local = localEye(instance, eye).eye;
  // It comes times the matrix's determinant, which a mirror makes negative.
  const sign = m[0] * n[0] + m[1] * n[1] + m[2] * n[2] < 0 ? -1 : 1;
  const size = local[3] || sign * length(head(local)) || 1;
  return local.map((value) => value / size) as Vec4;
}
