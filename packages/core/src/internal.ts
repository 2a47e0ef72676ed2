// What the other Viewplane packages share with core. It is no part of the public API, and may change in any release.
export { type BindShape, deform } from './animation/deform';
export { readKeyframes } from './animation/keyframes';
export { type ClipData, type DeformedMesh, type Deformer, Rig } from './animation/rig';
export { FEATURE, SILHOUETTE } from './edges/edge-rules';
export { checkBoolean, checkDirection, checkFunction, checkString, describe, invalid, isList } from './input/checks';
export { messageOf, printable } from './input/printable';
export { suggest } from './input/suggest';
export { unset } from './input/unset';
export { type BackFaceProof, backFaceProofOf } from './intersection/back-face-proof';
export { itemBvhOf, overlapMask, transformBoxes, visitBvhPairs } from './intersection/bvh-pairs';
export { mutualIntersections, selfIntersections } from './intersection/intersect-meshes';
export type { Segments } from './intersection/intersect-triangles';
export { checkColor } from './look/color';
export { encodePng, joinPngChunks } from './look/encode-png';
export { checkMaterial, checkPixels, mapTextures, TEXTURE_KEYS, texturesOf } from './look/material';
export { toLinear, toSrgb } from './look/srgb';
export { cosDegrees, sinDegrees } from './math/angles';
export { boundsOf, centerOf, cornersOfBounds, diagonalOf } from './math/bounds';
export { makeCrc32 } from './math/crc32';
export {
  column,
  determinant,
  fromColumns,
  identity,
  invert,
  multiply,
  normalMatrix,
  transformDirection,
  transformPoint,
  transformPoints,
} from './math/matrices';
export { sample } from './math/sample';
export { CONTACT, PARALLEL, ROUNDING, SPECK } from './math/tolerances';
export { findRoot, makeSets, union } from './math/union-find';
export { MILLIMETRES } from './math/units';
export { add, addScaled, cross, dot, length, normalize, scale, subtract, vectorAt } from './math/vectors';
export { drawnPositions } from './mesh/measures';
export type { MeshTables } from './mesh/mesh-tables';
export { contactShare } from './mesh/quantization';
export { mixHash, tableSize } from './mesh/weld';
export { cutsOf } from './scene/cut';
export { checkScene, drawnPoints, visibleNodes } from './scene/drawn-points';
export { normalOf } from './scene/section-planes';
export type { Arc } from './surfaces/arcs';
export type { Boundary } from './surfaces/boundaries';
export { extentAlong } from './surfaces/extent';
export { boundariesOf } from './surfaces/surface-model';
export { adjacencyOf } from './topology/adjacency';
export { dihedralCosine, nextCorner } from './topology/half-edges';
export { countRepairs, type Repairs } from './topology/repairs';
export { stitchedOf } from './topology/stitch';
export { around, asTriangles, openSides, triangleNeighbours } from './topology/triangle-neighbours';
export { weldWithin } from './topology/weld-within';
export type { CurvedLens } from './viewing/curved-lens';
export { envelopeOf, prismAround } from './viewing/envelope';
export { frameOf, meshMaterialsOf } from './viewing/frame';
export { combine, evaluate, head } from './viewing/linear-lens';
export { checkProjectionShape } from './viewing/projection';
export { handOver, takeOver } from './worker/hand-over';
export { type PostedOptions, postOptions, receiveOptions } from './worker/posted-options';
export { Remote, WorkerFailure } from './worker/remote';
export { serve } from './worker/serve';
export { warnOfFailure } from './worker/warning';
