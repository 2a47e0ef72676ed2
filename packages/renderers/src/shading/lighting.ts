// Lambertian (diffuse) shading and specular highlights, from ambient, directional and point lights.
import { type Frame, parseColor, type Vec3, type Vec4 } from '@viewplane/core';
import { column, normalize, scale, transformDirection } from '@viewplane/core/internal';
import { Bands, peakOf } from './bands';
import { lobe, setUnit } from './highlights';
import type { Style } from './style';
import { type StyleLight, travelOf } from './style-lights';

/**
 * Fixed to the camera: a key light from above its left shoulder and a weak fill from the right. A face that is
 * square to the gaze shows nearly its own colour, and the three sides of a box differ in every standard view.
 */
const RIG: readonly StyleLight[] = [
  { type: 'ambient', intensity: 0.52 },
  { type: 'directional', direction: [0.45, -0.55, -0.7], intensity: 0.5 },
  { type: 'directional', direction: [-0.6, 0.1, -0.8], intensity: 0.16, castShadow: false },
];

/**
 * The lights in camera space. Each colour is red, green and blue factors, with the intensity in them. A surface's sRGB
 * channels are scaled by `ambient`, plus each light's colour times the cosine of its angle to the normal, where
 * positive.
 */
export interface ResolvedLights {
  readonly ambient: Vec3;
  /** `toward` has unit length, and points at the light. */
  readonly directional: readonly { readonly toward: Vec3; readonly color: Vec3 }[];
  /** At a distance d, the colour is divided by 1 + (d / `falloff`)². A light that does not fade has Infinity. */
  readonly point: readonly { readonly position: Vec3; readonly color: Vec3; readonly falloff: number }[];
  /** Those that cast under the style's `shadows`, counting through `directional` and then `point`. */
  readonly casting: readonly number[];
  /** Only for a style with `bands`: what the brightest band adds to `ambient`. */
  readonly peak?: Vec3;
}

/** A frame's own lights, or where it has none the style's, or else the default ones. */
export function resolveLights({ view, lights }: Frame, style: Style): ResolvedLights {
  const ambient: Vec3 = [0, 0, 0];
  const directional: ResolvedLights['directional'][number][] = [];
  const point: ResolvedLights['point'][number][] = [];
  const given = lights.length > 0 ? [] : (style.lights ?? RIG);
  for (const light of given) {
    const [red, green, blue] = parseColor(light.color ?? '#fff');
    const color = scale([red / 255, green / 255, blue / 255], light.intensity ?? 1);
    if (light.type === 'ambient') for (let k = 0; k < 3; k++) ambient[k] += color[k];
    else directional.push({ toward: normalize(scale(travelOf(light, view), -1)), color });
  }
  for (const { node, worldMatrix } of lights) {
    const [red, green, blue] = parseColor(node.color);
    const color = scale([red, green, blue], node.intensity / 255);
    const matrix = view.modelMatrix(worldMatrix);
    if (node.type === 'ambient') for (let k = 0; k < 3; k++) ambient[k] += color[k];
    else if (node.type === 'point')
      point.push({ position: column(matrix, 3), color, falloff: node.falloff ?? Infinity });
    else directional.push({ toward: scale(normalize(transformDirection(matrix, node.direction)), -1), color });
  }
  const casters = ['directional', 'point']
    .flatMap((type) => [...given, ...lights.map(({ node }) => node)].filter((light) => light.type === type))
    .map((light) => !('castShadow' in light && light.castShadow === false) && light.intensity !== 0);
  const casting = casters.flatMap((casts, i) => (casts ? i : []));
  return { ambient, directional, point, casting, ...(style.bands && { peak: peakOf({ directional, point }) }) };
}

/** A frame's resolved lights, flattened for the inner loops. */
export class Lighting {
  /** The red, green and blue factors that `shine` found. */
  readonly factors = new Float64Array(3);
  readonly ambient: Vec3;
  /** The directional lights, six numbers each: the way toward the light, and its colour. */
  readonly suns: number[] = [];
  /** The point lights, seven numbers each: the position, the colour, and 1 / falloff². */
  readonly #lamps: number[] = [];
  readonly #normalAndView = new Float64Array(6);
  /** What `gleam` found: the red, green and blue of the light that is mirrored toward the eye. */
  readonly gloss = new Float64Array(3);
  /** Where the style has them, `factors` and `gloss` take only their values. */
  readonly bands: Bands | undefined;
  readonly resolved: ResolvedLights;

  constructor(frame: Frame, style: Style) {
    this.resolved = resolveLights(frame, style);
    const { ambient, directional, point, peak } = this.resolved;
    this.bands = peak && new Bands(style.bands as number, ambient, peak);
    this.ambient = ambient;
    for (const { toward, color } of directional) this.suns.push(...toward, ...color);
    for (const { position, color, falloff } of point) this.#lamps.push(...position, ...color, 1 / falloff ** 2);
  }

  /** Whether the light depends on the place, and not on the normal alone. */
  get hasLamps(): boolean {
    return this.#lamps.length > 0;
  }

  /** From now on, only this share of a light arrives. Lights are numbered as in `casting`. */
  dim(light: number, share: number): void {
    const { directional, point } = this.resolved;
    const lamp = light - directional.length;
    const { color } = lamp < 0 ? directional[light] : point[lamp];
    const table = lamp < 0 ? this.suns : this.#lamps;
    const at = lamp < 0 ? 6 * light : 7 * lamp;
    for (let k = 0; k < 3; k++) table[at + 3 + k] = share * color[k];
  }

  /** `spot` holds a normal of any length, and then a position. */
  shine(spot: Float64Array): void {
    const shrink = 1 / (Math.sqrt(spot[0] * spot[0] + spot[1] * spot[1] + spot[2] * spot[2]) || 1);
    const nx = spot[0] * shrink;
    const ny = spot[1] * shrink;
    const nz = spot[2] * shrink;
    let red = this.ambient[0];
    let green = this.ambient[1];
    let blue = this.ambient[2];
    const { suns } = this;
    for (let i = 0; i < suns.length; i += 6) {
      const strength = positive(nx * suns[i] + ny * suns[i + 1] + nz * suns[i + 2]);
      red += strength * suns[i + 3];
      green += strength * suns[i + 4];
      blue += strength * suns[i + 5];
    }
    const lamps = this.#lamps;
    for (let i = 0; i < lamps.length; i += 7) {
      const dx = lamps[i] - spot[3];
      const dy = lamps[i + 1] - spot[4];
      const dz = lamps[i + 2] - spot[5];
      const square = dx * dx + dy * dy + dz * dz || 1;
      const strength = Math.max(0, nx * dx + ny * dy + nz * dz) / Math.sqrt(square) / (1 + square * lamps[i + 6]);
      red += strength * lamps[i + 3];
      green += strength * lamps[i + 4];
      blue += strength * lamps[i + 5];
    }
    this.factors[0] = red;
    this.factors[1] = green;
    this.factors[2] = blue;
    this.bands?.quantize(this.factors);
  }

  /** Finds the Blinn–Phong highlights at a spot, as `shine` takes it, for a homogeneous eye. */
  gleam(spot: Float64Array, eye: Readonly<Vec4>, shininess: number): void {
    const { gloss, suns } = this;
    const lamps = this.#lamps;
    const pair = this.#normalAndView;
    setUnit(pair, 0, spot[0], spot[1], spot[2]);
    setUnit(pair, 3, eye[0] - spot[3] * eye[3], eye[1] - spot[4] * eye[3], eye[2] - spot[5] * eye[3]);
    gloss[0] = gloss[1] = gloss[2] = 0;
    for (let i = 0; i < suns.length; i += 6) {
      const strength = lobe(pair, suns[i], suns[i + 1], suns[i + 2], shininess);
      for (let k = 0; k < 3; k++) gloss[k] += strength * suns[i + 3 + k];
    }
    for (let i = 0; i < lamps.length; i += 7) {
      const dx = lamps[i] - spot[3];
      const dy = lamps[i + 1] - spot[4];
      const dz = lamps[i + 2] - spot[5];
      const square = dx * dx + dy * dy + dz * dz || 1;
      const shrink = 1 / Math.sqrt(square);
      const strength = lobe(pair, dx * shrink, dy * shrink, dz * shrink, shininess) / (1 + square * lamps[i + 6]);
      for (let k = 0; k < 3; k++) gloss[k] += strength * lamps[i + 3 + k];
    }
    this.bands?.harden(gloss);
  }
}

/** Without the branch of Math.max, which half of a model's faces would take. */
export function positive(value: number): number {
  return (value + Math.abs(value)) / 2;
}
