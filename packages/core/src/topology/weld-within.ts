import { buildBvh } from '../mesh/bvh';
import { BvhWalk } from '../mesh/bvh-walk';
import { Mesh } from '../mesh/mesh';
import { stitch } from './stitch';

/**
 * A mesh whose vertices within `distance` of each other are at one position, and whose T-junctions up to that wide are
 * closed. It is the same mesh where nothing is so near. Points are left alone, so a cloud keeps its density.
 */
export function weldWithin(mesh: Mesh, distance: number): Mesh {
  return stitch(joinVertices(mesh, distance), [distance, distance, distance]).mesh;
}

/** Leader clustering: each vertex goes to an earlier one that stays put, so none moves further than `distance`. */
function joinVertices(mesh: Mesh, distance: number): Mesh {
  const { vertices, welded } = mesh;
  const isFree = new Uint8Array(mesh.vertexCount);
  for (const indices of [mesh.faces.indices, mesh.edges]) for (const vertex of indices) isFree[welded[vertex]] = 1;
  const rows = welded.filter((_, vertex) => isFree[vertex]);
  const tree = buildBvh(new Float64Array(6 * rows.length).map((_, i) => vertices[3 * rows[(i / 6) | 0] + (i % 3)]));
  const walk = Object.assign(new BvhWalk(), { pad: distance });
  const leaders = new Uint32Array(mesh.vertexCount).map((_, vertex) => vertex);
  for (const leader of rows) {
    if (!isFree[leader]) continue;
    const [x, y, z] = vertices.subarray(3 * leader, 3 * leader + 3);
    walk.origin.set([x, y, z]);
    walk.start(tree);
    for (let leaf = walk.next(); leaf >= 0; leaf = walk.next()) {
      for (let i = tree.links[2 * leaf], end = i + tree.links[2 * leaf + 1]; i < end; i++) {
        const vertex = rows[tree.items[i]];
        const at = 3 * vertex;
        const square = (vertices[at] - x) ** 2 + (vertices[at + 1] - y) ** 2 + (vertices[at + 2] - z) ** 2;
        if (!isFree[vertex] || square > distance * distance) continue;
        isFree[vertex] = 0;
        leaders[vertex] = leader;
      }
    }
  }
  if (leaders.every((leader, vertex) => leader === vertex)) return mesh;
  return new Mesh({ ...mesh, vertices: vertices.map((_, i) => vertices[3 * leaders[welded[(i / 3) | 0]] + (i % 3)]) });
}
