import type { Pixels } from '@viewplane/core';

/**
 * An image as large as the largest of some, with each texel made of theirs at its place. A missing one counts as white.
 * `mix` gets their bytes end to end, and writes four of its own.
 */
export function combineImages(
  images: readonly (Pixels | undefined)[],
  spend: (pixels: number) => void,
  mix: (texels: Uint8Array, out: Uint8ClampedArray, at: number) => void,
): Pixels {
  const width = Math.max(...images.map((image) => image?.width ?? 1));
  const height = Math.max(...images.map((image) => image?.height ?? 1));
  spend(width * height);
  const out = new Uint8ClampedArray(4 * width * height);
  const texels = new Uint8Array(4 * images.length).fill(255);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      for (let i = 0; i < images.length; i++) {
        const image = images[i];
        if (!image) continue;
        const row = Math.floor(((y + 0.5) * image.height) / height);
        const from = 4 * (row * image.width + Math.floor(((x + 0.5) * image.width) / width));
        for (let k = 0; k < 4; k++) texels[4 * i + k] = image.data[from + k];
      }
      mix(texels, out, at);
    }
  }
  return { width, height, data: new Uint8Array(out.buffer) };
}

/** One texel, which is the mean of an image's. */
export function meanOf({ width, height, data }: Pixels): Pixels {
  const sums = new Float64Array(4);
  for (let i = 0; i < data.length; i++) sums[i & 3] += data[i];
  return { width: 1, height: 1, data: Uint8Array.from(sums, (sum) => Math.round(sum / (width * height))) };
}

/** The image itself where it is opaque already. */
export function withoutAlpha(image: Pixels): Pixels {
  let { data } = image;
  for (let at = 3; at < data.length; at += 4) {
    if (data[at] === 255) continue;
    if (data === image.data) data = new Uint8Array(data);
    data[at] = 255;
  }
  return data === image.data ? image : { width: image.width, height: image.height, data };
}
