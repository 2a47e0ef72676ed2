import { diagonalOf } from '../math/bounds';
import { CONTACT, ROUNDING } from '../math/tolerances';
import { cross, dot, length, type Vec3, type Vec4, vectorAt } from '../math/vectors';
import type { Mesh } from '../mesh/mesh';
import { hasArea } from '../mesh/planes';
import { quantizationOf } from '../mesh/quantization';

/**
 * A corner of what is left of a face, as two of the face's own corners: the same one twice, or else the ends of an
 * edge that goes through the plane, the kept end first.
 */
export type Stop = readonly [kept: number, lost: number];

/** Where a face's border leaves the kept side or comes back to it. */
interface Crossing {
  readonly stop: Stop;
  /** The place along the line of the cut, and how fast that grows as the plane sinks into the kept side. */
  readonly place: number;
  readonly drift: number;
}

/** A stretch of a face's border on the kept side. */
interface Chain {
  readonly entry: Crossing;
  readonly exit: Crossing;
  readonly stops: Stop[];
}

type Fate = 'kept' | 'lost' | 'parted';

const BELOW = 1;
const ABOVE = 2;

/**
 * A polygon whose corners are all within so many times its own unevenness of the plane does not meet it in a straight
 * line, since their heights are mostly noise. It is cut triangle by triangle.
 */
const SHALLOW = 100;

/** A vertex this near to a plane is on it, as its maker surely meant. */
export function toleranceOf({ bounds }: Mesh): number {
  return bounds ? CONTACT * diagonalOf(bounds) + ROUNDING * (length(bounds.min) + length(bounds.max)) : 0;
}

/** The height of each vertex, which is exactly 0 within the tolerance. */
export function heightsOver({ vertices, vertexCount }: Mesh, plane: Readonly<Vec4>, tolerance: number): Float64Array {
  const [a, b, c, d] = plane;
  const heights = new Float64Array(vertexCount);
  for (let i = 0; i < vertexCount; i++) {
    const height = a * vertices[3 * i] + b * vertices[3 * i + 1] + c * vertices[3 * i + 2] + d;
    heights[i] = Math.abs(height) > tolerance ? height : 0;
  }
  return heights;
}

/** One mesh against one plane. What is below the plane is kept. */
export class Slice {
  readonly mesh: Mesh;
  readonly normal: Vec3;
  readonly heights: Float64Array;
  readonly #shallow: number;

  constructor(mesh: Mesh, plane: Readonly<Vec4>, tolerance: number) {
    this.mesh = mesh;
    this.normal = vectorAt(plane, 0);
    this.#shallow = SHALLOW * Math.max(tolerance, ...mesh.derived(quantizationOf));
    this.heights = heightsOver(mesh, plane, tolerance);
  }

  /**
   * A face in the plane stays unless it bounds the material above. `sign` is as in `Solids`. So a step that the plane
   * only grazes keeps its own face, and a cap covers just what was really cut.
   */
  fateOf(face: number, sign: number): Fate {
    const { offsets, indices } = this.mesh.faces;
    let sides = 0;
    for (let corner = offsets[face]; corner < offsets[face + 1]; corner++)
      sides |= sideOf(this.heights[indices[corner]]);
    const isLevelInPart = (sides === BELOW || sides === ABOVE) && this.#isShallow(face);
    return isLevelInPart && this.#hasLevelTriangle(face) ? 'parted' : this.#fateBy(sides, face, sign);
  }

  /** How far a point is from one vertex toward another. Every face at an edge gets the very same number. */
  shareOf(kept: number, lost: number): number {
    return kept === lost ? 0 : this.heights[kept] / (this.heights[kept] - this.heights[lost]);
  }

  pointOf([kept, lost]: Stop): Vec3 {
    const { vertices, faces, welded } = this.mesh;
    const [from, to] = [welded[faces.indices[kept]], welded[faces.indices[lost]]];
    const share = this.shareOf(from, to);
    return vectorAt(vertices, from).map((value, k) => value + share * (vertices[3 * to + k] - value)) as Vec3;
  }

  /** The polygons that are left of a parted face. */
  piecesOf(face: number, sign: number): Stop[][] {
    if (!this.#isShallow(face)) return this.#cutRing(face, this.#cornersOf(face));
    return this.#trianglesOf(face).flatMap((ring) => {
      const fate = this.#fateBy(this.#sidesOf(ring), face, sign);
      return fate === 'parted' ? this.#cutRing(face, ring) : fate === 'kept' ? [ring.map(atCorner)] : [];
    });
  }

  /** Those of the whole face. */
  stopsOf(face: number): Stop[] {
    return this.#cornersOf(face).map(atCorner);
  }

  isOnPlane([kept, lost]: Stop): boolean {
    return kept !== lost || this.#heightAt(kept) === 0;
  }

  #fateBy(sides: number, face: number, sign: number): Fate {
    if (sides === 0) return sign * dot(this.#normalOf(face), this.normal) < 0 ? 'lost' : 'kept';
    return sides === BELOW ? 'kept' : sides === ABOVE ? 'lost' : 'parted';
  }

  #sidesOf(ring: readonly number[]): number {
    return ring.reduce((sides, corner) => sides | sideOf(this.#heightAt(corner)), 0);
  }

  #isShallow(face: number): boolean {
    const { offsets } = this.mesh.faces;
    for (let corner = offsets[face]; corner < offsets[face + 1]; corner++)
      if (Math.abs(this.#heightAt(corner)) > this.#shallow) return false;
    return offsets[face + 1] - offsets[face] > 3 && hasArea(this.mesh.planes, face);
  }

  #hasLevelTriangle(face: number): boolean {
    return this.#trianglesOf(face).some((ring) => this.#sidesOf(ring) === 0);
  }

  #cornersOf(face: number): number[] {
    const { offsets } = this.mesh.faces;
    return Array.from({ length: offsets[face + 1] - offsets[face] }, (_, k) => offsets[face] + k);
  }

  #trianglesOf(face: number): number[][] {
    const { offsets, corners } = this.mesh.triangles;
    const first = offsets[face];
    return Array.from({ length: offsets[face + 1] - first }, (_, i) => [
      ...corners.subarray(3 * (first + i), 3 * (first + i + 1)),
    ]);
  }

  /**
   * What is left of a ring of a face's corners, which may be concave or bridged to holes. Along the line of the cut,
   * the first exit leads to the first entry, and so on. A corner on the plane counts as lying just above it.
   */
  #cutRing(face: number, ring: readonly number[]): Stop[][] {
    const along = cross(this.#normalOf(face), this.normal);
    const placeOf = (stop: Stop): number => dot(along, this.pointOf(stop));
    const chains = this.#chainsOf(ring, placeOf);
    const inOrder = (end: 'entry' | 'exit'): Chain[] =>
      chains.slice().sort((a, b) => a[end].place - b[end].place || a[end].drift - b[end].drift);
    const entries = inOrder('entry');
    const next = new Map(inOrder('exit').map((chain, i) => [chain, entries[i]]));
    const touching = ring.filter((corner) => this.#heightAt(corner) === 0).map(atCorner);
    touching.sort((a, b) => placeOf(a) - placeOf(b));
    const pieces: Stop[][] = [];
    for (const first of chains) {
      const piece: Stop[] = [];
      for (let chain = first, to = next.get(chain); to; chain = to, to = next.get(chain)) {
        const [start, end] = [chain.exit.place, to.entry.place];
        next.delete(chain);
        for (const stop of chain.stops) piece.push(stop);
        // Corners that the cut runs through are kept, since the faces beside it have them too.
        for (const stop of touching) if (placeOf(stop) > start && placeOf(stop) < end) piece.push(stop);
      }
      const points = piece.map((stop) => `${this.pointOf(stop)}`);
      const distinct = piece.filter((_, i) => points[i] !== points.at(i - 1));
      if (distinct.length >= 3) pieces.push(distinct);
    }
    return pieces;
  }

  #chainsOf(ring: readonly number[], placeOf: (stop: Stop) => number): Chain[] {
    const size = ring.length;
    const cornerAt = (k: number): number => ring[(k + size) % size];
    const isKept = (k: number): boolean => this.#heightAt(cornerAt(k)) < 0;
    const crossing = (kept: number, lost: number): Crossing => {
      const stop: Stop = [this.#heightAt(lost) === 0 ? lost : kept, lost];
      const place = placeOf(stop);
      return { stop, place, drift: (place - placeOf([kept, kept])) / this.#heightAt(kept) };
    };
    const chains: Chain[] = [];
    for (let first = 0; first < size; first++) {
      if (!isKept(first) || isKept(first - 1)) continue;
      const entry = crossing(cornerAt(first), cornerAt(first - 1));
      const stops = [entry.stop];
      let k = first;
      for (; isKept(k); k++) stops.push([cornerAt(k), cornerAt(k)]);
      const exit = crossing(cornerAt(k - 1), cornerAt(k));
      stops.push(exit.stop);
      chains.push({ entry, exit, stops });
    }
    return chains;
  }

  #heightAt(corner: number): number {
    return this.heights[this.mesh.faces.indices[corner]];
  }

  #normalOf(face: number): Vec3 {
    const { planes } = this.mesh;
    return [planes[4 * face], planes[4 * face + 1], planes[4 * face + 2]];
  }
}

function sideOf(height: number): number {
  return height < 0 ? BELOW : height > 0 ? ABOVE : 0;
}

function atCorner(corner: number): Stop {
  return [corner, corner];
}
