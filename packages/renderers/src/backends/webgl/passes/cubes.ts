import type { View } from '@viewplane/core';
import { type RayMap, RayMapper } from '../../../pipeline';
import type { Gl } from '../gl/context';
import type { TextureMaker } from '../gl/textures';
import { type CubeSide, cubeSidesOf } from '../layout/cube';

/** What a curved view is drawn with. Moving the camera leaves it as it is. */
export interface Cube {
  readonly map: RayMap;
  readonly rays: WebGLTexture;
  readonly sides: readonly CubeSide[];
}

/** A side's pixels for each of the picture's. Filtering blurs a side that has no more than the picture. */
const OVERSIZE = { exact: 1.5, draft: 1 };

export type Quality = keyof typeof OVERSIZE;

/** Keeps a cube for drafts and one for exact pictures, since they differ in size and come in turn. */
export class Cubes {
  readonly #gl: Gl;
  readonly #textures: TextureMaker;
  readonly #kept = new Map<Quality, { mapper: RayMapper; cube: Cube }>();

  constructor(gl: Gl, textures: TextureMaker) {
    this.#gl = gl;
    this.#textures = textures;
  }

  of(view: View, quality: Quality): Cube {
    const known = this.#kept.get(quality);
    const mapper = known?.mapper ?? new RayMapper();
    const map = mapper.map(view);
    if (known?.cube.map === map) return known.cube;
    const sides = cubeSidesOf(map, OVERSIZE[quality], this.#textures.longestSide);
    const cube = { map, sides, rays: this.#textures.ofFloats('the picture', map, map.directions) };
    if (known) this.#gl.deleteTexture(known.cube.rays);
    this.#kept.set(quality, { mapper, cube });
    return cube;
  }

  dispose(): void {
    for (const { cube } of this.#kept.values()) this.#gl.deleteTexture(cube.rays);
    this.#kept.clear();
  }
}
