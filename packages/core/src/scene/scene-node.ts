import EventEmitter from 'eventemitter3';
import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkOptions,
  checkString,
  checkVector,
  invalid,
  isList,
} from '../input/checks';
import { ViewplaneError } from '../input/viewplane-error';
import { checkMaterial, type Material } from '../look/material';
import { bumpTextureVersions } from '../look/texture-version';
import { type Bounds, boundsOf } from '../math/bounds';
import { identity, invert, type Mat4, multiply, transformDirection, transformPoint } from '../math/matrices';
import { subtract, type Vec3, type Vec4, type VectorLike } from '../math/vectors';
import { drawnPoints } from './drawn-points';
import { EVENT_TYPES, type EventDetails, type NodeEvents } from './node-events';
import { NODE_KEYS, type SceneNodeOptions } from './node-options';
import { Placement } from './placement';
import { checkAffine, checkQuaternion, checkScale, type Pose } from './pose';
import { type Attachment, checkNoCycle, copyTree, findNode, label } from './tree-walks';
import { copyUserData, type UserData } from './user-data';
import { FROM_ABOVE, Watch } from './watch';

/** Later releases may add kinds. */
export type NodeKind = 'group' | 'mesh' | 'camera' | 'light' | 'label' | 'marker' | 'section';

const NO_CHILDREN: readonly SceneNode[] = /* @__PURE__ */ Object.freeze([]);

/** A place in the tree, with a transform. Getters give copies, so change a node by assigning to it. */
export class SceneNode {
  /** The program's own. `clone` copies it, and the scene file keeps it. Changing it tells no listener. */
  userData: UserData;

  readonly #placement: Placement;
  #name: string;
  #visible: boolean;
  #override: Material | undefined;
  #parent: SceneNode | null = null;
  /** Frozen once it has been handed out, and then copied before the next change. */
  #children: SceneNode[] | null = null;
  /** Whether the world matrix is out of date. Everything under a stale node is stale too. */
  #stale = true;
  #events: EventEmitter | null = null;
  /** The nearest node with `#events`, from this one up, so bubbling costs nothing for the silent nodes between. */
  #audience: SceneNode | null = null;
  /** Null once anything has changed from this node down. Everything under a watched node is watched too. */
  #watch: Watch | typeof FROM_ABOVE | null = null;
  #revision = 0;

  constructor(options: SceneNodeOptions = {}) {
    checkOptions('SceneNode', options, NODE_KEYS);
    const { name = '', visible = true, materialOverride, userData = {} } = options;
    if (userData === null || typeof userData !== 'object' || isList(userData))
      throw invalid('SceneNode: userData', 'an object', userData);
    this.userData = userData;
    this.#override = checkOverride(materialOverride);
    this.#name = checkString('SceneNode: name', name);
    this.#visible = checkBoolean('SceneNode: visible', visible);
    this.#placement = new Placement(options);
  }

  /** What the node is. Unlike `instanceof`, it holds across two copies of this package. */
  get kind(): NodeKind {
    return 'group';
  }

  get name(): string {
    return this.#name;
  }

  set name(name: string) {
    this.#name = checkString('SceneNode: name', name);
    this.changed('name');
  }

  get visible(): boolean {
    return this.#visible;
  }

  set visible(visible: boolean) {
    this.#visible = checkBoolean('SceneNode: visible', visible);
    this.changed('visible');
  }

  /** Wins over every material from this node down, in the fields that it has. A `color` also beats a mesh's own colours. */
  get materialOverride(): Material | undefined {
    return this.#override;
  }

  set materialOverride(override: Material | null | undefined) {
    this.#override = checkOverride(override);
    this.changed('materialOverride');
  }

  get position(): Readonly<Vec3> {
    return Object.freeze(this.#placement.position);
  }

  set position(position: VectorLike) {
    this.#placement.position = checkVector('SceneNode: position', position, 3);
    this.#moved('position');
  }

  /** Degrees about the parent's x, then y, then z. Setting a rotation or a scale drops any shear. */
  get rotation(): Readonly<Vec3> {
    return Object.freeze(this.#placement.rotation);
  }

  set rotation(rotation: VectorLike) {
    this.#placement.turnTo(checkVector('SceneNode: rotation', rotation, 3));
    this.#moved('rotation');
  }

  get quaternion(): Readonly<Vec4> {
    return Object.freeze(this.#placement.quaternion);
  }

  set quaternion(quaternion: VectorLike) {
    this.#placement.turnTo(checkQuaternion('SceneNode: quaternion', quaternion));
    this.#moved('quaternion');
  }

  get scale(): Readonly<Vec3> {
    return Object.freeze(this.#placement.scale);
  }

  set scale(scale: VectorLike | number) {
    this.#placement.scaleTo(checkScale('SceneNode: scale', scale));
    this.#moved('scale');
  }

  /** From this node's space to its parent's. */
  get matrix(): Mat4 {
    return this.#placement.matrix;
  }

  set matrix(matrix: VectorLike) {
    this.placeByMatrix(checkAffine('SceneNode: matrix', matrix), 'matrix');
  }

  /** The transform in the form in which it was given, as options that make it again exactly. */
  get pose(): Pose {
    return this.#placement.pose;
  }

  /** From this node's space to the world. */
  get worldMatrix(): Mat4 {
    if (this.#stale) this.#refresh();
    return this.#placement.worldMatrix;
  }

  get parent(): SceneNode | null {
    return this.#parent;
  }

  /** As they are now, so a loop over them may add and remove. */
  get children(): readonly SceneNode[] {
    return this.#children ? Object.freeze(this.#children) : NO_CHILDREN;
  }

  /** Takes the child from any parent that it has. It keeps its local pose, so it may move in the world. */
  add<T extends SceneNode>(child: T): T {
    this.#checkChild('add', child);
    child.#moveTo(this);
    return child;
  }

  /** Like `add`, but the child keeps its pose in the world. */
  attach<T extends SceneNode>(child: T): T {
    this.#checkChild('attach', child);
    child.#moveTo(this, multiply(this.#inverseWorld('attach'), child.#parent?.worldMatrix ?? identity()));
    return child;
  }

  remove<T extends SceneNode>(child: T): T {
    if (child?.parent !== this) {
      throw new ViewplaneError('invalid-option', `remove: the node is not a child of ${label(this)}`);
    }
    child.#moveTo(null);
    return child;
  }

  removeFromParent(): this {
    this.#parent?.remove(this);
    return this;
  }

  /** Visits this node and all under it, parents first. Where `visit` returns false, it skips the children. */
  traverse(visit: (node: SceneNode) => unknown): void {
    checkFunction('traverse: the visitor', visit);
    const stack: SceneNode[] = [this];
    for (let node = stack.pop(); node; node = stack.pop()) {
      if (visit(node) === false) continue;
      const children = node.#children;
      if (children) for (let i = children.length - 1; i >= 0; i--) stack.push(children[i]);
    }
  }

  /** The first node, from this one down, with the name or passing the test. */
  find<T extends SceneNode>(test: (node: SceneNode) => node is T): T | null;
  find(test: string | ((node: SceneNode) => boolean)): SceneNode | null;
  find(test: string | ((node: SceneNode) => boolean)): SceneNode | null {
    return findNode(this, test);
  }

  /** A copy of this node and all under it. It shares their meshes and materials, and has no listeners. */
  clone(): this {
    return copyTree(this, (node) => {
      const copy = new (node.constructor as new (options: object) => SceneNode)(node.toOptions());
      copy.#override = node.#override;
      copy.userData = copyUserData(node.userData);
      return copy;
    });
  }

  /** The tight box, in the world, around all that is visible from this node down. Null where that is nothing. */
  worldBounds(): Bounds | null {
    return boundsOf(drawnPoints(this));
  }

  localToWorld(point: VectorLike): Vec3 {
    return transformPoint(this.worldMatrix, checkVector('localToWorld: point', point, 3));
  }

  worldToLocal(point: VectorLike): Vec3 {
    const offset = subtract(checkVector('worldToLocal: point', point, 3), this.localToWorld([0, 0, 0]));
    return transformDirection(this.#inverseWorld('worldToLocal'), offset);
  }

  /** Listens on this node and all under it. Returns a function that stops listening. */
  on<K extends keyof NodeEvents>(type: K, listener: (event: NodeEvents[K]) => void): () => void {
    checkChoice('SceneNode.on: type', type, EVENT_TYPES);
    this.#events ??= new EventEmitter();
    this.#events.on(type, checkFunction('SceneNode.on: the listener', listener));
    this.#findAudience();
    return () => this.off(type, listener);
  }

  off<K extends keyof NodeEvents>(type: K, listener: (event: NodeEvents[K]) => void): void {
    this.#events?.off(type, listener);
  }

  /** Sends an event to the listeners of this node and of those above it. */
  emit<K extends keyof NodeEvents>(type: K, details: EventDetails<K>): void {
    // As in the DOM, the path is fixed first, so a listener that moves a node does not divert the event.
    const path: SceneNode[] = [];
    for (let node = this.#audience; node; node = node.#parent ? node.#parent.#audience : null) path.push(node);
    const stopPropagation = (): void => {
      path.length = 0;
    };
    for (const node of path)
      node.#events?.emit(type, { ...details, type, target: this, currentTarget: node, stopPropagation });
  }

  // The published types leave these members out, so they have names that no user's subclass would pick by chance.

  /** @internal Only the root of an animated model has one. */
  declare nodeAttachment?: Attachment;

  /** @internal Whether an event that is sent from this node would find a listener. */
  isHeard(type: keyof NodeEvents): boolean {
    let node = this.#audience;
    while (node && !node.#events?.listenerCount(type)) node = node.#parent ? node.#parent.#audience : null;
    return node !== null;
  }

  /** @internal Goes up whenever a property of this node is set, or its list of children changes. */
  get nodeRevision(): number {
    return this.#revision;
  }

  /** @internal Lasts until anything changes from this node down, or this node moves in the world. */
  get branchWatch(): Watch {
    if (this.#watch && this.#watch !== FROM_ABOVE) return this.#watch;
    // A move above is told only to nodes that were current.
    if (this.#stale) this.#refresh();
    this.traverse((node) => {
      const wasWatched = node.#watch !== null;
      node.#watch ??= FROM_ABOVE;
      return !wasWatched;
    });
    this.#watch = new Watch(this);
    return this.#watch;
  }

  /** The options that make this node again. `clone` passes them to the constructor, so a subclass adds its own. */
  protected toOptions(): object {
    return { name: this.#name, visible: this.#visible, ...this.pose };
  }

  /** @internal Re-expresses the pose in another parent's space. */
  protected carryToParent(toNewParent: Mat4): void {
    const carried = multiply(toNewParent, this.matrix);
    carried[15] = 1; // An inverse can leave it one unit off.
    this.matrix = carried;
  }

  /** Tells listeners that a property was set. */
  protected changed(property: string): void {
    this.#revision++;
    if (this.#watch) this.#endWatches();
    if (this.#audience) this.emit('change', { property });
  }

  /** @internal */
  protected placeByMatrix(matrix: Mat4, property: string): void {
    this.#placement.matrix = matrix;
    this.#moved(property);
  }

  #moved(property: string): void {
    this.#markStale();
    this.changed(property);
  }

  #markStale(): void {
    if (this.#stale) return;
    if (!this.#children) {
      this.#stale = true;
      if (this.#watch) this.#endWatches();
    } else {
      this.traverse((node) => {
        const wasCurrent = !node.#stale;
        node.#stale = true;
        if (node.#watch) node.#endWatches();
        return wasCurrent;
      });
    }
  }

  #endWatches(): void {
    for (let node: SceneNode | null = this; node !== null && node.#watch; node = node.#parent) {
      const watch = node.#watch;
      node.#watch = null;
      if (watch !== FROM_ABOVE) watch.end();
    }
  }

  #refresh(): void {
    const parent = this.#parent;
    if (parent !== null && parent.#stale) {
      // Each of these finds its own parent current, so a deep chain never recurses.
      const chain: SceneNode[] = [];
      for (let node: SceneNode | null = parent; node !== null && node.#stale; node = node.#parent) chain.push(node);
      for (const node of chain.reverse()) node.#refresh();
    }
    this.#placement.follow(parent ? parent.#placement : undefined);
    this.#stale = false;
  }

  #findAudience(): void {
    this.traverse((node) => {
      const before = node.#audience;
      node.#audience = node.#events ? node : node.#parent ? node.#parent.#audience : null;
      return node.#audience !== before;
    });
  }

  /** Listeners run last, so that whatever they read or edit, they find a whole tree. */
  #moveTo(parent: SceneNode | null, toNewParent?: Mat4): void {
    const before = this.#parent;
    if (before) before.#editChildren().splice(before.#editChildren().lastIndexOf(this), 1);
    if (parent) parent.#editChildren().push(this);
    this.#parent = parent;
    this.#markStale();
    if (this.#audience || (parent !== null && parent.#audience !== null)) this.#findAudience();
    if (toNewParent) this.carryToParent(toNewParent);
    if (before) before.#announce('remove', this);
    if (parent) parent.#announce('add', this);
  }

  #editChildren(): SceneNode[] {
    this.#revision++;
    if (this.#watch) this.#endWatches();
    if (!this.#children || Object.isFrozen(this.#children)) this.#children = [...(this.#children ?? NO_CHILDREN)];
    return this.#children;
  }

  #announce(type: 'add' | 'remove', child: SceneNode): void {
    if (this.#audience) this.emit(type, { child });
    this.changed('children');
  }

  #checkChild(place: string, child: SceneNode): void {
    if (!(child instanceof SceneNode))
      throw invalid(`${place}: the child`, 'a SceneNode (a Mesh goes in a MeshNode)', child);
    checkNoCycle(place, this, child);
  }

  #inverseWorld(place: string): Mat4 {
    const inverse = invert(this.worldMatrix);
    if (inverse) return inverse;
    throw new ViewplaneError(
      'singular-matrix',
      `${place}: ${label(this)} is flattened by a scale of zero, which cannot be undone`,
    );
  }
}

function checkOverride(given: Material | null | undefined): Material | undefined {
  if (given === undefined || given === null) return undefined;
  const override = checkMaterial('SceneNode: materialOverride', given);
  bumpTextureVersions([override]);
  return override;
}
