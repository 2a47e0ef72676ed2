import type { ProjectedScene } from '../../projected/projected-scene';
import type { RenderPass } from '../../projected/render-pass';
import { ShadowMask } from '../../projected/shadows/shadow-mask';
import type { Shadows } from '../../projected/shadows/shadows';
import { TriangleColors } from './triangle-colors';

export function colorsOf(renderPass: RenderPass, projected: ProjectedScene): TriangleColors {
  const { shadows, style } = renderPass;
  return shadows && style.fill !== 'unlit'
    ? new ShadowedColors(renderPass, projected, shadows)
    : new TriangleColors(renderPass, projected);
}

/** Deferred shading with shadows. A triangle in which one ends has no even colour, and is looked up at each sample. */
export class ShadowedColors extends TriangleColors {
  /** Whether a shadow may end within the pixel that was last shaded. */
  isNearEdge = false;
  readonly #mask: ShadowMask;
  readonly #width: number;
  /** From a pixel's centre, where it is shaded, to its sample, where its shadow is looked up. */
  readonly #offset = new Float64Array(2);
  #agreed: Int32Array | null = null;
  /** The triangle that was last looked up, and a square of it with the same light: its centre and half of its side. */
  #triangle = -1;
  readonly #square = new Float64Array(3);
  /** That light's key, and the triangle's colour in it, where that is even, or else 0. */
  #key = 0;
  #color = 0;

  constructor(renderPass: RenderPass, projected: ProjectedScene, shadows: Shadows) {
    super(renderPass, projected);
    this.#mask = new ShadowMask(shadows, projected, this.shader);
    this.#width = projected.primitives.pinhole.width;
  }

  /** Sets where the sample is within each pixel. A pixel that needs its other samples too is marked −1 in `agreed`. */
  sampleAt(x: number, y: number, agreed: Int32Array | null): void {
    this.#offset.set([x - 0.5, y - 0.5]);
    this.#agreed = agreed;
  }

  /** No face's light is known before its shadow is. */
  override shadeFronts(): void {}

  override at(triangle: number, x: number, y: number, footprint: number): number {
    this.isNearEdge = false;
    if (this.even[triangle]) return this.even[triangle];
    const mask = this.#mask;
    const { shader } = this;
    const isNew = triangle !== this.#triangle;
    if (isNew && mask.select(triangle)) {
      this.#triangle = -1;
      return super.at(triangle, x, y, footprint);
    }
    const square = this.#square;
    const sampleX = x + this.#offset[0];
    const sampleY = y + this.#offset[1];
    let clearance = isNew ? 0 : square[2] - Math.max(Math.abs(sampleX - square[0]), Math.abs(sampleY - square[1]));
    // Octants share one lighting, so only a colour that is known already can do without dimming it again.
    if (clearance <= footprint || this.#color === 0) {
      const key = mask.dimAt(sampleX, sampleY);
      clearance = mask.clearance;
      square[0] = sampleX;
      square[1] = sampleY;
      square[2] = clearance;
      if (isNew || key !== this.#key) {
        shader.forget(triangle);
        this.#color = shader.select(triangle) ? shader.packed() : 0;
      }
      this.#triangle = triangle;
      this.#key = key;
    }
    this.isNearEdge = clearance <= footprint;
    if (this.isNearEdge && this.#agreed) this.#agreed[(y | 0) * this.#width + (x | 0)] = -1;
    if (this.#color !== 0) return this.#color;
    shader.shade(x, y, footprint);
    return shader.packed();
  }
}
