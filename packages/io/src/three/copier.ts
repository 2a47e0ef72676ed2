import { type Bounds, type Mat4, type MeshNode, SceneNode, type SceneNodeOptions } from '@viewplane/core';
import { multiply } from '@viewplane/core/internal';
import type { Tallies } from '../reading/tallies';
import { placeDrawables } from '../tables/draw-calls';
import { cameraOf } from './three-camera';
import { clippersAbove } from './three-clipping';
import { copiesOf } from './three-copies';
import { ThreeLights } from './three-lights';
import { ThreeMeshes } from './three-meshes';
import { hasSizes, sizesOf } from './three-sizes';
import type { ThreeCamera, ThreeDrawn, ThreeLight, ThreeMaterial, ThreeObject, ThreePlane } from './three-types';

/** What three.js has outside its scene. */
export interface Setting {
  camera: ThreeCamera | undefined;
  height: number;
  clippingPlanes: readonly ThreePlane[];
  lights: boolean;
}

/** The layers that a new camera sees. */
const FIRST_LAYER = 1;

/** Copies objects one at a time, without their children. */
export class Copier {
  readonly #setting: Setting;
  readonly #tallies: Tallies;
  readonly #meshes: ThreeMeshes;
  readonly #lights: ThreeLights;
  readonly #sized: [MeshNode, ThreeMaterial][] = [];

  constructor(setting: Setting, tallies: Tallies) {
    this.#setting = setting;
    this.#tallies = tallies;
    this.#meshes = new ThreeMeshes(tallies);
    this.#lights = new ThreeLights(tallies);
  }

  copy(source: ThreeObject, matrix: Mat4): SceneNode {
    if (source.isCamera) return cameraOf(source as ThreeCamera, matrix);
    const options: SceneNodeOptions = { name: source.name, visible: source.visible, matrix };
    const isLight = source.isLight && this.#setting.lights;
    // Layers are not inherited, so the node stays for its children.
    if (!(isLight || source.geometry) || !this.#isOnLayer(source)) return new SceneNode(options);
    return isLight ? this.#lights.convert(source as ThreeLight, options) : this.#drawn(source as ThreeDrawn, options);
  }

  /** Settles what depends on the whole scene, once its copy stands. */
  finish(measure: () => Bounds | null): void {
    this.#lights.balance(measure);
    const bounds = this.#sized.length > 0 && measure();
    if (!bounds) return;
    const sight = { ...this.#setting, bounds };
    for (const [node, source] of this.#sized) node.material = { ...node.material, ...sizesOf(source, node, sight) };
  }

  #isOnLayer({ layers }: ThreeObject): boolean {
    const { camera } = this.#setting;
    const isOn = (layers.mask & (camera?.layers.mask ?? FIRST_LAYER)) !== 0;
    if (!isOn && !camera && layers.mask !== 0)
      this.#tallies.tally('ambiguous', 'an object that is not on layer 0 was left out; give the camera that sees it');
    return isOn;
  }

  #drawn(object: ThreeDrawn, options: SceneNodeOptions): SceneNode {
    const { isSprite, isBatchedMesh, geometry, material } = object;
    if (isSprite || geometry.isInstancedBufferGeometry || (isBatchedMesh && !('getGeometryRangeAt' in object))) {
      this.#tallies.tally('unsupported', `a ${isBatchedMesh ? 'BatchedMesh' : object.type} was left out`);
      return new SceneNode(options);
    }
    const world = Array.from(object.matrixWorld.elements);
    const clippers = clippersAbove(object, this.#setting.clippingPlanes);
    const copies = copiesOf(object);
    if (!copies) {
      const node = placeDrawables(this.#meshes.get(object, { world, clippers }), options);
      if (node.kind === 'mesh' && !Array.isArray(material) && hasSizes(material))
        this.#sized.push([node as MeshNode, material]);
      return node;
    }
    const group = new SceneNode(options);
    for (const { matrix, visible, tint, range } of copies) {
      const drawables = this.#meshes.get(object, { tint, range, clippers, world: multiply(world, matrix) });
      group.add(placeDrawables(drawables, { name: object.name, visible, matrix }));
    }
    return group;
  }
}
