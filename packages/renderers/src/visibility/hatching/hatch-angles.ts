// Chooses hatch angles by greedy graph colouring, so that neighbouring parts of a section differ.

import { type Bounds, degrees, type FrameMesh, type View } from '@viewplane/core';
import { boundsOf, diagonalOf, transformPoints, vectorAt } from '@viewplane/core/internal';

/**
 * ISO 128's two angles come first. The next four are 30° apart from each other, and off the axes of an isometric view.
 */
const ANGLES: readonly number[] = [45, 135, 15, 105, 75, 165, 60, 150, 30, 120];

/** Parts are neighbours across a gap of up to this share of the smaller, as a bolt is with its clearance hole. */
const CLEARANCE = 0.1;

/** An angle is passed over where more than this share of the outline runs within so many degrees of it. */
const ALONG_SHARE = 0.3;
const ALONG_DEGREES = 10;

/**
 * An angle for each solid that has caps. Neighbours are found in the world, so a part keeps its angle while the camera
 * moves. In a `still` view, as on paper, an angle also avoids the directions of the part's outline.
 */
export function hatchAngles(meshes: readonly FrameMesh[], still?: View): Map<object, number> {
  const parts = [...outlinesOf(meshes)].map(([solid, outlines]) => {
    const box = boundsOf(outlines) as Bounds;
    return { solid, box, size: diagonalOf(box), choices: still ? clearOf(outlines, still) : ANGLES, angle: 0 };
  });
  // From the largest down, so that where parts nest, the last to take an angle is the nearest to the next.
  parts.sort((a, b) => Math.fround(b.size) - Math.fround(a.size));
  parts.forEach((part, i) => {
    const taken = parts.filter(({ box }, j) => j < i && areNear(box, part.box, CLEARANCE * part.size));
    const lastUses = part.choices.map((angle) => taken.findLastIndex((other) => other.angle === angle));
    part.angle = part.choices[lastUses.indexOf(Math.min(...lastUses))];
  });
  return new Map(parts.map(({ solid, angle }) => [solid, angle]));
}

/** The caps of each solid, as flat tables of points in the world. */
function outlinesOf(meshes: readonly FrameMesh[]): Map<object, Float64Array[]> {
  const outlines = new Map<object, Float64Array[]>();
  for (const { mesh, worldMatrix, cut } of meshes) {
    for (const [face, { solid }] of cut?.caps ?? []) {
      const corners = mesh.faces.indices.subarray(mesh.faces.offsets[face], mesh.faces.offsets[face + 1]);
      const points = new Float64Array([...corners].flatMap((vertex) => vectorAt(mesh.vertices, vertex)));
      const own = outlines.get(solid) ?? [];
      outlines.set(solid, own);
      own.push(transformPoints(worldMatrix, points, points));
    }
  }
  return outlines;
}

/** The angles in order of preference. Those along the outlines come last, since such hatching would pass for edges. */
function clearOf(outlines: readonly Float64Array[], view: View): number[] {
  const sides = outlines.flatMap((points) => {
    const corners = Array.from({ length: points.length / 3 }, (_, i) => view.project(vectorAt(points, i)));
    return corners.flatMap((to, i) => {
      const from = corners.at(i - 1);
      if (!from || !to) return [];
      const [dx, dy] = [to[0] - from[0], from[1] - to[1]];
      return { length: Math.hypot(dx, dy), angle: (degrees(Math.atan2(dy, dx)) + 180) % 180 };
    });
  });
  const lengthAlong = (angle: number, within: number): number =>
    sides.reduce((sum, side) => sum + (Math.abs(side.angle - angle) <= within ? side.length : 0), 0);
  const most = ALONG_SHARE * lengthAlong(0, 180);
  const isAlong = (angle: number): number => Number(lengthAlong(angle, ALONG_DEGREES) > most);
  return ANGLES.slice().sort((a, b) => isAlong(a) - isAlong(b));
}

function areNear(a: Bounds, b: Bounds, gap: number): boolean {
  return a.min.every((least, k) => least <= b.max[k] + gap && b.min[k] <= a.max[k] + gap);
}
