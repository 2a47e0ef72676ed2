import type { Mesh, MeshNode, SceneNode } from '@viewplane/core';
import { column, length, weldWithin } from '@viewplane/core/internal';
import type { Reading } from '../reading/reading';

/** Welds each mesh once. `distance` is in the model's space, so a mesh that its nodes enlarge gets less of it. */
export async function weldModel(
  root: SceneNode,
  distance: number,
  reading: Reading,
  breathe: () => Promise<void>,
): Promise<void> {
  const users = new Map<Mesh, MeshNode[]>();
  root.traverse((node) => {
    if (node.kind !== 'mesh') return;
    const { mesh } = node as MeshNode;
    if (!users.has(mesh)) users.set(mesh, []);
    users.get(mesh)?.push(node as MeshNode);
  });
  for (const [mesh, nodes] of users) {
    const stretch = nodes.reduce((most, node) => Math.max(most, stretchOf(node)), 0);
    const welded = stretch > 0 ? weldWithin(mesh, distance / stretch) : mesh;
    if (welded.triangles.count === 0 && mesh.triangles.count > 0) {
      const name = nodes[0].name ? `"${nodes[0].name}"` : 'a mesh';
      const cause = `weld: ${distance} would shrink ${name} to nothing, so it is left as it is; give less`;
      reading.warn('bad-geometry', cause);
    } else for (const node of nodes) node.mesh = welded;
    await breathe();
    reading.checkSignal();
  }
}

function stretchOf({ worldMatrix }: SceneNode): number {
  return Math.max(...[0, 1, 2].map((k) => length(column(worldMatrix, k))));
}
