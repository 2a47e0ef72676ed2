import { checkNumber, checkOptions, type EdgeFinder, type FoundEdges, type FoundLine, Mesh } from '@viewplane/core';
import { checkFunction, invalid } from '@viewplane/core/internal';

const KINDS = [undefined, 'edge', 'tangent', 'silhouette'];
const CAUSES = [undefined, 'crease', 'border', 'material', 'suggestive'];

/** Refuses a result that breaks an edge finder's contract. `given` is the mesh that it was asked about. */
export function checkFound({ name }: EdgeFinder, given: Mesh, found: FoundEdges): FoundEdges {
  const place = `the edge finder "${name}"`;
  if (!Array.isArray(found?.lines))
    throw invalid(`${place}: the result of find`, 'an object with an array of lines, and no promise', found);
  checkOptions(place, found, ['lines', 'rules', 'mesh', 'slack', 'shift', 'surfaces']);
  const { mesh = given, rules = 0, slack, shift = 0 } = found;
  if (!(mesh instanceof Mesh) || mesh.faceCount < given.faceCount || !mesh.bounds)
    throw invalid(`${place}: mesh`, `a Mesh with all ${given.faceCount} faces of the one that it stands in for`, mesh);
  if (typeof rules === 'number' ? ![0, 1, 2].includes(rules) : rules?.length !== mesh.edgeCount)
    throw invalid(`${place}: rules`, `0, 1 or 2, or one of those for each of ${mesh.edgeCount} edges`, rules);
  if (slack !== undefined && slack?.length !== mesh.faceCount)
    throw invalid(`${place}: slack`, `a number for each of ${mesh.faceCount} faces`, slack);
  checkNumber(`${place}: shift`, shift, { min: 0 });
  if (found.surfaces !== undefined) checkFunction(`${place}: surfaces`, found.surfaces);
  const { faceCount } = mesh;
  for (const line of found.lines) checkLine(place, line, faceCount);
  return found;
}

function areRuns(runs: ArrayLike<number>): boolean {
  let isInOrder = runs?.length % 2 === 0;
  for (let i = 0; isInOrder && i < runs.length; i++) isInOrder = runs[i] >= (i > 0 ? runs[i - 1] : 0);
  return isInOrder;
}

function checkLine(place: string, line: FoundLine, faceCount: number): void {
  const points = line?.points;
  let isFlat = points?.length % 3 === 0;
  for (let i = 0; isFlat && i < points.length; i++) isFlat = Number.isFinite(points[i]);
  if (!isFlat) throw invalid(`${place}: a line's points`, 'a flat list of x, y and z, all finite', points);
  const { kind, cause, outline, faces, slack = 0, shortestRun = 0 } = line;
  if (!KINDS.includes(kind)) throw invalid(`${place}: a line's kind`, '"edge", "tangent" or "silhouette"', kind);
  if (!CAUSES.includes(cause))
    throw invalid(`${place}: a line's cause`, '"crease", "border", "material" or "suggestive"', cause);
  if (outline !== undefined && !areRuns(outline))
    throw invalid(`${place}: a line's outline`, 'a flat list of starts and ends, in order from 0 up', outline);
  if (!(slack >= 0)) throw invalid(`${place}: a line's slack`, 'a length of 0 or more', slack);
  if (!(shortestRun >= 0)) throw invalid(`${place}: a line's shortestRun`, 'a length of 0 or more', shortestRun);
  let areFaces = faces === undefined || faces?.length >= 0;
  for (let i = 0; faces && areFaces && i < faces.length; i++)
    areFaces = faces[i] >>> 0 === faces[i] && faces[i] < faceCount;
  if (!areFaces) throw invalid(`${place}: a line's faces`, `numbers below ${faceCount}`, faces);
}
