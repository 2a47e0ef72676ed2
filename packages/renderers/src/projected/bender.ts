import { type CurvedProjection, type Vec2, type Vec3, type View, ViewplaneError } from '@viewplane/core';
import { describe } from '@viewplane/core/internal';

/** Applies a curved projection: takes directions in camera space to pixels, without allocating. */
export class Bender {
  /** Where the last direction landed. */
  readonly pixel = new Float64Array(2);
  readonly #projection: CurvedProjection;
  readonly #center: Vec2;
  readonly #scale: Vec2;
  readonly #direction: Vec3 = [0, 0, 0];
  readonly #image: Vec2 = [0, 0];

  constructor(view: View) {
    this.#projection = view.projection as CurvedProjection;
    this.#center = view.toViewport([0, 0]);
    this.#scale = view.toViewport([1, 1]).map((value, k) => value - this.#center[k]) as Vec2;
  }

  /** The direction must be in the domain, and may have any length. */
  bend(x: number, y: number, z: number): void {
    const size = Math.sqrt(x * x + y * y + z * z);
    const direction = this.#direction;
    const image = this.#image;
    direction[0] = x / size;
    direction[1] = y / size;
    direction[2] = z / size;
    image[0] = image[1] = Number.NaN;
    this.#projection.project(direction, image);
    if (!Number.isFinite(image[0] + image[1])) throw notFinite(this.#projection, [x / size, y / size, z / size]);
    this.pixel[0] = this.#center[0] + image[0] * this.#scale[0];
    this.pixel[1] = this.#center[1] + image[1] * this.#scale[1];
  }
}

function notFinite({ name }: CurvedProjection, direction: Vec3): ViewplaneError {
  const cause = `it gives no finite point for the direction [${direction.map((value) => value.toFixed(4)).join(', ')}]`;
  const cure = 'mend its formula or narrow its domain';
  return new ViewplaneError('invalid-projection', `projection ${describe(name)}: ${cause}; ${cure}`);
}
