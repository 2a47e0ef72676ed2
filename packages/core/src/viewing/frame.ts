import { invalid } from '../input/checks';
import type { Material } from '../look/material';
import type { Mat4 } from '../math/matrices';
import type { Mesh } from '../mesh/mesh';
import type { Label, Marker } from '../scene/annotations';
import { type Cut, cutsOf } from '../scene/cut';
import { checkScene, visibleNodes } from '../scene/drawn-points';
import type { AmbientLight, DirectionalLight, PointLight } from '../scene/lights';
import type { MeshNode } from '../scene/mesh-node';
import type { SceneNode } from '../scene/scene-node';
import type { Camera } from './camera';
import { LinearLens } from './linear-lens';
import type { PictureSize, View } from './view';

export interface FrameItem<T extends SceneNode> {
  readonly node: T;
  readonly worldMatrix: Mat4;
}

export interface FrameMesh extends FrameItem<MeshNode> {
  /** The node's own, or what sections leave of it. */
  readonly mesh: Mesh;
  readonly material: Material;
  /** Only where a section has cut it. */
  readonly cut?: Cut;
}

/** The scene as one camera sees it. Each list holds the visible nodes of one kind, in scene order. */
export interface Frame {
  readonly view: View;
  readonly meshes: readonly FrameMesh[];
  readonly lights: readonly FrameItem<AmbientLight | DirectionalLight | PointLight>[];
  readonly labels: readonly FrameItem<Label>[];
  readonly markers: readonly FrameItem<Marker>[];
}

/** The camera need not be in the scene. */
export function createFrame(scene: SceneNode, camera: Camera, size: PictureSize): Frame {
  if (typeof camera?.view !== 'function') throw invalid('the camera', 'a Camera', camera);
  const view = camera.view(size);
  if (view.lens instanceof LinearLens) view.lens.refuseReverse();
  return frameOf(scene, view);
}

/** `cuts` stands in for those of the scene's sections. */
export function frameOf(scene: SceneNode, view: View, cuts?: ReadonlyMap<SceneNode, Cut>): Frame {
  checkScene('the scene', scene);
  const nodes = visibleNodes(scene);
  const made = cuts ?? cutsOf(nodes);
  const items = <T extends SceneNode>(kind: T['kind']): FrameItem<T>[] =>
    nodes.filter((node): node is T => node.kind === kind).map((node) => ({ node, worldMatrix: node.worldMatrix }));
  return {
    view,
    meshes: items<MeshNode>('mesh').map(({ node, worldMatrix }) => {
      const cut = made.get(node);
      return { node, worldMatrix, mesh: (cut ?? node).mesh, material: node.material, cut };
    }),
    lights: items('light'),
    labels: items('label'),
    markers: items('marker'),
  };
}
