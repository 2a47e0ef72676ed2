export { CanvasRenderer, type CanvasRendererOptions } from './backends/canvas/canvas-renderer';
export type { CanvasLike } from './backends/canvas/canvas-types';
export { PngRenderer } from './backends/png/png-renderer';
export { writePng } from './backends/png/write-png';
export { SvgRenderer, type SvgRendererOptions } from './backends/svg/svg-renderer';
export { type WriteSvgOptions, writeSvg } from './backends/svg/write-svg';
export { type CellColor, type TerminalCell, writeCells } from './backends/terminal/cells';
export { type DetectTerminalOptions, detectTerminal } from './backends/terminal/detect-terminal';
export type { TerminalColors, TerminalMode, TerminalRendererOptions } from './backends/terminal/terminal-options';
export { TerminalRenderer } from './backends/terminal/terminal-renderer';
export { PageRenderer, type PageRendererOptions } from './drafting/paper/page-renderer';
export type { Units } from './drafting/paper/scale';
export { type Plot, type PlotLayer, type PlotOptions, planPlot } from './drafting/plot/plan-plot';
export { writePlot } from './drafting/plot/write-plot';
export { drawSheet, type Sheet, type SheetView } from './drafting/sheet/draw-sheet';
export type { SheetOptions } from './drafting/sheet/sheet-options';
export type { SheetViewName } from './drafting/sheet/views';
export { createRenderer, type Engines, type RendererFactory } from './pipeline/create-renderer';
export type { Raster } from './pipeline/paint-picture';
export { RasterRenderer, type RasterRendererOptions } from './pipeline/raster-renderer';
export type { RendererOptions } from './pipeline/styled-renderer';
export { VectorRenderer } from './pipeline/vector-renderer';
export type { StyleOptions } from './shading/style';
export type {
  Drawing,
  DrawingFill,
  DrawingItem,
  DrawingLabel,
  DrawingLine,
  DrawingMarker,
  DrawingRole,
} from './visibility/drawing';
