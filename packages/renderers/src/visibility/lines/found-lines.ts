import type { FoundLine, Mat4, Vec4 } from '@viewplane/core';
import { column, dot, head } from '@viewplane/core/internal';
import { FULL } from '../../projected/facing';
import { paintIndex, placePoint } from '../../projected/instances';
import type { ProjectedScene } from '../../projected/projected-scene';
import type { Style } from '../../shading/style';
import { faceAlong, isCulled } from './culled-lines';
import type { PenSet } from './pen-set';
import type { LineSink } from './select-lines';

/** Passes on the lines that an edge finder has found for one instance. */
export function selectFoundLines(
  projected: ProjectedScene,
  index: number,
  style: Style,
  pens: PenSet,
  sink: LineSink,
): void {
  const { primitives } = projected;
  const instance = primitives.instances[index];
  const { node, paints, found, matrix: m, stretch } = instance;
  if (!found) return;
  const facing = primitives.facing.subarray(primitives.firstFacet[index]);
  const numbers = paints.map(({ pen }) => pens.numberOf(node, pen));
  const ends = new Float64Array(6);
  const { eye } = primitives.pinhole;
  for (const line of eye[3] === 0 ? fromFarToNear(found.lines, m, eye) : found.lines) {
    const { points, kind, faces = [], slack = 0 } = line;
    const mayBeCulled = faces.length > 0 && kind !== 'silhouette';
    const face = mayBeCulled ? faceAlong(instance, facing, faces, 0, faces.length) : faces[0];
    if (face < 0) continue;
    const paint = faces.length > 0 ? paintIndex(instance, face) : 0;
    const isBack = mayBeCulled && isCulled(instance, facing, face);
    const isWantedHidden = style.hidden === 'show' || (style.hidden === 'dashed' && kind !== 'tangent');
    if (!isWantedHidden && (isBack || isOnFarSide(line, projected.exposure, primitives.firstFacet[index]))) continue;
    const pen = kind === 'tangent' ? pens.tangent(numbers[paint]) : numbers[paint];
    // The two ends take turns in the two halves of `ends`.
    for (let at = 0, to = 0; at < points.length; at += 3, to = 3 - to) {
      placePoint(instance, points, at, ends, to);
      if (at > 0) sink(ends, 3 - to, to, pen, slack * stretch, false, isBack);
    }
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
