// three.js measures dashes, and points in perspective, in space. Ours are in pixels, so each object's are measured at
// its centre.
import { type Bounds, type Material, type MeshNode, radians } from '@viewplane/core';
import { centerOf, column, diagonalOf, dot, length, normalize, subtract } from '@viewplane/core/internal';
import type { ThreeCamera, ThreeMaterial } from './three-types';

/** How the scene is expected to be seen. */
export interface Sight {
  camera: ThreeCamera | undefined;
  /** Of the picture, in pixels. */
  height: number;
  bounds: Bounds;
}

/** Without a camera, the scene is taken to fill the picture of three's default one, which has this field of view. */
const DEFAULT_FOV = 50;

export function hasSizes({ isLineDashedMaterial, isPointsMaterial }: ThreeMaterial): boolean {
  return Boolean(isLineDashedMaterial || isPointsMaterial);
}

/** The fields of a node's material that are in pixels. */
export function sizesOf(source: ThreeMaterial, node: MeshNode, sight: Sight): Material {
  const { size = 1, sizeAttenuation, dashSize = 0, gapSize = 0, scale = 1 } = source;
  const { depth, focal } = opticsAt(node.worldBounds() ?? sight.bounds, sight);
  const half = sight.height / 2;
  // An attenuated point's size takes no account of the field of view.
  if (source.isPointsMaterial)
    return { pointSize: Math.max(sizeAttenuation && depth ? (size * half) / depth : size, 1) };
  const stretch = [0, 1, 2].reduce((sum, k) => sum + length(column(node.worldMatrix, k)) / 3, 0);
  const pixels = (stretch * focal * half) / (depth ?? 1) / scale;
  return gapSize > 0 && dashSize >= 0 && pixels > 0 && pixels < Infinity
    ? { lineDash: [dashSize * pixels, gapSize * pixels] }
    : {};
}

/** A length in space is `focal` / `depth` half heights long. A parallel view has no depth. */
function opticsAt(own: Bounds, { camera, bounds }: Sight): { focal: number; depth?: number } {
  const radius = diagonalOf(bounds) / 2 || 1;
  if (!camera)
    return { focal: 1 / Math.tan(radians(DEFAULT_FOV / 2)), depth: radius / Math.sin(radians(DEFAULT_FOV / 2)) };
  const m = camera.projectionMatrix.elements;
  if (m[11] === 0) return { focal: Math.abs(m[5]) };
  const world = Array.from(camera.matrixWorld.elements);
  const depth = dot(subtract(column(world, 3), centerOf(own)), normalize(column(world, 2)));
  // Of an object that lies all around the camera, as stars do, the centre is no guide.
  return { focal: Math.abs(m[5]), depth: Math.max(depth, diagonalOf(own) / 4) || radius };
}
