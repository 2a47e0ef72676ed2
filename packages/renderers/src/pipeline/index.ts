// All that a back-end draws with, built in or not. The package exports every name here, and `Engines` hands a plugin
// most of them. scripts/import-rules.mjs keeps the built-in back-ends from reaching past it.
export type { ResolvedLights } from '../shading/lighting';
export type { ResolvedMaterial } from '../shading/palette';
export type { StyleOptions } from '../shading/style';
export type { StyleLight } from '../shading/style-lights';
export type {
  Drawing,
  DrawingFill,
  DrawingItem,
  DrawingLabel,
  DrawingLine,
  DrawingMarker,
  DrawingRole,
  LineKind,
} from '../visibility/drawing';
export { hiddenPen } from '../visibility/lines/pen-set';
export type { PaintStroke } from './brush';
export { createRenderer, type RendererFactory, type RendererFactoryWith } from './create-renderer';
export { dashesOf } from './dashes';
export { drawingMetrics } from './drawing-metrics';
export type { Engines } from './engines';
export { type HybridPicture, HybridRenderer, type HybridRendererOptions } from './hybrid-renderer';
export { type Overlay, OverlayRenderer, type OverlayRendererOptions } from './overlay-renderer';
export { Painter, type PaintItem, type PaintOptions } from './painter';
export type { Raster } from './raster';
export { RasterRenderer } from './raster-renderer';
export { type RayMap, RayMapper } from './ray-mapper';
export { type ResolvedEdges, resolveEdges } from './resolve-edges';
export { type ResolvedFaces, resolveFaces } from './resolve-faces';
export { type ResolvedFrame, type ResolvedMesh, resolveFrame } from './resolve-frame';
export type { RasterRendererOptions, RendererOptions } from './settings';
export { strokeLabels } from './text/stroke-labels';
export { VectorRenderer } from './vector-renderer';
