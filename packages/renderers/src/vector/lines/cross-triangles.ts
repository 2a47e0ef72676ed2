import type { Mesh } from '@viewplane/core';
import { cross, dot, normalize, subtract, vectorAt } from '@viewplane/core/internal';
import { around, triangleNeighbours } from './triangle-neighbours';

/** A mesh's triangles, with its vertices in the space where they are compared. */
export interface Sheet {
  readonly mesh: Mesh;
  readonly positions: Float64Array;
  readonly vertices: Uint32Array;
  /** For each triangle: its unit normal, and how near to its plane a point may be and still lie in it. */
  readonly planes: Float64Array;
  /** How far the rounding in its file may have moved it. */
  readonly grain: number;
}

/** However large the mesh, a triangle's tolerance stays below this share of its own size. */
const LOCAL_CONTACT = 1e-3;

export function makeSheet(mesh: Mesh, positions: Float64Array, contact: number, noise: number, grain: number): Sheet {
  const { count, vertices } = mesh.triangles;
  const planes = new Float64Array(4 * count);
  for (let triangle = 0; triangle < count; triangle++) {
    const a = 3 * vertices[3 * triangle];
    const b = 3 * vertices[3 * triangle + 1];
    const c = 3 * vertices[3 * triangle + 2];
    const ux = positions[b] - positions[a];
    const uy = positions[b + 1] - positions[a + 1];
    const uz = positions[b + 2] - positions[a + 2];
    const vx = positions[c] - positions[a];
    const vy = positions[c + 1] - positions[a + 1];
    const vz = positions[c + 2] - positions[a + 2];
    const nx = uy * vz - uz * vy;
    const ny = uz * vx - ux * vz;
    const nz = ux * vy - uy * vx;
    const norm = Math.sqrt(nx * nx + ny * ny + nz * nz) || 1;
    const size = Math.sqrt(ux * ux + uy * uy + uz * uz + vx * vx + vy * vy + vz * vz);
    planes[4 * triangle] = nx / norm;
    planes[4 * triangle + 1] = ny / norm;
    planes[4 * triangle + 2] = nz / norm;
    planes[4 * triangle + 3] = Math.max(Math.min(contact, LOCAL_CONTACT * size), noise);
  }
  return { mesh, positions, vertices, planes, grain };
}

/** Collects the segments along which triangles of two sheets go through each other. Touching makes none. */
export class TriangleCrosser {
  /** Six numbers for each segment. */
  readonly points: number[] = [];
  /** The two triangles of each. */
  readonly triangles: number[] = [];
  readonly #first: Sheet;
  readonly #second: Sheet;
  /** Where each triangle goes through the other's plane: two points for the first, then two for the second. */
  readonly #spans = new Float64Array(12);
  readonly #heights = new Float64Array(3);

  constructor(first: Sheet, second: Sheet) {
    this.#first = first;
    this.#second = second;
  }

  /** Returns whether the two cross. */
  cross(a: number, b: number): boolean {
    const first = this.#first;
    const second = this.#second;
    const tolerance = Math.max(Math.min(first.planes[4 * a + 3], second.planes[4 * b + 3]), first.grain + second.grain);
    if (!this.#findSpan(first, a, second, b, tolerance, 0) || !this.#findSpan(second, b, first, a, tolerance, 6))
      return false;
    // Both spans lie on the line where the planes meet, so their overlap can be measured along either.
    const s = this.#spans;
    const dx = s[3] - s[0];
    const dy = s[4] - s[1];
    const dz = s[5] - s[2];
    const size = Math.sqrt(dx * dx + dy * dy + dz * dz);
    const p = ((s[6] - s[0]) * dx + (s[7] - s[1]) * dy + (s[8] - s[2]) * dz) / size;
    const q = ((s[9] - s[0]) * dx + (s[10] - s[1]) * dy + (s[11] - s[2]) * dz) / size;
    if (!(Math.min(size, Math.max(p, q)) - Math.max(0, Math.min(p, q)) > tolerance)) return false;
    const from = Math.min(p, q) <= 0 ? 0 : p < q ? 6 : 9;
    const to = Math.max(p, q) >= size ? 3 : p < q ? 9 : 6;
    if (first === second && (isBeside(first, a, b, tolerance) || isBeside(first, b, a, tolerance))) return false;
    if (first.grain !== second.grain)
      this.#settleOn(first.grain < second.grain ? first : second, first.grain < second.grain ? a : b);
    this.points.push(s[from], s[from + 1], s[from + 2], s[to], s[to + 1], s[to + 2]);
    this.triangles.push(a, b);
    return true;
  }

  /** Moves the spans into the plane of the more exact triangle, which would otherwise hide a line that is a grain below it. */
  #settleOn(sheet: Sheet, triangle: number): void {
    for (let point = 0; point < 4; point++) {
      const height = heightOver(sheet, triangle, this.#spans, point);
      for (let k = 0; k < 3; k++) this.#spans[3 * point + k] -= height * sheet.planes[4 * triangle + k];
    }
  }

  /** Writes the two points where a triangle's surface goes through the plane of `cutter`, if it does. */
  #findSpan(sheet: Sheet, triangle: number, other: Sheet, cutter: number, tolerance: number, out: number): boolean {
    const { positions, vertices } = sheet;
    const heights = this.#heights;
    let above = 0;
    let below = 0;
    for (let k = 0; k < 3; k++) {
      const height = heightOver(other, cutter, positions, vertices[3 * triangle + k]);
      above += +(height > tolerance);
      below += +(height < -tolerance);
      heights[k] = Math.abs(height) > tolerance ? height : 0;
    }
    if (below === 0 || (above === 0 && below > 1)) return false;
    if (above === 0) {
      // One side lies in the plane. The surface goes through there only if the next triangle rises from it.
      const side = around(3 * triangle + (heights[0] < 0 ? 0 : heights[1] < 0 ? 1 : 2), 1);
      const next = sheet.mesh.derived(triangleNeighbours)[side];
      if (next < 0 || heightOver(other, cutter, positions, vertices[around(next, 2)]) <= tolerance) return false;
    }
    for (let k = 0, at = out; k < 3; k++) {
      const next = (k + 1) % 3;
      if (heights[k] !== 0 && !(heights[k] * Math.sign(heights[next]) < 0)) continue;
      const t = heights[k] === 0 ? 0 : heights[k] / (heights[k] - heights[next]);
      const from = 3 * vertices[3 * triangle + k];
      const to = 3 * vertices[3 * triangle + next];
      for (let i = 0; i < 3; i++)
        this.#spans[at++] = positions[from + i] + t * (positions[to + i] - positions[from + i]);
    }
    return true;
  }
}

/**
 * Whether a triangle is wholly past one side of another, except for a corner that they share. Neighbours on a saddle
 * are so nearly in one plane that each dips through the other's, but along lines that do not meet.
 */
function isBeside(
  { mesh, positions, vertices, planes }: Sheet,
  triangle: number,
  other: number,
  tolerance: number,
): boolean {
  const [own, corners] = [triangle, other].map((row) => [0, 1, 2].map((k) => mesh.welded[vertices[3 * row + k]]));
  const normal = vectorAt(planes.subarray(4 * other), 0);
  return corners.some((from, k) => {
    const to = corners[(k + 1) % 3];
    const start = vectorAt(positions, from);
    const outward = normalize(cross(subtract(vectorAt(positions, to), start), normal));
    const isPast = (vertex: number): boolean => dot(outward, subtract(vectorAt(positions, vertex), start)) > tolerance;
    return own.every((vertex) => vertex === from || vertex === to || isPast(vertex));
  });
}

function heightOver(
  { positions, vertices, planes }: Sheet,
  triangle: number,
  points: Float64Array,
  point: number,
): number {
  const origin = 3 * vertices[3 * triangle];
  return (
    planes[4 * triangle] * (points[3 * point] - positions[origin]) +
    planes[4 * triangle + 1] * (points[3 * point + 1] - positions[origin + 1]) +
    planes[4 * triangle + 2] * (points[3 * point + 2] - positions[origin + 2])
  );
}
