import { Integers } from './columns';
import { type RawMesh, triangleList } from './raw-mesh';

/** The ways in which a GPU joins a list of vertices. */
export type DrawMode = 'points' | 'lines' | 'loop' | 'polyline' | 'triangles' | 'strip' | 'fan';

export type Cells = Pick<RawMesh, 'faces' | 'edges' | 'points'>;

/** What a list draws in a mode. Vertices that are left over draw nothing. */
export function cellsOf(mode: DrawMode, list: Uint32Array): Cells {
  const none = { faces: triangleList(new Uint32Array()), edges: new Uint32Array(), points: new Uint32Array() };
  const whole = (size: number): Uint32Array => list.subarray(0, list.length - (list.length % size));
  if (mode === 'points') return { ...none, points: list };
  if (mode === 'lines') return { ...none, edges: whole(2) };
  if (mode === 'loop' || mode === 'polyline') return { ...none, edges: chain(list, mode === 'loop') };
  return { ...none, faces: triangleList(mode === 'triangles' ? whole(3) : unfold(list, mode)) };
}

/** Turns triangles over, in place. */
export function reverseWinding({ faces: { indices } }: Cells): void {
  for (let at = 0; at < indices.length; at += 3)
    [indices[at + 1], indices[at + 2]] = [indices[at + 2], indices[at + 1]];
}

function chain(list: Uint32Array, closed: boolean): Uint32Array {
  const count = closed && list.length > 2 ? list.length : Math.max(list.length - 1, 0);
  return new Uint32Array(2 * count).map((_, i) => list[((i + 1) >> 1) % list.length]);
}

function unfold(list: Uint32Array, mode: 'strip' | 'fan'): Uint32Array {
  const corners = new Integers();
  for (let i = 2; i < list.length; i++) {
    const a = list[mode === 'fan' ? 0 : i - 2 + (i % 2)];
    const b = list[mode === 'fan' ? i - 1 : i - 1 - (i % 2)];
    // Strips are joined by triangles that repeat a vertex.
    if (a === b || b === list[i] || a === list[i]) continue;
    corners.push(a);
    corners.push(b);
    corners.push(list[i]);
  }
  return corners.finishUnsigned();
}
