import { greatestError, samplePoints } from '../fitting/refine-fit';
import type { FlatGraph } from './flat-graph';
import { BREAK } from './folds';
import { type Owners, type Region, toleranceOf } from './grow-region';
import { deviationOf, regionsOf, rimOf } from './measures';

/** Neighbouring regions that lie on one shape are one surface. The largest of them, whose fit is surest, takes the rest. */
export function mergeRegions(graph: FlatGraph, owners: Owners): void {
  const members = new Map([...regionsOf(owners)].sort((a, b) => b[1].length - a[1].length));
  for (const [region, flats] of members) {
    members.delete(region);
    const near = toleranceOf(graph.noise, deviationOf(graph, region.shape, flats));
    const judged = new Set<Region>();
    const rim = rimOf(graph, owners, flats);
    for (const { joint, beyond } of rim) {
      const other = owners[beyond];
      if (!other || graph.folds[joint] === BREAK || judged.has(other)) continue;
      judged.add(other);
      const theirs = members.get(other);
      if (!theirs || !liesOn(graph, other, region, near)) continue;
      members.delete(other);
      for (const flat of theirs) owners[flat] = region;
      for (const further of rimOf(graph, owners, theirs)) rim.push(further);
    }
  }
}

function liesOn({ mesh }: FlatGraph, region: Region, { shape }: Region, near: number): boolean {
  const { kind, radius, isRuled } = region.shape;
  // The corners of a ruled face may lie on another shape while its middle does not. A doubly curved one has corners there.
  const isAlike = isRuled
    ? kind === shape.kind && (kind === 'cone' || Math.abs(radius - shape.radius) < near)
    : !shape.isRuled;
  return isAlike && greatestError(shape, samplePoints(mesh.vertices, region.points)) < near;
}
