import { type Frame, parseColor, type Vec3 } from '@viewplane/core';
import { column, normalize, scale, transformDirection } from '@viewplane/core/internal';

/**
 * Fixed to the camera: a key light from above its left shoulder and a weak fill from the right. A face that is
 * square to the gaze shows nearly its own colour, and the three sides of a box differ in every standard view.
 */
const RIG = {
  ambient: 0.52,
  lights: [
    { toward: [-0.45, 0.55, 0.7], intensity: 0.5 },
    { toward: [0.6, -0.1, 0.8], intensity: 0.16 },
  ],
} as const;

/** A frame's lights in camera space. Light is diffuse, and scales the sRGB channels as they are. */
export class Lighting {
  /** The red, green and blue factors that `shine` found. */
  readonly factors = new Float64Array(3);
  readonly ambient: Vec3 = [0, 0, 0];
  /** Six numbers each: the way toward the light, and its colour. */
  readonly suns: number[] = [];
  /** Seven numbers each: the position, the colour, and 1 / falloff². */
  readonly #lamps: number[] = [];

  constructor({ view, lights }: Frame) {
    if (lights.length === 0) {
      this.ambient.fill(RIG.ambient);
      for (const { toward, intensity } of RIG.lights)
        this.suns.push(...normalize(toward), intensity, intensity, intensity);
    }
    for (const { node, worldMatrix } of lights) {
      const [red, green, blue] = parseColor(node.color);
      const color = scale([red, green, blue], node.intensity / 255);
      const matrix = view.modelMatrix(worldMatrix);
      if (node.type === 'ambient') for (let k = 0; k < 3; k++) this.ambient[k] += color[k];
      else if (node.type === 'point')
        this.#lamps.push(...column(matrix, 3), ...color, 1 / (node.falloff ?? Infinity) ** 2);
      else this.suns.push(...scale(normalize(transformDirection(matrix, node.direction)), -1), ...color);
    }
  }

  /** Whether the light depends on the place, and not on the normal alone. */
  get hasLamps(): boolean {
    return this.#lamps.length > 0;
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
  }
}

/** Without the branch of Math.max, which half of a model's faces would take. */
export function positive(value: number): number {
  return (value + Math.abs(value)) / 2;
}
