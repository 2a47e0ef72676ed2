// The options that back-ends share, and their checks.
import { checkNumber, checkOptions, type PictureSize, ViewplaneError } from '@viewplane/core';
import { invalid } from '@viewplane/core/internal';
import { readStyle, STYLE_KEYS, type Style, type StyleOptions } from '../shading/style';

export { readStyle, STYLE_KEYS };

export interface RendererOptions extends StyleOptions {
  /** In pixels: 800 by 600 by default. */
  width?: number;
  height?: number;
  /** A pixel's width over its height on the device: 1 by default. Widths, dashes and markers take pixels as square. */
  pixelAspect?: number;
}

export interface RasterRendererOptions extends RendererOptions {
  /** Samples in each pixel. True, the default, is 4, and false is 1. */
  antialias?: boolean | 1 | 4 | 8 | 16;
  /** Real pixels for each pixel of `width`, `height` and the style: 1 by default, and 2 for a sharp screen. */
  pixelRatio?: number;
}

/** The keys of `RendererOptions`. */
export const RENDERER_KEYS: readonly string[] = ['width', 'height', 'pixelAspect', ...STYLE_KEYS];

/** What a back-end makes of its options. */
export interface Settings {
  readonly size: PictureSize;
  readonly style: Style;
}

export interface RasterSettings extends Settings {
  /** In real pixels. */
  readonly raster: PictureSize;
  /** In each pixel. With 1 there is no anti-aliasing, of lines either. */
  readonly samples: 1 | 4 | 8 | 16;
  readonly pixelRatio: number;
}

/** Checks the options that all back-ends share, and that there are none besides them and `ownKeys`. */
export function readSettings(place: string, options: RendererOptions, ownKeys: readonly string[]): Settings {
  checkOptions(place, options, [...RENDERER_KEYS, ...ownKeys]);
  const size: PictureSize = {
    width: checkNumber(`${place}: width`, options.width ?? 800, { above: 0 }),
    height: checkNumber(`${place}: height`, options.height ?? 600, { above: 0 }),
  };
  if (options.pixelAspect !== undefined)
    size.pixelAspect = checkNumber(`${place}: pixelAspect`, options.pixelAspect, { above: 0 });
  return { size, style: readStyle(place, options) };
}

export function readRasterSettings(
  place: string,
  options: RasterRendererOptions,
  ownKeys: readonly string[],
): RasterSettings {
  const settings = readSettings(place, options, ['antialias', 'pixelRatio', ...ownKeys]);
  const pixelRatio = checkNumber(`${place}: pixelRatio`, options.pixelRatio ?? 1, { above: 0 });
  const raster = realSize(place, settings.size, pixelRatio);
  return { ...settings, raster, pixelRatio, samples: readSamples(place, options.antialias) };
}

/** Settings as an engine's options. Every key is there, so configuring an engine with them leaves none as it was. */
export function engineOptions({ size: { width, height, pixelAspect }, style }: Settings): RendererOptions {
  return { width, height, pixelAspect, ...style };
}

/** In real pixels: the size of a draft, of a picture that has `raster`. */
export function draftSize(place: string, raster: PictureSize, detail: number): PictureSize {
  return realSize(place, raster, checkNumber(`${place}.draft: detail`, detail, { above: 0, max: 1 }));
}

/** 8192 × 8192, which takes about 1.1 GiB to draw. */
const MOST_PIXELS = 2 ** 26;

/** In real pixels. Refuses a picture that is too large to draw. */
export function realSize(place: string, size: PictureSize, pixelRatio: number): PictureSize {
  const [width, height] = [size.width, size.height].map((side) => Math.max(1, Math.round(side * pixelRatio)));
  if (width * height <= MOST_PIXELS) return { ...size, width, height };
  const limit = `the limit of ${MOST_PIXELS.toLocaleString('en')} (8192 × 8192)`;
  throw new ViewplaneError(
    'too-large',
    `${place}: ${width} × ${height} pixels is over ${limit}; draw it smaller, or as SVG`,
  );
}

function readSamples(place: string, antialias: RasterRendererOptions['antialias'] = true): RasterSettings['samples'] {
  if (![true, false, 1, 4, 8, 16].includes(antialias))
    throw invalid(`${place}: antialias`, 'true, false, 1, 4, 8 or 16', antialias);
  return antialias === true ? 4 : antialias || 1;
}
