import { type Camera, checkNumber, createFrame, type PictureSize, type SceneNode } from '@viewplane/core';
import { invalid } from '@viewplane/core/internal';
import { Brush } from './brush';
import { checkRasterSize, type PaintOptions, paintPicture, pixelsOf, type Raster } from './paint-picture';
import { RenderCache } from './render-cache';
import { type RendererOptions, readSettings, type Settings, StyledRenderer } from './styled-renderer';
import { paintLabels } from './text/paint-labels';

export interface RasterRendererOptions extends RendererOptions {
  /** Samples in each pixel. True, the default, is 4, and false is 1. */
  antialias?: boolean | 1 | 4 | 8 | 16;
  /** Real pixels for each pixel of `width`, `height` and the style: 1 by default, and 2 for a sharp screen. */
  pixelRatio?: number;
}

export interface RasterSettings extends Settings, PaintOptions {
  /** In real pixels. */
  readonly raster: PictureSize;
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

/** In real pixels. Refuses a picture that is too large to draw. */
export function realSize(place: string, size: PictureSize, pixelRatio: number): PictureSize {
  const [width, height] = [size.width, size.height].map((side) => Math.max(1, Math.round(side * pixelRatio)));
  checkRasterSize(place, width, height);
  return { width, height };
}

function readSamples(place: string, antialias: RasterRendererOptions['antialias'] = true): number {
  if (![true, false, 1, 4, 8, 16].includes(antialias))
    throw invalid(`${place}: antialias`, 'true, false, 1, 4, 8 or 16', antialias);
  return antialias === true ? 4 : antialias || 1;
}

/** Draws pixels. A new pixel back-end only has to read them. */
export class RasterRenderer extends StyledRenderer<RasterRendererOptions, Raster> {
  /** @internal */
  declare protected settings: RasterSettings;
  readonly #cache = new RenderCache();

  constructor(options: RasterRendererOptions = {}) {
    super(options, (given) => readRasterSettings('RasterRenderer', given, []));
  }

  /** Returns new pixels each time. To save making them, pass an earlier result or an `ImageData` to draw over. */
  render(scene: SceneNode, camera: Camera, reuse?: Raster): Raster {
    return paintRaster(this.#cache, scene, camera, this.settings, reuse);
  }
}

/** The whole picture, with its labels in the built-in font. */
export function paintRaster(
  cache: RenderCache,
  scene: SceneNode,
  camera: Camera,
  settings: RasterSettings,
  reuse?: Raster,
): Raster {
  const renderPass = cache.beginPass(createFrame(scene, camera, settings.raster), settings.style);
  const target = rasterOfSize(settings.raster, reuse);
  const labels = paintPicture(renderPass, target, settings);
  paintLabels(new Brush(pixelsOf(target), target.width, settings.samples > 1, renderPass.buffers), labels);
  return target;
}

/** `reuse` where it has the size, or else a new raster. */
function rasterOfSize({ width, height }: PictureSize, reuse?: Raster): Raster {
  const fits = reuse?.width === width && reuse.height === height && reuse.data.length === 4 * width * height;
  return fits ? reuse : { width, height, data: new Uint8ClampedArray(4 * width * height) };
}
