// A terminal's picture, as SVG in a page. Blocks are drawn as rectangles, since fonts leave gaps around theirs.
import type { PictureSize } from '../viewing/view';
import { SVG } from './safe-svg';

/** A cell's height in the SVG's units. Browsers round the size of very small text. */
const HEIGHT = 20;

/** The top and the height of each block that a cell may hold, as shares of the cell. */
const BLOCKS: Readonly<Record<string, readonly [number, number]>> = { '▀': [0, 0.5], '▄': [0.5, 0.5], '█': [0, 1] };

/** xterm's first sixteen colours. */
const BASIC =
  '000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5 7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff';

/** Text in one pair of colours. The terminal's own are the page's text colour, and nothing. */
interface Run {
  readonly text: string;
  readonly foreground: string;
  readonly background: string | null;
}

/** A picture whose pixels are not square is a grid of cells, which is not measured as a page is. */
export function isInCells(size: PictureSize | undefined): boolean {
  return (size?.pixelAspect ?? 1) !== 1;
}

/** Null for a picture that holds an image, such as sixels, and no cells. */
export function buildCells(
  picture: string,
  { width, height, pixelAspect = 1 }: PictureSize,
  page: Document,
): SVGSVGElement | null {
  if (picture.includes('\x1b\\')) return null;
  const cell = HEIGHT * pixelAspect;
  const add = (parent: Element, name: string, attributes: Record<string, string | number>): Element => {
    const element = parent.appendChild(page.createElementNS(SVG, name));
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, `${value}`);
    return element;
  };
  const svg = page.createElementNS(SVG, 'svg');
  svg.setAttribute('viewBox', `0 0 ${width * cell} ${height * HEIGHT}`);
  const shapes = add(svg, 'g', { 'shape-rendering': 'crispEdges' });
  const words = add(svg, 'g', { 'font-family': 'monospace', 'font-size': Math.min(0.85 * HEIGHT, cell / 0.6) });
  // Backgrounds first, and then blocks: one path for each colour.
  const layers = [new Map<string, string>(), new Map<string, string>()];
  const graphemes = new Intl.Segmenter();
  const fill = (layer: number, color: string, column: number, top: number, tall: number): void => {
    const rectangle = `M${column * cell} ${top * HEIGHT}h${cell}v${tall * HEIGHT}h${-cell}z`;
    layers[layer].set(color, (layers[layer].get(color) ?? '') + rectangle);
  };
  picture.split(/\r?\n/).forEach((line, row) => {
    let column = 0;
    for (const { text, foreground, background } of runsOf(line)) {
      const letters = NARROW.test(text) ? [...text] : Array.from(graphemes.segment(text), ({ segment }) => segment);
      const written: [letter: string, x: number][] = [];
      for (const letter of letters) {
        const span = WIDE.test(letter) ? 2 : 1;
        for (let k = 0; background && k < span; k++) fill(0, background, column + k, row, 1);
        if (letter in BLOCKS) fill(1, foreground, column, row + BLOCKS[letter][0], BLOCKS[letter][1]);
        else if (letter !== ' ' && letter !== '\u2800') written.push([letter, column * cell]);
        column += span;
      }
      // SVG takes a place for each code point.
      const x = written.flatMap(([letter, at]) => [...letter].map(() => at)).join(' ');
      if (x)
        add(words, 'text', { x, y: (row + 0.78) * HEIGHT, fill: foreground }).textContent = written
          .map(([letter]) => letter)
          .join('');
    }
  });
  for (const layer of layers) for (const [color, d] of layer) add(shapes, 'path', { d, fill: color });
  return svg;
}

/** ASCII, blocks and braille, of which each code point is one cell. */
const NARROW = /^[ -~\u2500-\u259f\u2800-\u28ff]*$/;
const WIDE =
  /^[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/u;

/** Follows the colours of SGR sequences, and drops every other. */
function runsOf(line: string): Run[] {
  const colors: (string | null)[] = [null, null];
  return line.split('\x1b').map((piece, i) => {
    const [sequence = '', parameters = '', final] = i > 0 ? (/^\[([0-?]*)[ -/]*([@-~])/.exec(piece) ?? []) : [];
    const codes = final === 'm' ? parameters.split(';').map(Number) : [];
    for (let code = codes.shift(); code !== undefined; code = codes.shift()) {
      const [tens, unit] = [Math.floor(code / 10), code % 10];
      const layer = [3, 9, 4, 10].indexOf(tens) >> 1;
      if (code === 0) colors.fill(null);
      else if (layer < 0) continue;
      else if (unit === 8)
        colors[layer] = codes.shift() === 2 ? `rgb(${codes.splice(0, 3)})` : paletteColor(codes.shift() ?? 0);
      else colors[layer] = unit === 9 ? null : paletteColor(unit + (tens >= 9 ? 8 : 0));
    }
    return { text: piece.slice(sequence.length), foreground: colors[0] ?? 'currentColor', background: colors[1] };
  });
}

/** Of xterm's 256: the basic ones, a cube of six steps, and a ramp of greys. */
function paletteColor(index: number): string {
  if (index < 16) return `#${BASIC.split(' ')[index]}`;
  const step = (divisor: number): number => Math.floor((index - 16) / divisor) % 6;
  const cube = [36, 6, 1].map((divisor) => step(divisor) && 55 + 40 * step(divisor));
  return `rgb(${index < 232 ? cube : Array(3).fill(8 + 10 * (index - 232))})`;
}
