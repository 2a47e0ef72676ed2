import {
  AmbientLight,
  type Bounds,
  DirectionalLight,
  PointLight,
  SceneNode,
  type SceneNodeOptions,
  type Vec3,
} from '@viewplane/core';
import {
  add,
  centerOf,
  column,
  diagonalOf,
  dot,
  invert,
  length,
  normalize,
  scale,
  subtract,
  toSrgb,
  transformDirection,
} from '@viewplane/core/internal';
import type { Tallies } from '../reading/tallies';
import { cssOfLinear } from '../tables/linear-color';
import { isManaged, linearOf } from './three-colors';
import type { ThreeLight } from './three-types';

/** One of our lights, and what its original gives at the middle of the scene. */
interface Source {
  node: AmbientLight | DirectionalLight | PointLight;
  original: ThreeLight;
  /** In linear light, where 1 shows a face that is square to it in the face's own colour. */
  light: Vec3;
  /** In the world. An ambient light has none. */
  toward?: Vec3;
}

/** Makes lights while the tree is copied, and sets their strengths once it is known what they shine on. */
export class ThreeLights {
  readonly #tallies: Tallies;
  readonly #sources: Source[] = [];

  constructor(tallies: Tallies) {
    this.#tallies = tallies;
  }

  convert(original: ThreeLight, options: SceneNodeOptions): SceneNode {
    const light = lightOf(original, original.color);
    if (original.isAmbientLight) return this.#add({ node: new AmbientLight(options), original, light });
    if (original.isHemisphereLight) return this.#hemisphere(original, light, options);
    if (original.isDirectionalLight) {
      const toward = subtract(positionOf(original), positionOf(original.target ?? original));
      return this.#sun(original, light, toward, options);
    }
    if (original.isSpotLight) this.#tallies.tally('unsupported', 'a SpotLight shines every way, as a point light does');
    if (original.isSpotLight || original.isPointLight)
      return this.#add({ node: new PointLight(options), original, light });
    this.#tallies.tally('unsupported', `a ${original.isLightProbe ? 'LightProbe' : original.type} was left out`);
    return new SceneNode(options);
  }

  /**
   * three.js adds light up while it is linear, and we scale sRGB, in which the same lights would sum to far more. So
   * the ambient light is made to look the same, and then the most brightly lit face.
   */
  balance(measure: () => Bounds | null): void {
    const bounds = this.#sources.some(({ node }) => node.type === 'point') ? measure() : null;
    for (const source of this.#sources) if (source.node.type === 'point') fade(source, bounds);
    const shining = this.#sources.filter(({ node }) => isShown(node));
    const ambient = shining.reduce((sum, { light, toward }) => sum + (toward ? 0 : Math.max(...light)), 0);
    const peak = brightestOf(shining);
    for (const { node, original, light, toward } of this.#sources) {
      const look = isManaged(original.color) ? toSrgb : (level: number): number => level;
      const level = Math.max(...light);
      const [floor, rise] = toward ? [ambient, peak || level] : [0, ambient || level];
      node.color = level > 0 ? cssOfLinear(scale(light, 1 / level)) : 'black';
      node.intensity = level > 0 ? (level * (look(floor + rise) - look(floor))) / rise : 0;
      // Its falloff is the distance to the middle of the scene, where half of it is left.
      if (node.type === 'point' && node.falloff) node.intensity *= 2;
    }
  }

  #add(source: Source): SceneNode {
    this.#sources.push(source);
    return source.node;
  }

  #sun(original: ThreeLight, light: Vec3, toward: Vec3, options: SceneNodeOptions): SceneNode {
    const toLocal = invert(Array.from(original.matrixWorld.elements));
    if (!toLocal || !(length(toward) > 0)) return new SceneNode(options);
    const node = new DirectionalLight({ ...options, direction: transformDirection(toLocal, scale(toward, -1)) });
    return this.#add({ node, original, light, toward: normalize(toward) });
  }

  /** An ambient light, and one from above or below for what the sky or the ground gives beyond that. */
  #hemisphere(original: ThreeLight, sky: Vec3, options: SceneNodeOptions): SceneNode {
    const ground = lightOf(original, original.groundColor ?? original.color);
    // Between what the dimmer pole gets and what the equator gets, since the ambient light stands for both.
    const light = sky.map((level, k) => Math.min(level, ground[k]) + Math.abs(level - ground[k]) / 3) as Vec3;
    const node = this.#add({ node: new AmbientLight(options), original, light });
    for (const [side, given] of [
      [1, sky],
      [-1, ground],
    ] as const) {
      const beyond = given.map((level, k) => Math.max(level - light[k], 0)) as Vec3;
      if (Math.max(...beyond) > 0)
        node.add(this.#sun(original, beyond, scale(positionOf(original), side), { name: options.name }));
    }
    return node;
  }
}

/** three's intensities are irradiances, and a Lambertian face sends back 1 / π of one. */
function lightOf({ intensity }: ThreeLight, color: ThreeLight['color']): Vec3 {
  return linearOf(color).map((level) => Math.max((level * intensity) / Math.PI, 0)) as Vec3;
}

function positionOf({ matrixWorld }: Pick<ThreeLight, 'matrixWorld'>): Vec3 {
  return column(Array.from(matrixWorld.elements), 3);
}

/** Leaves a point light's source with what reaches the middle of the scene, or the walls if it hangs there itself. */
function fade(source: Source, bounds: Bounds | null): void {
  const { decay = 2, distance: reach = 0 } = source.original;
  const offset = subtract(positionOf(source.original), bounds ? centerOf(bounds) : [0, 0, 0]);
  const distance = Math.max(length(offset), bounds ? diagonalOf(bounds) / 4 : 0) || 1;
  const window = reach > 0 ? Math.max(1 - (distance / reach) ** 4, 0) ** 2 : 1;
  source.light = scale(source.light, window / distance ** decay);
  source.toward = length(offset) > 0 ? normalize(offset) : [0, 1, 0];
  if (decay > 0) (source.node as PointLight).falloff = distance;
}

/** The most that the lights which have a direction give any face: one that is square to one of them, or to their sum. */
function brightestOf(sources: readonly Source[]): number {
  const beams = sources.flatMap(({ light, toward }) => (toward ? [scale(toward, Math.max(...light))] : []));
  const normals = [...beams, beams.reduce((sum, beam) => add(sum, beam), [0, 0, 0])]
    .filter((beam) => length(beam) > 0)
    .map((beam) => normalize(beam));
  const lightOn = (normal: Vec3): number => beams.reduce((sum, beam) => sum + Math.max(dot(beam, normal), 0), 0);
  return Math.max(0, ...normals.map(lightOn));
}

function isShown(node: SceneNode): boolean {
  for (let above: SceneNode | null = node; above; above = above.parent) if (!above.visible) return false;
  return true;
}
