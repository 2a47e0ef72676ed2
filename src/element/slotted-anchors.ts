import { Anchor, type SceneNode, type Viewer, ViewplaneError } from '@viewplane/core';
import { describe } from '@viewplane/core/internal';
import { parseVector } from '../../packages/cli/src/notation/numbers';
import type { Faults } from './faults';

export const ANCHOR_ATTRIBUTES = ['data-point', 'data-node'];

/** Anchors each of an element's children that has a `data-point` or a `data-node`. */
export class SlottedAnchors {
  readonly #viewer: Viewer;
  readonly #faults: Faults;
  readonly #anchors = new Map<Element, { words: string; anchor: Anchor | undefined }>();
  #scene?: SceneNode;

  constructor(viewer: Viewer, faults: Faults) {
    this.#viewer = viewer;
    this.#faults = faults;
  }

  follow(children: Element[]): void {
    const { scene } = this.#viewer;
    this.keepOnly(scene === this.#scene ? children : []);
    this.#scene = scene;
    for (const child of children) {
      if (this.#anchors.has(child) || !ANCHOR_ATTRIBUTES.some((name) => child.hasAttribute(name))) continue;
      const anchor = this.#faults.attempt(child, () => this.#anchor(child as HTMLElement));
      this.#anchors.set(child, { words: wordsOf(child), anchor });
    }
  }

  /** Releases every other child, and those of these whose attributes have changed. */
  keepOnly(children: Element[]): void {
    const kept = new Set(children);
    for (const [child, { words, anchor }] of this.#anchors) {
      if (kept.has(child) && words === wordsOf(child)) continue;
      anchor?.dispose();
      this.#faults.remove(child);
      this.#anchors.delete(child);
    }
  }

  #anchor(element: HTMLElement): Anchor {
    const viewer = this.#viewer;
    const place = `<viewplane-viewer> <${element.localName}>`;
    const { point, node: name } = element.dataset;
    const node = name === undefined ? undefined : viewer.scene.find(name);
    if (node === null)
      throw new ViewplaneError('invalid-option', `${place} data-node: the model has no node named ${describe(name)}`);
    return new Anchor({
      viewer,
      element,
      node,
      point: point === undefined ? point : parseVector(`${place} data-point`, point),
    });
  }
}

function wordsOf(child: Element): string {
  return JSON.stringify(ANCHOR_ATTRIBUTES.map((name) => child.getAttribute(name)));
}
