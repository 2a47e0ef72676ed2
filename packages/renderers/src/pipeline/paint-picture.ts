import { parseColor, ViewplaneError } from '@viewplane/core';
import { cutDashes } from '../geometry/dash';
import type { RenderPass } from '../projected/render-pass';
import { pack } from '../shading/blend';
import type { DrawingLabel, DrawingLine } from '../visibility/drawing';
import { drawMarks } from '../visibility/lines/draw-marks';
import { paintFaces } from '../visibility/pixels/paint-faces';
import { Brush } from './brush';
import { drawLines } from './draw-lines';

/** Pixels in rows from the top left, four bytes each: red, green, blue and alpha, not premultiplied. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

/** 8192 × 8192, which takes about 1.1 GiB to draw. */
const MOST_PIXELS = 2 ** 26;

export function checkRasterSize(place: string, width: number, height: number): void {
  if (width * height <= MOST_PIXELS) return;
  const limit = `the limit of ${MOST_PIXELS.toLocaleString('en')} (8192 × 8192)`;
  throw new ViewplaneError(
    'too-large',
    `${place}: ${width} × ${height} pixels is over ${limit}; draw it smaller, or as SVG`,
  );
}

export interface PaintOptions {
  /** In each pixel. With 1 there is no anti-aliasing, of lines either. */
  samples: number;
  /** Pixels for each pixel that the style means: it scales widths, dashes, markers and labels. */
  pixelRatio: number;
}

/**
 * Paints all but the labels, which it returns, since each pixel back-end has its own best way to show text.
 * Lines come from the exact engine, so they are the same as in vectors and never fight with the depth buffer.
 */
export function paintPicture(
  renderPass: RenderPass,
  target: Raster,
  { samples, pixelRatio }: PaintOptions,
): DrawingLabel[] {
  const image = pixelsOf(target);
  const background = pack(parseColor(renderPass.style.background));
  image.fill(background);
  if (renderPass.style.fill !== 'none') paintFaces(renderPass, image, background, samples);
  const { visible, hidden } = drawLines(renderPass, pixelRatio);
  const { markers, labels } = drawMarks(renderPass, pixelRatio);
  const brush = new Brush(image, target.width, samples > 1, renderPass.buffers);
  for (const line of hidden.concat(visible)) paintLine(brush, line, pixelRatio);
  for (const marker of markers) {
    brush.dip(marker);
    brush.mark(marker.x, marker.y, marker.shape, marker.size);
  }
  brush.finish();
  return labels;
}

export function pixelsOf({ width, height, data }: Raster): Int32Array {
  return new Int32Array(data.buffer, data.byteOffset, width * height);
}

export function paintLine(brush: Brush, line: DrawingLine, pixelRatio: number): void {
  const width = line.width * pixelRatio;
  const dash = line.dash.map((length) => length * pixelRatio);
  brush.dip(line);
  // A pattern that repeats within half a pixel could not be seen, and could take without end to cut.
  if (dash.reduce((sum, length) => sum + length, 0) < 0.5) brush.stroke(line.points, width);
  else for (const piece of cutDashes(line.points, dash)) brush.stroke(piece, width, dash.includes(0));
}
