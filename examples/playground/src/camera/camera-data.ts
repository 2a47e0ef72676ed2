import { Camera } from 'viewplane';
import { makeProjection, type Options } from './projections';
import { roundingFor } from './rounding';

/** A camera as plain data. */
export interface CameraData {
  projection: { name: string; options: Options };
  pose: { position: number[]; target: number[]; up: number[]; twist: number; zoom: number };
}

/** The pictures and the copied code both start from these rounded numbers, so they agree to the byte. */
export function describeCamera(camera: Camera): CameraData {
  const { name, options = {} } = camera.projection;
  const round = roundingFor(camera.distance / Math.max(1, camera.zoom));
  const target = camera.target.map(round);
  // Rounding the step from the target keeps a plan view exactly upright.
  const position = target.map((part, k) => round(part + round(camera.position[k] - camera.target[k])));
  const up = camera.up.map((part) => roundingFor(1)(part / Math.hypot(...camera.up)));
  const pose = {
    position,
    target,
    up,
    twist: roundingFor(100)(camera.twist),
    zoom: Number(camera.zoom.toPrecision(6)),
  };
  return { projection: { name, options }, pose };
}

export function makeCamera({ projection, pose }: CameraData): Camera {
  return new Camera({ projection: makeProjection(projection.name, projection.options), ...pose });
}
