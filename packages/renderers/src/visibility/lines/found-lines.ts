import type { FoundLine, Mat4, Vec4 } from '@viewplane/core';
import { column, dot, head } from '@viewplane/core/internal';
import { grown } from '../../geometry/grown';
import { FULL } from '../../projected/facing';
import { paintIndex, placePoint } from '../../projected/instances';
import type { ProjectedScene } from '../../projected/projected-scene';
import type { Style } from '../../shading/style';
import { faceAlong, isCulled } from './culled-lines';
import type { LineVisibility } from './line-visibility';
import type { PenSet } from './pen-set';
import type { LineSink } from './select-lines';
import { steadyRuns } from './steady-runs';

const NO_RUNS: readonly number[] = [];

/** Passes on the lines that an edge finder has found for one instance. */
export function selectFoundLines(
  projected: ProjectedScene,
  index: number,
  style: Style,
  pens: PenSet,
  visibility: LineVisibility,
  sink: LineSink,
): void {
  const { primitives } = projected;
  const instance = primitives.instances[index];
  const { node, paints, found, matrix: m, stretch } = instance;
  if (!found) return;
  const facing = primitives.facing.subarray(primitives.firstFacet[index]);
  const numbers = paints.map(({ pen }) => pens.numberOf(node, pen));
  let placed = new Float64Array(6);
  const { eye } = primitives.pinhole;
  for (const line of eye[3] === 0 ? fromFarToNear(found.lines, m, eye) : found.lines) {
    const { points, kind = 'edge', cause, outline = NO_RUNS, faces = [], slack = 0, shortestRun = 0 } = line;
    const mayBeCulled = faces.length > 0 && kind !== 'silhouette';
    const face = mayBeCulled ? faceAlong(instance, facing, faces, 0, faces.length) : faces[0];
    if (face < 0) continue;
    const paint = faces.length > 0 ? paintIndex(instance, face) : 0;
    const isBack = mayBeCulled && isCulled(instance, facing, face);
    const isWantedHidden = style.hidden === 'show' || (style.hidden === 'dashed' && kind !== 'tangent');
    if (!isWantedHidden && (isBack || isOnFarSide(line, projected.exposure, primitives.firstFacet[index]))) continue;
    const plain = numbers[paint];
    const isWanted = cause !== 'material' || style.materialLines === 'show';
    const pen = isWanted ? pens.ofKind(plain, kind === 'edge' ? (cause ?? kind) : kind) : -1;
    const outlinePen = outline.length > 0 ? pens.ofKind(plain, 'silhouette') : pen;
    const isParted = !isWanted || pens.strokes[pen] !== pens.strokes[outlinePen];
    const draw = (points: Float64Array, from: number, to: number, isOutline: boolean): void => {
      if (isOutline || isWanted) sink(points, from, to, isOutline ? outlinePen : pen, slack * stretch, false, isBack);
    };
    placed = grown(placed, points.length);
    for (let at = 0; at < points.length; at += 3) placePoint(instance, points, at, placed, at);
    const count = points.length / 3 - 1;
    if (shortestRun > 0 && isWanted && outline.length === 0 && style.hidden !== 'show') {
      const runs = steadyRuns(visibility, placed, count, slack * stretch, shortestRun * (projected.octant?.scale ?? 1));
      for (let i = 0; i < count; i++) sink(placed, 3 * i, 3 * i + 3, pen, slack * stretch, false, isBack, runs[i]);
    } else passSegments(placed, count, outline, isParted, draw);
  }
}

/**
 * Passes on each segment of a polyline, and says whether it is in one of some runs. Where a run ends within a segment,
 * that is cut if `isParted`, and otherwise goes by its middle.
 */
function passSegments(
  points: Float64Array,
  count: number,
  runs: ArrayLike<number>,
  isParted: boolean,
  draw: (points: Float64Array, from: number, to: number, isInRun: boolean) => void,
): void {
  // So many of the runs' ends lie behind, which makes it odd within a run.
  let passed = 0;
  for (let segment = 0; segment < count; segment++) {
    const at = 3 * segment;
    while (passed < runs.length && runs[passed] <= segment + (isParted ? 0 : 0.5)) passed++;
    if (!isParted || passed === runs.length || runs[passed] >= segment + 1) {
      draw(points, at, at + 3, passed % 2 === 1);
      continue;
    }
    const part = points.slice(at, at + 6);
    for (; passed < runs.length && runs[passed] < segment + 1; passed++) {
      const share = runs[passed] - segment;
      for (let k = 0; k < 3; k++) part[3 + k] = points[at + k] + share * (points[at + 3 + k] - points[at + k]);
      draw(part, 0, 3, passed % 2 === 1);
      part.copyWithin(0, 3);
    }
    part.set(points.subarray(at + 3, at + 6), 3);
    draw(part, 0, 3, passed % 2 === 1);
  }
}

/** In a parallel view whole curves lie on each other, as a hole's two rims do. The last is kept, and in one piece. */
function fromFarToNear(lines: readonly FoundLine[], m: Mat4, eye: Readonly<Vec4>): FoundLine[] {
  const [x, y, z] = [0, 1, 2].map((k) => dot(column(m, k), head(eye)));
  const nearness = ({ points }: FoundLine): number => x * points[0] + y * points[1] + z * points[2] || 0;
  return lines.toSorted((a, b) => nearness(a) - nearness(b));
}

/** Whether a line runs only along back faces that are proved to be hidden, which saves looking for what hides it. */
function isOnFarSide({ faces, kind, slack }: FoundLine, exposure: Int8Array, first: number): boolean {
  // The true surface may turn to the eye beyond its last facet, and a curved edge there is an outline.
  if (!faces?.length || kind === 'silhouette' || (slack && kind !== 'tangent')) return false;
  for (let i = 0; i < faces.length; i++) if (exposure[first + faces[i]] !== -FULL) return false;
  return true;
}
