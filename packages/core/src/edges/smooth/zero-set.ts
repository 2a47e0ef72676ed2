import type { Vec3 } from '../../math/vectors';
import { around } from '../../topology/triangle-neighbours';
import type { SmoothMesh } from './smooth-mesh';

/**
 * The curves on which a field is zero, given its values at the vertices. Each is the list of the sides that it crosses,
 * with the field positive on its left. All but the last are the sides by which it enters their triangles, and a ring
 * ends with its first.
 */
export function traceZeroSet({ corners, across }: SmoothMesh, field: Float64Array): number[][] {
  const entries: number[] = [];
  for (let at = 0; at < corners.length; at += 3) {
    const a = +(field[corners[at]] < 0);
    const b = +(field[corners[at + 1]] < 0);
    const c = +(field[corners[at + 2]] < 0);
    if ((a ^ b) | (a ^ c)) entries.push(at + (a < b ? 0 : b < c ? 1 : 2));
  }
  const isTraced = new Uint8Array(entries.length > 0 ? corners.length / 3 : 0);
  const curves: number[][] = [];
  const follow = (first: number): void => {
    const sides = [first];
    for (let side = first; side >= 0 && !isTraced[Math.floor(side / 3)]; ) {
      isTraced[Math.floor(side / 3)] = 1;
      const exit = around(side, field[corners[around(side, 2)]] < 0 ? 2 : 1);
      side = across[exit];
      sides.push(side < 0 ? exit : side);
    }
    if (sides.length > 1) curves.push(sides);
  };
  for (const side of entries) if (across[side] < 0) follow(side);
  for (const side of entries) if (!isTraced[Math.floor(side / 3)]) follow(side);
  return curves;
}

/** How far along a side a field is zero. */
export function zeroAlong({ corners }: SmoothMesh, field: Float64Array, side: number): number {
  const from = field[corners[side]];
  return from / (from - field[corners[around(side, 1)]]);
}

/** A table's vector, of three numbers for each vertex, at some share of the way along a side. */
export function vectorAlong({ corners }: SmoothMesh, table: Float64Array, side: number, share: number): Vec3 {
  const a = 3 * corners[side];
  const b = 3 * corners[around(side, 1)];
  return [
    table[a] + share * (table[b] - table[a]),
    table[a + 1] + share * (table[b + 1] - table[a + 1]),
    table[a + 2] + share * (table[b + 2] - table[a + 2]),
  ];
}
