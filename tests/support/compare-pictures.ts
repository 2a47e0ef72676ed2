import { decode } from 'fast-png';
import type { Pixels } from 'viewplane';

export function readPng(bytes: Uint8Array): Pixels {
  const { width, height, data, channels, depth } = decode(bytes, { checkCrc: true });
  if (channels < 3 || depth !== 8) throw new Error(`a PNG has ${channels} channels of ${depth} bits`);
  if (channels === 4) return { width, height, data: data as Uint8Array };
  const rgba = new Uint8Array(4 * width * height).fill(255);
  for (let at = 0; at < rgba.length; at++) if (at % 4 < 3) rgba[at] = data[3 * (at >> 2) + (at % 4)];
  return { width, height, data: rgba };
}

export function pixelAt({ width, data }: Pixels, x: number, y: number): number[] {
  return [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
}

/** The colour of a pixel that is nearly transparent means little, so pictures are compared premultiplied. */
function valueAt({ data }: Pixels, at: number): number {
  return at % 4 === 3 ? data[at] : (data[at] * data[at | 3]) / 255;
}

/** The least and the most of one channel, within `reach` pixels of its value at `at`. */
function rangeAt(picture: Pixels, at: number, reach: number): [least: number, most: number] {
  const { width, height } = picture;
  const [x, y] = [(at >> 2) % width, Math.floor((at >> 2) / width)];
  const values = [];
  for (let j = Math.max(0, y - reach); j <= Math.min(height - 1, y + reach); j++)
    for (let i = Math.max(0, x - reach); i <= Math.min(width - 1, x + reach); i++)
      values.push(valueAt(picture, 4 * (j * width + i) + (at % 4)));
  return [Math.min(...values), Math.max(...values)];
}

/**
 * The pixels of either picture that no anti-aliasing of the other explains: those more than `tolerance` outside
 * the range of the other's colours within `reach` pixels.
 */
export function countStrays(a: Pixels, b: Pixels, tolerance: number, reach = 1): number {
  if (a.width !== b.width || a.height !== b.height)
    throw new Error(`${a.width}×${a.height} is not ${b.width}×${b.height}`);
  const isStray = (one: Pixels, other: Pixels, at: number): boolean => {
    const [least, most] = rangeAt(other, at, reach);
    return valueAt(one, at) < least - tolerance || valueAt(one, at) > most + tolerance;
  };
  const strays = new Set();
  for (let at = 0; at < a.data.length; at++)
    if (Math.abs(valueAt(a, at) - valueAt(b, at)) > tolerance && (isStray(a, b, at) || isStray(b, a, at)))
      strays.add(at >> 2);
  return strays.size;
}

/** The most by which `picture`'s alpha is off, wherever that of `reference` is even. A hairline seam is up to 64. */
export function worstSeam(picture: Pixels, reference: Pixels): number {
  let worst = 0;
  for (let at = 3; at < picture.data.length; at += 4) {
    const error = Math.abs(picture.data[at] - reference.data[at]);
    if (error > worst && new Set(rangeAt(reference, at, 2)).size === 1) worst = error;
  }
  return worst;
}

/** In pixels, weighted by alpha. */
export function inkedArea({ data }: Pixels): number {
  let sum = 0;
  for (let at = 3; at < data.length; at += 4) sum += data[at] / 255;
  return sum;
}

/** The box around what is more than faintly inked in some rows. Its right and bottom are just outside the ink. */
export function inkedBox({ width, height, data }: Pixels, firstRow = 0, endRow = height) {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let y = firstRow; y < endRow; y++) {
    for (let x = 0; x < width; x++) {
      if (data[4 * (y * width + x) + 3] < 96) continue;
      box.left = Math.min(box.left, x);
      box.top = Math.min(box.top, y);
      box.right = Math.max(box.right, x + 1);
      box.bottom = Math.max(box.bottom, y + 1);
    }
  }
  return box;
}

/** The mean of each square of `side` pixels, of an opaque picture. */
export function shrink({ width, height, data }: Pixels, side: number): Pixels {
  const sums = new Float64Array(data.length / side ** 2);
  for (let at = 0; at < data.length; at++) {
    const x = Math.floor(((at >> 2) % width) / side);
    const y = Math.floor((at >> 2) / width / side);
    sums[4 * ((y * width) / side + x) + (at % 4)] += data[at] / side ** 2;
  }
  return { width: width / side, height: height / side, data: new Uint8ClampedArray(sums) };
}
