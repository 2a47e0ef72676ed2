import { greatestError, samplePoints } from '../fitting/refine-fit';
import type { Shape } from '../fitting/shape';
import type { FlatGraph } from './flat-graph';
import { BREAK, isSeam } from './folds';
import { type Owners, type Region, toleranceOf } from './grow-region';
import { deviationOf, regionsOf, rimOf } from './measures';

/** Neighbouring regions that lie on one shape are one surface. The largest of them, whose fit is surest, takes the rest. */
export function mergeRegions(graph: FlatGraph, owners: Owners): void {
  const members = new Map([...regionsOf(owners)].sort((a, b) => b[1].length - a[1].length));
  for (const [region, flats] of members) {
    members.delete(region);
    let near: number | undefined;
    const judged = new Set<Region>();
    const rim = rimOf(graph, owners, flats);
    for (const { joint, beyond } of rim) {
      const other = owners[beyond];
      if (!other || judged.has(other)) continue;
      if (graph.folds[joint] === BREAK && !isSeam(graph.mesh, joint)) continue;
      judged.add(other);
      const theirs = members.get(other);
      if (!theirs || !areAlike(other.shape, region.shape)) continue;
      near ??= toleranceOf(graph.noise, deviationOf(graph, region.shape, flats));
      if (!liesOn(graph, other, region.shape, near)) continue;
      members.delete(other);
      for (const flat of theirs) owners[flat] = region;
      for (const further of rimOf(graph, owners, theirs)) rim.push(further);
    }
  }
}

/** The corners of a ruled face may lie on another shape while its middle does not. A doubly curved one has corners there. */
function areAlike(first: Shape, second: Shape): boolean {
  return first.isRuled ? first.kind === second.kind : !second.isRuled;
}

function liesOn({ mesh }: FlatGraph, region: Region, shape: Shape, near: number): boolean {
  if (shape.kind === 'cylinder' && Math.abs(region.shape.radius - shape.radius) >= near) return false;
  return greatestError(shape, samplePoints(mesh.vertices, region.points)) < near;
}
