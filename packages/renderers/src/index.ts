export { CanvasRenderer, type CanvasRendererOptions } from './backends/canvas/canvas-renderer';
export type { CanvasLike } from './backends/canvas/canvas-types';
export { writeDxf } from './backends/dxf/write-dxf';
export type { PdfFont } from './backends/pdf/pdf-font';
export { type WritePdfOptions, writePdf } from './backends/pdf/write-pdf';
export { PngRenderer } from './backends/png/png-renderer';
export { writePng } from './backends/png/write-png';
export { SvgRenderer, type SvgRendererOptions } from './backends/svg/svg-renderer';
export { type SvgRendererWithDrafts, withDrafts } from './backends/svg/with-drafts';
export { type WriteSvgOptions, writeSvg } from './backends/svg/write-svg';
export { type CellColor, type TerminalCell, writeCells } from './backends/terminal/cells';
export { type DetectTerminalOptions, detectTerminal } from './backends/terminal/detect-terminal';
export type { TerminalColors, TerminalMode, TerminalRendererOptions } from './backends/terminal/terminal-options';
export { TerminalRenderer } from './backends/terminal/terminal-renderer';
export type { WarningOptions } from './backends/warnings';
export { PageRenderer, type PageRendererOptions } from './drafting/paper/page-renderer';
export type { Units } from './drafting/paper/scale';
export { type Plot, type PlotLayer, type PlotOptions, planPlot } from './drafting/plot/plan-plot';
export { writePlot } from './drafting/plot/write-plot';
export { drawSheet, type Sheet, type SheetView } from './drafting/sheet/draw-sheet';
export type { SheetDimension, SheetNote } from './drafting/sheet/own-annotations';
export type { SheetOptions } from './drafting/sheet/sheet-options';
export type { SheetViewName } from './drafting/sheet/views/aspects';
export {
  createRenderer,
  type Drawing,
  type DrawingFill,
  type DrawingItem,
  type DrawingLabel,
  type DrawingLine,
  type DrawingMarker,
  type DrawingRole,
  dashesOf,
  drawingMetrics,
  type Engines,
  type HybridPicture,
  HybridRenderer,
  type HybridRendererOptions,
  hiddenPen,
  type LineKind,
  type Overlay,
  OverlayRenderer,
  type OverlayRendererOptions,
  Painter,
  type PaintItem,
  type PaintOptions,
  type PaintStroke,
  type Raster,
  RasterRenderer,
  type RasterRendererOptions,
  type RayMap,
  RayMapper,
  type RendererFactory,
  type RendererFactoryWith,
  type RendererOptions,
  type ResolvedEdges,
  type ResolvedFaces,
  type ResolvedFrame,
  type ResolvedLights,
  type ResolvedMaterial,
  type ResolvedMesh,
  resolveEdges,
  resolveFaces,
  resolveFrame,
  type StyleLight,
  type StyleOptions,
  strokeLabels,
  VectorRenderer,
} from './pipeline';
export { type LookName, looks } from './shading/looks';
