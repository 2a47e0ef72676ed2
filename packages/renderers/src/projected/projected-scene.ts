import type { Octant } from './octant';
import { opacitiesOf } from './opacities';
import type { Buffers } from '../geometry/scratch-buffers';
import { greatest, least } from '../geometry/extremes';
import type { Instance } from './instances';
import { PictureGrid } from '../geometry/picture-grid';
import type { Pinhole } from './pinhole';
import { Surfaces } from './primitives';

/** The scene through one pinhole, with what the engines look up in it. It is valid until its buffers are used again. */
export class Stage {
  readonly surfaces: Surfaces;
  readonly buffers: Buffers;
  /** Under a curved projection, the part of the view that the pinhole sees. */
  readonly octant: Octant | undefined;
  #grid?: PictureGrid;
  #opacities?: Uint8Array;
  #depths?: Float64Array;

  constructor(instances: readonly Instance[], pinhole: Pinhole, buffers: Buffers, octant?: Octant) {
    this.octant = octant;
    this.surfaces = new Surfaces(instances, pinhole, buffers);
    this.buffers = buffers;
  }

  get grid(): PictureGrid {
    const { count, corners, picture } = this.surfaces;
    this.#grid ??= new PictureGrid({ count, corners, points: picture, stride: 4 }, this.buffers, 'faces');
    return this.#grid;
  }

  get opacities(): Uint8Array {
    this.#opacities ??= opacitiesOf(this.surfaces, this.buffers);
    return this.#opacities;
  }

  /** For each triangle, its least and its greatest nearness. */
  get depths(): Float64Array {
    this.#depths ??= depthsOf(this.surfaces, this.buffers);
    return this.#depths;
  }
}

function depthsOf({ count, corners, picture }: Surfaces, buffers: Buffers): Float64Array {
  const depths = buffers.take('depths', Float64Array, 2 * count);
  for (let triangle = 0; triangle < count; triangle++) {
    const a = picture[4 * corners[3 * triangle] + 2];
    const b = picture[4 * corners[3 * triangle + 1] + 2];
    const c = picture[4 * corners[3 * triangle + 2] + 2];
    depths[2 * triangle] = least(a, b, c);
    depths[2 * triangle + 1] = greatest(a, b, c);
  }
  return depths;
}
