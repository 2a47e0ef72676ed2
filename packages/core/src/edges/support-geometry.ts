import type { Triangles } from '../mesh/triangulate';
import type { SurfaceModel } from '../surfaces/surface-model';
import { nextCorner } from '../topology/half-edges';
import { around } from '../topology/triangle-neighbours';
import { type Lift, liftBy, liftOnto } from './curves';

/** The support of each edge of a mesh: the true curve or surface that it is a chord of. */
export class SupportGeometry {
  /** For each boundary, and for each surface. They are undefined where the facets are all that is known, or are exact. */
  readonly ofBoundary: readonly (Lift | undefined)[];
  readonly ofSurface: readonly (Lift | undefined)[];
  readonly #model: SurfaceModel;
  readonly #cornerEdges: Int32Array;
  readonly #triangles: Triangles;
  /** For each edge, or −1. */
  readonly #boundaries: Int32Array;

  constructor(model: SurfaceModel) {
    this.#model = model;
    this.#cornerEdges = model.mesh.edgeTable.cornerEdges;
    this.#triangles = model.mesh.triangles;
    this.#boundaries = new Int32Array(model.mesh.edgeCount).fill(-1);
    model.boundaries.forEach(({ edges }, boundary) => {
      for (const edge of edges) this.#boundaries[edge] = boundary;
    });
    this.ofBoundary = model.boundaries.map((boundary) => liftOnto(model, boundary));
    this.ofSurface = model.shapes.map((shape) =>
      shape && shape.kind !== 'plane' ? liftBy((point) => shape.project(point)) : undefined,
    );
  }

  /** The boundary that the edge from a corner is on, or −1. */
  boundaryAtCorner(corner: number): number {
    const edge = this.#cornerEdges[corner];
    return edge < 0 ? -1 : this.#boundaries[edge];
  }

  /** The boundary that a side of one of the mesh's triangles is on, or −1. Triangle t has sides 3t, 3t + 1 and 3t + 2. */
  boundaryAtSide(side: number): number {
    const triangles = this.#triangles;
    const face = triangles.faces[Math.floor(side / 3)];
    const corner = triangles.corners[side];
    const next = nextCorner(this.#model.mesh, face, corner);
    return triangles.corners[around(side, 1)] === next ? this.boundaryAtCorner(corner) : -1;
  }

  /** For an edge of a face, given its boundary or −1. */
  liftAt(boundary: number, face: number): Lift | undefined {
    return boundary < 0 ? this.ofSurface[this.#model.ofFace[face]] : this.ofBoundary[boundary];
  }
}
