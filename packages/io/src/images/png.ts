import type { Pixels } from '@viewplane/core';
import { encodePng } from '@viewplane/core/internal';
import { type DecodedPng, decode } from 'fast-png';
import { zlibSync } from 'fflate';
import type { Reading } from '../reading/reading';

/** No deflate stream grows by more than this. */
const MOST_INFLATION = 1032;

export function decodePng(bytes: Uint8Array, reading: Reading): Pixels {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const area = bytes.length > 32 ? header.getUint32(16) * header.getUint32(20) : 0;
  const depth = bytes[24];
  if (area === 0 || (area * depth) / 8 > MOST_INFLATION * bytes.length) throw reading.error('the image is truncated');
  // The library reads these as if each sample had a byte to itself.
  if (depth < 8 && bytes[28] !== 0) {
    throw reading.error('an interlaced PNG of under 8 bits cannot be read; save it without interlacing');
  }
  reading.spend('pixels', area);
  const png = decode(bytes, { checkCrc: true });
  return { width: png.width, height: png.height, data: toRgba(png, bytes[25] === 3) };
}

export function toPng(pixels: Pixels): Uint8Array {
  return encodePng(pixels, zlibSync);
}

function toRgba(png: DecodedPng, indexed: boolean): Uint8Array {
  const { width, height, channels, depth, palette, transparency } = png;
  if (channels === 4 && depth === 8) return png.data as Uint8Array;
  const samples = depth < 8 ? unpack(png) : png.data;
  const scale = 255 / (2 ** depth - 1);
  const step = channels < 3 ? 0 : 1;
  const rgba = new Uint8Array(4 * width * height);
  for (let from = 0, to = 0; to < rgba.length; from += channels, to += 4) {
    rgba[to + 3] = 255;
    if (indexed) {
      rgba.set(palette?.[samples[from]] ?? [], to);
      continue;
    }
    let keyed = transparency !== undefined;
    for (let k = 0; k < 3; k++) {
      rgba[to + k] = Math.round(samples[from + k * step] * scale);
      keyed &&= samples[from + k * step] === transparency?.[k * step];
    }
    if (channels % 2 === 0) rgba[to + 3] = Math.round(samples[from + channels - 1] * scale);
    else if (keyed) rgba[to + 3] = 0;
  }
  return rgba;
}

/** Samples of under 8 bits share bytes, and each row starts on a new one. */
function unpack({ width, height, depth, data }: DecodedPng): Uint8Array {
  const samples = new Uint8Array(width * height);
  const stride = Math.ceil((width * depth) / 8);
  for (let y = 0; y < height; y++) {
    for (let x = 0, bit = 0; x < width; x++, bit += depth) {
      samples[y * width + x] = (data[y * stride + (bit >> 3)] >> (8 - depth - (bit & 7))) & (2 ** depth - 1);
    }
  }
  return samples;
}
