import { type Bounds, boundsOf, centerOf, diagonalOf } from '../math/bounds';
import type { Mat4 } from '../math/matrices';
import { CHORD } from '../math/tolerances';
import { addScaled, subtract, type Vec3, vectorAt } from '../math/vectors';
import type { Arc } from '../surfaces/arcs';
import type { Boundary } from '../surfaces/boundaries';
import { foldsOf, SHALLOW } from '../surfaces/segmentation/folds';
import type { SurfaceModel } from '../surfaces/surface-model';
import { adjacencyOf } from '../topology/adjacency';
import { type FrameMesh, meshMaterialsOf } from '../viewing/frame';
import { chordCount, type Lift, sampleArc, subdivide, subdivideAll } from './curves';
import type { EdgeView, FoundLine } from './edge-finder';
import { OutlineRuns } from './outline-runs';
import { type EdgePart, TangentSides } from './tangent-sides';

/** One mesh in one picture, and the lines that have been found for it. */
export interface Tracing {
  readonly item: FrameMesh;
  readonly view: EdgeView;
  /** For each sector, as `findNDotV` gives it. */
  readonly nDotV: Float64Array;
  readonly wantsTangents: boolean;
  readonly lines: FoundLine[];
}

/** What a boundary is drawn from, in any view. */
export class BoundaryLine {
  readonly #boundary: Boundary;
  readonly #lift: Lift | undefined;
  readonly #faces: number[] = [];
  /** Why it is drawn. One that is tangent, and no border between materials, has none. */
  readonly #cause: FoundLine['cause'];
  readonly #sides: TangentSides | undefined;
  readonly #outlineRuns: OutlineRuns | undefined;
  readonly #noise: number;
  /** How far the curve may be from a freeform surface beside it, which has no shape to keep to. */
  readonly #drift: number;
  /** A ball around it, if it is curved. */
  readonly #center: Vec3 = [0, 0, 0];
  readonly #reach: number = 0;
  /** Its subdivisions, by the power of two of their tolerance. */
  #levels?: Map<number, number[]>;
  #lastArc?: { chords: number; worldMatrix: Mat4; curve: number[] };

  constructor(model: SurfaceModel, boundary: Boundary, lift: Lift | undefined) {
    const { mesh, shapes, deviations } = model;
    const { wings } = mesh.derived(adjacencyOf);
    const { faces } = mesh.edgeTable;
    for (const edge of boundary.edges) {
      for (let wing = 2 * edge; wing < 2 * edge + 2 && wings[wing] >= 0; wing++) this.#faces.push(faces[wings[wing]]);
    }
    const a = boundary.surfaces[0];
    const b = boundary.surfaces[1];
    const deviation = deviations[a] + (b < 0 ? 0 : deviations[b]);
    this.#boundary = boundary;
    this.#lift = lift;
    this.#cause = causeOf(model, boundary, this.#faces);
    this.#outlineRuns = this.#cause && this.#cause !== 'border' ? new OutlineRuns(model, boundary) : undefined;
    this.#sides = boundary.isTangent && (shapes[a] || shapes[b]) ? new TangentSides(model, boundary) : undefined;
    this.#noise = model.noise;
    this.#drift = b < 0 || (shapes[a] && shapes[b]) ? 0 : deviation;
    if (!lift) return;
    const bounds = boundsOf([boundary.points]) as Bounds;
    this.#center = centerOf(bounds);
    this.#reach = diagonalOf(bounds) / 2 + 2 * deviation;
  }

  /** Adds it to a tracing, unless it is out of view, or is left to the crease angle. */
  draw({ item, view, nDotV, wantsTangents, lines }: Tracing): void {
    const { surfaces, isKnown, isTangent } = this.#boundary;
    const cause = this.#cause;
    const faces = this.#faces;
    const tolerance = this.#lift ? CHORD * view.pixelNear(this.#center, this.#reach) : 0;
    if (!isKnown || tolerance === Infinity) return;
    const slack = this.#lift ? tolerance + this.#noise + this.#drift : 0;
    if (surfaces[1] < 0 && (item.material.cull || meshMaterialsOf(item).some(({ cull }) => cull))) {
      // The border of a one-sided surface goes where its faces are culled, so each edge is a line of its own.
      for (let edge = 0; edge < this.#boundary.edges.length; edge++)
        lines.push({ points: this.#part([edge, 0, 1], tolerance), kind: 'edge', cause, faces: [faces[edge]], slack });
      return;
    }
    if (cause && !(isTangent && view.materialLines === 'remove')) {
      const points = this.#whole(item.worldMatrix, tolerance);
      lines.push({
        points,
        kind: 'edge',
        cause,
        outline: this.#outlineRuns?.along(points, nDotV, view.eye),
        faces,
        slack,
      });
      return;
    }
    const outline = this.#sides?.silhouettes(nDotV, view.eye);
    const kind = outline === true ? 'silhouette' : 'tangent';
    if (wantsTangents || kind !== 'tangent')
      lines.push({ points: this.#whole(item.worldMatrix, tolerance), kind, faces, slack });
    if (outline && outline !== true)
      for (const part of outline) lines.push({ points: this.#part(part, tolerance), kind: 'silhouette', faces, slack });
  }

  #whole(worldMatrix: Mat4, tolerance: number): ArrayLike<number> {
    const { arc, points } = this.#boundary;
    if (!this.#lift) return points;
    return arc ? this.#sampled(arc, worldMatrix, tolerance) : this.#subdivided(this.#lift, tolerance);
  }

  #part([edge, from, to]: EdgePart, tolerance: number): number[] {
    const lift = this.#lift;
    const a = vectorAt(this.#boundary.points, edge);
    const b = vectorAt(this.#boundary.points, edge + 1);
    const pointAt = (share: number): Vec3 =>
      share === 0 ? a : share === 1 ? b : (lift?.(a, b, share) ?? addScaled(a, subtract(b, a), share));
    const points: number[] = [...pointAt(from)];
    if (lift) subdivide(lift, pointAt(from), pointAt(to), tolerance, points);
    else points.push(...pointAt(to));
    return points;
  }

  #sampled(arc: Arc, worldMatrix: Mat4, tolerance: number): number[] {
    const chords = chordCount(arc, tolerance);
    if (this.#lastArc?.chords !== chords || this.#lastArc.worldMatrix !== worldMatrix)
      this.#lastArc = { chords, worldMatrix, curve: sampleArc(arc, this.#boundary.points, worldMatrix, chords) };
    return this.#lastArc.curve;
  }

  #subdivided(lift: Lift, tolerance: number): number[] {
    const level = Math.floor(Math.log2(Math.max(tolerance, this.#noise)));
    this.#levels ??= new Map();
    const curve = this.#levels.get(level) ?? subdivideAll(lift, this.#boundary.points, 2 ** level);
    this.#levels.set(level, curve);
    return curve;
  }
}

function causeOf(
  { mesh, shapes }: SurfaceModel,
  { surfaces: [a, b], edges, isTangent }: Boundary,
  faces: readonly number[],
): FoundLine['cause'] {
  if (b < 0) return 'border';
  if (isTangent) return mesh.faceMaterials?.[faces[0]] === mesh.faceMaterials?.[faces[1]] ? undefined : 'material';
  const isWithinSurface = a === b && mesh.derived(adjacencyOf).wingCounts[edges[0]] === 2;
  return isWithinSurface && (shapes[a] || mesh.derived(foldsOf)[edges[0]] >= SHALLOW) ? 'material' : 'crease';
}
