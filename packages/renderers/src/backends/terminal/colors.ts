import { formatColor } from '@viewplane/core';
import { luma } from '../../shading/blend';
import type { CellColor } from './cells';
import type { TerminalColors } from './terminal-options';

// Colours are packed as in shading/blend.ts. Real ones are opaque, which leaves room for these two.

/** The terminal's own background. */
export const CLEAR = 0;
/** The terminal's own foreground. */
export const PLAIN = 1;

/**
 * What a translucent colour is mixed with where it lies on the terminal's own background, which may be dark or light.
 */
export const UNKNOWN_BACKGROUND = 0xff808080 | 0;

export function opaque(color: number): number {
  return color | (255 << 24);
}

/** From 0 to 1. */
export function lumaOf(color: number): number {
  return luma(color & 255, (color >> 8) & 255, (color >> 16) & 255) / 255;
}

/** Black or white, whichever can be read on a colour. */
export function contrastTo(color: number): number {
  return opaque(lumaOf(color) > 0.45 ? 0 : 0xffffff);
}

/** The nearest colour that a terminal has. */
export function cellColor(color: number, colors: TerminalColors): CellColor {
  if (color === CLEAR || color === PLAIN || colors === 'none') return null;
  const red = color & 255;
  const green = (color >> 8) & 255;
  const blue = (color >> 16) & 255;
  if (colors === 'truecolor') return formatColor(red, green, blue);
  return colors === '256' ? nearestOf256(red, green, blue) : nearestOf16(red, green, blue);
}

/** Each channel's steps in the cube of colours 16 to 231. The first 16 colours are left out: themes change them. */
const LEVELS = [0, 95, 135, 175, 215, 255];

function nearestOf256(red: number, green: number, blue: number): number {
  const step = Math.max(0, Math.min(23, Math.round((0.299 * red + 0.587 * green + 0.114 * blue - 8) / 10)));
  const grey = 8 + 10 * step;
  let best = 232 + step;
  let least = difference(red - grey, green - grey, blue - grey);
  const [lowRed, lowGreen, lowBlue] = [red, green, blue].map((value) =>
    Math.min(
      4,
      LEVELS.findLastIndex((level) => level <= value),
    ),
  );
  for (let corner = 0; corner < 8; corner++) {
    const r = lowRed + (corner >> 2);
    const g = lowGreen + ((corner >> 1) & 1);
    const b = lowBlue + (corner & 1);
    const distance = difference(red - LEVELS[r], green - LEVELS[g], blue - LEVELS[b]);
    if (distance < least) [best, least] = [16 + 36 * r + 6 * g + b, distance];
  }
  return best;
}

/** A change of hue across a shaded face is uglier than a change of lightness, so it counts for more. */
function difference(red: number, green: number, blue: number): number {
  const light = 0.299 * red + 0.587 * green + 0.114 * blue;
  return light ** 2 + (red - green) ** 2 + (blue - green) ** 2;
}

/** Red, yellow, green, cyan, blue and magenta: the palette's hues, 60° apart. */
const HUES = [1, 3, 2, 6, 4, 5];

/** Themes agree on these colours' names and not on their values, so the hue decides, and not a distance. */
function nearestOf16(red: number, green: number, blue: number): number {
  const most = Math.max(red, green, blue);
  const chroma = most - Math.min(red, green, blue);
  if (chroma <= Math.max(24, 0.2 * most)) return most < 48 ? 0 : most < 150 ? 8 : most < 240 ? 7 : 15;
  const sixths =
    most === red ? (green - blue) / chroma : most === green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
  return HUES[(Math.round(sixths) + 6) % 6] + (most > 200 ? 8 : 0);
}
