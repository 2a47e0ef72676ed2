export type { CameraMove, CameraMoveLike, CameraPose, Easing } from './animation/camera-move';
export { Clip, type ClipOptions, clipsOf, type Track } from './animation/clip';
export { type FlyPastOptions, flyPast } from './animation/fly-past';
export type { Keyframes } from './animation/keyframes';
export { type TransitionEnd, type TransitionOptions, transition } from './animation/transition';
export { type TurntableOptions, turntable } from './animation/turntable';
export { listenForInput } from './controls/dom-input';
export type { Input, KeyInput, PointerInput, WheelInput } from './controls/input';
export type { ControlLimits } from './controls/limits';
export { type ControlSubject, OrbitControls, type OrbitControlsOptions } from './controls/orbit-controls';
export { TerminalInputParser } from './controls/terminal-input';
export type { EdgeFinder, EdgeView, FoundEdges, FoundLine, FoundSurfaces, PlacedFace } from './edges/edge-finder';
export { type SurfaceEdgesOptions, surfaceEdges } from './edges/surface-edges';
export { checkChoice, checkNumber, checkOptions, checkVector, type NumberRange } from './input/checks';
export { type ErrorCode, ViewplaneError } from './input/viewplane-error';
export { formatColor, parseColor, type Rgba } from './look/color';
export type { Material, Pixels, TextureWrap } from './look/material';
export { textureVersion } from './look/texture-version';
export { degrees, radians } from './math/angles';
export type { Bounds } from './math/bounds';
export type { Mat4 } from './math/matrices';
export type { Vec2, Vec3, Vec4, VectorLike } from './math/vectors';
export type { EdgeTable } from './mesh/edge-table';
export { Mesh, type MeshEdge, type MeshFace } from './mesh/mesh';
export type { MeshReport } from './mesh/mesh-report';
export type { FaceList, MeshOptions } from './mesh/mesh-tables';
export type { Triangles } from './mesh/triangulate';
export { type PickOptions, pick, type RaycastOptions, raycast } from './picking/pick';
export { type EdgeHit, pickEdge, pickVertex, type SnapOptions, type VertexHit } from './picking/snap';
export type { Draft, Renderer } from './plugin';
export {
  Label,
  type LabelAlign,
  type LabelOptions,
  Marker,
  type MarkerOptions,
  type MarkerShape,
} from './scene/annotations';
export type { Cap, Cut } from './scene/cut';
export { Ground, type GroundOptions } from './scene/ground';
export type { Hit } from './scene/hit';
export {
  AmbientLight,
  DirectionalLight,
  type DirectionalLightOptions,
  type Light,
  type LightOptions,
  PointLight,
  type PointLightOptions,
} from './scene/lights';
export { mergeMeshes } from './scene/merge-meshes';
export { MeshNode, type MeshNodeOptions } from './scene/mesh-node';
export type {
  ChangeEvent,
  ChildEvent,
  NodeEvent,
  NodeEvents,
  NodePointerEvent,
  PointerButton,
  PointerDetails,
  PointerEventType,
} from './scene/node-events';
export type { SceneNodeOptions } from './scene/node-options';
export type { Pose } from './scene/pose';
export { Scene } from './scene/scene';
export { type NodeKind, SceneNode } from './scene/scene-node';
export { Section, type SectionOptions } from './scene/section';
export type { UserData } from './scene/user-data';
export { type ExtrusionOptions, extrusion } from './shapes/extrusion';
export { type LatheOptions, lathe } from './shapes/lathe';
export { type AxesOptions, axes, type GridOptions, grid, type PolylineOptions, polyline } from './shapes/lines';
export { type BoxOptions, box, type TetrahedronOptions, tetrahedron } from './shapes/polyhedra';
export {
  type PlaneOptions,
  plane,
  type QuadMeshOptions,
  quadMesh,
  type TriangleStripOptions,
  triangleStrip,
} from './shapes/quad-grids';
export {
  type ConeOptions,
  type CylinderOptions,
  cone,
  cylinder,
  type SphereOptions,
  sphere,
  type TorusOptions,
  torus,
} from './shapes/round-solids';
export { findSurfaces } from './surfaces/find-surfaces';
export type {
  ConeSurface,
  CylinderSurface,
  FreeformSurface,
  PlaneSurface,
  RevolvedSurface,
  SphereSurface,
  Surface,
  SurfaceBase,
  Surfaces,
  TorusSurface,
} from './surfaces/surface';
export { Anchor, type AnchorOptions, type AnchorState } from './tools/anchor';
export { type DimensionOptions, dimension } from './tools/dimension';
export { ExplodedView } from './tools/exploded-view';
export { type Measurement, MeasureTool, type MeasureToolOptions } from './tools/measure-tool';
export type { PlayOptions } from './viewer/playback';
export type { ViewerScheduler } from './viewer/scheduler';
export { Viewer } from './viewer/viewer';
export type { ViewerEvents, ViewerOptions } from './viewer/viewer-options';
export { Camera } from './viewing/camera';
export type { CameraOptions, ViewDirection, ViewPlaneOptions } from './viewing/camera-options';
export type { DepthRange } from './viewing/clip-matrix';
export type { FitOptions } from './viewing/fit';
export { createFrame, type Frame, type FrameItem, type FrameMesh, type FrameOptions } from './viewing/frame';
export type { Ray } from './viewing/lens';
export type {
  CurvedDomain,
  CurvedProjection,
  LinearProjection,
  Projection,
  ProjectionContext,
  ProjectionFactory,
} from './viewing/projection';
export type { PictureSize, VanishingPoint, View } from './viewing/view';
export type { WorkerLike, WorkerPort } from './worker/port';
export { type ServeRendererOptions, serveRenderer } from './worker/serve-renderer';
export type { WorkerWarning } from './worker/warning';
export { WorkerRenderer, type WorkerRendererOptions } from './worker/worker-renderer';
