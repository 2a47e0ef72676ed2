import { checkBoolean, checkOptions, invalid } from '../input/checks';
import type { Material } from '../look/material';
import type { Mat4 } from '../math/matrices';
import type { Vec4 } from '../math/vectors';
import type { Mesh } from '../mesh/mesh';
import type { Label, Marker } from '../scene/annotations';
import { type Cut, cutsOf, type DraftPiece, draftCutsOf } from '../scene/cut';
import { checkScene, visibleNodes } from '../scene/drawn-points';
import type { Ground } from '../scene/ground';
import type { AmbientLight, DirectionalLight, PointLight } from '../scene/lights';
import type { MeshNode } from '../scene/mesh-node';
import { applyOverride, overridesOf } from '../scene/overrides';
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
  /** The node's own, with any override applied. */
  readonly material: Material;
  /** The `materialOverride` that reaches it. It also wins over the mesh's materials, and its `color` over the mesh's colours. */
  readonly override?: Material;
  /** Only where a section has cut it. */
  readonly cut?: Cut;
  /** Only in a draft: planes in the mesh's own space, which remove the points where ax + by + cz + d is positive. */
  readonly clipPlanes?: readonly Readonly<Vec4>[];
  /** Only in a draft: the mesh is a node's caps in one plane. Its own `edges` are their outline, and all their lines. */
  readonly isCap?: boolean;
}

/** The scene as one camera sees it. Each list holds the visible nodes of one kind, in scene order. */
export interface Frame {
  readonly view: View;
  readonly meshes: readonly FrameMesh[];
  readonly lights: readonly FrameItem<AmbientLight | DirectionalLight | PointLight>[];
  readonly labels: readonly FrameItem<Label>[];
  readonly markers: readonly FrameItem<Marker>[];
  /** Only where the scene has any. */
  readonly grounds?: readonly FrameItem<Ground>[];
}

/** The materials of a mesh's own, as they are drawn: over the node's, and under the override. */
export function meshMaterialsOf({
  mesh,
  material,
  override,
}: Pick<FrameMesh, 'mesh' | 'material' | 'override'>): Material[] {
  return mesh.materials.map((own) => applyOverride({ ...material, ...own }, override));
}

export interface FrameOptions {
  /**
   * Saves cutting the meshes while a section moves. A node whose cut is not known already keeps its whole mesh, with
   * `clipPlanes`, and is listed again with rough caps for each plane.
   */
  draft?: boolean;
}

/** The camera need not be in the scene. */
export function createFrame(scene: SceneNode, camera: Camera, size: PictureSize): Frame;
export function createFrame(scene: SceneNode, camera: Camera, size: PictureSize, options: FrameOptions): Frame;
export function createFrame(scene: SceneNode, camera: Camera, size: PictureSize, options: FrameOptions = {}): Frame {
  if (typeof camera?.view !== 'function') throw invalid('the camera', 'a Camera', camera);
  checkOptions('createFrame', options, ['draft']);
  const view = camera.view(size);
  if (view.lens instanceof LinearLens) view.lens.refuseReverse();
  if (!checkBoolean('createFrame: draft', options.draft ?? false)) return frameOf(scene, view);
  checkScene('the scene', scene);
  const nodes = visibleNodes(scene);
  const drafts = draftCutsOf(nodes);
  return listNodes(nodes, view, (node) => drafts.get(node));
}

/** `cuts` stands in for those of the scene's sections. */
export function frameOf(scene: SceneNode, view: View, cuts?: ReadonlyMap<SceneNode, Cut>): Frame {
  checkScene('the scene', scene);
  const nodes = visibleNodes(scene);
  const made = cuts ?? cutsOf(nodes);
  return listNodes(nodes, view, (node) => {
    const cut = made.get(node);
    return cut && [{ mesh: cut.mesh, cut }];
  });
}

/** `piecesOf` gives what stands for a node that sections reach. */
function listNodes(
  nodes: readonly SceneNode[],
  view: View,
  piecesOf: (node: MeshNode) => readonly DraftPiece[] | undefined,
): Frame {
  const items = <T extends SceneNode>(kind: T['kind']): FrameItem<T>[] =>
    nodes.filter((node): node is T => node.kind === kind).map((node) => ({ node, worldMatrix: node.worldMatrix }));
  const meshes: FrameMesh[] = [];
  const overrides = overridesOf(nodes);
  for (const { node, worldMatrix } of items<MeshNode>('mesh')) {
    const { mesh } = node;
    const override = overrides.get(node);
    const material = applyOverride(node.material, override);
    const pieces = piecesOf(node);
    if (pieces) for (const piece of pieces) meshes.push({ node, worldMatrix, material, override, ...piece });
    else meshes.push({ node, worldMatrix, mesh, material, override, cut: undefined });
  }
  const grounds = items<Ground>('group').filter(({ node }) => node.isGround);
  return {
    view,
    meshes,
    lights: items('light'),
    labels: items('label'),
    markers: items('marker'),
    ...(grounds.length > 0 && { grounds }),
  };
}
