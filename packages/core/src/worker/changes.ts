import { type Material, mapTextures, type Pixels, type TextureKey, texturesOf } from '../look/material';
import { textureVersion } from '../look/texture-version';
import type { Mesh } from '../mesh/mesh';
import type { MeshTables } from '../mesh/mesh-tables';
import type { Projection } from '../viewing/projection';
import type { NodeOptions, NodeType } from './node-types';
import { recipeOf } from './recipes';
import type { NodeState, Recorder, Snapshot } from './snapshot';

/** The tables that `Mesh.update` may write to. */
export type MeshValues = Pick<MeshTables, 'vertices' | 'normals' | 'uvs' | 'vertexColors' | 'faceColors'>;

/** One step from a replica's scene to the original's. The first key has the id of its subject. */
export type Change =
  | { texture: number; pixels: Pixels }
  | { material: number; fields: Omit<Material, TextureKey> & Partial<Record<TextureKey, number>> }
  | { mesh: number; tables: Omit<MeshTables, 'materials'>; materials: number[] }
  | { edit: number; values: MeshValues }
  | { node: number; type: NodeType; options: NodeOptions }
  | { prune: number; keep: number }
  | { parent: number; children: readonly number[] }
  | { drop: number };

/** Knows what one replica holds, and so what it lacks. */
export class ChangeTracker {
  readonly #recorder: Recorder;
  #nodes: Snapshot = new Map();
  /** The meshes, materials and textures, each with the version that was sent. */
  #versions = new Map<object, string | number>();
  #versionsBefore = new Map<object, string | number>();

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
  }

  /**
   * All that must be applied, in order, to reach a snapshot. Every old link in the tree is cut before any new one is
   * made, so that there is never a cycle on the way.
   */
  *changesTo(nodes: Snapshot): Generator<Change> {
    const before = this.#nodes;
    [this.#nodes, this.#versionsBefore, this.#versions] = [nodes, this.#versions, new Map()];
    const links: Change[] = [];
    // A node that enters or leaves the scene may keep its id and change its type, and is then made anew.
    const isKept = (id: number): boolean => before.get(id)?.type === nodes.get(id)?.type;
    const isReshaped = [...before.keys()].some((id) => nodes.has(id) && !isKept(id));
    for (const id of before.keys()) if (!isKept(id)) yield { drop: id };
    for (const [id, state] of nodes) {
      const { mesh, material, materialOverride } = state.options;
      if (materialOverride) yield* this.#materialChanges(materialOverride);
      if (mesh && !this.#versions.has(mesh)) yield* this.#meshChanges(mesh);
      if (material && !this.#versions.has(material)) yield* this.#materialChanges(material);
      const old = before.get(id);
      if (old === state && !isReshaped) continue;
      if (old !== state) yield { node: id, type: state.type, options: this.#dataOf(state) };
      const oldChildren = old && isKept(id) ? old.children : [];
      let keep = 0;
      while (keep < oldChildren.length && oldChildren[keep] === state.children[keep] && isKept(oldChildren[keep]))
        keep++;
      if (keep < oldChildren.length) yield { prune: id, keep };
      for (let i = keep; i < state.children.length; i += SIBLINGS)
        links.push({ parent: id, children: state.children.slice(i, i + SIBLINGS) });
    }
    yield* links;
    for (const object of this.#versionsBefore.keys())
      if (!this.#versions.has(object)) yield { drop: this.#recorder.idOf(object) };
    this.#versionsBefore.clear();
  }

  #dataOf(state: NodeState): NodeOptions {
    const { mesh, material, materialOverride, projection } = state.options;
    const options = { ...state.options, materialOverride: materialOverride && this.#recorder.idOf(materialOverride) };
    if (projection) return { ...options, projection: recipeOf(projection as Projection) };
    if (!mesh || !material) return options;
    return { ...options, mesh: this.#recorder.idOf(mesh), material: this.#recorder.idOf(material) };
  }

  /** Notes that an object is in use, and returns whether the replica lacks this version of it. */
  #isNews(object: object, version: string | number): boolean {
    if (this.#versions.has(object)) return false;
    this.#versions.set(object, version);
    return this.#versionsBefore.get(object) !== version;
  }

  *#meshChanges(mesh: Mesh): Generator<Change> {
    for (const material of mesh.materials) yield* this.#materialChanges(material);
    if (!this.#isNews(mesh, mesh.version)) return;
    const id = this.#recorder.idOf(mesh);
    const { vertices, normals, uvs, vertexColors, faceColors } = mesh;
    const values = { vertices, normals, uvs, vertexColors, faceColors };
    if (this.#versionsBefore.has(mesh)) return yield { edit: id, values };
    const { faces, edges, points, normalIndices, uvIndices, faceMaterials, smoothingGroups } = mesh;
    const tables = { ...values, faces, edges, points, normalIndices, uvIndices, faceMaterials, smoothingGroups };
    yield {
      mesh: id,
      tables: { ...tables, quantization: mesh.quantization },
      materials: mesh.materials.map((material) => this.#recorder.idOf(material)),
    };
  }

  *#materialChanges(material: Material): Generator<Change> {
    const recorder = this.#recorder;
    for (const texture of texturesOf(material)) {
      if (!this.#isNews(texture, `${recorder.idOf(texture.data)} ${textureVersion(texture)}`)) continue;
      const { width, height, data } = texture;
      yield { texture: recorder.idOf(texture), pixels: { width, height, data } };
    }
    if (!this.#isNews(material, 0)) return;
    const fields = mapTextures(material, (texture: Pixels) => recorder.idOf(texture));
    yield { material: recorder.idOf(material), fields };
  }
}

/** The most children that one change adds, so that applying it is quick. */
const SIBLINGS = 64;
