import type { Pixels } from '@viewplane/core';
import { srgbByte } from '../tables/linear-color';
import type { ThreeImage, ThreeTexture } from './three-types';

const HALF_FLOAT_TYPE = 1016;

/**
 * A copy of a texture's image, with its rows in their stored order. With `isLinear`, its colours are turned into sRGB.
 * Null where it is compressed, not yet loaded, on the GPU alone, or from another origin.
 */
export function pixelsOf(texture: ThreeTexture, isLinear: boolean): Pixels | null {
  const { image } = texture;
  if (!image || texture.isCompressedTexture) return null;
  const width = image.videoWidth ?? image.naturalWidth ?? image.width ?? 0;
  const height = image.videoHeight ?? image.naturalHeight ?? image.height ?? 0;
  const values = width * height > 0 && valuesOf(image, width, height);
  const channels = values ? values.length / (width * height) : 0;
  if (!values || ![1, 2, 3, 4].includes(channels)) return null;
  const levelOf = levelReader(values, texture.type);
  // As on a GPU, a missing colour channel is 0, and a missing alpha is 1.
  const data = new Uint8ClampedArray(4 * width * height);
  for (let from = 0, to = 0; to < data.length; from += channels, to += 4) {
    data[to + 3] = 255;
    for (let k = 0; k < channels; k++) {
      const level = levelOf(values[from + k]);
      data[to + k] = isLinear && k < 3 ? srgbByte(level) : 255 * level;
    }
  }
  return { width, height, data: new Uint8Array(data.buffer) };
}

/** A data texture has its own. Anything else is drawn on a canvas and read back. */
function valuesOf(image: ThreeImage, width: number, height: number): ArrayLike<number> | null {
  if (ArrayBuffer.isView(image.data)) return image.data;
  try {
    const own = image.getContext?.('2d');
    if (own) return own.getImageData(0, 0, width, height).data;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context?.drawImage(image as CanvasImageSource, 0, 0, width, height);
    return context?.getImageData(0, 0, width, height).data ?? null;
  } catch {
    // There is no canvas here, or this is nothing that one can draw, or the browser keeps its pixels from the page.
    return null;
  }
}

function levelReader(values: ArrayLike<number>, type: number): (value: number) => number {
  if (values instanceof Float32Array) return (value) => value;
  if (type === HALF_FLOAT_TYPE) return fromHalfFloat;
  const full = values instanceof Uint16Array ? 0xffff : 0xff;
  return (value) => value / full;
}

/** IEEE 754's binary16. What is negative is black. */
function fromHalfFloat(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = (bits & 1023) / 1024;
  if (bits & 0x8000) return 0;
  return exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15);
}
