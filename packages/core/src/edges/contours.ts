import { CHORD } from '../math/tolerances';
import { addScaled, cross, subtract, type Vec3, type Vec4, vectorAt } from '../math/vectors';
import type { Shape } from '../surfaces/fitting/shape';
import type { SurfaceModel } from '../surfaces/surface-model';
import { around } from '../topology/triangle-neighbours';
import type { Tracing } from './boundary-lines';
import { type Lift, liftBy, subdivide } from './curves';
import type { SupportGeometry } from './support-geometry';

/** The step of a finite difference across a silhouette, and the furthest move, as shares of the chord in hand. */
const SLIDE = { probe: 0.01, furthest: 0.2 };

/**
 * The silhouettes of cylinders, cones, spheres and tori, as Hertzmann and Zorin find them: where n · v, taken at the
 * vertices from the true normals, changes its sign. Each point is then lifted from its facet onto the true surface.
 */
export class Contours {
  readonly #model: SurfaceModel;
  readonly #supports: SupportGeometry;
  /** The triangles that stand for such surfaces, and three sectors for each. */
  readonly #triangles: Uint32Array;
  readonly #sectors: Uint32Array;

  constructor(model: SurfaceModel, supports: SupportGeometry) {
    const { mesh, ofFace, sectors } = model;
    const { count, faces, corners } = mesh.triangles;
    const triangles = new Uint32Array(count);
    const table = new Uint32Array(3 * count);
    let size = 0;
    for (let triangle = 0; triangle < count; triangle++) {
      if (!supports.ofSurface[ofFace[faces[triangle]]]) continue;
      for (let k = 0; k < 3; k++) table[3 * size + k] = sectors.ofCorner[corners[3 * triangle + k]];
      triangles[size++] = triangle;
    }
    this.#model = model;
    this.#supports = supports;
    this.#triangles = triangles.slice(0, size);
    this.#sectors = table.slice(0, 3 * size);
  }

  /** Adds the silhouettes, but for those that run along a boundary, which is drawn anyway. */
  trace(tracing: Tracing): void {
    const { nDotV } = tracing;
    const sectors = this.#sectors;
    for (let at = 0; at < sectors.length; at += 3) {
      const a = +(nDotV[sectors[at]] < 0);
      const b = +(nDotV[sectors[at + 1]] < 0);
      const c = +(nDotV[sectors[at + 2]] < 0);
      if ((a ^ b) | (a ^ c)) this.#traceAround(at + (a === b ? 2 : a === c ? 1 : 0), tracing);
    }
  }

  /** `odd` is the place in `sectors` of the one corner that is turned otherwise than the two others of its triangle. */
  #traceAround(odd: number, tracing: Tracing): void {
    const { mesh, ofFace, shapes } = this.#model;
    const { nDotV, view, lines } = tracing;
    const supports = this.#supports;
    const a = this.#sectors[odd];
    const b = this.#sectors[around(odd, 1)];
    const c = this.#sectors[around(odd, 2)];
    const triangle = this.#triangles[Math.floor(odd / 3)];
    const side = 3 * triangle + (odd % 3);
    if (nDotV[a] === 0 || (nDotV[b] === 0 && nDotV[c] === 0 && supports.boundaryAtSide(around(side, 1)) >= 0)) return;
    const face = mesh.triangles.faces[triangle];
    const shape = shapes[ofFace[face]] as Shape;
    const from = this.#crossing(a, b, supports.boundaryAtSide(side), face, tracing);
    const to = this.#crossing(a, c, supports.boundaryAtSide(around(side, 2)), face, tracing);
    const reach = Math.abs(to[0] - from[0]) + Math.abs(to[1] - from[1]) + Math.abs(to[2] - from[2]);
    const tolerance = CHORD * view.pixelNear(from, reach);
    if (tolerance === Infinity) return;
    const points: number[] = [from[0], from[1], from[2]];
    // A shorter chord cannot sag by the tolerance.
    if (shape.isRuled || reach * reach < 8 * tolerance * shape.radius) points.push(to[0], to[1], to[2]);
    else subdivide(ontoSilhouette(shape, view.eye), from, to, tolerance, points);
    lines.push({ points, kind: 'silhouette', faces: [face], slack: tolerance + this.#model.noise });
  }

  /** Where the silhouette crosses the edge between two sectors. Both of the edge's triangles get the very same point. */
  #crossing(a: number, b: number, boundary: number, face: number, { nDotV, view: { eye } }: Tracing): Vec3 {
    const { positions, sectors, shapes, ofFace } = this.#model;
    const lift = this.#supports.liftAt(boundary, face);
    const shape = shapes[ofFace[face]] as Shape;
    const back = nDotV[a] < 0 ? a : b;
    const front = a + b - back;
    const from = vectorAt(positions, sectors.vertices[front]);
    const to = vectorAt(positions, sectors.vertices[back]);
    if (nDotV[front] === 0) return from;
    const share = nDotV[front] / (nDotV[front] - nDotV[back]);
    if (!lift) return addScaled(from, subtract(to, from), share);
    const point = lift(from, to, share);
    // The two sides of a boundary must agree, and on a cylinder or a sphere the first guess is all but exact.
    if (boundary >= 0 || shape.kind === 'cylinder' || shape.kind === 'sphere') return point;
    // One step of regula falsi. The shape's normals point inward where it is a hollow.
    const outward = Math.sign(nDotVAt(shape, to, eye) * nDotV[back]);
    const product = outward * nDotVAt(shape, point, eye);
    const better =
      product < 0
        ? (share * nDotV[front]) / (nDotV[front] - product)
        : share + ((1 - share) * product) / (product - nDotV[back]);
    return lift(from, to, better);
  }
}

function nDotVAt(shape: Shape, point: Readonly<Vec3>, eye: Readonly<Vec4>): number {
  shape.distance(point);
  let product = 0;
  for (let k = 0; k < 3; k++) product += shape.last[k] * (eye[k] - eye[3] * point[k]);
  return product;
}

/** Takes a point onto a shape, and then across the chord to the silhouette by a step of Newton's method. */
function ontoSilhouette(shape: Shape, eye: Readonly<Vec4>): Lift {
  return liftBy((start, chord) => {
    const point = shape.project(start);
    const product = nDotVAt(shape, point, eye);
    const across = cross(vectorAt(shape.last, 0), chord);
    const slope = (nDotVAt(shape, addScaled(point, across, SLIDE.probe), eye) - product) / SLIDE.probe;
    return Math.abs(product) < SLIDE.furthest * Math.abs(slope)
      ? shape.project(addScaled(point, across, -product / slope))
      : point;
  });
}
