import { type Material, Mesh, MeshNode, SceneNode, type SceneNodeOptions } from '@viewplane/core';
import type { Tallies } from '../reading/tallies';
import { joinMeshes } from './join-meshes';
import { tintedBytes } from './linear-color';
import { mend } from './mend';
import type { RawMesh } from './raw-mesh';

/** What a GPU would draw in one call. */
export interface DrawCall {
  tables: RawMesh;
  material: Material | undefined;
  /** The material's colour in linear light. */
  tint: ArrayLike<number>;
}

export interface Drawable {
  mesh: Mesh;
  material: Material | undefined;
}

/** One mesh for all of the faces. Lines and points take a node's material, so each call of them is a mesh apart. */
export function drawablesOf(calls: readonly DrawCall[], tallies: Tallies): Drawable[] {
  const alone = ({ tables, material }: DrawCall): Drawable => ({ mesh: new Mesh(mend(tables, tallies)), material });
  return callsByMesh(calls).map((group) => (group.length > 1 ? joinCalls(group, tallies) : alone(group[0])));
}

/** The calls that make each of the meshes of `drawablesOf`, which has their vertices end to end. */
export function callsByMesh<T extends DrawCall>(calls: readonly T[]): T[][] {
  const surfaces = calls.filter(({ tables }) => tables.faces.indices.length > 0);
  const loose = calls.filter(({ tables }) => tables.edges.length + tables.points.length > 0);
  return [...(surfaces.length > 0 ? [surfaces] : []), ...loose.map((call) => [call])];
}

/** A MeshNode, or a group where there is not just one mesh. */
export function placeDrawables(drawables: readonly Drawable[], options: SceneNodeOptions): SceneNode {
  if (drawables.length === 1) return new MeshNode({ ...options, ...drawables[0] });
  const group = new SceneNode(options);
  for (const drawable of drawables) group.add(new MeshNode({ name: options.name, ...drawable }));
  return group;
}

function joinCalls(calls: readonly DrawCall[], tallies: Tallies): Drawable {
  const colored = calls.some(({ tables }) => tables.vertexColors);
  const parts = calls.map(({ tables, tint }) => {
    if (!colored || tables.vertexColors) return tables;
    return { ...tables, vertexColors: tintedBytes(new Float64Array(tables.vertices.length).fill(1), 3, tint, false) };
  });
  const { faceMaterials, ...tables } = mend(joinMeshes(parts), tallies);
  const used = [...new Set(calls.map(({ material }) => material))];
  if (used.length === 1) return { mesh: new Mesh(tables), material: used[0] };
  const materials = used.filter((material) => material !== undefined);
  const rows = new Map<Material | undefined, number>(materials.map((material, row) => [material, row]));
  const own = faceMaterials?.map((call) => rows.get(calls[call].material) ?? -1);
  return { mesh: new Mesh({ ...tables, materials, faceMaterials: own }), material: undefined };
}
