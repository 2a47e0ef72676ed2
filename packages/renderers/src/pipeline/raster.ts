import type { PictureSize, Pixels } from '@viewplane/core';
import { checkPixels, invalid } from '@viewplane/core/internal';
import { pixelsOf } from '../shading/blend';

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

/** A new raster of a larger size, by nearest neighbour. */
export function enlarge(source: Raster, size: PictureSize): Raster {
  const raster = rasterOfSize(size);
  const [from, to] = [pixelsOf(source), pixelsOf(raster)];
  const { width, height } = raster;
  const columns = new Int32Array(width).map((_, column) => ((column + 0.5) * source.width) / width);
  for (let row = 0; row < height; row++) {
    const start = Math.floor(((row + 0.5) * source.height) / height) * source.width;
    for (let column = 0; column < width; column++) to[row * width + column] = from[start + columns[column]];
  }
  return raster;
}

/** Pixels are painted as 32-bit words, so they must start on one. */
export function checkTarget(place: string, target: Pixels): Pixels {
  const { byteOffset } = checkPixels(place, target).data;
  if (byteOffset % 4 !== 0) throw invalid(`${place}.data.byteOffset`, 'a multiple of 4', byteOffset);
  return target;
}
