import { type Material, Mesh } from '@viewplane/core';
import type { Reading } from '../reading/reading';
import type { Definition } from '../tables/assembly';
import { cssOfLinear } from '../tables/linear-color';
import { mend } from '../tables/mend';
import { triangleList } from '../tables/raw-mesh';
import { VertexPool } from '../tables/vertex-pool';
import type { Body, KernelNode, Tessellation } from './kernel';
import { joinLooseFaces } from './loose-faces';

/** Makes meshes of what Open CASCADE gives. */
export class Bodies {
  readonly #bodies: readonly Body[];
  readonly #reading: Reading;
  readonly #materials = new Map<string, Material>();

  constructor({ bodies }: Tessellation, reading: Reading) {
    this.#bodies = bodies;
    this.#reading = reading;
    const corners = bodies.reduce((sum, { indices }) => sum + indices.length, 0);
    reading.limit('elements', corners, 'corners');
  }

  /** A node of one body is that body, and otherwise has a child for each. */
  definitionOf(node: KernelNode, name = node.name): Definition {
    const isLooseFace = ({ meshes, children }: KernelNode): boolean =>
      children.length === 0 && meshes.length === 1 && this.#bodies[meshes[0]].faces.length === 1;
    const named = (row: number, own = this.#bodies[row].name): Body => ({
      ...this.#bodies[row],
      name: isMadeUp(own) ? name : own,
    });
    const loose = node.children.filter(isLooseFace).map((child) => named(child.meshes[0], child.name));
    const own = joinLooseFaces([...node.meshes.map((row) => named(row)), ...loose]).flatMap(
      (body) => this.#define(body) ?? [],
    );
    const inner = node.children
      .filter((child) => !isLooseFace(child))
      .map((child) => this.definitionOf(child, isMadeUp(child.name) ? name : child.name))
      .filter(hasShape);
    const parts = [...own, ...inner];
    if (parts.length === 1 && (node.meshes.length > 0 || parts[0].name === name)) return { ...parts[0], name };
    return { name, children: parts.map((definition) => ({ definition })) };
  }

  /** Each face of the solid is a smoothing group, which is how a mesh tells `surfaceEdges` where surfaces end. */
  #define({ name, color, positions, indices, faces }: Body): Definition | undefined {
    const failed = faces.filter(({ first, last }) => last < first).length;
    this.#reading.tally('bad-geometry', 'a face that Open CASCADE could not mesh was left out', failed);
    if (indices.length === 0) return undefined;
    const material = this.#material(color);
    const rows = new Map<Material, number>();
    const smoothingGroups = new Int32Array(indices.length / 3);
    const faceMaterials = new Int32Array(indices.length / 3).fill(-1);
    for (const [group, face] of faces.entries()) {
      smoothingGroups.fill(group, face.first, face.last + 1);
      const own = this.#material(face.color);
      if (!own || own === material) continue;
      if (!rows.has(own)) rows.set(own, rows.size);
      faceMaterials.fill(rows.get(own) as number, face.first, face.last + 1);
    }
    const pool = new VertexPool();
    const joined = new Uint32Array(positions.length / 3).map((_, i) => pool.add(positions.subarray(3 * i, 3 * i + 3)));
    const tables = {
      vertices: pool.finish(),
      faces: triangleList(indices.map((vertex) => joined[vertex])),
      edges: new Uint32Array(),
      points: new Uint32Array(),
      smoothingGroups,
      faceMaterials: rows.size > 0 ? faceMaterials : undefined,
    };
    const mesh = new Mesh({ ...mend(tables, this.#reading), materials: [...rows.keys()] });
    return { name, mesh, material, children: [] };
  }

  #material(linear: number[] | null | undefined): Material | undefined {
    if (!linear) return undefined;
    const color = cssOfLinear(linear);
    if (!this.#materials.has(color)) this.#materials.set(color, Object.freeze({ color }));
    return this.#materials.get(color);
  }
}

export function hasShape({ mesh, children }: Definition): boolean {
  return mesh !== undefined || children.length > 0;
}

/** Open CASCADE calls a shape without a name by its kind, and a product by the key that we gave it. */
function isMadeUp(name: string): boolean {
  return /^(SOLID|SHELL|FACE|COMPOUND|COMPSOLID|#\d+|Open CASCADE STEP translator .*|)$/.test(name);
}
