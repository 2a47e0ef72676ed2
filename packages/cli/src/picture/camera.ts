import { Camera, type FitOptions, Ground, type PictureSize, type SceneNode, type Vec3 } from '@viewplane/core';
import { add, centerOf, invert, length, subtract, transformDirection } from '@viewplane/core/internal';
import { orthographic, perspective } from '@viewplane/projections';
import type { CameraFlags } from '../flags/camera-flags';
import type { Model } from '../input/load-model';
import { type ChosenProjection, chooseProjection } from '../notation/projection';
import { sideOf, viewOf } from '../notation/sides';
import type { Catalog } from '../plugins/catalog';
import { UsageError } from '../usage-error';

/** The camera flags, checked as far as they can be without a model. */
export type CameraPlan = Omit<CameraFlags, 'projection'> & Partial<ChosenProjection>;

/** The share of the picture that a fit leaves clear on each side, where a shadow needs room on the ground. */
const SHADOW_MARGIN = 0.1;

export function planCamera({ projection, view, eye, target, up, fit }: CameraFlags, catalog: Catalog): CameraPlan {
  if (eye && target) checkApart(eye, target, '--eye and --target are one point; move one of them');
  return {
    view,
    eye,
    target,
    up,
    fit,
    ...(projection && chooseProjection('--projection', projection, catalog.projections)),
  };
}

/**
 * The camera at `--eye`, or else the scene's own where no view is named, or else one at a standard view. The last is
 * fitted to `subject`, and so is any with `--fit`.
 */
export function makeCamera(plan: CameraPlan, model: Model, size: PictureSize, subject = model.scene): Camera {
  const room = model.scene.find((node) => node instanceof Ground) ? { ...size, margin: SHADOW_MARGIN } : size;
  const placed = placedCamera(plan, model);
  if (placed) return plan.fit ? fit(unclip(placed), { ...plan, target: undefined }, subject, room) : placed;
  const { projection = perspective(), up = model.up } = plan;
  return fit(new Camera({ projection }).lookFrom(sideOf(viewOf(plan), up)), plan, subject, room);
}

function placedCamera(plan: CameraPlan, model: Model): Camera | null {
  const own = ownCamera(plan, model);
  if (own) return adjust(own, plan);
  const { projection = perspective(), up = model.up, eye, target = centerOf(model.bounds) } = plan;
  if (!eye) return null;
  checkApart(eye, target, "--eye is at the model's centre, which is the default target; add --target");
  return new Camera({ projection, position: eye, target, up });
}

/** A file's `near` and `far` suit only the place where its camera stood. */
export function unclip(camera: Camera): Camera {
  return Object.assign(camera, { near: undefined, far: undefined });
}

/** Whether the camera that `makeCamera` would make has a parallel projection. */
export function isParallel(plan: CameraPlan, model: Model): boolean {
  const projection = plan.projection ?? ownCamera(plan, model)?.projection ?? perspective();
  return new Camera({ projection }).view({ width: 1, height: 1 }).eye[3] === 0;
}

/** The same plan, but orthographic where neither a flag nor the scene's own camera gives a projection. */
export function preferParallel(plan: CameraPlan, model: Model): CameraPlan {
  return plan.projection || ownCamera(plan, model) ? plan : { ...plan, projection: orthographic() };
}

export function ownCamera({ eye, view }: CameraPlan, { scene }: Model): Camera | null {
  return eye || view ? null : scene.find((node): node is Camera => node.kind === 'camera');
}

/** Flags are in the world, and a camera's settings in the space of what it rides on. */
function adjust(camera: Camera, { projection, hasWindow, target, up }: CameraPlan): Camera {
  if (projection) camera.projection = projection;
  // A near plane that was meant for a perspective would cut off all that a panorama sees behind.
  if (projection && 'domain' in projection) camera.near = undefined;
  if (hasWindow) camera.zoom = 1;
  if (target) {
    checkApart(camera.localToWorld([0, 0, 0]), target, "--target is where the scene's camera stands; add --eye");
    camera.target = camera.parent?.worldToLocal(target) ?? target;
  }
  const toParent = camera.parent && invert(camera.parent.worldMatrix);
  if (up) camera.up = toParent ? transformDirection(toParent, up) : up;
  return camera;
}

function fit(camera: Camera, { hasWindow, target }: CameraPlan, subject: SceneNode, room: FitOptions): Camera {
  camera.fit(subject, room);
  if (hasWindow) camera.zoom = 1;
  if (target) {
    const offset = subtract(camera.position, camera.target);
    camera.target = target;
    camera.position = add(target, offset);
  }
  return camera;
}

function checkApart(eye: Vec3, target: Vec3, message: string): void {
  if (length(subtract(eye, target)) === 0) throw new UsageError(message);
}
