import type { Vec2 } from '@viewplane/core';
import { circle } from '../../geometry/polylines';
import type { Area } from '../paper/page';
import type { Units } from '../paper/scale';
import { widthOf } from '../plot/lettering';
import { type Pencil, TEXT } from './pencil';
import type { SheetSettings } from './sheet-options';

/** In mm. */
const WIDTH = 120;
const ROW = 10;
const SYMBOL_WIDTH = 32;
const INDENT = 1.5;

/** In the frame's lower right corner. */
export function titleArea({ x, y, width, height }: Area): Area {
  const own = Math.min(WIDTH, width);
  return { x: x + width - own, y: y + height - 2 * ROW, width: own, height: 2 * ROW };
}

export function drawTitleBlock(
  pencil: Pencil,
  settings: SheetSettings,
  title: string,
  scale: string,
  units: Units,
): void {
  const { page, angle } = settings;
  const { x, y, width, height } = titleArea(settings.frame);
  const wide = width - SYMBOL_WIDTH;
  pencil.line('border', [x, y + height, x, y, x + width, y], pencil.wide);
  pencil.line('border', [x, y + ROW, x + wide, y + ROW]);
  pencil.line('border', [x + wide, y, x + wide, y + height]);
  drawField(pencil, 'TITLE', title, [x, y], wide, TEXT.normal);
  const facts = [
    ['SCALE', scale],
    ['DIMENSIONS IN', units],
    ['SHEET', page.name],
  ];
  facts.forEach(([name, value], i) => {
    const left = x + (i * wide) / facts.length;
    if (i > 0) pencil.line('border', [left, y + ROW, left, y + height]);
    drawField(pencil, name, value, [left, y + ROW], wide / facts.length, TEXT.normal);
  });
  drawField(pencil, `${angle.toUpperCase()} ANGLE`, '', [x + wide, y], SYMBOL_WIDTH, 0);
  drawSymbol(pencil, [x + width - SYMBOL_WIDTH / 2, y + 1.2 * ROW], angle);
}

function drawField(pencil: Pencil, name: string, value: string, [x, y]: Vec2, width: number, size: number): void {
  const write = (text: string, most: number, down: number): void => {
    const fitted = fit(text, most, width - 2 * INDENT);
    pencil.text('border', fitted.text, [x + INDENT, y + down], fitted.size, 'left');
  };
  write(name, TEXT.tiny, 2.1);
  if (value !== '') write(value, size, 6.5);
}

/** Makes text smaller to fit a width, and once it is as small as can be read, shorter. */
function fit(text: string, most: number, width: number): { text: string; size: number } {
  const size = Math.max(Math.min(most, width / widthOf(text, 1)), Math.min(most, TEXT.tiny));
  if (size > TEXT.tiny || widthOf(text, size) <= width) return { text, size };
  let kept = '';
  for (const letter of text) {
    if (widthOf(`${kept}${letter}…`, size) > width) break;
    kept += letter;
  }
  return { text: `${kept}…`, size };
}

/** ISO 5456's frustum, with its narrow end to the left, and the view of that end where the method would put it. */
function drawSymbol(pencil: Pencil, [x, y]: Vec2, angle: SheetSettings['angle']): void {
  const [radius, apart, past] = [4, 6, 1.5];
  const [rings, cone] = angle === 'third' ? [x - apart, x + apart] : [x + apart, x - apart];
  const [narrow, broad] = [cone - radius, cone + radius];
  const half = radius / 2;
  pencil.line(
    'border',
    [narrow, y - half, broad, y - radius, broad, y + radius, narrow, y + half, narrow, y - half],
    pencil.wide,
  );
  for (const size of [radius, half]) pencil.line('border', circle(rings, y, size), pencil.wide);
  pencil.chain('border', [x - apart - radius - past, y, x + apart + radius + past, y]);
  pencil.line('border', [rings, y - radius - past, rings, y + radius + past]);
}
