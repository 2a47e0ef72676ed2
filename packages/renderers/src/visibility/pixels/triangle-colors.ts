import { type PlainLight, shadePlainFaces, UNLIT } from '../../projected/plain-faces';
import { Shader } from '../../projected/shader';
import type { Stage } from '../../projected/projected-scene';
import type { Shot } from '../../pipeline/render-cache';
import type { Surfaces } from '../../projected/primitives';

/** Shades a triangle only once it is seen, and one of even colour only once. */
export class TriangleColors {
  /** For each triangle, its colour where that is known to be even, or else 0. */
  readonly even: Int32Array;
  readonly #shader: Shader;
  readonly #surfaces: Surfaces;
  readonly #lighting: PlainLight;

  constructor({ lighting, style }: Shot, stage: Stage) {
    const { surfaces, buffers } = stage;
    this.even = buffers.take('even colors', Int32Array, surfaces.count).fill(0, 0, surfaces.count);
    this.#surfaces = surfaces;
    this.#lighting = style.fill === 'unlit' ? UNLIT : lighting;
    this.#shader = new Shader(stage, lighting, style);
  }

  /**
   * Shades in one sweep the plain triangles that face the eye, which is several times as fast as meeting them in
   * the order of the pixels. With more triangles than `pixels`, too few of them will be seen for that to pay.
   */
  shadeFronts(pixels: number): void {
    const { backCount, count, owners } = this.#surfaces;
    for (let from = backCount, to = from; from < count && count - backCount < pixels; from = to) {
      while (to < count && owners[to] === owners[from]) to++;
      shadePlainFaces(this.#surfaces, from, to, this.#lighting, this.even);
    }
  }

  at(triangle: number, x: number, y: number, footprint: number): number {
    if (this.even[triangle]) return this.even[triangle];
    const shader = this.#shader;
    if (shader.select(triangle)) this.even[triangle] = shader.packed();
    else shader.shade(x, y, footprint);
    return shader.packed();
  }
}
