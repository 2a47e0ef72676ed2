import { type Camera, type PictureSize, parseColor, type SceneNode, type Vec2 } from '@viewplane/core';
import {
  type DrawingLabel,
  type DrawingLine,
  type DrawingMarker,
  HybridRenderer,
  Painter,
  type Raster,
} from '../../pipeline';
import { pack, pixelsOf } from '../../shading/blend';
import { CELL_HEIGHT, type TerminalSettings } from './terminal-options';

/** A picture whose parts are still apart, because a terminal shows each in its own way. */
export interface Sketch extends PictureSize {
  /** Packed colours, with nothing behind them. */
  readonly faces: Int32Array;
  readonly background: number;
  /** In the order of painting. */
  readonly lines: DrawingLine[];
  readonly markers: DrawingMarker[];
  readonly labels: DrawingLabel[];
  /** The sketch's pixels for each of the style's. */
  readonly pixelRatio: number;
  /** What was given no colour, and stands against the terminal's own background, has this one. */
  readonly plainInk: string | undefined;
  readonly painter: Painter;
}

/** Hatch lines have to be more than a cell apart, or they fill every cell. */
const HATCH_SCALE = 3;

export class Sketcher {
  readonly #engine = new HybridRenderer();
  readonly #painter = new Painter();
  #faces?: Raster;

  /** With `across` by `down` pixels in each cell, and so many samples in each pixel, or as a draft. It is valid until the next. */
  sketch(
    scene: SceneNode,
    camera: Camera,
    settings: TerminalSettings,
    [across, down]: Readonly<Vec2>,
    quality: 1 | 4 | 'draft',
  ): Sketch {
    const { size, style, cellAspect } = settings;
    const width = Math.round(size.width * across);
    const height = Math.round(size.height * down);
    const pixelAspect = (cellAspect * size.width * height) / (size.height * width);
    const background = pack(parseColor(style.background));
    const isClear = background >>> 24 === 0;
    const pixelRatio = down / CELL_HEIGHT;
    this.#engine.configure({
      ...style,
      // An edge finder's curves cost more than all else in a draft, and at this size they look like the mesh's edges.
      edges: quality === 'draft' && typeof style.edges !== 'string' ? 'feature' : style.edges,
      // On black, the ink of what has no colour differs from the ink of the edges of faces, so it can be told later.
      background: isClear ? 'black' : style.background,
      underlay: 'transparent',
      width: width / pixelRatio,
      height: height / pixelRatio,
      pixelAspect,
      pixelRatio,
      antialias: quality === 'draft' ? 1 : quality,
      hatchScale: HATCH_SCALE,
    });
    const { faces, lines, markers, labels, plainInk } =
      quality === 'draft'
        ? this.#engine.draft(scene, camera, 1, this.#faces).picture
        : this.#engine.render(scene, camera, this.#faces);
    this.#faces = faces;
    return {
      width,
      height,
      faces: pixelsOf(faces),
      background,
      lines: lines.hidden.concat(lines.visible),
      markers,
      labels,
      pixelRatio,
      plainInk: isClear && style.lineColor === undefined ? plainInk : undefined,
      painter: this.#painter,
    };
  }
}

/** Packed colours as RGBA bytes, in the same memory. */
export function rasterOf(image: Int32Array, width: number): Raster {
  const data = new Uint8ClampedArray(image.buffer as ArrayBuffer, image.byteOffset, image.byteLength);
  return { width, height: image.length / width, data };
}
