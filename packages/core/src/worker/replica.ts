import { type Material, mapTextures, type Pixels } from '../look/material';
import { Mesh } from '../mesh/mesh';
import { SceneNode } from '../scene/scene-node';
import type { Projection } from '../viewing/projection';
import type { Change, MeshValues } from './changes';
import { makeNode, type NodeOptions, type NodeType } from './node-types';
import type { Recipe } from './recipes';

/**
 * A copy of another thread's scene. Nodes and meshes are changed in place, so whatever a back-end keeps about them
 * lasts as long as it would beside the original.
 */
export class Replica {
  readonly #objects = new Map<number, object>();
  readonly #ids = new WeakMap<object, number>();
  readonly #makeProjection: (recipe: Recipe) => Projection;

  constructor(makeProjection: (recipe: Recipe) => Projection) {
    this.#makeProjection = makeProjection;
  }

  get<T extends object>(id: number): T {
    return this.#objects.get(id) as T;
  }

  idOf(object: object): number | undefined {
    return this.#ids.get(object);
  }

  apply(change: Change): void {
    if ('node' in change) this.#setNode(change.node, change.type, change.options);
    else if ('parent' in change)
      for (const id of change.children) this.get<SceneNode>(change.parent).add(this.get<SceneNode>(id));
    else if ('prune' in change) prune(this.get(change.prune), change.keep);
    else if ('edit' in change) editMesh(this.get(change.edit), change.values);
    else if ('drop' in change) this.#drop(change.drop);
    else if ('texture' in change)
      this.#set(change.texture, Object.assign(this.get(change.texture) ?? {}, change.pixels));
    else if ('material' in change) {
      const fields = mapTextures(change.fields, (id: number) => this.get<Pixels>(id));
      if (fields.lineDash) Object.freeze(fields.lineDash);
      this.#set(change.material, Object.freeze(fields));
    } else {
      const materials = Object.freeze(change.materials.map((id) => this.get<Material>(id)));
      // The tables are those of a Mesh, so they have been checked, and a second look would be a long task.
      this.#set(change.mesh, Object.assign(new Mesh({ vertices: [] }), change.tables, { materials }));
    }
  }

  #set(id: number, object: object): void {
    this.#objects.set(id, object);
    this.#ids.set(object, id);
  }

  #setNode(id: number, type: NodeType, data: NodeOptions): void {
    const options = { ...data };
    if (type === 'camera') options.projection = this.#makeProjection(data.projection as Recipe);
    for (const key of ['mesh', 'material', 'materialOverride'])
      if (data[key]) options[key] = this.get(data[key] as number);
    const node = this.#objects.get(id);
    if (!node) this.#set(id, makeNode(type, options));
    // Assigning even the same material says that its texture has been repainted.
    else for (const key in options) if (Reflect.get(node, key) !== options[key]) Reflect.set(node, key, options[key]);
  }

  #drop(id: number): void {
    const object = this.#objects.get(id);
    this.#objects.delete(id);
    if (object instanceof SceneNode) prune(object, 0);
  }
}

function prune(node: SceneNode, keep: number): void {
  for (const child of node.children.slice(keep).reverse()) node.remove(child);
}

function editMesh(mesh: Mesh, values: MeshValues): void {
  mesh.update(() => {
    for (const [key, table] of Object.entries(values)) if (table) mesh[key as keyof MeshValues]?.set(table);
  });
}
