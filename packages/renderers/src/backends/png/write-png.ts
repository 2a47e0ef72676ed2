import type { Pixels } from '@viewplane/core';
import { checkPixels, encodePng } from '@viewplane/core/internal';
import { zlibSync } from 'fflate';

/** Pixels as the bytes of a PNG file. Equal input gives equal bytes. */
export function writePng(pixels: Pixels): Uint8Array<ArrayBuffer> {
  return encodePng(checkPixels('writePng: pixels', pixels), zlibSync);
}
