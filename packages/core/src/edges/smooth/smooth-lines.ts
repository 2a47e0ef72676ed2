import type { Mesh } from '../../mesh/mesh';
import type { Boundary } from '../../surfaces/boundaries';
import type { SurfaceModel } from '../../surfaces/surface-model';
import { adjacencyOf } from '../../topology/adjacency';
import type { EdgeView, FoundLine } from '../edge-finder';
import { FEATURE } from '../edge-rules';
import { findPatches, type Patches } from './patches';
import { findRims, traceRims } from './rims';
import { findFacing, traceSilhouettes } from './silhouettes';
import { buildSmoothMesh, type SmoothMesh } from './smooth-mesh';
import { addStroke, type Stroke } from './strokes';
import { SuggestiveContours } from './suggestive';

const SILHOUETTE = { kind: 'silhouette', shortestRun: 8 } as const;
const SUGGESTIVE = { cause: 'suggestive', shortestRun: 8 } as const;

/** A mesh that is drawn for a model, as a `StandIn` is. */
interface Drawn {
  readonly mesh: Mesh;
  readonly sources?: readonly number[];
  readonly rules?: Uint8Array;
}

/** The lines of a model's smooth and scanned surfaces, which take the place of those along their facets' edges. */
export class SmoothLines {
  readonly #model: SurfaceModel;
  readonly #patches: Patches;
  readonly #mesh: SmoothMesh;
  readonly #rims: readonly number[][];
  readonly #nDotV: Float64Array;
  readonly #rules = new WeakMap<Drawn, Uint8Array>();
  #suggestive?: SuggestiveContours;

  /** Undefined for a model that has no such surface. */
  static of(model: SurfaceModel, crease: number): SmoothLines | undefined {
    const patches = findPatches(model, crease);
    return patches && new SmoothLines(model, patches);
  }

  private constructor(model: SurfaceModel, patches: Patches) {
    this.#model = model;
    this.#patches = patches;
    this.#mesh = buildSmoothMesh(model.mesh, patches);
    this.#rims = findRims(this.#mesh);
    this.#nDotV = new Float64Array(this.#mesh.positions.length / 3);
  }

  /** Whether a boundary is only where noise has folded a surface. */
  isNoise({ edges, isTangent }: Boundary): boolean {
    return !isTangent && edges.every((edge) => this.#patches.isSmooth[edge] && !partsMaterials(this.#model.mesh, edge));
  }

  /** A mesh's rules, less those for the edges that the surface is smooth across. */
  rulesFor(drawn: Drawn): Uint8Array | undefined {
    const rules = this.#rules.get(drawn) ?? drawn.rules?.slice();
    if (!rules || this.#rules.has(drawn)) return rules;
    const isSmooth = drawn.sources ? this.#smoothAmong(drawn.mesh, drawn.sources) : this.#patches.isSmooth;
    for (let edge = 0; edge < rules.length; edge++)
      if (isSmooth[edge] && !(rules[edge] === FEATURE && partsMaterials(drawn.mesh, edge))) rules[edge] = 0;
    this.#rules.set(drawn, rules);
    return rules;
  }

  trace(view: EdgeView, wantsSuggestive: boolean, lines: FoundLine[]): void {
    const { mesh } = this.#model;
    findFacing(this.#mesh, view.eye, this.#nDotV);
    const addSilhouette = (stroke: Stroke): void => addStroke(mesh, this.#mesh, stroke, SILHOUETTE, lines);
    traceSilhouettes(this.#mesh, this.#nDotV, view, addSilhouette);
    traceRims(this.#mesh, this.#rims, this.#nDotV, view, addSilhouette);
    if (!wantsSuggestive) return;
    this.#suggestive ??= new SuggestiveContours(this.#mesh);
    this.#suggestive.trace(view, (stroke) => addStroke(mesh, this.#mesh, stroke, SUGGESTIVE, lines));
  }

  /** `Patches.isSmooth` for a finer mesh, whose edges are known by the model's faces on their two sides. */
  #smoothAmong(finer: Mesh, sources: readonly number[]): Uint8Array {
    const { mesh } = this.#model;
    const { hasFace, isSmooth } = this.#patches;
    const keyOf = (a: number, b: number): number => Math.max(a, b) * mesh.faceCount + Math.min(a, b);
    const pairs = new Set<number>();
    for (let edge = 0; edge < isSmooth.length; edge++) if (isSmooth[edge]) pairs.add(keyOf(...facesAt(mesh, edge)));
    const { wingCounts } = finer.derived(adjacencyOf);
    return Uint8Array.from(wingCounts, (count, edge) => {
      const [a, b] = facesAt(finer, edge).map((face) => sources[face]);
      return +(count === 2 && (a === b ? hasFace[a] === 1 : pairs.has(keyOf(a, b))));
    });
  }
}

function facesAt(mesh: Mesh, edge: number): [number, number] {
  const { wings } = mesh.derived(adjacencyOf);
  const { faces } = mesh.edgeTable;
  return [faces[wings[2 * edge]], faces[wings[2 * edge + 1]]];
}

function partsMaterials(mesh: Mesh, edge: number): boolean {
  if (!mesh.faceMaterials) return false;
  const [a, b] = facesAt(mesh, edge);
  return mesh.faceMaterials[a] !== mesh.faceMaterials[b];
}
