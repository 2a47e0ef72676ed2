import { checkOptions, type MarkerShape, type Pixels } from '@viewplane/core';
import { checkBoolean, invalid } from '@viewplane/core/internal';
import { ScratchBuffers } from '../geometry/scratch-buffers';
import { pixelsOf } from '../shading/blend';
import type { DrawingMarker } from '../visibility/drawing';
import { Brush, type PaintStroke } from './brush';
import { dashesOf } from './dashes';
import { checkTarget } from './raster';

/** A line or a marker. Those of a Drawing or a HybridPicture serve as they are. */
export type PaintItem = PaintStroke | Omit<DrawingMarker, 'node'>;

export interface PaintOptions {
  /** True by default. Without it, each pixel is painted whole or not at all. */
  antialias?: boolean;
}

const SHAPES: readonly MarkerShape[] = ['circle', 'square', 'diamond'];

/** In pixels. A pattern that repeats within less could not be seen, and could take without end to cut. */
const SHORTEST_PERIOD = 0.5;

/** Paints lines and markers on pixels. Keep one for many frames: it reuses its buffer. */
export class Painter {
  #buffers = new ScratchBuffers();

  /** Paints in order, over what is there. Where items that follow each other in one ink overlap, they are no darker. */
  paint(target: Pixels, items: readonly PaintItem[], options: PaintOptions = {}): void {
    checkTarget('paint: the target', target);
    if (!Array.isArray(items)) throw invalid('paint: the items', 'a list of lines and markers', items);
    checkOptions('paint', options, ['antialias']);
    const antialias = checkBoolean('paint: antialias', options.antialias ?? true);
    const brush = new Brush(pixelsOf(target), target.width, antialias, this.#buffers);
    try {
      for (const item of items) paintItem(brush, item);
      brush.finish();
    } catch (error) {
      // The coverage that was gathered and never blended would show in the next picture.
      this.#buffers = new ScratchBuffers();
      throw error;
    }
  }
}

function paintItem(brush: Brush, item: PaintItem): void {
  if (!isSound(item)) {
    const wanted = '{ points, width, color, opacity } or { x, y, shape, size, color, opacity }';
    throw invalid('paint: each item', wanted, item);
  }
  brush.dip(item);
  if ('points' in item) paintStroke(brush, item);
  else brush.mark(item.x, item.y, item.shape, item.size);
}

function isSound(item: PaintItem): boolean {
  if (typeof item?.color !== 'string' || !(item.opacity >= 0 && item.opacity <= 1)) return false;
  if ('points' in item) return Array.isArray(item.points) && item.width >= 0;
  return SHAPES.includes(item.shape) && Number.isFinite(item.x + item.y + item.size);
}

function paintStroke(brush: Brush, { points, width, dash, cap }: PaintStroke): void {
  if (!dash || dash.reduce((sum, length) => sum + length, 0) < SHORTEST_PERIOD) {
    brush.stroke(points, width, cap !== 'butt');
    return;
  }
  // A dash of no length is a dot, which only a round cap shows.
  const isRound = cap ? cap === 'round' : dash.includes(0);
  for (const piece of dashesOf({ points, dash })) brush.stroke(piece, width, isRound);
}
