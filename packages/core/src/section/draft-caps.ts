// Caps for a plane that is moving. Each triangle is cut by itself, and nothing is untangled, so a cut that grazes a face
// or runs through a crack may lose its cap for a frame. That takes a tenth of the time of `findCaps`.
import earcut from 'earcut';
import type { Vec3, Vec4 } from '../math/vectors';
import { Mesh } from '../mesh/mesh';
import { type Shell, solidsOf } from '../topology/solids';
import { closeGaps } from './close-gaps';
import { HOLES } from './find-caps';
import { nestLoops, type Region } from './regions';
import { type Corner, cornerOf, flatAxes, type Side } from './sides';
import { heightsOver, toleranceOf } from './slice';

/** The regions in which a plane cuts the material of a stitched mesh. */
export function findDraftCaps(mesh: Mesh, plane: Readonly<Vec4>): Region[] {
  const tolerance = toleranceOf(mesh);
  const loops = [...cutTriangles(mesh, plane, tolerance)].flatMap(([shell, leaving]) => {
    const { closed, chains } = follow(leaving);
    const mended = closeGaps(chains, HOLES, tolerance).loops.map(({ sides }) => sides);
    return [...closed, ...mended].map((sides) => ({ sides, shell }));
  });
  return nestLoops(loops, tolerance);
}

/** Regions as a mesh of their own, outlined by its `edges`. Each looks like its wall, which is face `wall − firstFace` of `walls`. */
export function capsAsMesh(regions: readonly Region[], walls: Mesh, firstFace: number): Mesh {
  const vertices: number[] = [];
  const indices: number[] = [];
  const edges: number[] = [];
  const wallOfFace: number[] = [];
  for (const { rings, wall } of regions) {
    const first = vertices.length / 3;
    const flat: number[] = [];
    const starts = rings.map((ring) => {
      const start = flat.length / 2;
      for (const { from } of ring) {
        flat.push(from.flat[0], from.flat[1]);
        vertices.push(from.point[0], from.point[1], from.point[2]);
      }
      for (let k = 0; k < ring.length; k++) edges.push(first + start + k, first + start + ((k + 1) % ring.length));
      return start;
    });
    for (const corner of earcut(flat, starts.slice(1))) indices.push(first + corner);
    while (wallOfFace.length < indices.length / 3) wallOfFace.push(wall - firstFace);
  }
  const { faces, faceColors, vertexColors, faceMaterials, materials } = walls;
  const colors = faceColors ?? vertexColors;
  const colorOf = (wall: number): number[] => {
    const at = 4 * (faceColors ? wall : faces.indices[faces.offsets[wall]]);
    return [...(colors as Uint8Array).subarray(at, at + 4)];
  };
  return new Mesh({
    vertices: new Float64Array(vertices),
    faces: { offsets: new Uint32Array(wallOfFace.length + 1).map((_, i) => 3 * i), indices: new Uint32Array(indices) },
    edges: new Uint32Array(edges),
    faceColors: colors && new Uint8Array(wallOfFace.flatMap(colorOf)),
    materials,
    faceMaterials: faceMaterials && new Int32Array(wallOfFace).map((wall) => faceMaterials[wall]),
  });
}

/** For each shell, the sides of its caps by the corner that they leave. A vertex on the plane counts as above it. */
function cutTriangles(mesh: Mesh, plane: Readonly<Vec4>, tolerance: number): Map<Shell, Map<Corner, Side>> {
  const { shells, shellOf } = mesh.derived(solidsOf);
  const { count, vertices, faces } = mesh.triangles;
  const heights = heightsOver(mesh, plane, tolerance);
  const cornerOn = cornerMaker(mesh, heights, plane);
  const borders = new Map<Shell, Map<Corner, Side>>();
  for (let at = 0; at < 3 * count; at += 3) {
    const kept = +(heights[vertices[at]] < 0) + +(heights[vertices[at + 1]] < 0) + +(heights[vertices[at + 2]] < 0);
    if (kept === 0 || kept === 3) continue;
    // The entry into what is kept, and the exit from it, going around the triangle.
    const ends: Corner[] = [];
    for (let k = 0; k < 3; k++) {
      const a = vertices[at + k];
      const b = vertices[at + ((k + 1) % 3)];
      if (heights[a] >= 0 && heights[b] < 0) ends[0] = cornerOn(b, a);
      else if (heights[a] < 0 && heights[b] >= 0) ends[1] = cornerOn(a, b);
    }
    const wall = faces[at / 3];
    for (let side = 0; side < 2; side++) {
      if (shellOf[2 * wall + side] < 0 || ends[0] === ends[1]) continue;
      const shell = shells[shellOf[2 * wall + side]];
      const leaving = borders.get(shell) ?? new Map<Corner, Side>();
      borders.set(shell, leaving.set(ends[side], { from: ends[side], to: ends[1 - side], wall }));
    }
  }
  return borders;
}

/** Gives one corner to each edge that goes through the plane, and to each vertex on it. */
function cornerMaker(
  { vertices, welded, vertexCount }: Mesh,
  heights: Float64Array,
  [a, b, c]: Readonly<Vec4>,
): (kept: number, lost: number) => Corner {
  const [across, up] = flatAxes([a, b, c]);
  const corners = new Map<number, Corner>();
  return (kept, lost) => {
    const key = welded[heights[lost] === 0 ? lost : kept] * vertexCount + welded[lost];
    let corner = corners.get(key);
    if (corner) return corner;
    const share = heights[lost] / (heights[lost] - heights[kept]);
    const along = (k: number): number => vertices[3 * lost + k] * (1 - share) + vertices[3 * kept + k] * share;
    const point: Vec3 = [along(0), along(1), along(2)];
    corner = cornerOf(point, [point[across], point[up]]);
    corners.set(key, corner);
    return corner;
  };
}

/** Empties `leaving`. */
function follow(leaving: Map<Corner, Side>): { closed: Side[][]; chains: Side[][] } {
  const pathFrom = (start: Corner): Side[] => {
    const path: Side[] = [];
    for (let side = leaving.get(start); side && leaving.delete(side.from); side = leaving.get(side.to)) path.push(side);
    return path;
  };
  const reached = new Set<Corner>();
  for (const { to } of leaving.values()) reached.add(to);
  const paths: Side[][] = [];
  for (const corner of leaving.keys()) if (!reached.has(corner)) paths.push(pathFrom(corner));
  for (const corner of leaving.keys()) paths.push(pathFrom(corner));
  const isClosed = (path: Side[]): boolean => path[0].from === path[path.length - 1].to;
  return { closed: paths.filter(isClosed), chains: paths.filter((path) => !isClosed(path)) };
}
