import { type Camera, createFrame, type Draft, type Pixels, type SceneNode } from '@viewplane/core';
import { unset } from '@viewplane/core/internal';
import type { Drawing, DrawingLabel } from '../visibility/drawing';
import type { PaintStroke } from './brush';
import { dashesOf } from './dashes';
import { drawingMetrics } from './drawing-metrics';
import { type HybridPicture, HybridRenderer, type HybridRendererOptions } from './hybrid-renderer';
import { Painter, type PaintItem, type PaintOptions } from './painter';
import type { Raster } from './raster';
import { RasterRenderer } from './raster-renderer';
import { type ResolvedFrame, resolveFrame } from './resolve-frame';
import { type RasterRendererOptions, type RendererOptions, readSettings } from './settings';
import { strokeLabels } from './text/stroke-labels';
import { VectorRenderer } from './vector-renderer';

/** All that the built-in back-ends draw with, set to a back-end's options. `changes` replace some, for one call. */
export interface Engines {
  draw(scene: SceneNode, camera: Camera, changes?: RendererOptions): Drawing;
  /** Draws over `reuse`, where that has the picture's size. */
  rasterize(scene: SceneNode, camera: Camera, changes: RasterRendererOptions | undefined, reuse?: Raster): Raster;
  rasterize(scene: SceneNode, camera: Camera, changes?: RasterRendererOptions): Raster;
  /** As `HybridRenderer`: the faces as pixels, with the lines, markers and labels apart. */
  hybrid(scene: SceneNode, camera: Camera, changes?: HybridRendererOptions, reuse?: Raster): HybridPicture;
  /** As `RasterRenderer.draft`, for a back-end's own `draft`. */
  draft(
    scene: SceneNode,
    camera: Camera,
    detail: number,
    changes?: RasterRendererOptions,
  ): Draft<Raster> & { readonly pixels: Raster };
  /** As `resolveFrame`, for a back-end with an engine of its own. */
  frame(scene: SceneNode, camera: Camera, changes?: RendererOptions): ResolvedFrame;
  /** As `Painter.paint`. */
  paint(target: Pixels, items: readonly PaintItem[], options?: PaintOptions): void;
  strokeLabels(labels: readonly Omit<DrawingLabel, 'node'>[]): PaintStroke[];
  dashesOf(line: { readonly points: readonly number[]; readonly dash: readonly number[] }): number[][];
  readonly drawingMetrics: typeof drawingMetrics;
}

/** Returns what makes `Engines` that follow some options. All that it makes share their buffers and caches. */
export function enginePool(): (options: () => RendererOptions) => Engines {
  const vector = keeper(() => new VectorRenderer());
  const raster = keeper(() => new RasterRenderer());
  const hybrid = keeper(() => new HybridRenderer());
  const painter = new Painter();
  return (options) => ({
    draw: (scene, camera, changes) => vector({ ...options(), ...changes }).render(scene, camera),
    rasterize: (scene: SceneNode, camera: Camera, changes?: RasterRendererOptions, reuse?: Raster) =>
      raster({ ...options(), ...changes }).render(scene, camera, reuse),
    hybrid: (scene, camera, changes, reuse) => hybrid({ ...options(), ...changes }).render(scene, camera, reuse),
    draft: (scene, camera, detail, changes) => raster({ ...options(), ...changes }).draft(scene, camera, detail),
    frame(scene, camera, changes) {
      const { size, style } = readSettings('frame', { ...options(), ...changes }, []);
      return resolveFrame(createFrame(scene, camera, size), style);
    },
    paint: (target, items, given) => painter.paint(target, items, given),
    strokeLabels,
    dashesOf,
    drawingMetrics,
  });
}

/** Makes an engine when it is first asked for, and sets it to exactly the options of each call. */
function keeper<Engine extends { readonly options: object; configure(changes: object): unknown }>(
  make: () => Engine,
): (options: object) => Engine {
  let engine: Engine | undefined;
  return (options) => {
    engine ??= make();
    const defaults = unset(engine.options);
    engine.configure({ ...defaults, ...options });
    return engine;
  };
}
