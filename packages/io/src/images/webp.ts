import type { Pixels } from '@viewplane/core';
import type { Reading } from '../reading/reading';

interface Bitstream {
  width: number;
  height: number;
  end: number;
  isLossless: boolean;
}

/** Each lossy block of 16 × 16 pixels takes at least one bit. */
const MOST_PIXELS_PER_BYTE = 2048;

/** A lossless image of one colour takes a few bytes at any size. Up to this one it is believed, and costs seconds. */
const MOST_BLANK_PIXELS = 4096 * 4096;

/** The decoder is fetched on first use, and by its path, since its package's entry brings a dozen other codecs. */
export async function decodeWebp(bytes: Uint8Array, reading: Reading): Promise<Pixels> {
  const { width, height, end, isLossless } = readChunks(bytes, reading);
  reading.spend('pixels', width * height);
  if (width * height > Math.max(MOST_PIXELS_PER_BYTE * end, isLossless ? MOST_BLANK_PIXELS : 0))
    throw reading.error(`the image has too few bytes for ${width} × ${height} pixels; save it again, or smaller`);
  const { WebPDecoder } = await import('image-in-browser/lib/src/formats/webp-decoder.js');
  const data = new WebPDecoder().decode({ bytes: bytes.subarray(0, end), frameIndex: 0 })?.toUint8Array();
  if (data?.length !== 4 * width * height) throw reading.error('the image is damaged; save it again');
  return { width, height, data };
}

/**
 * The size from the first bitstream's own header (RFC 9649), and where its chunk ends. The decoder gets no more than
 * that, so a later chunk cannot give it another size.
 */
function readChunks(bytes: Uint8Array, reading: Reading): Bitstream {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  for (let at = 12; at + 8 <= bytes.length; ) {
    const tag = tagAt(bytes, at);
    const size = view.getUint32(at + 4, true);
    const end = at + 8 + size;
    if (end > bytes.length) break;
    if (tag === 'ANIM' || tag === 'ANMF') throw reading.error('an animated WebP is no texture; save one frame of it');
    if (tag === 'VP8 ' && size >= 10) {
      const [width, height] = [14, 16].map((offset) => view.getUint16(at + offset, true) & 0x3fff);
      if (width * height === 0) break;
      return { width, height, end, isLossless: false };
    }
    if (tag === 'VP8L' && size >= 5) {
      const bits = view.getUint32(at + 9, true);
      return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1, end, isLossless: true };
    }
    at = end + (size & 1);
  }
  throw reading.error('the image is truncated');
}

function tagAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + 4));
}
