// How flats lie against a shape, or against each other.
import type { Shape } from '../fitting/shape';
import { across, type FlatGraph } from './flat-graph';
import type { Owners, Region } from './grow-region';

/** Each region once, with the flats that it now owns. */
export function regionsOf(owners: Owners): Map<Region, number[]> {
  const regions = new Map<Region, number[]>();
  owners.forEach((region, flat) => {
    if (region && !regions.get(region)?.push(flat)) regions.set(region, [flat]);
  });
  return regions;
}

/** The chord height of some flats: how far their middles, and those of their joints, are from a shape. */
export function deviationOf(graph: FlatGraph, shape: Shape, flats: readonly number[]): number {
  const { vertices } = graph.mesh;
  const { offsets, items } = graph.jointsOfFlat;
  const middle = new Float64Array(3);
  let deviation = 0;
  for (let place = 0; place < flats.length; place++) {
    const flat = flats[place];
    deviation = Math.max(deviation, Math.abs(shape.distance(graph.centroids, 3 * flat)));
    for (let i = offsets[flat]; i < offsets[flat + 1]; i++) {
      const a = 3 * graph.ends[2 * items[i]];
      const b = 3 * graph.ends[2 * items[i] + 1];
      for (let k = 0; k < 3; k++) middle[k] = (vertices[a + k] + vertices[b + k]) / 2;
      deviation = Math.max(deviation, Math.abs(shape.distance(middle)));
    }
  }
  return deviation;
}

/** The least and the greatest height of a flat's corners over a shape. */
export function heightsOver({ corners, mesh }: FlatGraph, shape: Shape, flat: number): { low: number; high: number } {
  let low = Infinity;
  let high = -Infinity;
  for (let i = corners.offsets[flat]; i < corners.offsets[flat + 1]; i++) {
    const height = shape.distance(mesh.vertices, 3 * corners.items[i]);
    low = Math.min(low, height);
    high = Math.max(high, height);
  }
  return { low, high };
}

/** The cosine between a flat and a shape, at the point that the shape last measured. */
export function cosineAtLast({ normals: n }: FlatGraph, { last }: Shape, flat: number): number {
  return Math.abs(last[0] * n[3 * flat] + last[1] * n[3 * flat + 1] + last[2] * n[3 * flat + 2]);
}

/** The sine of the greatest angle between a flat and a shape, at the ends of one of the flat's joints. */
export function tiltAt(graph: FlatGraph, shape: Shape, flat: number, joint: number): number {
  let cosine = 1;
  for (let end = 0; end < 2; end++) {
    shape.distance(graph.mesh.vertices, 3 * graph.ends[2 * joint + end]);
    cosine = Math.min(cosine, cosineAtLast(graph, shape, flat));
  }
  return Math.sqrt(Math.max(1 - cosine * cosine, 0));
}

/** The sine of the angle between two shapes at a vertex. */
export function sineBetween({ mesh }: FlatGraph, first: Shape, second: Shape, vertex: number): number {
  first.distance(mesh.vertices, 3 * vertex);
  second.distance(mesh.vertices, 3 * vertex);
  const cosine = first.last[0] * second.last[0] + first.last[1] * second.last[1] + first.last[2] * second.last[2];
  return Math.sqrt(Math.max(1 - cosine * cosine, 0));
}

export function cornerCount({ corners }: FlatGraph, flat: number): number {
  return corners.offsets[flat + 1] - corners.offsets[flat];
}

/** Flats whose widths differ by more than this factor are unlikely to be neighbours in one tessellation. */
export const LIKE_WIDTH = 4;

export function haveLikeWidths({ widths }: FlatGraph, a: number, b: number): boolean {
  return widths[a] < LIKE_WIDTH * widths[b] && widths[b] < LIKE_WIDTH * widths[a];
}

/** Where some flats end: each joint, with the flat beyond it, which is −1 at a border. */
export type Rim = { readonly joint: number; readonly beyond: number }[];

export function rimOf(graph: FlatGraph, owners: Owners, flats: readonly number[]): Rim {
  const rim: Rim = [];
  const { offsets, items } = graph.jointsOfFlat;
  for (let k = 0; k < flats.length; k++) {
    const flat = flats[k];
    for (let i = offsets[flat]; i < offsets[flat + 1]; i++) {
      const beyond = across(graph, items[i], flat);
      if (beyond < 0 || owners[beyond] !== owners[flat]) rim.push({ joint: items[i], beyond });
    }
  }
  return rim;
}
