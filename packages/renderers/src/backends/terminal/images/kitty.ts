import type { PictureSize, Pixels } from '@viewplane/core';
import { writePng } from '../../png/write-png';

/** The protocol takes at most 4096 characters of base 64 at a time. */
const CHUNK_BYTES = (4096 / 4) * 3;

/** An image in kitty's graphics protocol, scaled to `cells`. */
export function writeKitty(image: Pixels, cells: PictureSize): string {
  const png = writePng(image);
  // Send and show a PNG.
  const first = `a=T,f=100,c=${cells.width},r=${cells.height},`;
  let text = '';
  for (let at = 0; at < png.length; at += CHUNK_BYTES) {
    const more = at + CHUNK_BYTES < png.length ? 1 : 0;
    const payload = btoa(String.fromCharCode(...png.subarray(at, at + CHUNK_BYTES)));
    // q=2 asks for no reply, which would land on the user's command line.
    text += `\x1b_G${at === 0 ? first : ''}q=2,m=${more};${payload}\x1b\\`;
  }
  return text;
}
