import type { Vec4 } from '@viewplane/core';
import type { Attributes } from '../tables/apply-material';
import type { Cells } from '../tables/draw-modes';
import { triangleList } from '../tables/raw-mesh';

/**
 * Sets of planes. A plane keeps the points where ax + by + cz + d is not negative, and a point stays if some plane of
 * every set keeps it.
 */
export type Clip = readonly (readonly Vec4[])[];

/** Cuts triangles, lines and points as a GPU's clip planes do: the cut is left open, unlike a Section's. */
export function clipCells(cells: Cells, attributes: Attributes, clip: Clip): [Cells, Attributes] {
  const clipper = new Clipper(attributes);
  const clipList = (list: Uint32Array, size: number): Uint32Array => {
    const kept: number[] = [];
    for (let at = 0; at < list.length; at += size) {
      let pieces = [[...list.subarray(at, at + size)]];
      for (const planes of clip) pieces = pieces.flatMap((piece) => clipper.keptByAny(piece, planes));
      for (const piece of pieces) {
        if (size < 3) kept.push(...piece);
        else for (let k = 2; k < piece.length; k++) kept.push(piece[0], piece[k - 1], piece[k]);
      }
    }
    return Uint32Array.from(kept);
  };
  const faces = triangleList(clipList(cells.faces.indices, 3));
  const [edges, points] = [clipList(cells.edges, 2), clipList(cells.points, 1)];
  return [{ faces, edges, points }, clipper.finish()];
}

/** Sutherland–Hodgman, on the numbers of vertices. A piece is a point, a line or a convex polygon. */
class Clipper {
  readonly #tables: { key: string; width: number; values: number[] }[];
  readonly #positions: number[];

  constructor(attributes: Attributes) {
    const count = attributes.vertices.length / 3;
    const keys = (['vertices', 'normals', 'uvs', 'colors'] as const).filter((key) => attributes[key]);
    this.#tables = keys.map((key) => {
      const values = Array.from(attributes[key] ?? []);
      return { key, width: values.length / count, values };
    });
    this.#positions = this.#tables[0].values;
  }

  keptByAny(piece: number[], planes: readonly Vec4[]): number[][] {
    const kept: number[][] = [];
    let rest = piece;
    for (const plane of planes) {
      const heights = rest.map((vertex) => this.#heightOf(vertex, plane));
      if (heights.every((height) => height >= 0)) return [...kept, rest];
      if (!heights.some((height) => height > 0)) continue;
      const [above, below] = this.#split(rest, heights);
      kept.push(above);
      rest = below;
    }
    return kept;
  }

  finish(): Attributes {
    const tables = this.#tables.map(({ key, values }) => [key, Float64Array.from(values)]);
    return Object.fromEntries(tables);
  }

  #heightOf(vertex: number, [a, b, c, d]: Vec4): number {
    const positions = this.#positions;
    return a * positions[3 * vertex] + b * positions[3 * vertex + 1] + c * positions[3 * vertex + 2] + d;
  }

  #split(piece: number[], heights: number[]): [above: number[], below: number[]] {
    const [above, below]: number[][] = [[], []];
    for (const [i, vertex] of piece.entries()) {
      if (heights[i] >= 0) above.push(vertex);
      if (heights[i] <= 0) below.push(vertex);
      const next = (i + 1) % piece.length;
      if (heights[i] * heights[next] >= 0 || (piece.length === 2 && i === 1)) continue;
      // Measured from the kept end, so that the two faces on an edge get the very same point.
      const [from, to] = heights[i] > 0 ? [i, next] : [next, i];
      const crossing = this.#between(piece[from], piece[to], heights[from] / (heights[from] - heights[to]));
      above.push(crossing);
      below.push(crossing);
    }
    return [above, below];
  }

  #between(from: number, to: number, share: number): number {
    for (const { width, values } of this.#tables) {
      for (let k = 0; k < width; k++) {
        const start = values[width * from + k];
        values.push(start + share * (values[width * to + k] - start));
      }
    }
    return this.#positions.length / 3 - 1;
  }
}
