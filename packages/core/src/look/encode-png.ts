import { makeCrc32 } from '../math/crc32';
import type { Pixels } from './material';
import { filterRows } from './png-filters';

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
/** Eight bits for each of red, green, blue and alpha; then the only compression and filtering, and no interlace. */
const RGBA_8 = [8, 6, 0, 0, 0];
/** A chunk's length, name and checksum. */
const CHUNK_FRAME = 12;

/** Pixels as the bytes of a PNG file. The caller brings zlib's compression, so that core loads no library for it. */
export function encodePng(pixels: Pixels, compress: (bytes: Uint8Array) => Uint8Array): Uint8Array<ArrayBuffer> {
  const { width, height } = pixels;
  const header = Uint8Array.of(...bigEndian(width), ...bigEndian(height), ...RGBA_8);
  return joinPngChunks([
    ['IHDR', header],
    ['IDAT', compress(filterRows(pixels))],
    ['IEND', new Uint8Array()],
  ]);
}

/** A PNG file of these chunks, with its signature and their checksums. */
export function joinPngChunks(chunks: readonly [name: string, body: Uint8Array][]): Uint8Array<ArrayBuffer> {
  const file = new Uint8Array(chunks.reduce((sum, [, body]) => sum + CHUNK_FRAME + body.length, SIGNATURE.length));
  const crcOf = makeCrc32();
  file.set(SIGNATURE);
  let at = SIGNATURE.length;
  for (const [name, body] of chunks) {
    const end = at + 8 + body.length;
    file.set([...bigEndian(body.length), ...Array.from(name, (letter) => letter.charCodeAt(0))], at);
    file.set(body, at + 8);
    file.set(bigEndian(crcOf(file.subarray(at + 4, end))), end);
    at = end + 4;
  }
  return file;
}

function bigEndian(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}
