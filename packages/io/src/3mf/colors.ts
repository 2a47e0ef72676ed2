// Colours here are sRGB, packed as 0xRRGGBBAA.
import { formatColor, type Pixels } from '@viewplane/core';
import { toLinear } from '@viewplane/core/internal';
import { srgbByte } from '../tables/linear-color';

export const OPAQUE_WHITE = 0xffffffff;

/** Red is 0, and alpha is 3. */
export function channel(color: number, k: number): number {
  return (color >>> (24 - 8 * k)) & 255;
}

function pack(channelOf: (k: number) => number): number {
  return ((channelOf(0) << 24) | (channelOf(1) << 16) | (channelOf(2) << 8) | channelOf(3)) >>> 0;
}

export function withAlpha(color: number, alpha: number): number {
  return ((color & ~255) | alpha) >>> 0;
}

export function cssOf(color: number): string {
  return formatColor(channel(color, 0), channel(color, 1), channel(color, 2));
}

/** In the proportions of `shares`, or in equal ones where those are all zero. */
export function mixture(colors: readonly number[], shares: readonly number[]): number {
  const given = colors.map((_, i) => Math.min(Math.max(shares[i] ?? 0, 0), 1));
  const weights = given.some((share) => share > 0) ? given : given.fill(1);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return pack((k) => Math.round(colors.reduce((sum, color, i) => sum + weights[i] * channel(color, k), 0) / total));
}

/** A layer on an opaque colour, in linear light. The method is `multiply`, or else `mix`. */
export function blend(under: number, layer: number, method: string): number {
  return pack((k) => (k === 3 ? 255 : blendChannel(channel(under, k), channel(layer, k), layer & 255, method)));
}

function blendChannel(under: number, layer: number, alpha: number, method: string): number {
  const [below, above] = [toLinear(under / 255), toLinear(layer / 255)];
  return srgbByte(method === 'multiply' ? below * above : below + ((above - below) * alpha) / 255);
}

/** An opaque copy of a texture: as a layer on a colour, or else with its alpha ignored. */
export function flatten({ width, height, data }: Pixels, over?: { color: number; method: string }): Pixels {
  const flat = new Uint8Array(data);
  for (let k = 0; over && k < 3; k++) {
    // For each alpha and level, since an image has far more pixels than that.
    const results = new Int16Array(1 << 16).fill(-1);
    for (let at = 0; at < flat.length; at += 4) {
      const key = 256 * data[at + 3] + data[at + k];
      if (results[key] < 0)
        results[key] = blendChannel(channel(over.color, k), data[at + k], data[at + 3], over.method);
      flat[at + k] = results[key];
    }
  }
  for (let at = 3; at < flat.length; at += 4) flat[at] = 255;
  return { width, height, data: flat };
}
