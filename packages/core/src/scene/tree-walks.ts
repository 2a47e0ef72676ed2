import { describe, invalid } from '../input/checks';
import { ViewplaneError } from '../input/viewplane-error';
import type { SceneNode } from './scene-node';

export function findNode(root: SceneNode, test: string | ((node: SceneNode) => boolean)): SceneNode | null {
  if (typeof test !== 'string' && typeof test !== 'function')
    throw invalid('find: the test', 'a name or a function', test);
  let found: SceneNode | null = null;
  root.traverse((node) => {
    if (!found && (typeof test === 'string' ? node.name === test : test(node))) found = node;
    return !found;
  });
  return found;
}

/** What a loader hangs on a model's root that refers to the model's nodes, as its animations do. */
export interface Attachment {
  /** The same for a copy of the model. */
  copyTo(copyOf: (node: SceneNode) => SceneNode): Attachment;
}

/** `copyNode` makes a node again without its children. */
export function copyTree<T extends SceneNode>(root: T, copyNode: (node: SceneNode) => SceneNode): T {
  const copies = new Map<SceneNode | null, SceneNode>();
  root.traverse((node) => {
    const copy = copyNode(node);
    copies.get(node.parent)?.add(copy);
    copies.set(node, copy);
  });
  // A node that has been taken out of the model gets a copy outside the new one, so that the two never share it.
  const copyOf = (node: SceneNode): SceneNode => copies.get(node) ?? copyNode(node);
  for (const [node, copy] of copies) if (node?.nodeAttachment) copy.nodeAttachment = node.nodeAttachment.copyTo(copyOf);
  return copies.get(root) as T;
}

export function checkNoCycle(place: string, parent: SceneNode, child: SceneNode): void {
  // An ancestor is fewer steps up than it has nodes under it, so a small child costs little in a deep tree.
  let above: SceneNode | null = parent;
  child.traverse(() => {
    if (above === child)
      throw new ViewplaneError('cycle', `${place}: ${label(child)} cannot go under itself; add a clone instead`);
    above = above ? above.parent : null;
    return above !== null;
  });
}

/** How a message names a node. */
export function label(node: SceneNode): string {
  return node.name ? `node ${describe(node.name)}` : 'the node';
}
