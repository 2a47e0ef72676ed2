// Rasterises strokes and markers by their distance from each pixel's centre, through a coverage buffer.
import { type MarkerShape, parseColor } from '@viewplane/core';
import type { ScratchBuffers } from '../geometry/scratch-buffers';
import { over, pack } from '../shading/blend';
import type { Ink } from '../shading/palette';

/** A polyline to paint, with round joints. */
export interface PaintStroke extends Ink {
  /** Flat x and y. */
  readonly points: readonly number[];
  readonly width: number;
  /** Lengths of dashes and gaps in turn. The line is solid without it. */
  readonly dash?: readonly number[];
  /** By default `round`, but `butt` for dashes that have a length. */
  readonly cap?: 'round' | 'butt';
}

/** Moves a line that runs exactly between two rows of pixels onto one of them. */
const TIE_BREAK = 1e-6;

/**
 * Paints lines and markers on an image. It gathers their coverage and blends each pixel once for each ink,
 * so the joints of a translucent line are no darker than the rest.
 */
export class Brush {
  readonly #image: Int32Array;
  readonly #width: number;
  readonly #height: number;
  readonly #isSmooth: boolean;
  /** All zero between uses. */
  readonly #coverage: Uint8Array;
  /** The pixels that have some coverage. */
  readonly #touched: Int32Array;
  #touchedCount = 0;
  #ink: Ink = { color: '', opacity: 0 };

  constructor(image: Int32Array, width: number, isSmooth: boolean, buffers: ScratchBuffers) {
    this.#image = image;
    this.#width = width;
    this.#height = (image.length / width) | 0;
    this.#isSmooth = isSmooth;
    this.#coverage = buffers.take('coverage', Uint8Array, image.length);
    this.#touched = buffers.take('touched', Int32Array, image.length);
  }

  dip(ink: Ink): void {
    if (ink.color !== this.#ink.color || ink.opacity !== this.#ink.opacity) this.finish();
    this.#ink = ink;
  }

  /** Blends what has been gathered into the image. */
  finish(): void {
    if (this.#touchedCount === 0) return;
    const color = pack(parseColor(this.#ink.color));
    const { opacity } = this.#ink;
    for (let i = 0; i < this.#touchedCount; i++) {
      const pixel = this.#touched[i];
      this.#image[pixel] = over(color, (opacity * this.#coverage[pixel]) / 255, this.#image[pixel]);
      this.#coverage[pixel] = 0;
    }
    this.#touchedCount = 0;
  }

  /** A polyline of flat x and y, with round joints. Its ends are round too, or else cut square. */
  stroke(points: readonly number[], width: number, roundEnds = true): void {
    const last = points.length - 4;
    for (let at = 0; at <= last; at += 2)
      this.#segment(points, at, width, !roundEnds && at === 0, !roundEnds && at === last);
  }

  mark(x: number, y: number, shape: MarkerShape, size: number): void {
    const radius = Math.max(size, 1) / 2;
    for (let row = Math.max(0, Math.floor(y - radius - 1)); row < Math.min(this.#height, y + radius + 1); row++) {
      for (
        let column = Math.max(0, Math.floor(x - radius - 1));
        column < Math.min(this.#width, x + radius + 1);
        column++
      ) {
        const dx = Math.abs(column + 0.5 - x - TIE_BREAK);
        const dy = Math.abs(row + 0.5 - y - TIE_BREAK);
        const inside =
          shape === 'circle'
            ? radius - Math.sqrt(dx * dx + dy * dy)
            : shape === 'square'
              ? radius - Math.max(dx, dy)
              : (radius - dx - dy) / Math.SQRT2;
        this.#cover(column, row, this.#isSmooth ? inside + 0.5 : +(inside >= 0 || Math.max(dx, dy) < 0.5));
      }
    }
  }

  #segment(points: readonly number[], at: number, width: number, cutStart: boolean, cutEnd: boolean): void {
    const x = points[at] + TIE_BREAK;
    const y = points[at + 1] + TIE_BREAK;
    const dx = points[at + 2] - points[at];
    const dy = points[at + 3] - points[at + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    const ux = length > 0 ? dx / length : 1;
    const uy = length > 0 ? dy / length : 0;
    const radius = Math.max(width, 1) / 2;
    // Without anti-aliasing, a thin line takes exactly one pixel at each step along its longer axis.
    const hardRadius = width < 1.5 ? Math.max(Math.abs(ux), Math.abs(uy)) / 2 : radius;
    const reach = radius + 0.5;
    const isSmooth = this.#isSmooth;
    const strength = Math.min(1, width);
    const left = Math.max(0, Math.floor(Math.min(x, x + dx) - reach)) | 0;
    const right = Math.min(this.#width - 1, Math.floor(Math.max(x, x + dx) + reach - 0.5));
    const bottom = Math.min(this.#height - 1, Math.floor(Math.max(y, y + dy) + reach - 0.5));
    const isLevel = Math.abs(uy) < TIE_BREAK;
    const slope = isLevel ? 0 : ux / uy;
    const half = isLevel ? Infinity : reach / Math.abs(uy);
    for (let row = Math.max(0, Math.ceil(Math.min(y, y + dy) - reach - 0.5)) | 0; row <= bottom; row++) {
      const py = row + 0.5 - y;
      const center = x + py * slope - 0.5;
      const end = Math.min(right, center + half);
      for (let column = Math.max(left, Math.ceil(center - half)) | 0; column <= end; column++) {
        const px = column + 0.5 - x;
        const along = px * ux + py * uy;
        const aside = py * ux - px * uy;
        const beyond = along < 0 ? (cutStart ? 0 : -along) : along > length && !cutEnd ? along - length : 0;
        const distance = beyond === 0 ? Math.abs(aside) : Math.sqrt(aside * aside + beyond * beyond);
        const fromEnd = Math.min(cutStart ? along : 1, cutEnd ? length - along : 1);
        if (isSmooth) this.#cover(column, row, Math.min(1, reach - distance, Math.max(0, fromEnd + 0.5)) * strength);
        else if (Math.abs(aside) < hardRadius && distance <= radius && fromEnd >= 0) this.#cover(column, row, 1);
      }
    }
  }

  #cover(column: number, row: number, share: number): void {
    const pixel = (row * this.#width + column) | 0;
    const byte = Math.min(255, (255 * share + 0.5) | 0);
    if (byte <= this.#coverage[pixel]) return;
    if (this.#coverage[pixel] === 0) this.#touched[this.#touchedCount++] = pixel;
    this.#coverage[pixel] = byte;
  }
}
