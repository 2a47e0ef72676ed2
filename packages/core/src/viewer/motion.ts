import { visibleNodes } from '../scene/drawn-points';
import type { MeshNode } from '../scene/mesh-node';
import type { SceneNode } from '../scene/scene-node';
import type { Section } from '../scene/section';
import type { Camera } from '../viewing/camera';
import type { PictureSize } from '../viewing/view';

/** What a picture is to show. */
export interface RenderInput {
  readonly scene: SceneNode;
  readonly camera: Camera;
  readonly size?: PictureSize;
}

/** Tells a move from any other change, such as a new colour, which gets a full picture at once. */
export class MotionSensor {
  #nodes: readonly SceneNode[] = [];
  #matrices: readonly (readonly number[])[] = [];
  #shapes: readonly unknown[] = [];
  #viewpoint: readonly unknown[] | undefined;

  /** Whether the view, or the place or shape of a node that was there before, has changed since the last call. */
  hasMoved({ scene, camera, size }: RenderInput): boolean {
    const nodes = visibleNodes(scene);
    const matrices = nodes.map(({ matrix }) => matrix);
    const shapes = nodes.map(shapeOf);
    const viewpoint = [...viewpointOf(camera), size?.width, size?.height];
    const isMoved = (node: SceneNode, i: number): boolean =>
      node === this.#nodes[i] && (shapes[i] !== this.#shapes[i] || !isSameList(matrices[i], this.#matrices[i]));
    const hasMoved = !isSameList(this.#viewpoint ?? viewpoint, viewpoint) || nodes.some(isMoved);
    [this.#nodes, this.#matrices, this.#shapes, this.#viewpoint] = [nodes, matrices, shapes, viewpoint];
    return hasMoved;
  }
}

/** All that decides what a camera sees. */
export function viewpointOf({ worldMatrix, distance, zoom, projection, near, far }: Camera): unknown[] {
  return [...worldMatrix, distance, zoom, projection, near, far];
}

export function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a === b || a.every((value, i) => value === b[i]);
}

function shapeOf(node: SceneNode): unknown {
  if (node.kind === 'section') return `${(node as Section).normal}`;
  return node.kind === 'mesh' ? (node as MeshNode).mesh.version : undefined;
}
