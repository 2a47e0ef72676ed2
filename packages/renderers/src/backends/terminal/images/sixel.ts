import type { Raster } from '../../../pipeline';
import { over, pixelsOf } from '../../../shading/blend';
import { UNKNOWN_BACKGROUND } from '../colors';
import { quantize } from './quantize';

/** As many as the sixel terminals of today all have. */
const REGISTERS = 256;
/** The character for a column of six pixels of which none is set. Each pixel adds its bit, from the top. */
const EMPTY = 63;
/** A sixel pixel is painted or not. Fainter ones than this are not. */
const FAINTEST = 12;
const UNPAINTED = -1;

/** An image as DEC sixels. */
export function writeSixel(image: Raster): string {
  const { width, height } = image;
  const colors = pixelsOf(image).map((color, pixel, pixels) => inPercent(color, opacityAt(pixels, pixel, width)));
  const counts = new Map<number, number>();
  for (const color of colors) if (color !== UNPAINTED) counts.set(color, (counts.get(color) ?? 0) + 1);
  const { palette, places } = quantize(counts, REGISTERS);
  const registers = colors.map((color) => (color === UNPAINTED ? color : (places.get(color) as number)));
  const bands = Array.from({ length: Math.ceil(height / 6) }, (_, band) =>
    writeBand(registers.subarray(6 * band * width, 6 * (band + 1) * width), width),
  );
  const definitions = palette.map((color, place) => `#${place};2;${color & 255};${(color >> 8) & 255};${color >> 16}`);
  // The 1 after the P leaves unpainted pixels as they were, and the two after the quote make pixels square.
  return `\x1bP0;1;0q"1;1;${width};${height}${definitions.join('')}${bands.join('-')}\x1b\\`;
}

/**
 * At a rim, alpha is how much of the pixel a shape covers, which is rounded to all or nothing. Elsewhere it is glass.
 * Mixing a rim with grey would put a halo around every shape.
 */
function opacityAt(pixels: Int32Array, pixel: number, width: number): number {
  const alpha = pixels[pixel] >>> 24;
  if (alpha === 0 || alpha === 255) return alpha;
  const column = pixel % width;
  const around = [column > 0 ? -1 : 0, column < width - 1 ? 1 : 0, -width, width].map(
    (step) => (pixels[pixel + step] ?? pixels[pixel]) >>> 24,
  );
  if (!around.includes(0)) return alpha;
  const most = Math.max(alpha, ...around);
  return 2 * alpha < most ? 0 : most;
}

/** Sixel channels run from 0 to 100. */
function inPercent(color: number, alpha: number): number {
  if (alpha < FAINTEST) return UNPAINTED;
  const solid = alpha === 255 ? color : over(color, alpha / 255, UNKNOWN_BACKGROUND);
  const percent = (shift: number): number => Math.round(((solid >> shift) & 255) / 2.55) << shift;
  return percent(0) | percent(8) | percent(16);
}

/** Up to six rows. Each colour is one pass over them, and `$` goes back for the next. */
function writeBand(registers: Int32Array, width: number): string {
  const passes: Uint8Array[] = [];
  for (let row = 0, pixel = 0; pixel < registers.length; row++) {
    for (let column = 0; column < width; column++, pixel++) {
      const register = registers[pixel];
      if (register === UNPAINTED) continue;
      passes[register] ??= new Uint8Array(width);
      passes[register][column] |= 1 << row;
    }
  }
  return passes.flatMap((columns, register) => `#${register}${writeRuns(columns)}`).join('$');
}

function writeRuns(columns: Uint8Array): string {
  let text = '';
  for (let start = 0, end = 0; start < columns.length; start = end) {
    while (end < columns.length && columns[end] === columns[start]) end++;
    if (end === columns.length && columns[start] === 0) break;
    const sixel = String.fromCharCode(EMPTY + columns[start]);
    text += end - start > 3 ? `!${end - start}${sixel}` : sixel.repeat(end - start);
  }
  return text;
}
