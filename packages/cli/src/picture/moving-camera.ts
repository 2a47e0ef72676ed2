import { type Camera, type PictureSize, SceneNode, type Vec3 } from '@viewplane/core';
import {
  boundsOf,
  centerOf,
  cornersOfBounds,
  cosDegrees,
  drawnPoints,
  envelopeOf,
  identity,
  normalize,
  prismAround,
  scale,
  sinDegrees,
  transformDirection,
} from '@viewplane/core/internal';
import type { Model } from '../input/load-model';
import { sideOf } from '../notation/sides';
import { type CameraPlan, makeCamera, ownCamera } from './camera';
import type { Timeline } from './timeline';

/** The poses of a clip that a fit allows for. */
const POSES = 48;

/**
 * Gives the camera for each moment, once the model is posed for it. A fitted camera frames the whole motion, so a still
 * is framed as the animation is. This poses the model as it measures.
 */
export function movingCamera(
  plan: CameraPlan,
  model: Model,
  size: PictureSize,
  timeline: Timeline,
): (time: number) => Camera {
  const own = ownCamera(plan, model);
  const bounds = boundsOf(sweptPoints(model.scene, timeline)) ?? model.bounds;
  const center = plan.target ?? centerOf(bounds);
  const vertices = timeline.turns
    ? prismAround(sweptPoints(model.scene, timeline), center, sideOf('front', plan.up ?? model.up))
    : cornersOfBounds(bounds);
  const envelope = envelopeOf(vertices);
  // The prism is around any target already, and sliding the camera there would take the model out of the picture.
  const aim = timeline.turns && !own && !plan.eye ? { ...plan, target: undefined } : plan;
  const camera = makeCamera(aim, { ...model, bounds }, size, envelope);
  if (!timeline.turns) return () => camera;
  return (time) => {
    const pivot = own ? (own.parent?.localToWorld(own.target) ?? own.target) : center;
    return turned(camera, pivot, (360 * time) / timeline.duration);
  };
}

function* sweptPoints(scene: SceneNode, timeline: Timeline): Generator<Float64Array> {
  const span = Math.min(timeline.duration, timeline.clip?.duration ?? 0);
  for (let i = 0; i <= (span > 0 ? POSES : 0); i++) {
    timeline.clip?.pose((i * span) / POSES);
    yield* drawnPoints(scene);
  }
}

/** A copy of the camera, carried about its `up` through a point of the world. */
function turned(camera: Camera, pivot: Readonly<Vec3>, angle: number): Camera {
  const matrix = camera.parent?.worldMatrix ?? identity();
  const axis = normalize(transformDirection(matrix, camera.up));
  const arm = new SceneNode({ position: pivot });
  const copy = arm.attach(new SceneNode({ matrix })).add(camera.clone());
  arm.quaternion = [...scale(axis, sinDegrees(angle / 2)), cosDegrees(angle / 2)];
  return copy;
}
