import { type Camera, createFrame, type PictureSize, parseColor, type SceneNode, type Vec2 } from '@viewplane/core';
import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import { drawLines } from '../../pipeline/draw-lines';
import { RenderCache } from '../../pipeline/render-cache';
import { pack } from '../../shading/blend';
import type { Style } from '../../shading/style';
import type { DrawingLabel, DrawingLine, DrawingMarker } from '../../visibility/drawing';
import { drawMarks } from '../../visibility/lines/draw-marks';
import { paintFaces } from '../../visibility/pixels/paint-faces';
import { CELL_HEIGHT, type TerminalSettings } from './terminal-options';

/** A picture whose parts are still apart, because a terminal shows each in its own way. */
export interface Sketch extends PictureSize {
  /** Packed colours, with nothing behind them. */
  readonly faces: Int32Array;
  readonly background: number;
  /** In the order of painting. Their widths and dashes are still in the style's pixels. */
  readonly lines: DrawingLine[];
  readonly markers: DrawingMarker[];
  readonly labels: DrawingLabel[];
  /** The sketch's pixels for each of the style's. */
  readonly pixelRatio: number;
  /** What was given no colour, and stands against the terminal's own background, has this one. */
  readonly plainInk: string | undefined;
  readonly buffers: ScratchBuffers;
}

export class Sketcher {
  readonly #cache = new RenderCache();
  #styles?: { given: Style; used: Style };

  /** With `across` by `down` pixels in each cell. It is valid until the next. */
  sketch(
    scene: SceneNode,
    camera: Camera,
    settings: TerminalSettings,
    [across, down]: Readonly<Vec2>,
    samples: number,
  ): Sketch {
    const { size, style, cellAspect } = settings;
    const width = Math.round(size.width * across);
    const height = Math.round(size.height * down);
    const pixelAspect = (cellAspect * size.width * height) / (size.height * width);
    const background = pack(parseColor(style.background));
    const isClear = background >>> 24 === 0;
    // On black, the ink of what has no colour differs from the ink of the edges of faces, so it can be told later.
    if (this.#styles?.given !== style)
      this.#styles = { given: style, used: isClear ? { ...style, background: 'black' } : style };
    const renderPass = this.#cache.beginPass(
      createFrame(scene, camera, { width, height, pixelAspect }),
      this.#styles.used,
    );
    const { buffers } = renderPass;
    const faces = buffers
      .take('sketch', Int32Array, width * height)
      .subarray(0, width * height)
      .fill(0);
    if (style.fill !== 'none') paintFaces(renderPass, faces, 0, samples);
    const pixelRatio = down / CELL_HEIGHT;
    // Hatch lines have to be more than a cell apart, or they fill every cell.
    const { hidden, visible } = drawLines(renderPass, 3 * pixelRatio);
    const plainInk = isClear && style.lineColor === undefined ? renderPass.palette.plainInk : undefined;
    const lines = hidden.concat(visible);
    return {
      width,
      height,
      faces,
      background,
      lines,
      ...drawMarks(renderPass, pixelRatio),
      pixelRatio,
      plainInk,
      buffers,
    };
  }
}
