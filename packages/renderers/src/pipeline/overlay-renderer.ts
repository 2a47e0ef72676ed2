import { type Camera, createFrame, type Frame, type SceneNode } from '@viewplane/core';
import { shadedMesh } from '../projected/shading-normals';
import { pixelsOf } from '../shading/blend';
import type { Drawing } from '../visibility/drawing';
import { drawMarks } from '../visibility/lines/draw-marks';
import { paintOcclusion } from '../visibility/pixels/paint-occlusion';
import { drawLines, scalePens } from './draw-lines';
import { type Raster, rasterOfSize } from './raster';
import { RenderCache } from './render-cache';
import { type RasterRendererOptions, type RasterSettings, readRasterSettings } from './settings';
import { StyledRenderer } from './styled-renderer';

export type OverlayRendererOptions = Omit<RasterRendererOptions, 'antialias'>;

/** What goes over a picture's faces. Every coordinate, width, dash and size is in real pixels. */
export interface Overlay extends Pick<Drawing, 'lines' | 'markers' | 'labels'> {
  /** Has the faces that the lines belong on. Where an edge finder has refined a mesh, it has the finer one. */
  frame: Frame;
  /** Only in a style with `occlusion`: black, with some alpha. Paint it over the faces, and leave their alpha as it is. */
  occlusion?: Raster;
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
    const isOccluded = style.occlusion && style.fill !== 'none';
    if (style.edges === 'none' && !isOccluded && !style.hatch && !hasMarks)
      return { frame, lines: { visible: [], hidden: [] }, markers: [], labels: [] };
    const renderPass = this.#cache.beginPass(frame, {
      ...style,
      shadows: style.shadows && (style.fill === 'none' || !!style.hatch),
    });
    const refined = new Map(renderPass.instances.map((instance) => [instance.node, shadedMesh(instance, style)]));
    const meshes = frame.meshes.map((item) => ({ ...item, mesh: refined.get(item.node) ?? item.mesh }));
    const occlusion = isOccluded ? rasterOfSize(raster) : undefined;
    if (occlusion) paintOcclusion(renderPass, pixelsOf(occlusion));
    const lines = scalePens(drawLines(renderPass, pixelRatio), pixelRatio);
    return {
      frame: { ...frame, meshes },
      ...(occlusion && { occlusion }),
      lines,
      ...drawMarks(renderPass, pixelRatio),
    };
  }
}
