import type { PictureSize, Pixels } from '@viewplane/core';
import { writePng } from '../../png/write-png';
import { imageIdOf, placeholderRows } from './placeholders';

/** The protocol takes at most 4096 characters of base 64 at a time. */
const CHUNK_BYTES = (4096 / 4) * 3;

/** An image in kitty's graphics protocol, scaled to `cells`. */
export function writeKitty(image: Pixels, cells: PictureSize): string {
  return commandsOf(writePng(image), cells, '').join('');
}

/** The same from inside tmux: the image is passed through to the terminal unseen, and rows of text show it. */
export function writeKittyInTmux(image: Pixels, cells: PictureSize, newline: string): string {
  const png = writePng(image);
  const id = imageIdOf(png);
  const passed = commandsOf(png, cells, `U=1,i=${id},`).map(
    (command) => `\x1bPtmux;${command.replaceAll('\x1b', '\x1b\x1b')}\x1b\\`,
  );
  return passed.join('') + placeholderRows(id, cells).join(newline);
}

function commandsOf(png: Uint8Array, cells: PictureSize, moreKeys: string): string[] {
  // Send and show a PNG.
  const first = `a=T,f=100,c=${cells.width},r=${cells.height},${moreKeys}`;
  const commands: string[] = [];
  for (let at = 0; at < png.length; at += CHUNK_BYTES) {
    const more = at + CHUNK_BYTES < png.length ? 1 : 0;
    const payload = btoa(String.fromCharCode(...png.subarray(at, at + CHUNK_BYTES)));
    // q=2 asks for no reply, which would land on the user's command line.
    commands.push(`\x1b_G${at === 0 ? first : ''}q=2,m=${more};${payload}\x1b\\`);
  }
  return commands;
}
