import { checkBoolean, checkOptions } from '../input/checks';
import { centerOf, diagonalOf } from '../math/bounds';
import type { Mat4 } from '../math/matrices';
import type { Mesh } from '../mesh/mesh';
import { mapOfCut } from '../surfaces/surface-map';
import { buildSurfaceModel, type SurfaceModel, surfaceModelOf } from '../surfaces/surface-model';
import type { FrameMesh } from '../viewing/frame';
import { BoundaryLine, type Tracing } from './boundary-lines';
import { placeShapes, type ShapesAround, surfacesAtVertices, surfacesTouch } from './contact';
import { Contours } from './contours';
import type { EdgeFinder, EdgeView, FoundLine, PlacedFace } from './edge-finder';
import { findNDotV } from './n-dot-v';
import { SmoothLines } from './smooth/smooth-lines';
import { type StandIn, StandIns } from './stand-ins';
import { SupportGeometry } from './support-geometry';

export interface SurfaceEdgesOptions {
  /** Whether to draw the thin lines where surfaces meet smoothly, as at a fillet: true by default. */
  tangents?: boolean;
  /** Whether smooth and scanned surfaces also get lines where they all but turn from the eye: false by default. */
  suggestive?: boolean;
}

/** A style's default, for a caller that gives none. */
const CREASE = 30;

/** All that drawing a model's surfaces needs, and that does not depend on the view. */
interface Prepared {
  readonly model: SurfaceModel;
  readonly boundaries: readonly BoundaryLine[];
  readonly contours: Contours;
  readonly standIns: StandIns;
  /** Room for each frame's `Tracing.nDotV`. */
  readonly nDotV: Float64Array;
  /** For the last crease angle that was asked for. */
  smooth?: { crease: number; lines: SmoothLines | undefined; boundaries: readonly BoundaryLine[] };
  /** Made when a face first crosses another. */
  atVertices?: ReturnType<typeof surfacesAtVertices>;
}

/**
 * Draws the surfaces that each mesh stands for, and not its facets: sharp edges however shallow, tangent edges, and the
 * silhouettes of curved surfaces, all on their true curves. A smooth or scanned surface gets smooth silhouettes, and
 * the creases that persist. On anything else, the crease angle decides.
 */
export function surfaceEdges(options: SurfaceEdgesOptions = {}): EdgeFinder {
  checkOptions('surfaceEdges', options, ['tangents', 'suggestive']);
  const tangents = checkBoolean('surfaceEdges: tangents', options.tangents ?? true);
  const suggestive = checkBoolean('surfaceEdges: suggestive', options.suggestive ?? false);
  const drawn = new WeakMap<Mesh, { prepared: Prepared; standIn: StandIn }>();
  const placements = new WeakMap<Mat4, ShapesAround>();
  const shapesAround = ({ mesh, face, matrix }: PlacedFace): ReturnType<ShapesAround> => {
    const known = drawn.get(mesh);
    if (!known) return [];
    const { prepared, standIn } = known;
    prepared.atVertices ??= surfacesAtVertices(prepared.model);
    const around = placements.get(matrix) ?? placeShapes(prepared.model, prepared.atVertices, matrix);
    placements.set(matrix, around);
    return around(standIn.sources?.[face] ?? face);
  };
  return {
    name: 'surface',
    options: suggestive ? { tangents, suggestive } : { tangents },
    find(item, view) {
      const { bounds, faceCount } = item.mesh;
      const pixel = bounds && faceCount > 0 ? view.pixelNear(centerOf(bounds), diagonalOf(bounds) / 2) : Infinity;
      if (pixel === Infinity) return { lines: [] };
      const prepared = preparedFor(item);
      const standIn = prepared.standIns.at(view, pixel);
      const { mesh, slack, shift, surfaces } = standIn;
      drawn.set(mesh, { prepared, standIn });
      const smooth = smoothFor(prepared, view.crease ?? CREASE);
      const lines = findLines(prepared, smooth.boundaries, item, view, tangents);
      smooth.lines?.trace(view, suggestive, lines);
      return {
        lines,
        mesh,
        slack,
        shift,
        surfaces,
        rules: smooth.lines ? smooth.lines.rulesFor(standIn) : standIn.rules,
      };
    },
    touches: (point, first, second) => surfacesTouch(point, shapesAround(first), shapesAround(second)),
  };
}

function findLines(
  { model, contours, nDotV }: Prepared,
  boundaries: readonly BoundaryLine[],
  item: FrameMesh,
  view: EdgeView,
  wantsTangents: boolean,
): FoundLine[] {
  const tracing: Tracing = { item, view, nDotV, wantsTangents, lines: [] };
  findNDotV(model, view.eye, nDotV);
  for (const boundary of boundaries) boundary.draw(tracing);
  contours.trace(tracing);
  return tracing.lines;
}

function smoothFor(prepared: Prepared, crease: number): NonNullable<Prepared['smooth']> {
  if (prepared.smooth?.crease === crease) return prepared.smooth;
  const { model } = prepared;
  const lines = SmoothLines.of(model, crease);
  const boundaries = prepared.boundaries.filter((_, i) => !lines?.isNoise(model.boundaries[i]));
  prepared.smooth = { crease, lines, boundaries };
  return prepared.smooth;
}

const cacheOf = (): { prepared?: Prepared } => ({});

/** A section's cut keeps the surfaces of the whole, so that they are neither sought again nor found otherwise. */
function preparedFor({ node, cut }: FrameMesh): Prepared {
  const { mesh } = cut ?? node;
  const cache = mesh.derived(cacheOf);
  cache.prepared ??= prepare(cut ? buildSurfaceModel(mapOfCut(node.mesh, cut)) : mesh.derived(surfaceModelOf));
  return cache.prepared;
}

function prepare(model: SurfaceModel): Prepared {
  const supports = new SupportGeometry(model);
  return {
    model,
    boundaries: model.boundaries.map((boundary, i) => new BoundaryLine(model, boundary, supports.ofBoundary[i])),
    contours: new Contours(model, supports),
    standIns: new StandIns(model, supports),
    nDotV: new Float64Array(model.sectors.vertices.length),
  };
}
