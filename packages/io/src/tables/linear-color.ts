import { formatColor } from '@viewplane/core';

/** glTF and three.js keep colours in linear light, and CSS keeps them in sRGB. */
export function srgbByte(linear: number): number {
  const level = linear > 0 ? Math.min(linear, 1) : 0;
  return Math.round(255 * (level <= 0.0031308 ? 12.92 * level : 1.055 * level ** (1 / 2.4) - 0.055));
}

export function linearOfByte(byte: number): number {
  const level = byte / 255;
  return level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4;
}

export function cssOfLinear(color: ArrayLike<number>): string {
  return formatColor(srgbByte(color[0]), srgbByte(color[1]), srgbByte(color[2]));
}

/** There a vertex's colour multiplies the material's, and here it replaces it, so the product is stored. */
export function tintedBytes(
  colors: Float64Array,
  width: number,
  tint: ArrayLike<number>,
  translucent: boolean,
): Uint8Array {
  const bytes = new Uint8ClampedArray((4 * colors.length) / width).fill(255);
  for (let from = 0, to = 0; from < colors.length; from += width, to += 4) {
    for (let k = 0; k < 3; k++) bytes[to + k] = srgbByte(colors[from + k] * tint[k]);
    if (translucent && width === 4) bytes[to + 3] = 255 * colors[from + 3];
  }
  return new Uint8Array(bytes.buffer);
}
