// Downsamples the faces to a terminal's dots with a box filter, and stretches their contrast.
import { over } from '../../../shading/blend';
import { CLEAR, lumaOf, opaque, PLAIN, UNKNOWN_BACKGROUND } from '../colors';
import type { Sketch } from '../sketch';

/** The faces on a coarse grid of dots. Coverage is kept apart from opacity, or thin glass would count as nothing. */
export interface Dots {
  readonly width: number;
  readonly height: number;
  /** The share of each dot that faces cover, from 0 to 1. */
  readonly coverage: Float32Array;
  /** The mean colour of that share, opaque; or `CLEAR`. */
  readonly colors: Int32Array;
  /** What is behind the faces, opaque; or `CLEAR`. */
  readonly background: number;
}

/** The luma below which two colours cannot be told apart in a thin line. */
const DARK = 0.2;

export function shrinkFaces(sketch: Sketch, width: number, height: number): Dots {
  const { faces } = sketch;
  const across = sketch.width / width;
  const down = sketch.height / height;
  const behind = over(sketch.background, (sketch.background >>> 24) / 255, UNKNOWN_BACKGROUND);
  const coverage = new Float32Array(width * height);
  const colors = new Int32Array(width * height);
  for (let dot = 0; dot < colors.length; dot++) {
    const corner = Math.floor(dot / width) * down * sketch.width + (dot % width) * across;
    let count = 0;
    let red = 0;
    let green = 0;
    let blue = 0;
    for (let start = corner; start < corner + down * sketch.width; start += sketch.width) {
      for (let pixel = start; pixel < start + across; pixel++) {
        const alpha = faces[pixel] >>> 24;
        if (alpha === 0) continue;
        const color = alpha === 255 ? faces[pixel] : over(faces[pixel], alpha / 255, behind);
        red += color & 255;
        green += (color >> 8) & 255;
        blue += (color >> 16) & 255;
        count++;
      }
    }
    coverage[dot] = count / (across * down);
    if (count > 0)
      colors[dot] = opaque((red / count + 0.5) | ((green / count + 0.5) << 8) | ((blue / count + 0.5) << 16));
  }
  return { width, height, coverage, colors, background: sketch.background >>> 24 === 0 ? CLEAR : behind };
}

/** The narrowest span of luma that is stretched over all the tones. A narrower one would show only rounding. */
const LEAST_SPAN = 0.25;

/** Takes a colour to a tone from 0 to 1. Characters have few tones, so the picture's own range is spread over them. */
export function toneScale({ colors, coverage }: Dots): (color: number) => number {
  let [darkest, lightest] = [1, 0];
  colors.forEach((color, dot) => {
    if (coverage[dot] < 0.5) return;
    darkest = Math.min(darkest, lumaOf(color));
    lightest = Math.max(lightest, lumaOf(color));
  });
  const span = Math.max(LEAST_SPAN, lightest - darkest);
  const middle = (darkest + lightest) / 2;
  return (color) => Math.max(0, Math.min(1, 0.5 + (lumaOf(color) - middle) / span));
}

/** Whether `test` holds for a dot's neighbour above, below, to the left or to the right. */
export function isBeside({ width, height }: Dots, dot: number, test: (dot: number) => boolean): boolean {
  const column = dot % width;
  if ((column > 0 && test(dot - 1)) || (column < width - 1 && test(dot + 1))) return true;
  return (dot >= width && test(dot - width)) || (dot < width * (height - 1) && test(dot + width));
}

/** What shows of an edge with no face beside it, such as an aerial or a thin rod; or else `CLEAR`. */
export function strayInk(dots: Dots, edges: Int32Array, dot: number): number {
  const { coverage, colors } = dots;
  if (edges[dot] === CLEAR || coverage[dot] >= 0.5 || isBeside(dots, dot, (next) => coverage[next] >= 0.5))
    return CLEAR;
  return colors[dot] || (isBeside(dots, dot, (next) => coverage[next] > 0) ? CLEAR : edgeInk(edges[dot], dots));
}

/** The ink of an edge that has left its faces. It was chosen to show on them, and may not show on the background. */
export function edgeInk(ink: number, { background }: Dots): number {
  if (background === CLEAR) return lumaOf(ink) < DARK ? PLAIN : ink;
  return lumaOf(ink) < DARK && lumaOf(background) < DARK ? opaque(0xffffff) : ink;
}

/** Makes the rows of a grid. */
export function gridOf<T>(columns: number, rows: number, make: (column: number, row: number) => T): T[][] {
  return Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => make(column, row)));
}
