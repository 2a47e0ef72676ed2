import { checkDirection, checkNumber } from '../input/checks';
import { checkColor } from '../look/color';
import type { Vec3, VectorLike } from '../math/vectors';
import { nodeOptions, type SceneNodeOptions } from './node-options';
import { SceneNode } from './scene-node';

export interface GroundOptions extends SceneNodeOptions {
  /** Points up, in the node's own space: along +y by default. */
  normal?: VectorLike;
  /** Of the shadow: black by default. */
  color?: string;
  /** Of the shadow where no light is left, from 0 to 1: 0.25 by default. */
  opacity?: number;
}

/**
 * An endless plane through the node's origin, of which only the shadows on its upper side are drawn, under the style's
 * `shadows`. It has no geometry to bound, fit, pick, cut or outline, so its `kind` is `group`.
 */
export class Ground extends SceneNode {
  /** @internal Tells it from other groups, in a program that need not bundle this class. */
  readonly isGround = true;
  #normal: Readonly<Vec3> = [0, 1, 0];
  #color = 'black';
  #opacity = 0.25;

  constructor(options: GroundOptions = {}) {
    super(nodeOptions('Ground', options, ['normal', 'color', 'opacity']));
    this.normal = options.normal ?? this.#normal;
    this.color = options.color ?? this.#color;
    this.opacity = options.opacity ?? this.#opacity;
  }

  get normal(): Readonly<Vec3> {
    return this.#normal;
  }

  set normal(normal: VectorLike) {
    this.#normal = Object.freeze(checkDirection('Ground: normal', normal));
    this.changed('normal');
  }

  get color(): string {
    return this.#color;
  }

  set color(color: string) {
    this.#color = checkColor('Ground: color', color);
    this.changed('color');
  }

  get opacity(): number {
    return this.#opacity;
  }

  set opacity(opacity: number) {
    this.#opacity = checkNumber('Ground: opacity', opacity, { min: 0, max: 1 });
    this.changed('opacity');
  }

  protected override toOptions(): object {
    return { ...super.toOptions(), normal: this.#normal, color: this.#color, opacity: this.#opacity };
  }
}
