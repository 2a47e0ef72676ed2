import {
  CanvasRenderer,
  PngRenderer,
  type RasterRendererOptions,
  type Renderer,
  type RendererOptions,
  SvgRenderer,
  TerminalRenderer,
  type TerminalRendererOptions,
  withDrafts,
} from 'viewplane';
import { WebGlRenderer } from 'viewplane/webgl';

/** A back-end, and its renderer's options. */
export type Output =
  | { kind: 'canvas'; options: RasterRendererOptions & { mode: 'pixels' | 'paths' } }
  | { kind: 'png' | 'webgl'; options: RasterRendererOptions }
  | { kind: 'svg'; options: RendererOptions }
  | { kind: 'terminal'; options: TerminalRendererOptions };

/** The page and its workers both make their back-ends from here. */
export const BACK_ENDS: Readonly<Record<Output['kind'], () => Renderer>> = {
  canvas: () => new CanvasRenderer(),
  webgl: () => new WebGlRenderer(),
  png: () => new PngRenderer(),
  svg: () => withDrafts(new SvgRenderer()),
  terminal: () => new TerminalRenderer(),
};
