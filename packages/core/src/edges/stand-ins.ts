import { centerOf, diagonalOf } from '../math/bounds';
import type { Vec3 } from '../math/vectors';
import type { Mesh } from '../mesh/mesh';
import { isCurved } from '../surfaces/sectors';
import { toleranceOf } from '../surfaces/segmentation/grow-region';
import type { SurfaceModel } from '../surfaces/surface-model';
import type { EdgeView, FoundSurfaces } from './edge-finder';
import { findEdgeRules } from './edge-rules';
import { inheritProofs } from './inherit-proofs';
import { refine } from './refine';
import type { SupportGeometry } from './support-geometry';
import { trueSurfaces } from './true-normals';

/** The mesh that is filled, and that hides lines, in place of a model's true surfaces. See `FoundEdges`. */
export interface StandIn {
  readonly mesh: Mesh;
  /** For each face, the model's face that it is a part of. Without them the mesh is the model's own. */
  readonly sources?: readonly number[];
  readonly slack: Float32Array;
  readonly rules?: Uint8Array;
  readonly shift: number;
  readonly surfaces: () => FoundSurfaces;
}

/** In pixels. A facet that is further from its surface would show beside the line that is drawn on that. */
const COARSEST = 1;

/** About how many triangles a mesh may gain, however near it is. */
const BUDGET = 12_000;

/** A facet falls into about so many pieces for each tolerance in its chord height. */
const PIECES = 1.5;

/**
 * A face's slack, in chord heights. Its middle may be further from the surface than the middles of its sides are. On a
 * saddle, a facet also stands before the silhouette from some way off, where its plane has already turned aside.
 */
const SLACK = { saddle: 4, other: 1.5 };

/** A model's stand-ins, from its own mesh to ever finer ones. Each is made once. */
export class StandIns {
  readonly #model: SurfaceModel;
  readonly #supports: SupportGeometry;
  /** The greatest chord height, and the least tolerance that the budget allows. */
  readonly #coarsest: number;
  readonly #finest: number;
  /** By how many times the greatest chord height is halved. */
  readonly #levels: StandIn[] = [];
  #balls?: Ball[];

  constructor(model: SurfaceModel, supports: SupportGeometry) {
    const { ofFace, deviations } = model;
    this.#model = model;
    this.#supports = supports;
    this.#coarsest = deviations.reduce((most, deviation) => Math.max(most, deviation), 0);
    this.#finest =
      ofFace.reduce((sum, surface) => sum + (surface < 0 ? 0 : deviations[surface]), 0) * (PIECES / BUDGET);
  }

  /** The coarsest that passes for the true surfaces in a view, where no pixel on the mesh covers less than `pixel`. */
  at(view: EdgeView, pixel: number): StandIn {
    const wanted = this.#coarsest > COARSEST * pixel ? this.#levelFor(view, pixel) : 0;
    const level = Math.max(0, Math.min(wanted, Math.floor(Math.log2(this.#coarsest / this.#finest)))) || 0;
    this.#levels[level] ??= this.#make(level);
    return this.#levels[level];
  }

  /** Each surface is judged by the pixels on itself, which may be far larger than the least, or out of view. */
  #levelFor(view: EdgeView, least: number): number {
    this.#balls ??= ballsAround(this.#model);
    let tolerance = this.#coarsest;
    for (const { center, reach, deviation } of this.#balls) {
      const allowed =
        deviation > COARSEST * least ? COARSEST * Math.max(view.pixelNear(center, reach), least) : Infinity;
      if (deviation > allowed) tolerance = Math.min(tolerance, allowed);
    }
    return Math.ceil(Math.log2(this.#coarsest / tolerance));
  }

  #make(level: number): StandIn {
    const model = this.#model;
    const { ofFace, deviations, noise } = model;
    const tolerance = this.#coarsest / 2 ** level;
    const { mesh, sources } =
      level > 0 ? refine(model, this.#supports, tolerance) : { mesh: model.mesh, sources: undefined };
    if (sources) inheritProofs(mesh, model.mesh, sources, 2 * this.#coarsest);
    const slacks = deviations.map((deviation, surface) =>
      isCurved(model, surface)
        ? (model.shapes[surface]?.kind === 'torus' ? SLACK.saddle : SLACK.other) * Math.min(deviation, tolerance) +
          toleranceOf(noise, deviation)
        : 0,
    );
    const slack = new Float32Array(mesh.faceCount);
    for (let face = 0; face < slack.length; face++) {
      const surface = ofFace[sources ? sources[face] : face];
      if (surface >= 0) slack[face] = slacks[surface];
    }
    let surfaces: FoundSurfaces | undefined;
    return {
      mesh,
      surfaces: () => (surfaces ??= trueSurfaces(model, mesh, sources)),
      sources,
      slack,
      shift: sources ? SLACK.other * this.#coarsest : 0,
      rules: findEdgeRules(model, mesh, sources),
    };
  }
}

/** Around a curved surface, with its chord height. */
interface Ball {
  readonly center: Vec3;
  readonly reach: number;
  readonly deviation: number;
}

function ballsAround({ mesh: { vertices, faces }, ofFace, deviations }: SurfaceModel): Ball[] {
  const boxes = deviations.map((): { min: Vec3; max: Vec3 } => ({
    min: [Infinity, Infinity, Infinity],
    max: [-Infinity, -Infinity, -Infinity],
  }));
  for (let face = 0; face < ofFace.length; face++) {
    if (ofFace[face] < 0 || deviations[ofFace[face]] === 0) continue;
    const { min, max } = boxes[ofFace[face]];
    for (let corner = faces.offsets[face]; corner < faces.offsets[face + 1]; corner++) {
      for (let k = 0; k < 3; k++) {
        min[k] = Math.min(min[k], vertices[3 * faces.indices[corner] + k]);
        max[k] = Math.max(max[k], vertices[3 * faces.indices[corner] + k]);
      }
    }
  }
  return deviations.flatMap((deviation, surface) =>
    deviation > 0
      ? { center: centerOf(boxes[surface]), reach: diagonalOf(boxes[surface]) / 2 + deviation, deviation }
      : [],
  );
}
