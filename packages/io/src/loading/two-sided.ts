import { type Material, Mesh, type MeshNode, type SceneNode } from '@viewplane/core';

/** Takes the culling out of every material under a node. What was shared stays shared. */
export function makeTwoSided(root: SceneNode): void {
  const materials = new Map<Material, Material>();
  const meshes = new Map<Mesh, Mesh>();
  const uncull = (material: Material): Material => {
    const { cull, backLines: _, ...rest } = material;
    if (!materials.has(material)) materials.set(material, cull ? Object.freeze(rest) : material);
    return materials.get(material) as Material;
  };
  root.traverse((node) => {
    if (node.materialOverride?.cull) node.materialOverride = uncull(node.materialOverride);
    if (node.kind !== 'mesh') return;
    const meshNode = node as MeshNode;
    const { mesh, material } = meshNode;
    if (material.cull) meshNode.material = uncull(material);
    if (!mesh.materials.some(({ cull }) => cull)) return;
    meshNode.mesh = meshes.get(mesh) ?? new Mesh({ ...mesh, materials: mesh.materials.map(uncull) });
    meshes.set(mesh, meshNode.mesh);
  });
}
