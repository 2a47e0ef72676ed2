import { type Bounds, ExplodedView, Ground, type SceneNode, Section, type Vec3 } from '@viewplane/core';
import { column, cornersOfBounds, dot } from '@viewplane/core/internal';
import { planeOf, type SectionChoice } from '../../packages/cli/src/notation/section';

/** What the attributes do to a model's nodes: an exploded view, sections, and a ground. */
export class Arrangement {
  readonly root: SceneNode;
  readonly #sections: Section[] = [];
  readonly #ground = new Ground();
  #exploded?: ExplodedView;
  /** Of the model as it is exploded, and uncut. */
  #bounds?: Bounds | null;

  constructor(root: SceneNode) {
    this.root = root;
  }

  explode(factor: number): void {
    if (factor === (this.#exploded?.factor ?? 0)) return;
    this.#exploded ??= new ExplodedView(this.root);
    this.#exploded.factor = factor;
    this.#bounds = undefined;
  }

  /** The same nodes serve from call to call, so a Viewer takes a slider's steps for motion, and shows drafts. */
  cut(choices: readonly SectionChoice[], up: Vec3): void {
    for (const section of this.#sections.splice(choices.length)) section.removeFromParent();
    const bounds = choices.length > 0 && this.#measure();
    if (!bounds) return;
    choices.forEach((choice, i) => {
      const { position, normal, hatch } = planeOf(choice, bounds, up);
      this.#sections[i] ??= this.root.add(new Section());
      Object.assign(this.#sections[i], { ...this.#toRoot(position, normal), hatch });
    });
  }

  /** Puts a ground under the model, or with no `up` takes it away. */
  stand(up: Vec3 | undefined): void {
    const bounds = up && this.#measure();
    if (!bounds) return void this.#ground.removeFromParent();
    const lowest = cornersOfBounds(bounds).reduce((a, b) => (dot(a, up) <= dot(b, up) ? a : b));
    Object.assign(this.#ground, this.#toRoot(lowest, up));
    if (!this.#ground.parent) this.root.add(this.#ground);
  }

  /** Measures the whole model. Measuring what is left of it would make the exact cut, on the page. */
  uncut<Result>(measure: () => Result): Result {
    for (const section of this.#sections) section.visible = false;
    try {
      return measure();
    } finally {
      for (const section of this.#sections) section.visible = true;
    }
  }

  /** Leaves the model as it came. */
  undo(): void {
    this.explode(0);
    this.cut([], [0, 1, 0]);
    this.stand(undefined);
  }

  #measure(): Bounds | null {
    this.#bounds ??= this.uncut(() => this.root.worldBounds());
    return this.#bounds;
  }

  /** A plane of the world in the root's space. A normal goes there by the transposed matrix. */
  #toRoot(position: Vec3, normal: Vec3): { position: Vec3; normal: number[] } {
    const { root } = this;
    return {
      position: root.worldToLocal(position),
      normal: [0, 1, 2].map((k) => dot(column(root.worldMatrix, k), normal)),
    };
  }
}
