import { column, identity, invert, transformDirection } from '../math/matrices';
import { add, addScaled, dot, length, scale, subtract, type Vec2, type Vec3 } from '../math/vectors';
import { pick } from '../picking/pick';
import type { SceneNode } from '../scene/scene-node';
import type { Camera } from '../viewing/camera';
import { followsDistance } from '../viewing/fit';
import type { Lens, Ray } from '../viewing/lens';
import { head, LinearLens } from '../viewing/linear-lens';
import type { PictureSize, View } from '../viewing/view';
import { type Limits, within } from './limits';

/** A point that the user holds. It is in camera space, so it stays good if something else moves the camera. */
export type Grip = Readonly<Vec3>;

/** The camera stays this share of its coordinates from its target, so that rounding cannot bend its gaze much. */
const CLOSEST = 1e-11;

/** Distances and zooms stay between this and its inverse, far from where their products overflow. */
const SMALLEST = 1e-30;

/** Holds the surface under a pixel, or else the point there that is as deep as the target. */
export function gripAt(view: View, pixel: Vec2, scene: SceneNode | undefined): Grip | null {
  const ray = view.lens.sightLine(view.toWindow(pixel));
  if (!ray) return null;
  const hit = scene && pick(scene, view, ...pixel);
  return hit ? addScaled(ray.origin, ray.direction, hit.distance) : asDeepAs([0, 0, -view.distance], ray, view.lens);
}

/**
 * Moves the camera, without turning it, so that the held point is at `pixel` and looks `factor` times as large.
 * Returns where the point is then. Where the pixel has no sight line, nothing moves.
 */
export function carry(
  camera: Camera,
  size: PictureSize,
  grip: Grip,
  pixel: Vec2,
  factor: number,
  limits: Limits,
): Grip {
  const view = camera.view(size);
  const { lens } = view;
  const hasFixedWindow = isFixedWindow(lens);
  const zoom = hasFixedWindow ? allowed(limits.zoom, camera.zoom, camera.zoom * factor, SMALLEST) : camera.zoom;
  const closest = Math.max(SMALLEST, CLOSEST * length(camera.target));
  const distance = allowed(limits.distance, camera.distance, camera.distance / (hasFixedWindow ? 1 : factor), closest);
  const shrink = distance / camera.distance;

  const next = lens instanceof LinearLens ? lens.at(view.distance * shrink) : lens;
  const [x, y] = view.toWindow(pixel);
  const ray = next.sightLine([(x * view.zoom) / zoom, (y * view.zoom) / zoom]);
  if (!ray) return grip;
  const held = asDeepAs(scale(grip, shrink), ray, next);
  const [right, up, back] = subtract(grip, held);
  const slide = addScaled(addScaled(scale(view.u, right), view.v, up), view.n, -back);
  const step = transformDirection(invert(camera.parent?.worldMatrix ?? identity()) ?? identity(), slide);
  const position = add(camera.position, step);
  const target = addScaled(position, column(camera.matrix, 2), -distance);
  Object.assign(camera, { target, position }, zoom !== camera.zoom && { zoom });
  return held;
}

/** Whether the limits leave no room to zoom in or out. */
export function isZoomLocked({ lens }: View, limits: Limits): boolean {
  const [least, most] = isFixedWindow(lens) ? limits.zoom : limits.distance;
  return least === most;
}

/** Such a window zooms by `camera.zoom`, and any other by the camera's distance. */
function isFixedWindow(lens: Lens): boolean {
  return lens instanceof LinearLens && !followsDistance(lens);
}

function allowed(range: Limits['zoom'], from: number, to: number, least: number): number {
  return within([least, 1 / SMALLEST], from, within(range, from, to));
}

/** The point of a sight line that is magnified as much as another point. */
function asDeepAs(point: Readonly<Vec3>, { origin, direction }: Ray, lens: Lens): Vec3 {
  if (!(lens instanceof LinearLens)) return scale(direction, length(point));
  const depth: Vec3 = lens.eye[3] === 0 ? [0, 0, 1] : head(lens.w);
  return addScaled(origin, direction, dot(depth, subtract(point, origin)) / dot(depth, direction));
}

/** A drag in pixels as one along the camera's right and up, in heights of the picture. The picture may be mirrored. */
export function dragInCamera(view: View, [dx, dy]: Vec2): Vec2 {
  const drag: Vec2 = [(dx * view.pixelAspect) / view.height, -dy / view.height];
  const nudge = 1e-4 * view.distance;
  const [at, right, up] = [
    [0, 0],
    [nudge, 0],
    [0, nudge],
  ].map(([u, v]) => view.lens.project([u, v, -view.distance]));
  if (!at || !right || !up) return drag;
  const along = (to: Vec2): number => {
    const [x, y] = [to[0] - at[0], to[1] - at[1]];
    return (drag[0] * x + drag[1] * y) / Math.hypot(x, y) || 0;
  };
  return [along(right), along(up)];
}
