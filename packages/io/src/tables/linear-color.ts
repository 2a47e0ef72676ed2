import { formatColor, type Material } from '@viewplane/core';
import { toSrgb } from '@viewplane/core/internal';

/** glTF and three.js keep colours in linear light, and CSS keeps them in sRGB. */
export function srgbByte(linear: number): number {
  return Math.round(255 * toSrgb(linear > 0 ? Math.min(linear, 1) : 0));
}

/** A material's fields for a light that may be brighter than white. Undefined for none. */
export function emissiveOf(light: readonly number[]): Pick<Material, 'emissive' | 'emissiveIntensity'> | undefined {
  const peak = Math.min(Math.max(...light), Number.MAX_VALUE);
  if (!(peak > 0)) return undefined;
  if (peak <= 1) return { emissive: cssOfLinear(light) };
  return { emissive: cssOfLinear(light.map((level) => level / peak)), emissiveIntensity: peak };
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
