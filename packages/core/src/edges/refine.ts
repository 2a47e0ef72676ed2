import { type Vec3, vectorAt } from '../math/vectors';
import { BlendedFaces, blendTables } from '../mesh/blend-corners';
import { Mesh } from '../mesh/mesh';
import { inheritQuantization } from '../mesh/quantization';
import { isCurved } from '../surfaces/sectors';
import type { SurfaceModel } from '../surfaces/surface-model';
import { bulgeOf, type Lift } from './curves';
import type { SupportGeometry } from './support-geometry';

/** A new vertex is at most so many halvings away from the mesh's own. */
const GENERATIONS = 8;

/** A corner of a face in the making, with the side that starts there. */
interface Corner {
  /** As `BlendedFaces` numbers them. */
  readonly corner: number;
  /** A welded vertex, or after those a new one. */
  readonly vertex: number;
  readonly lift: Lift | undefined;
}

interface Split {
  readonly vertex: number;
  readonly sag: number;
}

/**
 * A mesh whose edges are within `tolerance` of the true surfaces, by edge bisection. Whether an edge is halved depends on
 * that edge alone, so no cracks open. Each face keeps its number, and the further pieces of curved ones follow.
 */
export function refine(
  model: SurfaceModel,
  supports: SupportGeometry,
  tolerance: number,
): { mesh: Mesh; sources: number[] } {
  const { mesh, ofFace, deviations, positions } = model;
  const { welded } = mesh;
  const { offsets, indices } = mesh.faces;
  const isCoarse = (surface: number): boolean => surface >= 0 && deviations[surface] > tolerance;
  const areCoarse = model.boundaries.map(({ surfaces }) => surfaces.some(isCoarse));
  const liftAt: LiftAt = (boundary, face) =>
    (boundary < 0 ? isCoarse(ofFace[face]) : areCoarse[boundary]) ? supports.liftAt(boundary, face) : undefined;
  const bisector = new Bisector(model, tolerance);
  const { faces } = bisector;
  const vertices: number[] = [];
  const addCorner = (corner: number, vertex: number): void => {
    faces.addCorner(corner);
    vertices.push(vertex);
  };
  const further: { piece: Corner[]; face: number }[] = [];
  for (let face = 0; face < mesh.faceCount; face++) {
    let mayBulge = false;
    for (let corner = offsets[face]; corner < offsets[face + 1] && !mayBulge; corner++)
      mayBulge = isCoarse(ofFace[face]) || liftAt(supports.boundaryAtCorner(corner), face) !== undefined;
    const pieces = mayBulge ? splitFace(model, supports, liftAt, bisector, face) : undefined;
    if (pieces) for (const { corner, vertex } of pieces[0]) addCorner(corner, vertex);
    else
      for (let corner = offsets[face]; corner < offsets[face + 1]; corner++) addCorner(corner, welded[indices[corner]]);
    faces.endFace(face);
    for (let i = 1; pieces && i < pieces.length; i++) further.push({ piece: pieces[i], face });
  }
  for (const { piece, face } of further) {
    for (const { corner, vertex } of piece) addCorner(corner, vertex);
    faces.endFace(face);
  }
  const tables = blendTables(mesh, faces);
  for (let corner = 0; corner < vertices.length; corner++) {
    const vertex = vertices[corner];
    if (vertex >= mesh.vertexCount || positions !== mesh.vertices) {
      const position = bisector.positionOf(vertex);
      for (let k = 0; k < 3; k++) tables.vertices[3 * tables.faces.indices[corner] + k] = position[k];
    }
  }
  return { mesh: inheritQuantization(new Mesh(tables), mesh), sources: faces.sources };
}

/** As `SupportGeometry.liftAt`, but undefined where the edges are fine enough already. */
type LiftAt = SupportGeometry['liftAt'];

/** The triangles that a curved face falls into. A flat one stays one polygon, with further corners. */
function splitFace(
  model: SurfaceModel,
  supports: SupportGeometry,
  liftAt: LiftAt,
  bisector: Bisector,
  face: number,
): Corner[][] {
  const { welded, triangles, faces } = model.mesh;
  const cornerOf = (corner: number, boundary: number): Corner => ({
    corner,
    vertex: welded[faces.indices[corner]],
    lift: liftAt(boundary, face),
  });
  const sideOf = (side: number): Corner => cornerOf(triangles.corners[side], supports.boundaryAtSide(side));
  const first = triangles.offsets[face];
  const count = isCurved(model, model.ofFace[face]) ? triangles.offsets[face + 1] - first : 0;
  const pieces: Corner[][] = [];
  for (let at = 3 * first; at < 3 * (first + count); at += 3)
    bisector.splitTriangle([sideOf(at), sideOf(at + 1), sideOf(at + 2)], liftAt(-1, face), pieces);
  if (pieces.length > count) return pieces;
  const outline: Corner[] = [];
  for (let corner = faces.offsets[face]; corner < faces.offsets[face + 1]; corner++)
    outline.push(cornerOf(corner, supports.boundaryAtCorner(corner)));
  return [bisector.splitSides(outline)];
}

class Bisector {
  readonly faces = new BlendedFaces();
  readonly #positions: Float64Array;
  readonly #tolerance: number;
  /** The new vertices, which are numbered from `first`. */
  readonly #added: { position: Vec3; generation: number }[] = [];
  readonly #first: number;
  /** By the two vertices of each edge that has been looked at. */
  readonly #splits = new Map<number, Split | null>();

  constructor({ mesh, positions }: SurfaceModel, tolerance: number) {
    this.#positions = positions;
    this.#first = mesh.vertexCount;
    this.#tolerance = tolerance;
  }

  positionOf(vertex: number): Vec3 {
    return vertex < this.#first ? vectorAt(this.#positions, vertex) : this.#added[vertex - this.#first].position;
  }

  /** Halves the side that sags most, until none sags too much. `inner` is for the edges that this makes. */
  splitTriangle(corners: Corner[], inner: Lift | undefined, pieces: Corner[][]): void {
    let worst: Split | null = null;
    let first = 0;
    for (let k = 0; k < 3; k++) {
      const split = this.#splitOf(corners[k], corners[(k + 1) % 3]);
      if (!split || split.sag <= (worst?.sag ?? 0)) continue;
      worst = split;
      first = k;
    }
    if (!worst) return void pieces.push(corners);
    const a = corners[first];
    const b = corners[(first + 1) % 3];
    const c = corners[(first + 2) % 3];
    const middle = this.#middleOf(a, b, worst);
    this.splitTriangle([a, { corner: middle.corner, vertex: middle.vertex, lift: inner }, c], inner, pieces);
    this.splitTriangle([middle, b, { corner: c.corner, vertex: c.vertex, lift: inner }], inner, pieces);
  }

  /** A polygon with further corners along its sides. */
  splitSides(corners: readonly Corner[]): Corner[] {
    const outline: Corner[] = [];
    const walk = (from: Corner, to: Corner): void => {
      const split = this.#splitOf(from, to);
      if (!split) return void outline.push(from);
      const middle = this.#middleOf(from, to, split);
      walk(from, middle);
      walk(middle, to);
    };
    for (let k = 0; k < corners.length; k++) walk(corners[k], corners[(k + 1) % corners.length]);
    return outline;
  }

  #middleOf(from: Corner, to: Corner, { vertex }: Split): Corner {
    return { corner: this.faces.halfway(from.corner, to.corner), vertex, lift: from.lift };
  }

  #splitOf({ vertex: a, lift }: Corner, { vertex: b }: Corner): Split | null {
    if (!lift) return null;
    const key = Math.min(a, b) * 2 ** 26 + Math.max(a, b);
    const known = this.#splits.get(key);
    if (known !== undefined) return known;
    const generation = 1 + Math.max(this.#generationOf(a), this.#generationOf(b));
    const { middle, sag } = bulgeOf(lift, this.positionOf(a), this.positionOf(b));
    const isWanted = sag > this.#tolerance && generation <= GENERATIONS;
    const split = isWanted
      ? { vertex: this.#first + this.#added.push({ position: middle, generation }) - 1, sag }
      : null;
    this.#splits.set(key, split);
    return split;
  }

  #generationOf(vertex: number): number {
    return vertex < this.#first ? 0 : this.#added[vertex - this.#first].generation;
  }
}
