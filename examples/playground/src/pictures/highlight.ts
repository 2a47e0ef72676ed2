import { type Material, MeshNode, type SceneNode } from 'viewplane';

/** The lines mark a part whose faces have colours of their own, which no material overrides. */
const SELECTED: Material = { color: '#9dbcff', lineColor: '#2f74ff', lineWidth: 2 };

/** Gives one node, and all under it, the colour of a selection. */
export class Highlight {
  readonly #plain = new Map<MeshNode, Material>();
  #part: SceneNode | null = null;

  moveTo(part: SceneNode | null): void {
    for (const [node, material] of this.#plain) node.material = material;
    this.#plain.clear();
    this.#part = part;
    part?.traverse((node) => {
      if (node instanceof MeshNode) this.#plain.set(node, node.material);
    });
    for (const [node, material] of this.#plain) node.material = { ...material, ...SELECTED };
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
