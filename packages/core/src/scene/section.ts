import { checkDirection, checkNumber } from '../input/checks';
import type { Vec3, VectorLike } from '../math/vectors';
import { Cutter } from './cutter';
import { nodeOptions, type SceneNodeOptions } from './node-options';
import { SceneNode } from './scene-node';

export interface SectionOptions extends SceneNodeOptions {
  /** Points to the side that is removed, in the node's own space: along +z by default. */
  normal?: VectorLike;
  /** The distance between hatch lines in the picture: 8 pixels by default, or 2 mm on paper. 0 leaves caps plain. */
  hatch?: number;
}

/**
 * A plane through the node's origin that cuts its parent and every mesh under it, as they are drawn, fitted and
 * picked. The meshes themselves stay whole. The cut of a closed solid gets a cap.
 */
export class Section extends SceneNode {
  /** @internal Reached through the node, so a program without sections bundles none of it. */
  readonly cutter = new Cutter();
  #normal: Readonly<Vec3> = [0, 0, 1];
  #hatch?: number;

  constructor(options: SectionOptions = {}) {
    super(nodeOptions('Section', options, ['normal', 'hatch']));
    this.normal = options.normal ?? this.#normal;
    this.hatch = options.hatch;
  }

  override get kind(): 'section' {
    return 'section';
  }

  get normal(): Readonly<Vec3> {
    return this.#normal;
  }

  set normal(normal: VectorLike) {
    this.#normal = Object.freeze(checkDirection('Section: normal', normal));
    this.changed('normal');
  }

  get hatch(): number | undefined {
    return this.#hatch;
  }

  set hatch(hatch: number | undefined) {
    this.#hatch = hatch === undefined ? undefined : checkNumber('Section: hatch', hatch, { min: 0 });
    this.changed('hatch');
  }

  protected override toOptions(): object {
    return { ...super.toOptions(), normal: this.#normal, hatch: this.#hatch };
  }
}
