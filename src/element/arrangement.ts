import { type Bounds, ExplodedView, type SceneNode, Section, type Vec3 } from '@viewplane/core';
import { column, dot } from '@viewplane/core/internal';
import { planeOf, type SectionChoice } from '../../packages/cli/src/notation/section';

/** What the attributes do to a model's nodes: an exploded view, and sections. */
export class Arrangement {
  readonly root: SceneNode;
  readonly #sections: Section[] = [];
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
    if (choices.length === 0) return;
    this.#bounds ??= this.uncut(() => this.root.worldBounds());
    const bounds = this.#bounds;
    if (!bounds) return;
    const { root } = this;
    choices.forEach((choice, i) => {
      const { position, normal, hatch } = planeOf(choice, bounds, up);
      // The plane is in the world. A normal goes from there to the root's space by the transposed matrix.
      const local = [0, 1, 2].map((k) => dot(column(root.worldMatrix, k), normal));
      this.#sections[i] ??= root.add(new Section());
      Object.assign(this.#sections[i], { position: root.worldToLocal(position), normal: local, hatch });
    });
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
  }
}
