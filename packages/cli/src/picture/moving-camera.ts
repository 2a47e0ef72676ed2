import { type Camera, Mesh, MeshNode, type PictureSize, SceneNode, type Vec3 } from '@viewplane/core';
import {
  addScaled,
  boundsOf,
  centerOf,
  cornersOfBounds,
  cosDegrees,
  cross,
  dot,
  drawnPoints,
  identity,
  normalize,
  scale,
  sinDegrees,
  subtract,
  transformDirection,
  vectorAt,
} from '@viewplane/core/internal';
import type { Model } from '../input/load-model';
import { type CameraPlan, makeCamera, ownCamera, sideOf } from './camera';
import type { Timeline } from './timeline';

/** The poses of a clip that a fit allows for, and the sides of the prism that stands for a turning model. */
const POSES = 48;
const SIDES = 48;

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
    ? prismAround(sweptPoints(model.scene, timeline), center, plan.up ?? model.up)
    : cornersOfBounds(bounds);
  const envelope = new MeshNode({ mesh: new Mesh({ vertices, points: vertices.map((_, i) => i) }) });
  // The prism is around any target already, and sliding the camera there would take the model out of the picture.
  const aim = timeline.turns && !own && !plan.eye ? { ...plan, target: undefined } : plan;
  const camera = makeCamera(aim, { ...model, bounds, scene: own ? model.scene : envelope }, size);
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

/** The corners of the least prism that holds the points, however they turn about an axis. */
function prismAround(tables: Iterable<Float64Array>, center: Vec3, up: Vec3): Vec3[] {
  const axis = normalize(up);
  let [low, high, radius] = [Infinity, -Infinity, 0];
  for (const table of tables) {
    for (let i = 0; i < table.length / 3; i++) {
      const offset = subtract(vectorAt(table, i), center);
      const height = dot(offset, axis);
      [low, high] = [Math.min(low, height), Math.max(high, height)];
      radius = Math.max(radius, Math.hypot(...addScaled(offset, axis, -height)));
    }
  }
  const front = scale(normalize(sideOf('front', up).direction as Vec3), radius);
  const side = cross(axis, front);
  return [low, high].flatMap((height) =>
    Array.from({ length: SIDES }, (_, i) => {
      const ahead = addScaled(addScaled(center, axis, height), front, cosDegrees((360 * i) / SIDES));
      return addScaled(ahead, side, sinDegrees((360 * i) / SIDES));
    }),
  );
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
