import { type Camera, checkNumber, createFrame, parseColor, type SceneNode } from '@viewplane/core';
import { pack, pixelsOf } from '../shading/blend';
import { inkOf } from '../shading/palette';
import type { Drawing, DrawingLine } from '../visibility/drawing';
import { drawMarks } from '../visibility/lines/draw-marks';
import { paintFaces } from '../visibility/pixels/paint-faces';
import { drawLines } from './draw-lines';
import { type Raster, rasterOfSize } from './raster';
import { RenderCache } from './render-cache';
import { type RasterRendererOptions, type RasterSettings, readRasterSettings } from './settings';
import { StyledRenderer } from './styled-renderer';

export interface HybridRendererOptions extends RasterRendererOptions {
  /** What the faces are painted over, in place of `background`, which then only decides the default colour of lines. */
  underlay?: string;
  /** Multiplies the spacing of a section's hatching, for a device that is coarser than its pixels: 1 by default. */
  hatchScale?: number;
}

/**
 * Faces as pixels, and all else as in a Drawing. Every coordinate, width, dash and size is in the pixels of `faces`.
 */
export interface HybridPicture extends Pick<Drawing, 'lines' | 'markers' | 'labels'> {
  faces: Raster;
  /** The `color` of the items that were given none, and stand against the background. */
  plainInk: string;
}

interface HybridSettings extends RasterSettings {
  /** A packed colour. */
  readonly underlay: number;
  readonly hatchScale: number;
}

const PLACE = 'HybridRenderer';

/**
 * Rasterises the faces, and leaves lines, markers and labels for a back-end to show in its own way.
 * Lines come from the exact engine, so they are the same as in vectors and never fight with the depth buffer.
 */
export class HybridRenderer extends StyledRenderer<HybridRendererOptions, HybridPicture> {
  /** @internal */
  declare protected settings: HybridSettings;
  readonly #cache = new RenderCache();

  constructor(options: HybridRendererOptions = {}) {
    super(options, readHybridSettings);
  }

  /** Returns new pixels each time. To save making them, pass earlier `faces` or an `ImageData` to draw over. */
  render(scene: SceneNode, camera: Camera, reuse?: Raster): HybridPicture {
    const { raster, style, samples, pixelRatio, underlay, hatchScale } = this.settings;
    const renderPass = this.#cache.beginPass(createFrame(scene, camera, raster), style);
    const faces = rasterOfSize(raster, reuse);
    const image = pixelsOf(faces).fill(underlay);
    if (style.fill !== 'none') paintFaces(renderPass, image, underlay, samples);
    const { visible, hidden } = drawLines(renderPass, hatchScale * pixelRatio);
    return {
      faces,
      lines: { visible: scalePens(visible, pixelRatio), hidden: scalePens(hidden, pixelRatio) },
      ...drawMarks(renderPass, pixelRatio),
      plainInk: inkOf(renderPass.palette.plainInk).color,
    };
  }
}

function readHybridSettings(options: HybridRendererOptions): HybridSettings {
  const settings = readRasterSettings(PLACE, options, ['underlay', 'hatchScale']);
  return {
    ...settings,
    underlay: pack(parseColor(options.underlay ?? settings.style.background, `${PLACE}: underlay`)),
    hatchScale: checkNumber(`${PLACE}: hatchScale`, options.hatchScale ?? 1, { above: 0 }),
  };
}

function scalePens(lines: DrawingLine[], factor: number): DrawingLine[] {
  if (factor === 1) return lines;
  return lines.map((line) => ({
    ...line,
    width: line.width * factor,
    dash: line.dash.length === 0 ? line.dash : line.dash.map((length) => length * factor),
  }));
}
