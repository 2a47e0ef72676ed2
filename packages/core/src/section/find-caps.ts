import type { Vec2, Vec3 } from '../math/vectors';
import { adjacencyOf } from '../topology/adjacency';
import { type Shell, solidsOf } from '../topology/solids';
import { bridge } from './bridges';
import { type Chain, closeGaps, type GapLimits } from './close-gaps';
import { findRegions } from './regions';
import { type Corner, cornerOf, flatAxes, reversed, type Side } from './sides';
import type { Slice } from './slice';
import { traceLoops } from './trace-loops';
import { cancel } from './untangle';

/** One polygon, counter-clockwise from the side that is removed, and bridged to its holes. */
export interface CapOutline {
  readonly points: Vec3[];
  /** The face along its longest side. */
  readonly wall: number;
  readonly shell: Shell;
}

/** Within one shell, a whole face may be missing. Between shells there are only cracks. */
export const HOLES: GapLimits = { ofLength: 0.1, ofThickness: Infinity };
const CRACKS: GapLimits = { ofLength: 0.02, ofThickness: 0.05 };

/**
 * The polygons that close a mesh again where its cut is a loop, and the faces along which the cut is none. Each solid
 * has its own polygons, even where it overlaps another.
 */
export function findCaps(slice: Slice, tolerance: number): { outlines: CapOutline[]; openWalls: number[] } {
  if (slice.heights.every((height) => height < 0)) return { outlines: [], openWalls: [] };
  const borders = findBorders(slice);
  const open = closeBorders(borders, tolerance);
  const outlines = findRegions(borders, tolerance).flatMap(({ rings, wall, shell }) =>
    bridge(rings, tolerance).map((loop) => ({ points: loop.map(({ from }) => from.point), wall, shell })),
  );
  return { outlines, openWalls: open.flat().map(({ wall }) => wall) };
}

/**
 * Leaves each shell with loops alone, and returns the chains that do not close. A wide crack parts a solid into several
 * shells, so all chains are tried together. Those that are left are tried shell by shell, across wider gaps.
 */
function closeBorders(borders: Map<Shell, Side[]>, tolerance: number): Chain[] {
  const owners = new Map<Chain, Shell>();
  for (const [shell, sides] of borders) {
    const { loops, chains } = traceLoops(cancel(sides));
    borders.set(shell, loops.flat());
    for (const chain of chains) owners.set(chain, shell);
  }
  const close = (chains: readonly Chain[], limits: GapLimits): Chain[] => {
    const { loops, open } = closeGaps(chains, limits, tolerance);
    for (const { sides, longest } of loops) {
      const own = borders.get(owners.get(longest) as Shell) as Side[];
      for (const side of sides) own.push(side);
    }
    return open;
  };
  const strays = new Map<Shell | undefined, Chain[]>();
  for (const chain of close([...owners.keys()], CRACKS)) {
    const shell = owners.get(chain);
    strays.get(shell)?.push(chain) ?? strays.set(shell, [chain]);
  }
  return [...strays.values()].flatMap((chains) => close(chains, HOLES));
}

/** For each shell, the sides of what is kept that lie in the plane, turned about. Those with a face across cancel. */
function findBorders(slice: Slice): Map<Shell, Side[]> {
  const { mesh, heights } = slice;
  const { shells, shellOf } = mesh.derived(solidsOf);
  const { wingCounts } = mesh.derived(adjacencyOf);
  const { cornerEdges } = mesh.edgeTable;
  const { offsets, indices } = mesh.faces;
  const cornerAt = cornerMaker(slice.normal);
  const borders = new Map<Shell, Side[]>();
  for (let faceSide = 0; faceSide < shellOf.length; faceSide++) {
    if (shellOf[faceSide] < 0) continue;
    const face = faceSide >> 1;
    const sign = faceSide & 1 ? -1 : 1;
    const fate = slice.fateOf(face, sign);
    let touches = fate === 'parted';
    for (let corner = offsets[face]; fate === 'kept' && corner < offsets[face + 1]; corner++)
      touches ||= heights[indices[corner]] === 0;
    if (!touches) continue;
    const sides = borders.get(shells[shellOf[faceSide]]) ?? [];
    borders.set(shells[shellOf[faceSide]], sides);
    for (const piece of fate === 'parted' ? slice.piecesOf(face, sign) : [slice.stopsOf(face)]) {
      const corners = piece.map((stop) => (slice.isOnPlane(stop) ? cornerAt(slice.pointOf(stop)) : null));
      corners.forEach((from, i) => {
        const to = corners[(i + 1) % corners.length];
        // A border that lies in the plane was open before, and has not been cut.
        if (!from || !to || (fate === 'kept' && wingCounts[cornerEdges[offsets[face] + i]] === 1)) return;
        const side = { from, to, wall: face };
        sides.push(sign > 0 ? reversed(side) : side);
      });
    }
  }
  return borders;
}

/**
 * Gives one corner to each place in the plane: two vertices that the tolerance has put there may differ in height
 * alone.
 */
function cornerMaker(normal: Vec3): (point: Vec3) => Corner {
  const [across, up] = flatAxes(normal);
  const corners = new Map<string, Corner>();
  return (point) => {
    const flat: Vec2 = [point[across], point[up]];
    const corner = corners.get(`${flat}`) ?? cornerOf(point, flat);
    corners.set(`${flat}`, corner);
    return corner;
  };
}
