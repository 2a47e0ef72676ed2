import type { PictureSize, Pixels } from '@viewplane/core';
import { writeAttributes } from './markup';

/** A BMP file's header, and then a BITMAPV4HEADER, whose masks let the pixels stay as they are. */
const FILE_HEADER = 14;
const INFO_HEADER = 108;
const BI_BITFIELDS = 3;

/** A multiple of three, so that base 64 needs no padding between chunks. */
const CHUNK_BYTES = 3 * 4096;

/** An element that stretches pixels over a picture. They are a BMP, since a PNG takes longer to pack than to draw. */
export function writeImage(pixels: Pixels, { width, height }: PictureSize): string {
  const file = writeBmp(pixels);
  let href = 'data:image/bmp;base64,';
  for (let at = 0; at < file.length; at += CHUNK_BYTES)
    href += btoa(Reflect.apply(String.fromCharCode, null, file.subarray(at, at + CHUNK_BYTES)));
  return `<image${writeAttributes({ width, height, preserveAspectRatio: 'none' })} href="${href}"/>`;
}

function writeBmp({ width, height, data }: Pixels): Uint8Array {
  const start = FILE_HEADER + INFO_HEADER;
  const file = new Uint8Array(start + data.length);
  const [planesAndBits, masks] = [1 | (32 << 16), [0xff, 0xff00, 0xff0000, 0xff000000]];
  // A negative height puts the top row first.
  const fields = [file.length, 0, start, INFO_HEADER, width, -height, planesAndBits, BI_BITFIELDS, 0, 0, 0, 0, 0];
  file.set([0x42, 0x4d]);
  file.set(new Uint8Array(Int32Array.of(...fields, ...masks).buffer), 2);
  file.set(data, start);
  return file;
}
