import { type Pixels, type TextureWrap, textureVersion } from '@viewplane/core';
import { CONTACT, mixHash } from '@viewplane/core/internal';
import { hasAlpha } from './opacity';

/** How a material reads its images. */
export interface Sampler {
  readonly wrapU: TextureWrap;
  readonly wrapV: TextureWrap;
  readonly filter: 'linear' | 'nearest';
}

/** An image, sampled bilinearly from the mipmap level whose texels are about a pixel wide. */
export class Texture {
  width = 0;
  height = 0;
  hasAlpha = false;
  readonly #image: Pixels;
  /** The image as `refresh` last found it, and then its mipmaps as far as they have been needed. */
  readonly #levels: Pixels[] = [];
  #version = 0;
  /** Of the bytes from which the mipmaps were made. */
  #checksum = 0;

  constructor(image: Pixels) {
    this.#image = image;
    this.refresh();
  }

  /**
   * Catches up with an image that may have been repainted. Most assignments of a material change something else, such
   * as its colour, so the mipmaps stay where a checksum, which costs far less, shows the same bytes.
   */
  refresh(): void {
    const { width, height, data } = this.#image;
    const levels = this.#levels;
    const version = textureVersion(this.#image);
    const isSameBuffer = data === levels[0]?.data && width === this.width;
    if (isSameBuffer && version === this.#version) return;
    if (levels.length > 1 && !(isSameBuffer && checksumOf(data) === this.#checksum)) levels.length = 1;
    levels[0] = { width, height, data };
    this.#version = version;
    this.width = width;
    this.height = height;
    this.hasAlpha = hasAlpha(data);
  }

  /** Multiplies `rgba` by the colour at (u, v), averaged over about `texels` texels each way. */
  tint(rgba: Float64Array, u: number, v: number, texels: number, sampler: Sampler): void {
    const level = texels < 2 ** 16 ? 31 - Math.clz32(texels | 1) : 16;
    const { width, height, data } = this.#level(level);
    let x = wrap(u, sampler.wrapU) * width - 0.5;
    let y = (1 - wrap(v, sampler.wrapV)) * height - 0.5;
    // Texels that are smaller than a pixel are still averaged, or they would sparkle.
    if (level === 0 && sampler.filter === 'nearest') {
      x = Math.min(Math.round(x), width - 1);
      y = Math.min(Math.round(y), height - 1);
    }
    const left = Math.floor(x);
    const top = Math.floor(y);
    // Blending with the opposite side would put a fringe of it around a photograph.
    const x0 = 4 * Math.max(left, 0);
    const x1 = 4 * Math.min(left + 1, width - 1);
    const y0 = 4 * width * Math.max(top, 0);
    const y1 = 4 * width * Math.min(top + 1, height - 1);
    for (let k = 0; k < 4; k++) {
      const upper = data[y0 + x0 + k] + (x - left) * (data[y0 + x1 + k] - data[y0 + x0 + k]);
      const lower = data[y1 + x0 + k] + (x - left) * (data[y1 + x1 + k] - data[y1 + x0 + k]);
      rgba[k] *= (upper + (y - top) * (lower - upper)) / 255;
    }
  }

  #level(wanted: number): Pixels {
    const levels = this.#levels;
    if (wanted > 0 && levels.length === 1) this.#checksum = checksumOf(levels[0].data);
    while (levels.length <= wanted) levels.push(halve(levels[levels.length - 1]));
    return levels[wanted];
  }
}

function wrap(t: number, mode: TextureWrap): number {
  // The image's own border, which rounding may overstep, does not go round to the other side.
  if (t > -CONTACT && t < 1 + CONTACT) return t;
  if (mode === 'repeat') return t - Math.floor(t);
  return mode === 'clamp' ? +(t > 0) : Math.abs(t - 2 * Math.round(t / 2));
}

/** Each step is one-to-one, so a change of a single texel always shows. */
function checksumOf(data: Pixels['data']): number {
  const texels = new DataView(data.buffer, data.byteOffset, data.byteLength);
  let checksum = 0;
  for (let at = 0, end = data.length; at < end; at += 4) checksum = mixHash(checksum, texels.getInt32(at, true));
  return checksum;
}

function halve(image: Pixels): Pixels {
  const width = Math.ceil(image.width / 2);
  const height = Math.ceil(image.height / 2);
  const data = new Uint8ClampedArray(4 * width * height);
  for (let y = 0; y < height; y++) {
    const upper = 4 * image.width * 2 * y;
    const lower = 4 * image.width * Math.min(2 * y + 1, image.height - 1);
    for (let x = 0; x < width; x++) {
      const right = 4 * Math.min(2 * x + 1, image.width - 1);
      for (let k = 0; k < 4; k++) {
        const sum =
          image.data[upper + 8 * x + k] +
          image.data[upper + right + k] +
          image.data[lower + 8 * x + k] +
          image.data[lower + right + k];
        data[4 * (y * width + x) + k] = sum / 4;
      }
    }
  }
  return { width, height, data };
}
