import { paintOf } from '../../projected/instances';
import type { ProjectedScene } from '../../projected/projected-scene';
import type { RenderPass } from '../../projected/render-pass';
import { TrianglePlane } from '../../projected/triangle-plane';
import { OPAQUE } from '../../shading/opacity';
import { findOcclusion, likeness } from './ambient-occlusion';
import type { DepthBuffer } from './depth-buffer';
import { GeometryBuffer, NORMAL, SIZE, STRIDE } from './geometry-buffer';
import type { TriangleColors } from './triangle-colors';

/** What the samplers read of a `TriangleColors`. */
export type Colors = Pick<TriangleColors, 'even' | 'at'>;

/** A picture's ambient occlusion. */
export interface Occlusion {
  readonly geometry: GeometryBuffer;
  readonly shares: Float32Array;
  readonly strength: number;
}

/** For `occlusion: true`. */
const STRENGTH = 0.7;

/** `depths` is as a `GeometryBuffer` takes it. */
export function occlusionOf(renderPass: RenderPass, depths?: DepthBuffer): Occlusion {
  const geometry = new GeometryBuffer(renderPass, depths);
  const { occlusion } = renderPass.style;
  return {
    geometry,
    shares: findOcclusion(renderPass, geometry),
    strength: occlusion === true ? STRENGTH : Number(occlusion),
  };
}

/** What is left of a colour. It eases into the darkest, so that deep hollows still differ. */
export function brightnessOf(share: number, strength: number): number {
  return 1 - (strength * share) / Math.sqrt(1 + share * share);
}

/**
 * Darkens each sample by the occlusion of its own surface, and not that of its pixel, so no fringe follows an outline.
 * Translucent and unlit faces are left as they are.
 */
export class OccludedColors implements Colors {
  /** No colour is even. */
  readonly even: Int32Array;
  readonly #colors: Colors;
  readonly #projected: ProjectedScene;
  readonly #occlusion: Occlusion;
  readonly #plane: TrianglePlane;
  /** The last triangle, whether it is darkened, and its plane as `likeness` takes it. */
  #triangle = -1;
  #isDarkened = false;
  readonly #numbers = new Float64Array(6);

  constructor(colors: Colors, projected: ProjectedScene, occlusion: Occlusion) {
    this.even = projected.buffers.take('no even colors', Int32Array, projected.primitives.count);
    this.#colors = colors;
    this.#projected = projected;
    this.#occlusion = occlusion;
    this.#plane = new TrianglePlane(projected.primitives);
  }

  at(triangle: number, x: number, y: number, footprint: number): number {
    const color = this.#colors.at(triangle, x, y, footprint);
    if (triangle !== this.#triangle) this.#select(triangle);
    if (!this.#isDarkened) return color;
    const image = this.#projected.octant?.bend(x, y);
    const factor = brightnessOf(this.#shareAt(image ? image[0] : x, image ? image[1] : y), this.#occlusion.strength);
    const red = (color & 255) * factor + 0.5;
    const green = ((color >> 8) & 255) * factor + 0.5;
    const blue = ((color >> 16) & 255) * factor + 0.5;
    return red | (green << 8) | (blue << 16) | (color & (255 << 24));
  }

  #select(triangle: number): void {
    const { primitives, opacities } = this.#projected;
    this.#triangle = triangle;
    this.#isDarkened =
      opacities[triangle] === OPAQUE && !paintOf(primitives.instanceOf(triangle), primitives.faceOf(triangle)).unlit;
    this.#plane.set(triangle);
    for (let k = 0; k < 3; k++) {
      this.#numbers[k] = primitives.space[3 * primitives.corners[3 * triangle] + k];
      this.#numbers[NORMAL + k] = this.#plane.normal[k];
    }
  }

  /** Joint bilateral upsampling, from the nearest nodes that lie on the triangle's surface. */
  #shareAt(x: number, y: number): number {
    const { geometry, shares } = this.#occlusion;
    const { step, columns, rows, table } = geometry;
    const u = (x - 0.5) / step;
    const v = (y - 0.5) / step;
    for (let reach = 1; reach <= 2; reach++) {
      let sum = 0;
      let total = 0;
      for (let row = Math.max(Math.floor(v - reach) + 1, 0); row < v + reach && row < rows; row++) {
        for (let column = Math.max(Math.floor(u - reach) + 1, 0); column < u + reach && column < columns; column++) {
          const node = row * columns + column;
          const nearness = (reach - Math.abs(column - u)) * (reach - Math.abs(row - v));
          const weight = nearness * likeness(table, STRIDE * node, this.#numbers, 0);
          if (weight > 0) sum += weight * shares[node];
          total += weight;
        }
      }
      if (total > 0) return sum / total;
    }
    // A face that is too thin to have a node of its own takes after its pixel.
    const node =
      Math.min(Math.max(Math.round(v), 0), rows - 1) * columns + Math.min(Math.max(Math.round(u), 0), columns - 1);
    return table[STRIDE * node + SIZE] > 0 ? shares[node] : 0;
  }
}
