// Cel shading: the light takes one of a few tones, and a highlight is either there or not.

import type { Vec3 } from '@viewplane/core';
import { add, addScaled, dot, length, scale } from '@viewplane/core/internal';
import { luma } from './blend';

interface Lights {
  readonly directional: readonly { readonly toward: Vec3; readonly color: Vec3 }[];
  readonly point: readonly { readonly color: Vec3 }[];
}

/** Luma, by the weights of Rec. 601. */
export function lumaOf(color: ArrayLike<number>): number {
  return luma(color[0], color[1], color[2]);
}

/** What the lights add to the ambient one on the brightest face that there could be, in their mean colour. */
export function peakOf({ directional, point }: Lights): Vec3 {
  const lumaFacing = (normal: Vec3): number =>
    directional.reduce((sum, { toward, color }) => sum + Math.max(dot(normal, toward), 0) * lumaOf(color), 0) /
    (length(normal) || 1);
  // That face is turned to all the lights together, unless some oppose each other.
  const mean = directional.reduce<Vec3>((sum, { toward, color }) => addScaled(sum, toward, lumaOf(color)), [0, 0, 0]);
  const suns = Math.max(lumaFacing(mean), ...directional.map(({ toward }) => lumaFacing(toward)));
  const luma = point.reduce((sum, { color }) => sum + lumaOf(color), suns);
  const total = [...directional, ...point].reduce<Vec3>((sum, { color }) => add(sum, color), [0, 0, 0]);
  return scale(total, luma / (lumaOf(total) || 1));
}

/** A highlight shows where it has this share of the peak's brightness. */
const HARD_HIGHLIGHT = 0.45;

/** The tones run in even steps from the ambient light alone to that with the peak. */
export class Bands {
  /** Of the light and of the highlight that were last found. The whole part of each is the number of its band. */
  readonly levels = new Float64Array(2);
  /** The highest band of each. */
  readonly last: readonly [number, number];
  /** Bands that hold whatever the levels are, or −1: for a polygon that has been cut along their borders. */
  readonly pinned = Int32Array.of(-1, -1);
  readonly #ambient: Vec3;
  readonly #peak: Vec3;
  readonly #floor: number;
  readonly #range: number;

  constructor(count: number, ambient: Vec3, peak: Vec3) {
    this.last = [count - 1, 1];
    this.#ambient = ambient;
    this.#peak = peak;
    this.#floor = lumaOf(this.#ambient);
    this.#range = lumaOf(this.#peak) || 1;
  }

  /** Replaces a light's red, green and blue by those of its band. */
  quantize(factors: Float64Array): void {
    this.levels[0] = ((this.last[0] + 1) * (lumaOf(factors) - this.#floor)) / this.#range;
    const share = this.#bandOf(0) / this.last[0];
    for (let k = 0; k < 3; k++) factors[k] = this.#ambient[k] + share * this.#peak[k];
  }

  /** The same for a highlight. */
  harden(gloss: Float64Array): void {
    this.levels[1] = lumaOf(gloss) / (HARD_HIGHLIGHT * this.#range);
    const share = this.#bandOf(1);
    for (let k = 0; k < 3; k++) gloss[k] = share * this.#peak[k];
  }

  #bandOf(kind: number): number {
    return this.pinned[kind] < 0 ? Math.min(this.levels[kind] | 0, this.last[kind]) : this.pinned[kind];
  }
}
