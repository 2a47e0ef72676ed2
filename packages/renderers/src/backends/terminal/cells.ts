/** `#rrggbb`, or a number in the terminal's palette of 256, or null for the terminal's own colour. */
export type CellColor = string | number | null;

/** One place in a terminal's grid. Two cells look the same when their three fields are equal. */
export interface TerminalCell {
  /** One character, with its accents. A wide one takes the next cell too, whose text is then empty. */
  readonly text: string;
  readonly foreground: CellColor;
  readonly background: CellColor;
}

// The codes that set the foreground. Those for the background are 10 more.
const DARK = 30;
const EXTENDED = 38;
const DEFAULT = 39;
const BRIGHT = 90;

/**
 * A row of cells, or a part of one, as text with escape codes. It starts from the terminal's own colours and ends in
 * them.
 */
export function writeCells(cells: readonly TerminalCell[]): string {
  let text = '';
  let foreground: CellColor = null;
  let background: CellColor = null;
  for (const cell of cells) {
    const codes = [];
    if (cell.foreground !== foreground) codes.push(codeOf(cell.foreground, 0));
    if (cell.background !== background) codes.push(codeOf(cell.background, 10));
    text += codes.length > 0 ? `\x1b[${codes.join(';')}m${cell.text}` : cell.text;
    ({ foreground, background } = cell);
  }
  return foreground === null && background === null ? text : `${text}\x1b[${DEFAULT};${DEFAULT + 10}m`;
}

function codeOf(color: CellColor, shift: number): string {
  if (color === null) return `${DEFAULT + shift}`;
  if (typeof color === 'number') {
    if (color >= 16) return `${EXTENDED + shift};5;${color}`;
    return `${(color < 8 ? DARK : BRIGHT) + (color % 8) + shift}`;
  }
  const rgb = Number.parseInt(color.slice(1), 16);
  return `${EXTENDED + shift};2;${rgb >> 16};${(rgb >> 8) & 255};${rgb & 255}`;
}
