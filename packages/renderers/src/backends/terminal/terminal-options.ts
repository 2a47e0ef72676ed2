import { checkChoice, checkNumber, checkOptions, checkVector, type Vec2, type VectorLike } from '@viewplane/core';
import { checkBoolean } from '@viewplane/core/internal';
import type { StyleOptions } from '../../pipeline';
import { readStyle, realSize, type Settings, STYLE_KEYS } from '../../pipeline/settings';

/** `blocks`, `braille` and `ascii` draw with characters. `sixel` and `kitty` send an image. */
export type TerminalMode = 'blocks' | 'braille' | 'ascii' | 'sixel' | 'kitty';
export type TerminalColors = 'truecolor' | '256' | '16' | 'none';

export interface TerminalRendererOptions extends StyleOptions {
  /** In cells: 80 by 24 by default. */
  columns?: number;
  rows?: number;
  /** By default `blocks`, or `braille` for a picture with no fill or no colours. */
  mode?: TerminalMode;
  /** `truecolor` by default. An image is in full colour, or in greys for `none`. */
  colors?: TerminalColors;
  /** A cell's width over its height. By default it is that of `cellSize`, or 0.5. */
  cellAspect?: number;
  /** A cell's width and height in the pixels of an image. The height is 16 by default, and 32 for `kitty`. */
  cellSize?: VectorLike;
  /** What parts the rows: `\n` by default. xterm.js wants `\r\n`, unless it has `convertEol`. */
  newline?: '\n' | '\r\n';
  /** Sends a `kitty` image through tmux, whose `allow-passthrough` must be on. It can then have 297 rows at most. */
  tmux?: boolean;
}

export interface TerminalSettings extends Settings {
  readonly mode: TerminalMode;
  readonly colors: TerminalColors;
  readonly cellAspect: number;
  readonly cellSize: Vec2;
  readonly newline: string;
  readonly tmux: boolean;
}

/** A cell's height in the pixels that the style, markers and labels are measured in. */
export const CELL_HEIGHT = 16;
/** In each cell, across and down, in the modes that draw with characters. */
export const SAMPLES: Readonly<Vec2> = [4, 8];

const PLACE = 'TerminalRenderer';
const KEYS = ['columns', 'rows', 'mode', 'colors', 'cellAspect', 'cellSize', 'newline', 'tmux'];
const MODES = ['blocks', 'braille', 'ascii', 'sixel', 'kitty'] as const;
const COLORS = ['truecolor', '256', '16', 'none'] as const;
const SIDE = { min: 1, integer: true };
/** Kitty's protocol has so many marks to number rows of text with. */
const ROWS_IN_TMUX = 297;

export function readTerminalSettings(options: TerminalRendererOptions): TerminalSettings {
  checkOptions(PLACE, options, [...KEYS, ...STYLE_KEYS]);
  const style = readStyle(PLACE, options);
  const columns = checkNumber(`${PLACE}: columns`, options.columns ?? 80, SIDE);
  const rows = checkNumber(`${PLACE}: rows`, options.rows ?? 24, SIDE);
  const colors = checkChoice(`${PLACE}: colors`, options.colors ?? 'truecolor', COLORS);
  const mode = checkChoice(`${PLACE}: mode`, options.mode ?? bestTextMode(colors, style.fill), MODES);
  const { cellAspect, cellSize } = readCell(options, mode);
  const [across, down] = isImageMode(mode) ? cellSize : SAMPLES;
  realSize(PLACE, { width: columns * across, height: rows * down }, 1);
  const newline = checkChoice(`${PLACE}: newline`, options.newline ?? '\n', ['\n', '\r\n']);
  const tmux = checkBoolean(`${PLACE}: tmux`, options.tmux ?? false);
  if (tmux && mode === 'kitty') checkNumber(`${PLACE}: rows in tmux`, rows, { max: ROWS_IN_TMUX });
  const size = { width: columns, height: rows, pixelAspect: cellAspect };
  return { size, style, mode, colors, cellAspect, cellSize, newline, tmux };
}

/** Half blocks shade best, and braille has four times the dots for what has only one ink. */
export function bestTextMode(colors: TerminalColors, fill: StyleOptions['fill']): TerminalMode {
  return fill === 'none' || colors === 'none' ? 'braille' : 'blocks';
}

export function isImageMode(mode: TerminalMode): mode is 'sixel' | 'kitty' {
  return mode === 'sixel' || mode === 'kitty';
}

function readCell(
  options: TerminalRendererOptions,
  mode: TerminalMode,
): Pick<TerminalSettings, 'cellAspect' | 'cellSize'> {
  const given = options.cellSize === undefined ? undefined : checkVector(`${PLACE}: cellSize`, options.cellSize, 2);
  for (const side of given ?? []) checkNumber(`${PLACE}: each side of cellSize`, side, { min: 1 });
  const aspect = options.cellAspect ?? (given ? given[0] / given[1] : 0.5);
  const cellAspect = checkNumber(`${PLACE}: cellAspect`, aspect, { min: 0.1, max: 10 });
  // Kitty scales an image to its cells, so spare pixels make it sharper. A sixel image would overflow them.
  const height = mode === 'kitty' ? 2 * CELL_HEIGHT : CELL_HEIGHT;
  return { cellAspect, cellSize: given ?? [height * cellAspect, height] };
}
