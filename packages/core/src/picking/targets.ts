import { type Bounds, centerOf } from '../math/bounds';
import { isMirror, type Mat4 } from '../math/matrices';
import { ROUNDING } from '../math/tolerances';
import type { Vec3 } from '../math/vectors';
import { type Bvh, buildBvh } from '../mesh/bvh';
import type { Mesh } from '../mesh/mesh';
import { contactShare } from '../mesh/quantization';
import { type Cut, cutsOf } from '../scene/cut';
import { visibleNodes } from '../scene/drawn-points';
import type { MeshNode } from '../scene/mesh-node';
import { overridesOf } from '../scene/overrides';
import type { SceneNode } from '../scene/scene-node';

/** A mesh in the world. */
export interface Target {
  readonly node: MeshNode;
  /** The node's own, or that of its cut. */
  readonly mesh: Mesh;
  readonly cut: Cut | undefined;
  /** The `cull` of the override that reaches it. */
  readonly cull: boolean | undefined;
  readonly matrix: Mat4;
  /** Vertices are measured from here before they are turned, so a mesh far from its origin keeps its digits. */
  readonly center: Vec3;
  /** The diagonal of its box, in the world's units. */
  readonly size: number;
  /** How near to its faces something may be and still only touch them. */
  readonly contact: number;
  /** The largest numbers that go into its world coordinates, whose rounding is a share of this. */
  readonly reach: number;
  /** −1 where a mirror has reversed the winding, or else 1. */
  readonly winding: number;
}

/** All that can be picked from one node down, in scene order, with a tree of their boxes in the world. */
export class Targets {
  readonly list: Target[] = [];
  readonly tree: Bvh;
  /** Of the largest target. */
  readonly contact: number = 0;
  readonly reach: number = 0;
  readonly #meshes: Mesh[];
  readonly #versions: number[];

  constructor(root: SceneNode) {
    const meshes = new Set<Mesh>();
    const nodes = visibleNodes(root);
    const cuts = cutsOf(nodes);
    const overrides = overridesOf(nodes);
    for (const node of nodes) {
      if (node.kind !== 'mesh') continue;
      const cut = cuts.get(node);
      const { mesh } = cut ?? (node as MeshNode);
      meshes.add((node as MeshNode).mesh);
      const { bounds } = mesh;
      if (!bounds) continue;
      const target = place(node as MeshNode, mesh, cut, overrides.get(node)?.cull, bounds);
      this.list.push(target);
      this.contact = Math.max(this.contact, target.contact);
      this.reach = Math.max(this.reach, target.reach);
    }
    this.tree = buildBvh(worldBoxes(this.list));
    this.#meshes = [...meshes];
    this.#versions = this.#meshes.map((mesh) => mesh.version);
  }

  /** A mesh does not know its nodes, so its changes do not reach the tree's watch. */
  get isCurrent(): boolean {
    const meshes = this.#meshes;
    for (let i = 0; i < meshes.length; i++) if (meshes[i].version !== this.#versions[i]) return false;
    return true;
  }
}

function place(node: MeshNode, mesh: Mesh, cut: Cut | undefined, cull: boolean | undefined, bounds: Bounds): Target {
  const matrix = node.worldMatrix;
  const center = centerOf(bounds);
  let square = 0;
  let reach = 0;
  for (let row = 0; row < 3; row++) {
    reach += Math.abs(matrix[12 + row]);
    for (let k = 0; k < 3; k++) {
      square += (matrix[4 * k + row] * (bounds.max[k] - bounds.min[k])) ** 2;
      reach += Math.abs(matrix[4 * k + row] * center[k]);
    }
  }
  const size = Math.sqrt(square);
  const contact = contactShare(mesh) * size;
  return {
    node,
    mesh,
    cut,
    cull,
    matrix,
    center,
    size,
    contact,
    reach: reach + size,
    winding: isMirror(matrix) ? -1 : 1,
  };
}

function worldBoxes(targets: readonly Target[]): Float64Array {
  const boxes = new Float64Array(6 * targets.length);
  targets.forEach(({ mesh, matrix, center, reach }, i) => {
    const { min, max } = mesh.bounds as Bounds;
    for (let row = 0; row < 3; row++) {
      let middle = matrix[12 + row];
      let half = 4 * ROUNDING * reach;
      for (let k = 0; k < 3; k++) {
        middle += matrix[4 * k + row] * center[k];
        half += (Math.abs(matrix[4 * k + row]) * (max[k] - min[k])) / 2;
      }
      boxes[6 * i + row] = middle - half;
      boxes[6 * i + 3 + row] = middle + half;
    }
  });
  return boxes;
}

/** Whether a face is left out while it is turned away from the eye. */
export function culls({ node, mesh, cull }: Target, face: number): boolean {
  const own = mesh.faceMaterials ? mesh.faceMaterials[face] : -1;
  return cull ?? (own < 0 ? undefined : mesh.materials[own].cull) ?? node.material.cull ?? false;
}
