// Cuts a face along the borders of a style's tone bands, which are isolines of the light.

import type { Shader } from '../../projected/shader';
import type { Bands } from '../../shading/bands';
import { lowest, mean, STRIDE, split, spread } from './shaded-polygon';

/** In pixels: how far a border may be from the true isoline, and the size of a polygon that is halved no further. */
const BORDER_ERROR = 0.1;
const SMALLEST = 1.5;

/** Where a polygon holds the two levels of `Bands`. */
const LEVELS = 2;

export class BandCutter {
  readonly #shader: Shader;
  readonly #bands: Bands;
  readonly #scale: number;
  readonly #errors = new Float64Array(2);

  /** `scale` of the shader's pixels make one of the picture. */
  constructor(shader: Shader, bands: Bands, scale: number) {
    this.#shader = shader;
    this.#bands = bands;
    this.#scale = scale;
  }

  /**
   * Cuts up a convex part of the triangle that the shader has selected. While `sink` has a piece, the shader keeps to
   * that piece's bands. The levels are taken to be linear across no more than `largest` pixels.
   */
  cut(polygon: number[], largest: number, sink: (piece: number[]) => void): void {
    for (let at = 0; at < polygon.length; at += STRIDE) {
      const levels = this.#levelsAt(polygon[at], polygon[at + 1]);
      polygon[at + LEVELS] = levels[0];
      polygon[at + LEVELS + 1] = levels[1];
    }
    const axis = spread(polygon, 0) > spread(polygon, 1) ? 0 : 1;
    const size = spread(polygon, axis) / this.#scale;
    if (size > largest || (size > SMALLEST && this.#hasBentBorder(polygon, size))) {
      const middle = lowest(polygon, axis) + spread(polygon, axis) / 2;
      for (const half of split(polygon, axis, middle)) this.cut(half, largest, sink);
    } else this.#slice(polygon, 0, sink);
  }

  #levelsAt(x: number, y: number): Float64Array {
    // A face that is matte, or is not lit at each point, leaves these as they are.
    this.#bands.levels.fill(0);
    this.#shader.shade(x, y, 1);
    return this.#bands.levels;
  }

  /** Whether a border may cross the polygon, and would be misplaced if it were drawn straight. */
  #hasBentBorder(polygon: number[], size: number): boolean {
    const errors = this.#errors.fill(0);
    const compare = (between: (k: number) => number): void => {
      const levels = this.#levelsAt(between(0), between(1));
      for (let k = 0; k < 2; k++) errors[k] = Math.max(errors[k], Math.abs(levels[k] - between(LEVELS + k)));
    };
    compare((k) => mean(polygon, k));
    for (let from = polygon.length - STRIDE, to = 0; to < polygon.length; from = to, to += STRIDE)
      compare((k) => (polygon[from + k] + polygon[to + k]) / 2);
    return errors.some((error, k) => {
      const [low, range] = [lowest(polygon, LEVELS + k), spread(polygon, LEVELS + k)];
      // The samples may have missed the worst place, so the error is doubled.
      const isCrossed = this.#bandAt(low - 2 * error, k) !== this.#bandAt(low + range + 2 * error, k);
      return isCrossed && error * size > BORDER_ERROR * range;
    });
  }

  #bandAt(level: number, kind: number): number {
    return Math.max(0, Math.min(Math.floor(level), this.#bands.last[kind]));
  }

  #slice(polygon: number[], kind: number, sink: (piece: number[]) => void): void {
    const k = LEVELS + kind;
    const low = lowest(polygon, k);
    const top = this.#bandAt(low + spread(polygon, k), kind);
    let rest = polygon;
    for (let band = this.#bandAt(low, kind); band <= top; band++) {
      let piece = rest;
      if (band < top) [piece, rest] = split(rest, k, band + 1);
      if (piece.length < 3 * STRIDE) continue;
      this.#bands.pinned[kind] = band;
      if (kind === 0) this.#slice(piece, 1, sink);
      else sink(piece);
    }
    this.#bands.pinned[kind] = -1;
  }
}
