import type { Vec2 } from '@viewplane/core';
import { rectangle } from '../../geometry/polylines';
import { type Pencil, TEXT } from './pencil';
import type { SheetSettings } from './sheet-options';

/** In mm, from ISO 5457: the width of the frame's line, of the band around it, and of a field of the grid. */
const FRAME_WIDTH = 0.7;
const BAND = 5;
const FIELD = 50;

const ROWS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';

/** The frame, and where the margin has room, the band with its centring marks and grid references. */
export function drawBorder(pencil: Pencil, { page, frame }: SheetSettings): void {
  const { x, y, width, height } = frame;
  pencil.line('border', rectangle(x, y, width, height), FRAME_WIDTH);
  if (y <= BAND) return;
  pencil.line('border', rectangle(x - BAND, y - BAND, width + 2 * BAND, height + 2 * BAND));
  const spans: Vec2[] = [
    [x, x + width],
    [y, y + height],
  ];
  [page.width / 2, page.height / 2].forEach((middle, axis) => {
    const at = (place: number, aside: number): Vec2 => (axis === 0 ? [place, aside] : [aside, place]);
    const stops = fieldsOf(middle, spans[axis]);
    spans[1 - axis].forEach((edge, end) => {
      const outer = edge + (2 * end - 1) * BAND;
      for (let i = 1; i < stops.length; i++) {
        const name = axis === 0 ? `${i}` : ROWS[(i - 1) % ROWS.length];
        pencil.text('border', name, at((stops[i - 1] + stops[i]) / 2, (edge + outer) / 2), TEXT.small);
        const weight = stops[i] === middle ? FRAME_WIDTH : pencil.narrow;
        if (i + 1 < stops.length) pencil.line('border', [...at(stops[i], edge), ...at(stops[i], outer)], weight);
      }
    });
  });
}

/** Fields are counted off from the middle of the page, and those at the corners take up the difference. */
function fieldsOf(middle: number, [start, end]: Vec2): number[] {
  const each = Math.max(0, Math.round((end - middle) / FIELD) - 1);
  return [start, ...Array.from({ length: 2 * each + 1 }, (_, i) => middle + (i - each) * FIELD), end];
}
