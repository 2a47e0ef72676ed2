import { checkOptions, checkVector, invalid, isList } from '../input/checks';
import { ViewplaneError } from '../input/viewplane-error';
import type { VectorLike } from '../math/vectors';
import { Mesh } from '../mesh/mesh';
import { closeSeams } from './close-seams';
import { COUNT, checkCells, checkEach, checkPoints, POSITIVE } from './shape-options';

export interface PlaneOptions {
  /** Along x and z, or one number for a square. 1 by default. */
  size?: number | VectorLike;
  /** The number of cells along x and z, or along both. 1 by default. */
  segments?: number | VectorLike;
}

export interface TriangleStripOptions {
  /** Each point after the second adds a triangle, which faces the way that the first does. */
  points: readonly VectorLike[];
}

/** Give `points` or `surface`. The outside is the side from which u runs right and v runs up. */
export interface QuadMeshOptions {
  /** Rows of equal length. Along a row u grows, and from row to row v. */
  points?: readonly (readonly VectorLike[])[];
  /** The point at u and v, which each run from 0 to 1. */
  surface?: (u: number, v: number) => VectorLike;
  /** With `surface`, the number of cells along u and v, or along both. 32 by default. */
  segments?: number | VectorLike;
}

type PointAt = (column: number, row: number) => VectorLike;

/** A level rectangle that faces up. */
export function plane(options: PlaneOptions = {}): Mesh {
  checkOptions('plane', options, ['size', 'segments']);
  const [width, depth] = checkEach('plane: size', options.size ?? 1, 2, POSITIVE);
  const [columns, rows] = checkEach('plane: segments', options.segments ?? 1, 2, COUNT);
  return quadGrid('plane', columns, rows, (i, j) => [(i / columns - 0.5) * width, 0, (0.5 - j / rows) * depth]);
}

export function triangleStrip(options: TriangleStripOptions): Mesh {
  checkOptions('triangleStrip', options, ['points']);
  const vertices = checkPoints('triangleStrip: points', options.points, 3, 3);
  const steps = Math.ceil(vertices.length / 2) - 1;
  return new Mesh({
    vertices,
    faces: vertices.slice(2).map((_, i) => (i % 2 === 0 ? [i, i + 1, i + 2] : [i + 1, i, i + 2])),
    uvs: vertices.map((_, i) => [Math.floor(i / 2) / steps, 1 - (i % 2)]),
  });
}

/** A grid of quadrilaterals. Its vertices stay in order, row by row, so `update` can move them. */
export function quadMesh(options: QuadMeshOptions): Mesh {
  checkOptions('quadMesh', options, ['points', 'surface', 'segments']);
  const { points, surface, segments } = options;
  if (points === undefined ? surface === undefined : (surface ?? segments) !== undefined) {
    throw new ViewplaneError('invalid-option', 'quadMesh: give either points alone, or surface and its segments');
  }
  if (points !== undefined) return fromRows(points);
  if (typeof surface !== 'function') throw invalid('quadMesh: surface', 'a function of u and v', surface);
  const [columns, rows] = checkEach('quadMesh: segments', segments ?? 32, 2, COUNT);
  return quadGrid('quadMesh', columns, rows, (i, j) =>
    checkVector(`quadMesh: surface(${i / columns}, ${j / rows})`, surface(i / columns, j / rows), 3),
  );
}

function fromRows(points: unknown): Mesh {
  if (!isList(points) || points.length < 2) throw invalid('quadMesh: points', 'a list of 2 or more rows', points);
  const rows = Array.from(points, (row, j) => checkPoints(`quadMesh: points[${j}]`, row, 3, 2));
  const width = rows[0].length;
  const odd = rows.findIndex((row) => row.length !== width);
  if (odd >= 0) throw invalid(`quadMesh: the length of points[${odd}]`, `${width}, like the first`, rows[odd].length);
  return quadGrid('quadMesh', width - 1, rows.length - 1, (i, j) => rows[j][i]);
}

function quadGrid(place: string, columns: number, rows: number, pointAt: PointAt): Mesh {
  checkCells(place, columns * rows);
  const vertices = new Float64Array(3 * (columns + 1) * (rows + 1));
  const uvs = new Float64Array(2 * (columns + 1) * (rows + 1));
  const faces: number[][] = [];
  const border: number[] = [];
  for (let j = 0, vertex = 0; j <= rows; j++) {
    for (let i = 0; i <= columns; i++, vertex++) {
      vertices.set(pointAt(i, j), 3 * vertex);
      uvs.set([i / columns, j / rows], 2 * vertex);
      if (i < columns && j < rows) faces.push([vertex, vertex + 1, vertex + columns + 2, vertex + columns + 1]);
      if (i % columns === 0 || j % rows === 0) border.push(vertex);
    }
  }
  closeSeams(vertices, border);
  return new Mesh({ vertices, faces, uvs });
}
