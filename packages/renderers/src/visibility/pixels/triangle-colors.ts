import { type PlainLight, shadePlainFaces, UNLIT } from '../../projected/plain-faces';
import type { Primitives } from '../../projected/primitives';
import type { ProjectedScene } from '../../projected/projected-scene';
import type { RenderPass } from '../../projected/render-pass';
import { Shader } from '../../projected/shader';

/** Deferred shading: a triangle is shaded only once it is seen, and one of even colour is shaded only once. */
export class TriangleColors {
  /** For each triangle, its colour where that is known to be even, or else 0. */
  readonly even: Int32Array;
  protected readonly shader: Shader;
  readonly #primitives: Primitives;
  readonly #lighting: PlainLight;

  constructor({ lighting, style }: RenderPass, projected: ProjectedScene) {
    const { primitives, buffers } = projected;
    this.even = buffers.take('even colors', Int32Array, primitives.count).fill(0, 0, primitives.count);
    this.#primitives = primitives;
    this.#lighting = style.fill === 'unlit' ? UNLIT : lighting;
    this.shader = new Shader(projected, lighting, style);
  }

  /**
   * Shades in one sweep the front faces of plain colour, which is several times as fast as meeting them in the order of
   * the pixels. With more of them than `pixels`, too few will be seen for that to pay.
   */
  shadeFronts(pixels: number): void {
    const { backCount, count, owners } = this.#primitives;
    for (let from = backCount, to = from; from < count && count - backCount < pixels; from = to) {
      while (to < count && owners[to] === owners[from]) to++;
      shadePlainFaces(this.#primitives, from, to, this.#lighting, this.even);
    }
  }

  at(triangle: number, x: number, y: number, footprint: number): number {
    if (this.even[triangle]) return this.even[triangle];
    const { shader } = this;
    if (shader.select(triangle)) this.even[triangle] = shader.packed();
    else shader.shade(x, y, footprint);
    return shader.packed();
  }
}
