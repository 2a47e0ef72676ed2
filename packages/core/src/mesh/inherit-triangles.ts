import { type Mesh, trianglesOf } from './mesh';
import { triangulate } from './triangulate';

/**
 * Makes each face of a mesh that has all the corners of its source fold along the source's diagonals, since a warped
 * polygon has another shape with others. The two meshes number their vertices alike. Any further corners lie on the
 * source's sides, and split only the triangles that have those.
 */
export function inheritTriangles(made: Mesh, source: Mesh, sourceOf: (face: number) => number): void {
  const { offsets, corners } = source.triangles;
  const known = (face: number): number[] | undefined => {
    const from = sourceOf(face);
    if (from < 0 || offsets[from] === offsets[from + 1]) return undefined;
    const own = cornersOf(made, face);
    const places = placeCorners(cornersOf(source, from), own);
    if (!places) return undefined;
    const first = source.faces.offsets[from];
    const order = Array.from(corners.subarray(3 * offsets[from], 3 * offsets[from + 1]), (at) => places[at - first]);
    return splitSides(order, new Set(places), own.length);
  };
  made.setDerived(trianglesOf, triangulate(made.vertices, made.faces, made.planes, known));
}

/** Halves each triangle that has a side with further corners along it, until all `size` corners are in use. */
function splitSides(order: number[], isSource: ReadonlySet<number>, size: number): number[] {
  for (let at = 0; at < order.length; ) {
    const first = at - (at % 3);
    const [a, b, c] = [0, 1, 2].map((k) => order[first + ((at + k) % 3)]);
    let steps = 1;
    while ((a + steps) % size !== b && !isSource.has((a + steps) % size)) steps++;
    if (steps === 1 || (a + steps) % size !== b) at++;
    else {
      const middle = (a + (steps >> 1)) % size;
      order[first + ((at + 1) % 3)] = middle;
      order.push(middle, b, c);
    }
  }
  return order;
}

function cornersOf({ faces: { offsets, indices } }: Mesh, face: number): Uint32Array {
  return indices.subarray(offsets[face], offsets[face + 1]);
}

/** Where each of some vertices stands among others, if they are all there in order. */
function placeCorners(wanted: Uint32Array, among: Uint32Array): number[] | undefined {
  const places: number[] = [];
  for (let at = 0; at < among.length; at++) if (among[at] === wanted[places.length]) places.push(at);
  return places.length === wanted.length ? places : undefined;
}
