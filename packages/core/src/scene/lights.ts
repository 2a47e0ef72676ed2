import { checkBoolean, checkDirection, checkNumber } from '../input/checks';
import { checkColor } from '../look/color';
import type { Vec3, VectorLike } from '../math/vectors';
import { nodeOptions, type SceneNodeOptions } from './node-options';
import { SceneNode } from './scene-node';

export interface LightOptions extends SceneNodeOptions {
  /** White by default. */
  color?: string;
  /** At 1, the default, a white light shows a face that is square to it in the face's own colour. */
  intensity?: number;
}

export interface DirectionalLightOptions extends LightOptions {
  /** The way that the light travels, in the node's own space: along −z by default. */
  direction?: VectorLike;
  /** False lets it shine through everything, as a fill light should, even under the style's `shadows`. */
  castShadow?: boolean;
}

export interface PointLightOptions extends LightOptions {
  /** The distance at which the light has faded to a half. Without it, the light does not fade. */
  falloff?: number;
  /** False lets it shine through everything, even under the style's `shadows`. */
  castShadow?: boolean;
}

/** Lights add up. A scene without any gets a default rig that follows the camera. */
export abstract class Light extends SceneNode {
  abstract readonly type: 'ambient' | 'directional' | 'point';
  #color = '';
  #intensity = 1;

  /** @internal */
  protected constructor(place: string, options: LightOptions, ownKeys: readonly string[]) {
    super(nodeOptions(place, options, [...ownKeys, 'color', 'intensity']));
    this.color = options.color ?? 'white';
    this.intensity = options.intensity ?? 1;
  }

  override get kind(): 'light' {
    return 'light';
  }

  get color(): string {
    return this.#color;
  }

  set color(color: string) {
    this.#color = checkColor('Light: color', color);
    this.changed('color');
  }

  get intensity(): number {
    return this.#intensity;
  }

  set intensity(intensity: number) {
    this.#intensity = checkNumber('Light: intensity', intensity, { min: 0 });
    this.changed('intensity');
  }

  protected override toOptions(): object {
    return { ...super.toOptions(), color: this.#color, intensity: this.#intensity };
  }
}

/** Lights every face alike. */
export class AmbientLight extends Light {
  readonly type = 'ambient';

  constructor(options: LightOptions = {}) {
    super('AmbientLight', options, []);
  }
}

/** Parallel rays, like the sun's. */
export class DirectionalLight extends Light {
  readonly type = 'directional';
  #direction: Readonly<Vec3> = [0, 0, -1];
  #castShadow = true;

  constructor(options: DirectionalLightOptions = {}) {
    super('DirectionalLight', options, ['direction', 'castShadow']);
    this.castShadow = options.castShadow ?? true;
    this.direction = options.direction ?? this.#direction;
  }

  get direction(): Readonly<Vec3> {
    return this.#direction;
  }

  set direction(direction: VectorLike) {
    this.#direction = Object.freeze(checkDirection('DirectionalLight: direction', direction));
    this.changed('direction');
  }

  get castShadow(): boolean {
    return this.#castShadow;
  }

  set castShadow(castShadow: boolean) {
    this.#castShadow = checkBoolean('DirectionalLight: castShadow', castShadow);
    this.changed('castShadow');
  }

  protected override toOptions(): object {
    return { ...super.toOptions(), direction: this.#direction, castShadow: this.#castShadow };
  }
}

/** Shines every way from the node's position. */
export class PointLight extends Light {
  readonly type = 'point';
  #falloff?: number;
  #castShadow = true;

  constructor(options: PointLightOptions = {}) {
    super('PointLight', options, ['falloff', 'castShadow']);
    this.castShadow = options.castShadow ?? true;
    this.falloff = options.falloff;
  }

  get falloff(): number | undefined {
    return this.#falloff;
  }

  set falloff(falloff: number | undefined) {
    this.#falloff = falloff === undefined ? undefined : checkNumber('PointLight: falloff', falloff, { above: 0 });
    this.changed('falloff');
  }

  get castShadow(): boolean {
    return this.#castShadow;
  }

  set castShadow(castShadow: boolean) {
    this.#castShadow = checkBoolean('PointLight: castShadow', castShadow);
    this.changed('castShadow');
  }

  protected override toOptions(): object {
    return { ...super.toOptions(), falloff: this.#falloff, castShadow: this.#castShadow };
  }
}
