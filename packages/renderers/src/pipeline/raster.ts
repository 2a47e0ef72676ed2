import type { PictureSize, Pixels } from '@viewplane/core';
import { checkPixels, invalid } from '@viewplane/core/internal';

/** Pixels in rows from the top left, four bytes each: red, green, blue and alpha, not premultiplied. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

/** `reuse` where it has the size, or else a new raster. */
export function rasterOfSize({ width, height }: PictureSize, reuse?: Raster): Raster {
  const fits = reuse?.width === width && reuse.height === height && reuse.data.length === 4 * width * height;
  return fits ? reuse : { width, height, data: new Uint8ClampedArray(4 * width * height) };
}

/** Pixels are painted as 32-bit words, so they must start on one. */
export function checkTarget(place: string, target: Pixels): Pixels {
  const { byteOffset } = checkPixels(place, target).data;
  if (byteOffset % 4 !== 0) throw invalid(`${place}.data.byteOffset`, 'a multiple of 4', byteOffset);
  return target;
}
