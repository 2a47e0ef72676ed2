// The scene as a light has it. Light space has the world's axes, so nothing in it changes when the camera moves. Its
// origin is at a point light, or else amid the meshes.

import type { Bounds, Vec3, Vec4 } from '@viewplane/core';
import {
  addScaled,
  boundsOf,
  centerOf,
  combine,
  cornersOfBounds,
  cross,
  dot,
  head,
  length,
  normalize,
  normalMatrix,
  ROUNDING,
  scale,
  subtract,
  transformPoint,
} from '@viewplane/core/internal';
import { isOpaque } from '../../shading/opacity';
import { type Instance, meshToCamera, placePlane } from '../instances';
import { makePinhole, type Pinhole } from '../pinhole';

/** Nothing is sampled in a light's picture. Its size only sets the tolerances, to about those of a camera's. */
const SIZE = 512;
/** One pinhole serves a point light up to this tangent from its axis. */
const WIDEST = 4;
/** A picture is this much wider than it must be, so that nothing lies along its side. */
const MARGIN = 1.01;

export interface LightSpace {
  /** In the world. */
  readonly origin: Vec3;
  /** The light: (0, 0, 0, 1), or the way toward it and 0. */
  readonly eye: Vec4;
  /** In the order of the frame's instances. */
  readonly casters: readonly Instance[];
  /** Around them all. */
  readonly bounds: Bounds;
  /** Between them they see every caster: one, or the six sides of a cube where the light is among the casters. */
  readonly pinholes: readonly Pinhole[];
}

/** `light` is a homogeneous point in the world. There must be at least one instance. */
export function lightSpaceOf(light: Readonly<Vec4>, instances: readonly Instance[]): LightSpace {
  const isLamp = light[3] !== 0;
  const origin = isLamp ? head(light) : transformPoint(instances[0].worldMatrix, instances[0].center);
  const casters = instances.map((instance) => placeCaster(instance, origin));
  const corners = casters.flatMap((caster) => {
    const matrix = meshToCamera(caster);
    return cornersOfBounds(caster.mesh.bounds as Bounds).map((corner) => transformPoint(matrix, corner));
  });
  const bounds = boundsOf([Float64Array.from(corners.flat())]) as Bounds;
  const eye: Vec4 = isLamp ? [0, 0, 0, 1] : [...light];
  const pinholes = isLamp ? lampPinholes(corners, centerOf(bounds)) : [sunPinhole(corners, eye)];
  return { origin, eye, casters, bounds, pinholes };
}

function placeCaster(instance: Instance, origin: Vec3): Instance {
  const { worldMatrix, center, clipPlanes, mesh, faceColors, vertexColors, paints } = instance;
  const middle = transformPoint(worldMatrix, center);
  const matrix = [...worldMatrix.slice(0, 12), ...subtract(middle, origin), 1];
  const { min, max } = mesh.bounds as Bounds;
  const reach = length(middle) + length(origin) + instance.stretch * (length(min) + length(max));
  return {
    ...instance,
    matrix,
    normalMatrix: normalMatrix(matrix),
    noise: ROUNDING * reach,
    // In a line drawing glass hides lines, but it still lets the light through.
    mayHideBack: instance.mayHideBack && isOpaque((faceColors ?? vertexColors) && mesh, paints),
    sectionPlanes: clipPlanes?.map((plane) => placePlane(plane, matrix, center)) ?? [],
  };
}

/** Two unit vectors that are square to a third and to each other. */
export function tangentBasis(axis: Readonly<Vec3>): [Vec3, Vec3] {
  const across = normalize(cross(Math.abs(axis[1]) < 0.9 ? [0, 1, 0] : [0, 0, 1], axis));
  return [across, cross(axis, across)];
}

function sunPinhole(corners: readonly Vec3[], eye: Vec4): Pinhole {
  const axes = tangentBasis(head(eye));
  const flat = Float64Array.from(corners.flatMap((corner) => [dot(corner, axes[0]), dot(corner, axes[1]), 0]));
  const { min, max } = boundsOf([flat]) as Bounds;
  const perPixel = (MARGIN * Math.max(max[0] - min[0], max[1] - min[1])) / SIZE || 1;
  const [x, y] = axes.map((axis, k): Vec4 => [...scale(axis, 1 / perPixel), (SIZE - (min[k] + max[k]) / perPixel) / 2]);
  return makePinhole([x, y, [0, 0, 0, 1]], eye, { width: SIZE, height: SIZE }, []);
}

function lampPinholes(corners: readonly Vec3[], middle: Vec3): Pinhole[] {
  const gaze = scale(middle, 1 / length(middle));
  const tangentOf = (corner: Vec3): number => {
    const ahead = dot(corner, gaze);
    return ahead > 0 ? length(addScaled(corner, gaze, -ahead)) / ahead : Infinity;
  };
  const tangent = corners.reduce((widest, corner) => Math.max(widest, tangentOf(corner)), 0);
  if (tangent > 0 && tangent <= WIDEST) return [lampPinhole(gaze, tangent)];
  return [0, 1, 2].flatMap((axis) =>
    [-1, 1].map((sign) => lampPinhole([0, 1, 2].map((k) => (k === axis ? sign : 0)) as Vec3, 1)),
  );
}

function lampPinhole(gaze: Vec3, tangent: number): Pinhole {
  const w: Vec4 = [...gaze, 0];
  const [x, y] = tangentBasis(gaze).map((axis) => combine([...axis, 0], SIZE / 2 / (MARGIN * tangent), w, SIZE / 2));
  return makePinhole([x, y, w], [0, 0, 0, 1], { width: SIZE, height: SIZE }, []);
}
