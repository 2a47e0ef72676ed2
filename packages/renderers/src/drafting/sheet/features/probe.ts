import { type Cut, MeshNode, raycast, SceneNode, type Vec3 } from '@viewplane/core';

/** Casts rays at a copy of the model that no section cuts but those it was given. */
export class Probe {
  /** A ray has to meet the far wall from inside, which a mesh's own materials may cull. */
  readonly #root = new SceneNode({ materialOverride: { cull: false } });
  readonly #origin: Vec3;

  /** Points are measured from `origin`. */
  constructor(nodes: readonly MeshNode[], origin: Vec3, cuts?: ReadonlyMap<SceneNode, Cut>) {
    this.#origin = origin;
    for (const node of nodes) {
      const copy = this.#root.add(new MeshNode({ mesh: (cuts?.get(node) ?? node).mesh }));
      copy.matrix = node.worldMatrix;
    }
  }

  /** How far a ray goes before it meets a face: Infinity where it leaves the model. */
  reach(from: Vec3, direction: Vec3): number {
    const origin = from.map((value, k) => value + this.#origin[k]);
    return raycast(this.#root, { origin, direction })?.distance ?? Infinity;
  }
}
