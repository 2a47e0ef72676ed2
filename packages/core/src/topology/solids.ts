import { centerOf } from '../math/bounds';
import { CONTACT, CRACK } from '../math/tolerances';
import type { Mesh } from '../mesh/mesh';
import { type Cells, findCells } from './cells';
import { patchesOf } from './patches';

/** One connected boundary of material. */
export interface Shell {
  /**
   * A cavity has its material outside. Where all its faces are doubled and reversed, the winding cannot tell, and it
   * is a cavity just where it lies within another such shell. A flat shell holds nothing by itself.
   */
  readonly kind: 'solid' | 'cavity' | 'two-sided' | 'flat';
  readonly isClosed: boolean;
}

/** Where a mesh has material. It may hold many solids, and loose surfaces besides. */
export interface Solids {
  readonly shells: readonly Shell[];
  /** For the back and then the front of each face, its entry in `shells`, or −1. A repeated face has none. */
  readonly shellOf: Int32Array;
  /** For each face: 1 where there is material only behind it, −1 where only before it, and otherwise 0. */
  readonly signs: Int8Array;
  /** Whether no face ends at a border. */
  readonly isClosed: boolean;
  readonly isInsideOut: boolean;
}

// The sums that are kept for a patch or a cell, as offsets. A cell's faces are turned away from it.
const AREA = 0;
/** Of the faces that have their backs to the cell, less that of the others. Two-sided faces abstain. */
const VOTE = 1;
/** The area as a vector, which is zero for a closed surface; the first moment of area; and the flux of the position. */
const NORMAL = 2;
const MOMENT = 5;
const FLUX = 8;
const STRIDE = 9;

/** The shells are the cells that most faces have their backs to. Pass it to `mesh.derived`, for a stitched mesh. */
export function solidsOf(mesh: Mesh): Solids {
  const cells = findCells(mesh);
  const { cellOf, isOpen, twinOf } = cells;
  const measures = measureCells(mesh, cells);
  const outward = measures.reduce((sum, { vote, volume }) => sum + (vote > 0 ? volume : 0), 0) < 0 ? -1 : 1;
  const openCells = new Set(cellOf.filter((_, side) => isOpen[side]));
  const shells: Shell[] = [];
  const shellOfCell = new Int32Array(cellOf.length).fill(-1);
  for (const { cell, vote, volume } of measures) {
    if (vote === 0 ? volume <= 0 : vote !== outward) continue;
    const kind = vote === 0 ? 'two-sided' : volume === 0 ? 'flat' : volume > 0 ? 'solid' : 'cavity';
    shellOfCell[cell] = shells.push({ kind, isClosed: !openCells.has(cell) }) - 1;
  }
  const hasMaterial = new Uint8Array(cellOf.length);
  cellOf.forEach((cell, side) => {
    if (shellOfCell[cell] >= 0 && shells[shellOfCell[cell]].kind !== 'flat') hasMaterial[twinOf[side]] = 1;
  });
  const { patchOf, signs: flips, originalOf, windings, backOf } = mesh.derived(patchesOf);
  const shellOf = new Int32Array(2 * mesh.faceCount).fill(-1);
  const signs = new Int8Array(mesh.faceCount);
  for (let face = 0; face < signs.length; face++) {
    const original = originalOf[face];
    if (patchOf[original] < 0) continue;
    const back = 2 * patchOf[original] + +(flips[original] !== windings[face]);
    // Of a face and its reversed copy, each bounds what is behind it.
    if (face === original || face === backOf[original]) shellOf[2 * face] = shellOfCell[cellOf[back]];
    if (face === original && backOf[face] < 0) shellOf[2 * face + 1] = shellOfCell[cellOf[back ^ 1]];
    const own = +(shellOf[2 * face] >= 0) - +(shellOf[2 * face + 1] >= 0);
    const shared = hasMaterial[twinOf[back]] - hasMaterial[twinOf[back ^ 1]];
    // Of the faces between two solids, each bounds its own. A repeated face goes with the one that it lies on.
    signs[face] = own !== 0 && hasMaterial[twinOf[back ^ +(own < 0)]] ? own : shared;
  }
  return { shells, shellOf, signs, isClosed: openCells.size === 0, isInsideOut: outward < 0 };
}

/** Each cell's majority as 1, 0 or −1, and its volume, which is negative where it is outside its faces. */
function measureCells(mesh: Mesh, { cellOf, isTwoSided }: Cells): { cell: number; vote: number; volume: number }[] {
  const patches = sumPatches(mesh);
  const sums = new Float64Array(STRIDE * cellOf.length);
  cellOf.forEach((cell, side) => {
    const from = STRIDE * (side >> 1);
    const sign = side & 1 ? -1 : 1;
    for (const k of [AREA, MOMENT, MOMENT + 1, MOMENT + 2]) sums[STRIDE * cell + k] += patches[from + k];
    for (const k of [FLUX, NORMAL, NORMAL + 1, NORMAL + 2]) sums[STRIDE * cell + k] += sign * patches[from + k];
    if (!isTwoSided[side >> 1]) sums[STRIDE * cell + VOTE] += sign * patches[from + VOTE];
  });
  return Array.from(
    cellOf.filter((cell, side) => cell === side),
    (cell) => {
      const at = STRIDE * cell;
      const area = sums[at + AREA];
      // By the divergence theorem. An open cell is measured as the cone from its own centroid.
      let flux = sums[at + FLUX];
      for (let k = 0; k < 3; k++) flux -= (sums[at + NORMAL + k] * sums[at + MOMENT + k]) / area;
      const vote = Math.abs(sums[at + VOTE]) > CONTACT * area ? Math.sign(sums[at + VOTE]) : 0;
      return { cell, vote, volume: Math.abs(flux) > CRACK * area ** 1.5 ? flux / 3 : 0 };
    },
  );
}

/** Positions are measured from the mesh's centre, to keep their digits. */
function sumPatches(mesh: Mesh): Float64Array {
  const { count, patchOf, signs, backOf } = mesh.derived(patchesOf);
  const { vertices: v, triangles, bounds } = mesh;
  const center = bounds ? centerOf(bounds) : [0, 0, 0];
  const sums = new Float64Array(STRIDE * count);
  for (let triangle = 0; triangle < triangles.count; triangle++) {
    const face = triangles.faces[triangle];
    if (patchOf[face] < 0) continue;
    const a = 3 * triangles.vertices[3 * triangle];
    const b = 3 * triangles.vertices[3 * triangle + 1];
    const c = 3 * triangles.vertices[3 * triangle + 2];
    const at = STRIDE * patchOf[face];
    let square = 0;
    for (let k = 0, i = 1, j = 2; k < 3; i = j, j = k++) {
      const twice = (v[b + i] - v[a + i]) * (v[c + j] - v[a + j]) - (v[b + j] - v[a + j]) * (v[c + i] - v[a + i]);
      const normal = (signs[face] * twice) / 2;
      sums[at + NORMAL + k] += normal;
      sums[at + FLUX] += normal * (v[a + k] - center[k]);
      square += normal * normal;
    }
    const area = Math.sqrt(square);
    sums[at + AREA] += area;
    if (backOf[face] < 0) sums[at + VOTE] += area;
    for (let k = 0; k < 3; k++) sums[at + MOMENT + k] += area * ((v[a + k] + v[b + k] + v[c + k]) / 3 - center[k]);
  }
  return sums;
}
