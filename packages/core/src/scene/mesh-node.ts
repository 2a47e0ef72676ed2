import { invalid } from '../input/checks';
import { checkMaterial, type Material } from '../look/material';
import { bumpTextureVersions } from '../look/texture-version';
import type { Mesh } from '../mesh/mesh';
import { nodeOptions, type SceneNodeOptions } from './node-options';
import { SceneNode } from './scene-node';

export interface MeshNodeOptions extends SceneNodeOptions {
  mesh: Mesh;
  /** Where a face has a material of the mesh's own, this gives only what that one leaves out. */
  material?: Material;
}

const PLAIN: Material = /* @__PURE__ */ Object.freeze({});

/** Places a mesh in the scene. */
export class MeshNode extends SceneNode {
  #mesh: Mesh;
  #material: Material;

  constructor(options: MeshNodeOptions) {
    super(nodeOptions('MeshNode', options, ['mesh', 'material']));
    this.#mesh = checkMesh(options.mesh);
    this.#material = options.material === undefined ? PLAIN : checkMaterial('MeshNode: material', options.material);
    this.#bumpTextures();
  }

  override get kind(): 'mesh' {
    return 'mesh';
  }

  get mesh(): Mesh {
    return this.#mesh;
  }

  set mesh(mesh: Mesh) {
    this.#mesh = checkMesh(mesh);
    this.#bumpTextures();
    this.changed('mesh');
  }

  get material(): Material {
    return this.#material;
  }

  set material(material: Material) {
    this.#material = checkMaterial('MeshNode: material', material);
    this.#bumpTextures();
    this.changed('material');
  }

  protected override toOptions(): object {
    return { ...super.toOptions(), mesh: this.#mesh, material: this.#material };
  }

  /** Pixels are plain bytes that tell nobody of a change, so an assignment stands for one. */
  #bumpTextures(): void {
    bumpTextureVersions([this.#material]);
    bumpTextureVersions(this.#mesh.materials);
  }
}

function checkMesh(mesh: Mesh): Mesh {
  if (typeof mesh?.derived !== 'function') throw invalid('MeshNode: mesh', 'a Mesh, from new Mesh() or a shape', mesh);
  return mesh;
}
