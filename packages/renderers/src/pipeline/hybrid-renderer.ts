import { type Camera, checkNumber, createFrame, type Draft, parseColor, type SceneNode } from '@viewplane/core';
import type { RenderPass } from '../projected/render-pass';
import { pack, pixelsOf } from '../shading/blend';
import { inkOf } from '../shading/palette';
import type { Drawing } from '../visibility/drawing';
import { draftEdges } from '../visibility/lines/draw-edges';
import { drawMarks } from '../visibility/lines/draw-marks';
import type { DepthBuffer } from '../visibility/pixels/depth-buffer';
import { DepthVisibility } from '../visibility/pixels/depth-visibility';
import { findDepths, paintFaces } from '../visibility/pixels/paint-faces';
import { drawLines, scalePens } from './draw-lines';
import { type Raster, rasterOfSize } from './raster';
import { RenderCache } from './render-cache';
import { draftSize, type RasterRendererOptions, type RasterSettings, readRasterSettings } from './settings';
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

/** A line under a pixel wide is painted fainter, so a coarse draft scales its lines and labels down no further. */
const FAINTEST = 0.5;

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
    const lines = drawLines(renderPass, hatchScale * pixelRatio, false, pixelRatio);
    return assemble(renderPass, faces, lines, pixelRatio);
  }

  /**
   * A quick picture, whose sides are `detail` times as long. It has no anti-aliasing, intersections or hatching, its
   * lines are tested against the z-buffer, and the caps of a section that has moved are rough.
   */
  draft(scene: SceneNode, camera: Camera, detail: number, reuse?: Raster): Draft<HybridPicture> {
    const { style, pixelRatio, underlay } = this.settings;
    const raster = draftSize(PLACE, this.settings.raster, detail);
    const renderPass = this.#cache.beginPass(createFrame(scene, camera, raster, { draft: true }), style);
    const [projected] = renderPass.projectedScenes;
    const faces = rasterOfSize(raster, reuse);
    const image = pixelsOf(faces).fill(underlay);
    const unpainted = (): DepthBuffer | undefined => (projected.octant ? undefined : findDepths(projected));
    const depths = style.fill === 'none' ? unpainted() : paintFaces(renderPass, image, underlay, 1);
    const visibility = depths && new DepthVisibility(depths, projected);
    const magnify = Math.max(pixelRatio * detail, Math.min(pixelRatio, FAINTEST));
    const lines = style.edges === 'none' ? { visible: [], hidden: [] } : draftEdges(renderPass, magnify, visibility);
    return { picture: assemble(renderPass, faces, lines, magnify, visibility) };
  }
}

function assemble(
  renderPass: RenderPass,
  faces: Raster,
  lines: Drawing['lines'],
  magnify: number,
  visibility?: DepthVisibility,
): HybridPicture {
  return {
    faces,
    lines: scalePens(lines, magnify),
    ...drawMarks(renderPass, magnify, visibility),
    plainInk: inkOf(renderPass.palette.plainInk).color,
  };
}

function readHybridSettings(options: HybridRendererOptions): HybridSettings {
  const settings = readRasterSettings(PLACE, options, ['underlay', 'hatchScale']);
  return {
    ...settings,
    underlay: pack(parseColor(options.underlay ?? settings.style.background, `${PLACE}: underlay`)),
    hatchScale: checkNumber(`${PLACE}: hatchScale`, options.hatchScale ?? 1, { above: 0 }),
  };
}
