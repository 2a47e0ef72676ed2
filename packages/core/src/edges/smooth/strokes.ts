import type { Mesh } from '../../mesh/mesh';
import type { FoundLine } from '../edge-finder';
import type { SmoothMesh } from './smooth-mesh';

/** A polyline over a smooth mesh, as flat x, y and z. */
export interface Stroke {
  readonly points: number[];
  /** For each point, a side of the triangle that the line goes on over. */
  readonly sides: number[];
}

/** Adds a line for each material that a stroke runs over. */
export function addStroke(
  { faceMaterials }: Mesh,
  { faces }: SmoothMesh,
  { points, sides }: Stroke,
  traits: Omit<FoundLine, 'points'>,
  lines: FoundLine[],
): void {
  const faceAt = (i: number): number => faces[Math.floor(sides[i] / 3)];
  for (let first = 0, i = 1; i < sides.length; i++) {
    if (i < sides.length - 1 && faceMaterials?.[faceAt(i)] === faceMaterials?.[faceAt(first)]) continue;
    lines.push({ ...traits, points: points.slice(3 * first, 3 * i + 3), faces: [faceAt((first + i - 1) >> 1)] });
    first = i;
  }
}
