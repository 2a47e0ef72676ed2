import { type Camera, createFrame, type Frame, type SceneNode } from '@viewplane/core';
import type { Drawing } from '../visibility/drawing';
import { drawMarks } from '../visibility/lines/draw-marks';
import { drawLines, scalePens } from './draw-lines';
import { RenderCache } from './render-cache';
import { type RasterRendererOptions, type RasterSettings, readRasterSettings } from './settings';
import { StyledRenderer } from './styled-renderer';

export type OverlayRendererOptions = Omit<RasterRendererOptions, 'antialias'>;

/** What goes over a picture's faces. Every coordinate, width, dash and size is in real pixels. */
export interface Overlay extends Pick<Drawing, 'lines' | 'markers' | 'labels'> {
  /** Has the faces that the lines belong on. Where an edge finder has refined a mesh, it has the finer one. */
  frame: Frame;
}

/** A `HybridRenderer` without the faces, for a back-end that paints those by itself. */
export class OverlayRenderer extends StyledRenderer<OverlayRendererOptions, Overlay> {
  /** @internal */
  declare protected settings: RasterSettings;
  readonly #cache = new RenderCache();

  constructor(options: OverlayRendererOptions = {}) {
    super(options, (given) => readRasterSettings('OverlayRenderer', given, []));
  }

  render(scene: SceneNode, camera: Camera): Overlay {
    const { raster, style, pixelRatio } = this.settings;
    const frame = createFrame(scene, camera, raster);
    const hasMarks =
      frame.labels.length + frame.markers.length > 0 || frame.meshes.some(({ mesh }) => mesh.points.length);
    if (style.edges === 'none' && !style.hatch && !hasMarks)
      return { frame, lines: { visible: [], hidden: [] }, markers: [], labels: [] };
    const renderPass = this.#cache.beginPass(frame, {
      ...style,
      shadows: style.shadows && (style.fill === 'none' || !!style.hatch),
    });
    const refined = new Map(renderPass.instances.map(({ node, found }) => [node, found?.mesh]));
    const meshes = frame.meshes.map((item) => ({ ...item, mesh: refined.get(item.node) ?? item.mesh }));
    const lines = scalePens(drawLines(renderPass, pixelRatio), pixelRatio);
    return { frame: { ...frame, meshes }, lines, ...drawMarks(renderPass, pixelRatio) };
  }
}
