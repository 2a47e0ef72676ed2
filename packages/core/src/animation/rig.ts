import { invert, type Mat4, multiply } from '../math/matrices';
import { Mesh } from '../mesh/mesh';
import type { MeshTables } from '../mesh/mesh-tables';
import type { MeshNode } from '../scene/mesh-node';
import type { SceneNode } from '../scene/scene-node';
import type { Attachment } from '../scene/tree-walks';
import { type BindShape, deform } from './deform';
import type { FlatKeyframes } from './keyframes';

/** A model's animations as plain data, which its copies share and a worker can post. A node is its place in a list. */
export interface RigData {
  readonly clips: readonly ClipData[];
  readonly deformers: readonly Deformer[];
  /** Why the file's animations could not be read. The model is still of use, so only asking for them fails. */
  readonly fault?: string;
}

export interface ClipData {
  readonly name: string;
  readonly duration: number;
  /** `rest` is the value that the file gives the property outside its animations. */
  readonly tracks: readonly (FlatKeyframes & { node: number; rest: readonly number[] })[];
}

/** The skin and the morph targets of one node. */
export interface Deformer {
  readonly node: number;
  readonly weights: readonly number[];
  /** A joint that is outside the scene has no node, and stands at the origin. */
  readonly joints: readonly { node: number | undefined; inverseBind: Mat4 }[];
  readonly meshes: readonly DeformedMesh[];
}

export interface DeformedMesh {
  /** The mesh nodes that show it. */
  readonly nodes: readonly number[];
  /** The file's normals would be stale, so there are none, and smooth shading works them out. */
  readonly tables: Omit<MeshTables, 'vertices' | 'normals' | 'normalIndices' | 'materials'>;
  /** Its vertices, end to end. */
  readonly shapes: readonly BindShape[];
}

/** What a deformer's meshes show now. */
interface Bend {
  weights: readonly number[];
  joints: readonly Mat4[];
}

/** Ties a model's animations to its nodes, and bends its meshes. It is attached to the root, which is the first node. */
export class Rig implements Attachment {
  readonly data: RigData;
  readonly nodes: readonly SceneNode[];
  /** What `clipsOf` has made of the data, so that it gives the same clips each time. */
  clips?: readonly object[];
  #bends: readonly Bend[];
  /** The meshes that this rig made and nobody shares. Any other is copied before it is written to. */
  readonly #own = new Set<Mesh>();

  constructor(data: RigData, nodes: readonly SceneNode[]) {
    this.data = data;
    this.nodes = nodes;
    this.#bends = data.deformers.map(({ weights }) => ({ weights, joints: [] }));
  }

  copyTo(copyOf: (node: SceneNode) => SceneNode): Rig {
    this.#own.clear();
    const copy = new Rig(this.data, this.nodes.map(copyOf));
    copy.#bends = this.#bends;
    return copy;
  }

  /** Of the node's morph targets, if it has any. */
  weightsOf(node: SceneNode): readonly number[] | undefined {
    return this.#bends[this.data.deformers.findIndex((deformer) => this.nodes[deformer.node] === node)]?.weights;
  }

  /** Brings the meshes up to date with the joints, and with any new weights. One that would not change is left alone. */
  bend(newWeights: ReadonlyMap<SceneNode, readonly number[]>): void {
    // Skinned meshes stand right under the root, so that is the space of their vertices.
    const toRoot = invert(this.nodes[0].worldMatrix);
    this.#bends = this.data.deformers.map((deformer, d) => {
      const before = this.#bends[d];
      const weights = newWeights.get(this.nodes[deformer.node]) ?? before.weights;
      const joints = toRoot ? this.#jointMatrices(deformer, toRoot) : before.joints;
      if (isSame(weights, before.weights) && isSame(joints.flat(), before.joints.flat())) return before;
      for (const mesh of deformer.meshes) this.#write(mesh, { weights, joints });
      return { weights, joints };
    });
  }

  #jointMatrices({ joints }: Deformer, toRoot: Mat4): Mat4[] {
    return joints.map(({ node, inverseBind }) =>
      node === undefined ? inverseBind : multiply(multiply(toRoot, this.nodes[node].worldMatrix), inverseBind),
    );
  }

  #write({ nodes, tables, shapes }: DeformedMesh, { weights, joints }: Bend): void {
    const fill = (vertices: Float64Array): Float64Array => {
      let at = 0;
      for (const shape of shapes) {
        vertices.set(deform(shape, weights, joints), at);
        at += shape.positions.length;
      }
      return vertices;
    };
    const users = nodes.map((node) => this.nodes[node] as MeshNode);
    const shown = users[0].mesh;
    if (this.#own.has(shown)) {
      shown.update(fill);
      return;
    }
    const vertices = fill(new Float64Array(shapes.reduce((sum, { positions }) => sum + positions.length, 0)));
    const mesh = new Mesh({ ...tables, vertices, materials: shown.materials });
    this.#own.add(mesh);
    for (const user of users) user.mesh = mesh;
  }
}

/** That of the model which a node is part of. */
export function rigAbove(node: SceneNode): Rig | undefined {
  let above: SceneNode | null = node;
  while (above && !above.nodeAttachment) above = above.parent;
  return above?.nodeAttachment as Rig | undefined;
}

function isSame(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}
