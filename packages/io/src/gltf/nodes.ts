import type { GLTF } from '@gltf-transform/core';
import {
  Camera,
  checkNumber,
  degrees,
  type Mat4,
  type MeshNode,
  SceneNode,
  type SceneNodeOptions,
} from '@viewplane/core';
import { centerOf, determinant, identity, multiply } from '@viewplane/core/internal';
import { stemOf } from '../reading/paths';
import { targetAbreast } from '../tables/aim-camera';
import { type Drawable, placeDrawables } from '../tables/draw-calls';
import { type Accessors, rowsOf } from './accessors';
import { userDataOf } from './extras';
import { extensionOf, type GltfFile } from './gltf-file';
import type { Meshes } from './meshes';

/** What one of the file's nodes became. */
export interface BuiltNode {
  node: SceneNode;
  /** Those that show its own mesh. */
  meshNodes: MeshNode[];
  /** Of its skin. */
  joints: { node: SceneNode | undefined; inverseBind: Mat4 }[];
}

/** Builds the tree of a file's scene. */
export class Nodes {
  /** By their numbers in the file. Those outside the scene are missing. */
  readonly built = new Map<number, BuiltNode>();
  readonly #file: GltfFile;
  readonly #accessors: Accessors;
  readonly #meshes: Meshes;
  readonly #cameras: Camera[] = [];
  readonly #skinned: number[] = [];
  #count = 0;

  constructor(file: GltfFile, accessors: Accessors, meshes: Meshes) {
    this.#file = file;
    this.#accessors = accessors;
    this.#meshes = meshes;
  }

  /** `pause` is awaited after each node, with the part of the work that is done. */
  async build(pause: (done: number) => Promise<void>): Promise<SceneNode> {
    const file = this.#file;
    const root = new SceneNode({ name: stemOf(file.context.name) });
    root.userData = userDataOf(file.list('scenes')[file.json.scene ?? 0]);
    const queue = this.#tops().map(([index, path]) => ({ index, path, parent: root, depth: 1 }));
    for (const { index, path, parent, depth } of queue) {
      const given = file.entry('nodes', index, path);
      if (this.built.has(index)) throw file.context.error(`${path} is ${index}, which is in the tree already`);
      file.context.checkLimit('depth', depth);
      const node = parent.add(file.build(`nodes[${index}]`, () => this.#read(given, index)));
      node.userData = userDataOf(given.mesh === undefined ? undefined : file.list('meshes')[given.mesh], given);
      this.built.set(index, { node, meshNodes: meshNodesOf(node), joints: [] });
      for (const [c, child] of (given.children ?? []).entries()) {
        queue.push({ index: child, path: `nodes[${index}].children[${c}]`, parent: node, depth: depth + 1 });
      }
      await pause(this.built.size / file.list('nodes').length);
    }
    for (const index of this.#skinned) this.#addSkinned(index, root);
    const bounds = this.#cameras.length > 0 && root.worldBounds();
    if (bounds) for (const camera of this.#cameras) targetAbreast(camera, centerOf(bounds));
    return root;
  }

  /** The nodes of the default scene, or else of the first, or else all that have no parent. */
  #tops(): [index: number, path: string][] {
    const file = this.#file;
    const { scene = 0 } = file.json;
    if (file.list('scenes').length > 0) {
      const path = `scenes[${scene}].nodes`;
      return (file.entry('scenes', scene, 'scene').nodes ?? []).map((index, i) => [index, `${path}[${i}]`]);
    }
    const children = new Set(file.list('nodes').flatMap((node) => node.children ?? []));
    return [...file.list('nodes').keys()].filter((i) => !children.has(i)).map((i) => [i, `nodes[${i}]`]);
  }

  #read(given: GLTF.INode, index: number): SceneNode {
    const { mesh, camera, skin, weights, matrix, translation, rotation, scale } = given;
    const pose = matrix ? { matrix } : { position: translation, quaternion: rotation, scale };
    const visible = extensionOf<{ visible?: boolean }>(given, 'KHR_node_visibility')?.visible;
    const options = { name: given.name, visible, ...pose };
    const path = `nodes[${index}]`;
    const instances = extensionOf<{ attributes: Record<string, number> }>(given, 'EXT_mesh_gpu_instancing');
    this.#spend(1);
    if (mesh === undefined && camera !== undefined && !given.children) return this.#camera(camera, options, path);
    if (mesh !== undefined && skin !== undefined) this.#skinned.push(index);
    const drawables =
      mesh === undefined || skin !== undefined ? [] : this.#meshes.get(mesh, `${path}.mesh`, { weights });
    if (drawables.length > 0) options.name ||= this.#file.entry('meshes', mesh, path).name;
    const node = this.#place(instances ? [] : drawables, options);
    for (const own of instances ? this.#instancePoses(instances.attributes, path) : []) {
      node.add(this.#place(drawables, { name: options.name, ...own }));
    }
    if (camera !== undefined) node.add(this.#camera(camera, { name: options.name }, path));
    return node;
  }

  #place(drawables: readonly Drawable[], options: SceneNodeOptions): SceneNode {
    if (drawables.length > 1) this.#spend(drawables.length);
    return placeDrawables(drawables, options);
  }

  #instancePoses(attributes: Record<string, number>, path: string): SceneNodeOptions[] {
    const [position, quaternion, scale] = ['TRANSLATION', 'ROTATION', 'SCALE'].map((name, k) =>
      attributes[name] === undefined
        ? undefined
        : this.#accessors(attributes[name], `${path}: ${name}`, k === 1 ? 4 : 3),
    );
    const length = (position ?? quaternion ?? scale)?.getCount() ?? 1;
    this.#spend(length);
    return Array.from({ length }, (_, i) => ({
      position: position?.getElement(i, []),
      quaternion: quaternion?.getElement(i, []),
      scale: scale?.getElement(i, []),
    }));
  }

  #camera(index: number, options: SceneNodeOptions, path: string): Camera {
    const { context } = this.#file;
    const given = this.#file.entry('cameras', index, `${path}.camera`);
    const { perspective, orthographic } = given;
    const lens = given.type === 'orthographic' ? orthographic : perspective;
    const camera = this.#file.build(`cameras[${index}]`, () => {
      const projection =
        given.type === 'orthographic'
          ? context.projection('orthographic', windowOf(orthographic))
          : context.projection('perspective', { fov: degrees(checkNumber('yfov', perspective?.yfov)) });
      const name = options.name || given.name;
      return new Camera({ name, visible: options.visible, projection, near: lens?.znear, far: lens?.zfar });
    });
    camera.matrix = new SceneNode(options).matrix;
    this.#cameras.push(camera);
    return camera;
  }

  /** The joints alone place a skinned mesh, so it goes under the root, in the pose that they have. */
  #addSkinned(index: number, root: SceneNode): void {
    const file = this.#file;
    const given = file.list('nodes')[index];
    const path = `skins[${given.skin}]`;
    const skin = file.entry('skins', given.skin, `nodes[${index}].skin`);
    const bound = skin.inverseBindMatrices;
    const inverses = bound === undefined ? undefined : this.#accessors(bound, `${path}.inverseBindMatrices`, 16);
    const built = this.built.get(index) as BuiltNode;
    built.joints = skin.joints.map((joint, j) => ({
      node: this.built.get(joint)?.node,
      inverseBind: inverses ? [...rowsOf(inverses, [j])] : identity(),
    }));
    const joints = built.joints.map(({ node, inverseBind }) => multiply(node?.worldMatrix ?? identity(), inverseBind));
    file.spend(joints.length);
    const drawables = this.#meshes.get(given.mesh as number, `nodes[${index}].mesh`, {
      joints,
      weights: given.weights,
      isMirrored: determinant(built.node.worldMatrix) < 0,
    });
    built.meshNodes = meshNodesOf(root.add(this.#place(drawables, { name: given.name, visible: built.node.visible })));
  }

  #spend(nodes: number): void {
    this.#count += nodes;
    this.#file.context.checkLimit('nodes', this.#count);
  }
}

/** Both magnifications are half sizes, and all that they enclose is shown, whatever the picture's shape. */
function windowOf(lens: GLTF.ICameraOrthographic | undefined): Record<string, number> {
  const top = Math.abs(checkNumber('ymag', lens?.ymag));
  const right = Math.abs(lens?.xmag ?? 0);
  return right > 0 && top > 0 ? { left: -right, right, bottom: -top, top } : { height: 2 * top };
}

function meshNodesOf(root: SceneNode): MeshNode[] {
  const found: MeshNode[] = [];
  root.traverse((node) => {
    if (node.kind === 'mesh') found.push(node as MeshNode);
  });
  return found;
}
