// A colour here is one integer, with red in its lowest byte and alpha in its highest, and is not premultiplied.
// Stored in an Int32Array, that is RGBA in memory on every machine that runs JavaScript today: all are little-endian.
import type { Pixels } from '@viewplane/core';

export function pack([red, green, blue, alpha]: readonly number[]): number {
  return red | (green << 8) | (blue << 16) | (alpha << 24);
}

/** RGBA bytes as packed colours, in the same memory. */
export function pixelsOf({ width, height, data }: Pixels): Int32Array {
  return new Int32Array(data.buffer, data.byteOffset, width * height);
}

/** `color`, with the opacity `alpha` from 0 to 1 in place of its own, over `under`. */
export function over(color: number, alpha: number, under: number): number {
  const kept = ((under >>> 24) / 255) * (1 - alpha);
  const total = alpha + kept;
  if (total === 0) return 0;
  const share = alpha / total;
  const red = (under & 255) + share * ((color & 255) - (under & 255));
  const green = ((under >> 8) & 255) + share * (((color >> 8) & 255) - ((under >> 8) & 255));
  const blue = ((under >> 16) & 255) + share * (((color >> 16) & 255) - ((under >> 16) & 255));
  return (red + 0.5) | ((green + 0.5) << 8) | ((blue + 0.5) << 16) | ((255 * total + 0.5) << 24);
}

/**
 * Makes the colour of a pixel that holds the mean of `held` samples the mean of one more. Most pixels get the
 * same colour from every sample, so keeping a mean and no sums saves a buffer and nearly all of the arithmetic.
 */
export function addSample(mean: number, held: number, sample: number): number {
  const before = (mean >>> 24) * held;
  const total = before + (sample >>> 24);
  if (total === 0) return 0;
  return (over(sample, 1 - before / total, mean | (255 << 24)) & 0xffffff) | ((total / (held + 1) + 0.5) << 24);
}

/** Rec. 601 luma, in the unit of the channels. */
export function luma(red: number, green: number, blue: number): number {
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}
