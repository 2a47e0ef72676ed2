import type { Hit } from './hit';
import type { SceneNode } from './scene-node';

export type PointerButton = 'left' | 'middle' | 'right';

export interface Modifiers {
  shift?: boolean;
  /** Control, or Command on a Mac. */
  ctrl?: boolean;
  alt?: boolean;
}

/** Events bubble from the node that they concern up to the root, as they do in the DOM. */
export interface NodeEvent {
  readonly type: keyof NodeEvents;
  /** The node that the event concerns. */
  readonly target: SceneNode;
  /** The node whose listener is running. */
  readonly currentTarget: SceneNode;
  /** Keeps the event from the nodes above this one. */
  stopPropagation(): void;
}

export interface ChangeEvent extends NodeEvent {
  /** The name of the property that was set, or `children`. */
  readonly property: string;
}

/** The `target` is the parent. */
export interface ChildEvent extends NodeEvent {
  readonly child: SceneNode;
}

/** Where a pointer is, and what it is over. */
export interface PointerDetails extends Readonly<Required<Modifiers>> {
  /** In picture coordinates. */
  readonly x: number;
  readonly y: number;
  /** The one that went down or up, or else the one that is held. */
  readonly button: PointerButton | null;
  /** What is under the pointer now. For `pointerleave` that is another node, or nothing. */
  readonly hit: Hit | null;
}

/** A Viewer sends these. The `target` is a MeshNode, and all kinds bubble. */
export interface NodePointerEvent extends NodeEvent, PointerDetails {}

export type PointerEventType = 'pointerdown' | 'pointerup' | 'click' | 'pointermove' | 'pointerenter' | 'pointerleave';

export const POINTER_TYPES: readonly PointerEventType[] = [
  'pointerdown',
  'pointerup',
  'click',
  'pointermove',
  'pointerenter',
  'pointerleave',
];

export interface NodeEvents extends Record<PointerEventType, NodePointerEvent> {
  /** After the second `click` in one place. */
  dblclick: NodePointerEvent;
  change: ChangeEvent;
  add: ChildEvent;
  remove: ChildEvent;
}

/** What the sender of an event supplies. */
export type EventDetails<K extends keyof NodeEvents> = Omit<NodeEvents[K], keyof NodeEvent>;

export const EVENT_TYPES: readonly (keyof NodeEvents)[] = ['change', 'add', 'remove', 'dblclick', ...POINTER_TYPES];
