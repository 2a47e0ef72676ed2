import { formatColor } from '@viewplane/core';
import { lengthOf, signedArea } from '../../geometry/polylines';
import { straightenRing } from '../../geometry/straighten';
import { COLLINEAR, HAIR } from '../../geometry/tolerances';
import { OPAQUE } from '../../shading/opacity';
import type { DrawingFill } from '../drawing';
import type { Outlines } from './outlines';
import type { Tint } from './patches';

/** All the rings of one tint. */
interface Region {
  readonly fill: DrawingFill;
  readonly tint: number;
  /** Its area over half of its perimeter, which for a strip is its width. */
  readonly width: number;
}

/** The fills in the order of painting, and for each ring its fill's place among them, or −1 where it is left out. */
export function makeFills(outlines: Outlines, tints: readonly Tint[]): { fills: DrawingFill[]; owners: Int32Array } {
  const owners = new Int32Array(outlines.tints);
  const regions = findRegions(outlines, tints, owners);
  numberLayers(regions, tints);
  // Within a layer the thin come last. A seam belongs to the earlier fill, so it takes the colour of its wider side.
  regions.sort((a, b) => a.fill.layer - b.fill.layer || a.fill.opacity - b.fill.opacity || b.width - a.width);
  const places = new Int32Array(tints.length).fill(-1);
  for (let place = 0; place < regions.length; place++) places[regions[place].tint] = place;
  return { fills: regions.map(({ fill }) => fill), owners: owners.map((tint) => (tint < 0 ? -1 : places[tint])) };
}

/** Groups the rings by tint. It leaves out those that are thinner than `HAIR`, and sets their `owners` to −1. */
function findRegions(outlines: Outlines, tints: readonly Tint[], owners: Int32Array): Region[] {
  const regions: Region[] = [];
  for (let ring = 0; ring < owners.length; ) {
    const tint = outlines.tints[ring];
    const rings: number[][] = [];
    let [area, perimeter] = [0, 0];
    for (; ring < owners.length && outlines.tints[ring] === tint; ring++) {
      const points = straightenRing(outlines.ring(ring), COLLINEAR);
      const inside = signedArea(points);
      const around = lengthOf(points, true);
      if (Math.abs(inside) > (HAIR / 2) * around) {
        rings.push(points);
        area += inside;
        perimeter += around;
      } else owners[ring] = -1;
    }
    if (area > 0) regions.push({ fill: fillOf(tints[tint], rings), tint, width: (2 * area) / perimeter });
  }
  return regions;
}

function fillOf({ node, color }: Tint, rings: number[][]): DrawingFill {
  const hex = formatColor(color & 255, (color >> 8) & 255, (color >> 16) & 255);
  return { node, color: hex, opacity: (color >>> 24) / OPAQUE, rings, layer: 0, seams: [] };
}

/** Translucent fills get layers from 1 up, from back to front. */
function numberLayers(regions: readonly Region[], tints: readonly Tint[]): void {
  const translucent = regions.filter(({ fill }) => fill.opacity < 1);
  const orders = [...new Set(translucent.map(({ tint }) => tints[tint].order))].sort((a, b) => b - a);
  const layers = new Map(orders.map((order, i) => [order, i + 1]));
  for (const { fill, tint } of translucent) fill.layer = layers.get(tints[tint].order) as number;
}
