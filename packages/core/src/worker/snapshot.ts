import type { Material } from '../look/material';
import type { Mesh } from '../mesh/mesh';
import type { SceneNode } from '../scene/scene-node';
import { type NodeOptions, type NodeType, optionsOf, typeOf } from './node-types';

/** A node at one moment. It is the same object for as long as the node does not change. */
export interface NodeState {
  readonly node: SceneNode;
  readonly revision: number;
  readonly type: NodeType;
  /** A mesh, a material and a projection are still the objects themselves. */
  readonly options: NodeOptions & { mesh?: Mesh; material?: Material; materialOverride?: Material };
  readonly children: readonly number[];
}

/** The states of some nodes, by their ids. */
export type Snapshot = ReadonlyMap<number, NodeState>;

/** Takes snapshots, at the cost of one look-up for each node that has not changed. An object keeps its id for good. */
export class Recorder {
  readonly #ids = new WeakMap<object, number>();
  readonly #states = new WeakMap<SceneNode, NodeState>();
  #count = 0;

  idOf(object: object): number {
    const known = this.#ids.get(object);
    if (known !== undefined) return known;
    this.#ids.set(object, ++this.#count);
    return this.#count;
  }

  /** Of `root` and all under it, and of `camera`, with whatever the two ride on. */
  take(root: SceneNode, camera?: SceneNode): Snapshot {
    const states = new Map<number, NodeState>();
    root.traverse((node) => {
      states.set(this.idOf(node), this.#stateOf(node));
    });
    if (!camera) return states;
    if (!states.has(this.idOf(camera))) states.set(this.idOf(camera), bareState(camera, []));
    for (const start of [root, camera]) this.#addAncestors(start, states);
    return states;
  }

  #stateOf(node: SceneNode): NodeState {
    const known = this.#states.get(node);
    if (known?.revision === node.nodeRevision) return known;
    const type = typeOf(node);
    const children = node.children.map((child) => this.idOf(child));
    const state = { node, revision: node.nodeRevision, type, options: optionsOf(node, type), children };
    this.#states.set(node, state);
    return state;
  }

  #addAncestors(start: SceneNode, states: Map<number, NodeState>): void {
    for (let node = start; node.parent; node = node.parent) {
      const [id, parentId] = [this.idOf(node), this.idOf(node.parent)];
      const siblings = states.get(parentId)?.children ?? [];
      if (siblings.includes(id)) return;
      states.set(parentId, bareState(node.parent, [...siblings, id]));
    }
  }
}

/** A node outside the scene is not drawn, so unless it is a camera only its transform counts. */
function bareState(node: SceneNode, children: number[]): NodeState {
  const type = node.kind === 'camera' ? 'camera' : 'group';
  return { node, revision: node.nodeRevision, type, options: optionsOf(node, type), children };
}
