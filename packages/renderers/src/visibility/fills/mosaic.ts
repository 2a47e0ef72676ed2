// Turns smooth shading and textures into polygons of even colour, which is all that plain vectors can show. A texture
// is cut along a square grid. Other colour is subdivided until it is close to linear, and then cut into isobands.

import type { RenderPass } from '../../projected/render-pass';
import type { Shader } from '../../projected/shader';
import { BandCutter } from './band-cutter';
import { lowest, mean, outline, STRIDE, shadedPolygon, slice, split, spread } from './shaded-polygon';

/** Takes a convex polygon, as flat x and y, and its colour, with red in the lowest byte. */
export type TileSink = (points: number[], color: number) => void;

/** Out of 255: the step between bands of the strongest channel or colours of tiles, and between bands of the others. */
const BAND = 4;
const COARSE_BAND = 8;

/** A polygon is halved while its centre's colour is further than this, out of 255, from the mean of its corners'. */
const CURVATURE = 1.5;
/** In pixels. A polygon of this size is not halved for its curvature. */
const SMALLEST_HALF = 4;

/** In pixels. A point light's bright spot or a highlight could fall between the corners of a larger polygon, and be missed. */
const BRIGHT_SPOT = 24;

export class Mosaic {
  readonly #shader: Shader;
  readonly #tile: number;
  readonly #scale: number;
  readonly #hasLamps: boolean;
  readonly #cutter: BandCutter | undefined;
  /** In the picture's pixels. The light on the selected triangle is taken to be linear across no more than this. */
  #largest = Infinity;

  /** Textures become squares of `tile` pixels of the picture, each of which is `scale` of the shader's. */
  constructor(shader: Shader, { lighting, style }: RenderPass, tile: number, scale: number) {
    this.#shader = shader;
    this.#tile = scale * tile;
    this.#scale = scale;
    this.#hasLamps = lighting.hasLamps && style.fill === 'smooth';
    this.#cutter = lighting.bands && new BandCutter(shader, lighting.bands, scale);
  }

  /** Cuts up a convex part of the triangle that the shader has selected. */
  subdivide(points: Float64Array, start: number, end: number, sink: TileSink): void {
    const polygon = shadedPolygon(points, start, end);
    this.#largest = this.#hasLamps || this.#shader.isGlossy ? BRIGHT_SPOT : Infinity;
    if (this.#cutter) this.#cutter.cut(polygon, this.#largest, (piece) => this.#cutColors(piece, sink));
    else this.#cutColors(polygon, sink);
  }

  #cutColors(polygon: number[], sink: TileSink): void {
    if (this.#shader.isPatterned) this.#cutTiles(polygon, sink);
    else this.#cutBands(polygon, sink);
  }

  #cutTiles(polygon: number[], sink: TileSink): void {
    const shader = this.#shader;
    for (const column of slice(polygon, 0, this.#tile)) {
      for (const tile of slice(column, 1, this.#tile)) {
        shader.shade(mean(tile, 0), mean(tile, 1), this.#tile);
        const { rgba } = shader;
        sink(outline(tile), pack(toBand(rgba[0]), toBand(rgba[1]), toBand(rgba[2]), toBand(rgba[3])));
      }
    }
  }

  #cutBands(polygon: number[], sink: TileSink): void {
    const shader = this.#shader;
    for (let at = 0; at < polygon.length; at += STRIDE) {
      shader.shade(polygon[at], polygon[at + 1], 1);
      for (let k = 0; k < 4; k++) polygon[at + 2 + k] = shader.rgba[k];
    }
    const axis = spread(polygon, 0) > spread(polygon, 1) ? 0 : 1;
    const size = spread(polygon, axis);
    // Within a tone band one colour is the rule, and it must be the very one that flat faces have in that band.
    if (this.#cutter && [2, 3, 4, 5].every((k) => spread(polygon, k) < 0.5)) {
      sink(outline(polygon), pack(polygon[2], polygon[3], polygon[4], polygon[5]));
      return;
    }
    if (size > this.#scale * this.#largest || (size > SMALLEST_HALF && this.#isCurved(polygon))) {
      for (const half of split(polygon, axis, lowest(polygon, axis) + size / 2)) this.#cutBands(half, sink);
      return;
    }
    // Light scales the three channels together, so bands of the strongest one get the same colour on every
    // triangle, and merge into long curves.
    const [red, green, blue] = [mean(polygon, 2), mean(polygon, 3), mean(polygon, 4)];
    const key = red >= green && red >= blue ? 2 : green >= blue ? 3 : 4;
    for (const band of slice(polygon, key, BAND)) emitBand(band, key, 2, sink);
  }

  #isCurved(polygon: number[]): boolean {
    this.#shader.shade(mean(polygon, 0), mean(polygon, 1), 1);
    return this.#shader.rgba.some((value, k) => Math.abs(value - mean(polygon, 2 + k)) > CURVATURE);
  }
}

/** Slices a band of the `key` channel further, wherever `channel` or a later one still changes across it. */
function emitBand(band: number[], key: number, channel: number, sink: TileSink): void {
  for (let k = channel; k < STRIDE; k++) {
    if (spread(band, k) <= COARSE_BAND) continue;
    for (const piece of slice(band, k, COARSE_BAND)) emitBand(piece, key, k + 1, sink);
    return;
  }
  const level = mean(band, key);
  const factor = level > 0 ? Math.min(255, (Math.floor(level / BAND) + 0.5) * BAND) / level : 1;
  sink(outline(band), pack(mean(band, 2) * factor, mean(band, 3) * factor, mean(band, 4) * factor, mean(band, 5)));
}

const toBand = (value: number): number => Math.round(value / BAND) * BAND;

/** It adds a little over a half, so that an exact half does not round both ways on neighbouring triangles. */
const toByte = (value: number): number => Math.min(255, value + 0.501);

function pack(red: number, green: number, blue: number, alpha: number): number {
  return toByte(red) | (toByte(green) << 8) | (toByte(blue) << 16) | (toByte(alpha) << 24);
}
