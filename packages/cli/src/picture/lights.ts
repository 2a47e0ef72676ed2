import { AmbientLight, DirectionalLight, Ground, PointLight, Scene, type Vec2, type Vec3 } from '@viewplane/core';
import {
  addScaled,
  cosDegrees,
  cross,
  dot,
  drawnPoints,
  normalize,
  scale,
  sinDegrees,
  visibleNodes,
} from '@viewplane/core/internal';
import { looks } from '@viewplane/renderers';
import type { LightFlags } from '../flags/light-flags';
import type { Model } from '../input/load-model';
import { sideOf } from '../notation/sides';

/** A face that is square to the key light shows a little more than its own colour, and one in shadow about half. */
const [AMBIENT, KEY, FILL] = [0.5, 0.58, 0.14];

/** The model with the ground of `--ground` or of its look, and under the lights of `--light` and `--lamp`. All are in the world. */
export function addLights(model: Model, flags: LightFlags): Model {
  const { look, ground = look && looks[look].shadows, light, lamp, up: given } = flags;
  if (!ground && !light && !lamp) return model;
  const up = normalize(given ?? model.up);
  const scene = new Scene({ name: model.scene.name });
  scene.add(model.scene);
  if (ground) scene.add(new Ground({ normal: up, position: scale(up, lowest(model, up)) }));
  if (!light && !lamp) return { ...model, scene };
  for (const node of visibleNodes(scene)) if (node.kind === 'light') node.visible = false;
  const intensity = light && lamp ? KEY / 2 : KEY;
  scene.add(new AmbientLight({ intensity: AMBIENT }));
  if (light) scene.add(new DirectionalLight({ direction: travelOf(light, up), intensity }));
  if (lamp) scene.add(new PointLight({ position: lamp, intensity }));
  // Without a fill from the side, all that lies in shadow would have one tone, and lose its form.
  const azimuth = light ? light[0] + (sinDegrees(light[0]) > 0 ? -100 : 100) : 60;
  scene.add(new DirectionalLight({ direction: travelOf([azimuth, 15], up), intensity: FILL, castShadow: false }));
  return { ...model, scene };
}

/** The way that light goes from a sun at an azimuth and an elevation. */
function travelOf([azimuth, elevation]: Vec2, up: Vec3): Vec3 {
  const front = sideOf('front', up).direction;
  const level = addScaled(scale(front, cosDegrees(azimuth)), cross(up, front), sinDegrees(azimuth));
  return addScaled(scale(level, -cosDegrees(elevation)), up, -sinDegrees(elevation));
}

function lowest({ scene }: Model, up: Vec3): number {
  let least = Infinity;
  for (const points of drawnPoints(scene))
    for (let at = 0; at < points.length; at += 3)
      least = Math.min(least, dot(up, [points[at], points[at + 1], points[at + 2]]));
  return least;
}
