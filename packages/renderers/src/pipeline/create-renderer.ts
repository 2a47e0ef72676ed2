import type { Camera, PictureSize, Renderer, SceneNode } from '@viewplane/core';
import { invalid } from '@viewplane/core/internal';
import type { StyleOptions } from '../shading/style';
import type { Drawing } from '../visibility/drawing';
import type { Raster } from './paint-picture';
import { RasterRenderer, type RasterRendererOptions } from './raster-renderer';
import { type RendererOptions, readSettings } from './styled-renderer';
import { VectorRenderer } from './vector-renderer';

/** The two visibility engines, set to a back-end's options. `changes` replace some of those, for one call. */
export interface Engines {
  draw(scene: SceneNode, camera: Camera, changes?: RendererOptions): Drawing;
  rasterize(scene: SceneNode, camera: Camera, changes?: RasterRendererOptions): Raster;
}

/**
 * A plugin's back-end. It is handed the engines, so it needs no import from us at run time. The options are the size,
 * and as much of the style as the user gave. One that draws at another size says so in its `size`.
 */
export type RendererFactory<Output = unknown> = (
  options: StyleOptions & { width: number; height: number },
  engines: Engines,
) => Renderer<Output>;

/** Makes a plugin's back-end for a program, as `--plugin` does for the command. */
export function createRenderer<Output>(
  factory: RendererFactory<Output>,
  options: RendererOptions = {},
): Renderer<Output> & { readonly size: PictureSize } {
  if (typeof factory !== 'function')
    throw invalid('createRenderer: the factory', "one of a plugin's renderers", factory);
  const { width, height } = readSettings('createRenderer', options, []).size;
  const renderer = factory({ ...options, width, height }, enginesFor({ ...options }));
  if (typeof renderer?.render !== 'function') {
    throw invalid("createRenderer: the factory's result", '{ render(scene, camera) }', renderer);
  }
  return {
    get size() {
      return renderer.size ?? { width, height };
    },
    render: (scene, camera) => renderer.render(scene, camera),
  };
}

function enginesFor(options: RendererOptions): Engines {
  const vector = keeper((given: RendererOptions) => new VectorRenderer(given));
  const raster = keeper((given: RasterRendererOptions) => new RasterRenderer(given));
  return {
    draw: (scene, camera, changes) => vector({ ...options, ...changes }).render(scene, camera),
    rasterize: (scene, camera, changes) => raster({ ...options, ...changes }).render(scene, camera),
  };
}

/** Keeps an engine, with its buffers, for as long as its options stay the same. */
function keeper<Options, Engine>(make: (options: Options) => Engine): (options: Options) => Engine {
  let kept: { key: string; engine: Engine } | undefined;
  return (options) => {
    const key = JSON.stringify(options);
    if (kept?.key !== key) kept = { key, engine: make(options) };
    return kept.engine;
  };
}
