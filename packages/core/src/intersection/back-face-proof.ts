import { diagonalOf } from '../math/bounds';
import { CONTACT } from '../math/tolerances';
import { add, addScaled, cross, length, scale, subtract, vectorAt } from '../math/vectors';
import { windingNumber } from '../mesh/measures';
import type { Mesh } from '../mesh/mesh';
import { triangleNeighbours } from '../topology/triangle-neighbours';
import { findHoles, type Holes, nearHoles } from './holes';
import { selfIntersections } from './intersect-meshes';

/**
 * A proof that some triangles have their backs to a mesh's inside, so that back-face culling cannot change its picture,
 * except through its holes.
 */
export interface BackFaceProof {
  /** 1 for each such triangle. */
  readonly cullable: Uint8Array;
  /** Six numbers around each hole, as in `Bvh.boxes`. */
  readonly holes: Float64Array;
  /** Whether every triangle is such. */
  readonly isSealed: boolean;
  /** The surface goes through itself by up to this, so the proof holds only where that is too little to see. */
  readonly depth: number;
}

/** In every frame, each back face is tested against each hole. */
const MOST_HOLES = 32;

/** A winding number, or the search for intersections, visits the whole mesh. Either must settle this share of it. */
const WORTHWHILE = 1 / 4;

/** How far from a triangle its two sides are tried, as a share of its size. */
const STEP_OFF = 1e-4;

/**
 * With lids on its holes, a mesh winds a whole number of times round any point. That number is the same just behind
 * all of one piece of the surface, if nothing goes through the piece. A sight line starts at 0, so it can reach a back
 * at 1 only through another face or a lid. Null where there is too little to prove.
 *
 * This does not use `solidsOf`, which finds material by majority and so proves nothing about what can be seen. Its
 * shells would replace only the flood fill here, and on the Stanford bunny take twice as long as this whole proof.
 */
export function backFaceProofOf(mesh: Mesh): BackFaceProof | null {
  const holes = findHoles(mesh, MOST_HOLES);
  if (!holes || !mesh.bounds) return null;
  const { count } = mesh.triangles;
  const cullable = new Uint8Array(count);
  let proved = 0;
  visitPieces(mesh, nearHoles(mesh, holes, CONTACT * diagonalOf(mesh.bounds)), (piece, isClosed) => {
    const isCullable = isClosed
      ? volumeOf(mesh, piece) > 0
      : piece.length >= WORTHWHILE * count && facesOutward(mesh, holes, piece[piece.length >> 1]);
    if (!isCullable) return;
    for (let i = 0; i < piece.length; i++) cullable[piece[i]] = 1;
    proved += piece.length;
  });
  if (proved < WORTHWHILE * count) return null;
  const { depth } = mesh.derived(selfIntersections);
  return depth < Infinity ? { cullable, holes: holes.boxes, isSealed: proved === count, depth } : null;
}

/** A piece is all the triangles that can be reached from one without entering those that are `barred`. */
function visitPieces(mesh: Mesh, barred: Uint8Array, visit: (piece: Int32Array, isClosed: boolean) => void): void {
  const neighbours = mesh.derived(triangleNeighbours);
  const met = barred.slice();
  const queue = new Int32Array(met.length + 1);
  for (let seed = met.indexOf(0); seed >= 0; seed = met.indexOf(0, seed)) {
    let size = 1;
    let isOpen = 0;
    queue[0] = seed;
    met[seed] = 1;
    for (let i = 0; i < size; i++) {
      for (let side = 3 * queue[i], end = side + 3; side < end; side++) {
        // A triangle with an open side is barred, so every side here has a neighbour.
        const next = (neighbours[side] / 3) | 0;
        isOpen |= barred[next];
        // The slot past the end is always written, and is kept only if the triangle is new.
        queue[size] = next;
        size += 1 - met[next];
        met[next] = 1;
      }
    }
    visit(queue.subarray(0, size), isOpen === 0);
  }
}

/** Six times over, and negative for a shell that is inside out. */
function volumeOf({ vertices: v, triangles }: Mesh, shell: Int32Array): number {
  const origin = 3 * triangles.vertices[3 * shell[0]];
  let volume = 0;
  for (let member = 0; member < shell.length; member++) {
    const triangle = shell[member];
    const a = 3 * triangles.vertices[3 * triangle];
    const b = 3 * triangles.vertices[3 * triangle + 1];
    const c = 3 * triangles.vertices[3 * triangle + 2];
    for (let k = 0, i = 1, j = 2; k < 3; i = j, j = k++) {
      const area = (v[b + i] - v[a + i]) * (v[c + j] - v[a + j]) - (v[b + j] - v[a + j]) * (v[c + i] - v[a + i]);
      volume += (v[a + k] - v[origin + k]) * area;
    }
  }
  return volume;
}

/**
 * Whether the mesh and its lids wind once round a point just behind the triangle, and not at all round one just
 * before it. Either alone could be inside another shell that touches the triangle.
 */
function facesOutward({ vertices, triangles }: Mesh, { lids }: Holes, triangle: number): boolean {
  const [a, b, c] = [0, 1, 2].map((k) => vectorAt(vertices, triangles.vertices[3 * triangle + k]));
  const normal = cross(subtract(b, a), subtract(c, a));
  const turnsAt = (step: number): number => {
    const point = addScaled(scale(add(add(a, b), c), 1 / 3), normal, step / Math.sqrt(length(normal)));
    return Math.round(windingNumber(vertices, triangles.vertices, point) + windingNumber(vertices, lids, point));
  };
  return turnsAt(-STEP_OFF) === 1 && turnsAt(STEP_OFF) === 0;
}
