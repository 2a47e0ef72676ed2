import { checkNumber } from '../input/checks';
import { boundsOf, centerOf, cornersOfBounds } from '../math/bounds';
import { identity, invert, type Mat4, transformDirection, transformPoint } from '../math/matrices';
import { addScaled, subtract, type Vec3 } from '../math/vectors';
import { checkScene } from '../scene/drawn-points';
import type { MeshNode } from '../scene/mesh-node';
import type { SceneNode } from '../scene/scene-node';

interface Part {
  readonly node: SceneNode;
  /** How far it goes at a factor of 1, in its parent's space. */
  readonly travel: Vec3;
  home: Readonly<Vec3>;
}

/** Moves the parts of an assembly away from its middle, by one factor. The parts are the mesh nodes that it has now. */
export class ExplodedView {
  readonly #parts: Part[] = [];
  #factor = 0;

  constructor(assembly: SceneNode) {
    checkScene('ExplodedView: the assembly', assembly);
    const centers = new Map<SceneNode, Vec3>();
    const corners: number[] = [];
    assembly.traverse((node) => {
      const bounds = node.kind === 'mesh' && (node as MeshNode).mesh.bounds;
      if (!bounds) return;
      centers.set(node, transformPoint(node.worldMatrix, centerOf(bounds)));
      for (const corner of cornersOfBounds(bounds)) corners.push(...transformPoint(node.worldMatrix, corner));
    });
    const whole = boundsOf([new Float64Array(corners)]);
    // A part that rides on another is carried by it, and only goes the rest of the way.
    const carriers = new Map<SceneNode | null, Vec3>([[assembly.parent, whole ? centerOf(whole) : [0, 0, 0]]]);
    assembly.traverse((node) => {
      const from = carriers.get(node.parent) as Vec3;
      const to = centers.get(node) ?? from;
      carriers.set(node, to);
      const toParent: Mat4 | null = to === from ? null : invert(node.parent?.worldMatrix ?? identity());
      if (toParent)
        this.#parts.push({ node, travel: transformDirection(toParent, subtract(to, from)), home: node.position });
    });
  }

  /** At 0 the parts are in their places, and at 1 the middle of each is twice as far from the assembly's. */
  get factor(): number {
    return this.#factor;
  }

  set factor(factor: number) {
    const before = this.#factor;
    this.#factor = checkNumber('ExplodedView: factor', factor, { min: 0 });
    for (const part of factor === before ? [] : this.#parts) {
      const { node, travel, home } = part;
      const { position } = node;
      // Something else may have moved the part since, and that move is kept.
      if (addScaled(home, travel, before).some((value, k) => value !== position[k]))
        part.home = addScaled(position, travel, -before);
      node.position = addScaled(part.home, travel, factor);
    }
  }
}
