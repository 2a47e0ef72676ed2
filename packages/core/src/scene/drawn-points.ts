import { invalid } from '../input/checks';
import { column, type Mat4, transformPoints } from '../math/matrices';
import { drawnPositions } from '../mesh/measures';
import type { Cut } from './cut';
import type { MeshNode } from './mesh-node';
import type { SceneNode } from './scene-node';

export function checkScene(place: string, scene: SceneNode): void {
  if (typeof scene?.traverse !== 'function') throw invalid(place, 'a SceneNode (a Mesh goes in a MeshNode)', scene);
}

/** The visible nodes from `root` down, in scene order, less the branch at `skipped`. */
export function visibleNodes(root: SceneNode, skipped?: SceneNode): SceneNode[] {
  const nodes: SceneNode[] = [];
  root.traverse((node) => node.visible && node !== skipped && nodes.push(node) > 0);
  return nodes;
}

/**
 * Every vertex and anchor that is drawn from `root` down, as a flat table for each node, in the world or in the
 * space that `place` maps a world matrix into. Each table is overwritten by the next. Without `cuts`, meshes are whole.
 */
export function* drawnPoints(
  root: SceneNode,
  place = (world: Mat4): Mat4 => world,
  cuts?: ReadonlyMap<SceneNode, Cut>,
): Generator<Float64Array> {
  let buffer = new Float64Array(0);
  for (const node of visibleNodes(root)) {
    if (node.kind === 'label' || node.kind === 'marker') yield Float64Array.from(column(place(node.worldMatrix), 3));
    if (node.kind !== 'mesh') continue;
    const points = (cuts?.get(node) ?? (node as MeshNode)).mesh.derived(drawnPositions);
    if (points.length === 0) continue;
    if (buffer.length < points.length) buffer = new Float64Array(points.length);
    yield transformPoints(place(node.worldMatrix), points, buffer.subarray(0, points.length));
  }
}
