import type { Material, SceneNode } from 'viewplane';

const SELECTED: Material = { color: '#9dbcff', lineColor: '#2f74ff', lineWidth: 2 };

/** Gives one node, and all under it, the colour of a selection. */
export class Highlight {
  #part: SceneNode | null = null;
  #plain: Material | undefined;

  moveTo(part: SceneNode | null): void {
    if (this.#part) this.#part.materialOverride = this.#plain;
    [this.#part, this.#plain] = [part, part?.materialOverride];
    if (part) part.materialOverride = { ...this.#plain, ...SELECTED };
  }

  without<Result>(work: () => Result): Result {
    const part = this.#part;
    this.moveTo(null);
    try {
      return work();
    } finally {
      this.moveTo(part);
    }
  }
}
