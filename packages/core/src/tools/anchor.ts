import { checkElement, type PageElement } from '../controls/dom-input';
import { checkOptions, checkVector, invalid } from '../input/checks';
import { centerOf } from '../math/bounds';
import type { Vec3, VectorLike } from '../math/vectors';
import { checkScene } from '../scene/drawn-points';
import type { SceneNode } from '../scene/scene-node';
import type { Viewer } from '../viewer/viewer';

export interface AnchorOptions {
  /** It must have a container. */
  viewer: Viewer<unknown>;
  /** It should be a child of that container, and is made one if it has no parent. */
  element: PageElement;
  /** What it follows. */
  node?: SceneNode;
  /** In the node's space, or else in the world. By default it is the middle of the node, which then cannot hide it. */
  point?: VectorLike;
  /** Told whenever `state` changes. */
  onChange?: (state: AnchorState) => void;
}

/** `outside` is out of the picture, or on a node that is hidden or not in the scene. */
export type AnchorState = 'visible' | 'occluded' | 'outside';

/** A point on a face is not hidden by that face, nor by one nearer by less than this share of the camera's distance. */
const DEPTH_BIAS = 1e-3;

/** Keeps an element's top left corner over a point of the scene, and its `data-anchor` attribute at the `state`. */
export class Anchor {
  readonly #viewer: Viewer<unknown>;
  readonly #element: HTMLElement;
  readonly #node: SceneNode | undefined;
  readonly #point: Vec3;
  /** The node, where it is anchored as a whole. */
  readonly #ignored: SceneNode | undefined;
  readonly #onChange: AnchorOptions['onChange'];
  readonly #release: () => void;
  #state: AnchorState | undefined;

  constructor(options: AnchorOptions) {
    checkOptions('Anchor', options, ['viewer', 'element', 'node', 'point', 'onChange']);
    const { viewer, element, node, point, onChange } = options;
    const container = viewer?.pageContainer;
    if (!container) throw invalid('Anchor: viewer', 'a Viewer with a container', viewer);
    checkElement('Anchor: element', element);
    if (node !== undefined) checkScene('Anchor: node', node);
    this.#point = node && point === undefined ? middleOf(node) : checkVector('Anchor: point', point, 3);
    this.#ignored = point === undefined ? node : undefined;
    [this.#viewer, this.#element, this.#node, this.#onChange] = [viewer, element, node, onChange];
    const isAdopted = !element.parentNode;
    const { position, left, top, visibility } = element.style;
    if (isAdopted) container.append(element);
    element.style.position = 'absolute';
    const stop = viewer.on('render', ({ draft }) => this.#update(draft));
    this.#release = () => {
      stop();
      Object.assign(element.style, { position, left, top, visibility });
      element.removeAttribute('data-anchor');
      if (isAdopted) element.remove();
    };
    this.#update(false);
  }

  get state(): AnchorState {
    return this.#state ?? 'outside';
  }

  /** Leaves the element as it was. */
  dispose(): void {
    this.#release();
  }

  #update(isDraft: boolean): void {
    const viewer = this.#viewer;
    const { view } = viewer;
    const node = this.#node;
    const image =
      !node || isShown(node, viewer.scene) ? view.project(node?.localToWorld(this.#point) ?? this.#point) : null;
    const isInside = image && image[0] >= 0 && image[0] <= view.width && image[1] >= 0 && image[1] <= view.height;
    const place = isInside && viewer.placeInPage(image[0], image[1]);
    Object.assign(
      this.#element.style,
      place ? { left: `${place[0]}px`, top: `${place[1]}px`, visibility: '' } : { visibility: 'hidden' },
    );
    if (!place) this.#setState('outside');
    else if (this.state === 'outside' || viewer.mayPick(isDraft))
      this.#setState(this.#isOccluded(image, DEPTH_BIAS * view.distance) ? 'occluded' : 'visible');
  }

  #isOccluded([x, y, depth]: Vec3, bias: number): boolean {
    const ignored = this.#ignored;
    const hit = this.#viewer.pick(x, y, ignored && { filter: (node) => !isShown(node, ignored) });
    return hit !== null && hit.distance < depth - bias;
  }

  #setState(state: AnchorState): void {
    if (state === this.#state) return;
    this.#state = state;
    this.#element.setAttribute('data-anchor', state);
    this.#onChange?.(state);
  }
}

function middleOf(node: SceneNode): Vec3 {
  const bounds = node.worldBounds();
  return bounds ? node.worldToLocal(centerOf(bounds)) : [0, 0, 0];
}

/** Whether a node is drawn as a part of `root`. */
function isShown(node: SceneNode, root: SceneNode): boolean {
  let above: SceneNode | null = node;
  while (above?.visible && above !== root) above = above.parent;
  return above === root && root.visible;
}
