import type { Material, MeshOptions } from '@viewplane/core';
import { Doubles, Integers } from '../tables/columns';
import { pickRows, renumber, triangleList } from '../tables/raw-mesh';
import { channel } from './colors';
import { type Materials, UNPAINTED_COLOR } from './materials';
import type { MeshElement, Property } from './mesh-element';
import type { PropertyGroup } from './properties';

/** With more colours than this a mesh is a painted one, and a line between each two would bury it. */
const MOST_MATERIALS = 64;

/** A mesh's triangles, each with the group and the indices that hold for it. */
interface Painting {
  corners: Uint32Array;
  groupOf(face: number): PropertyGroup | undefined;
  indexAt(corner: number): number;
}

/** The tables of some triangles of a mesh. Those whose property is their object's take their node's material. */
export function meshOptionsOf(
  element: MeshElement,
  faces: ArrayLike<number>,
  object: Property | undefined,
  materials: Materials,
): MeshOptions {
  const corners = new Uint32Array(pickRows(element.corners.values, faces, 3).buffer);
  const isWhole = corners.length === element.corners.length;
  const vertices = isWhole
    ? element.vertices.finish()
    : pickRows(element.vertices.values, renumber([corners], element.scratch), 3);
  const plain = { vertices, faces: triangleList(corners) };
  if (element.groups.length === 0 && !object?.group.texture) return plain;
  element.properties.padTo((4 * element.corners.length) / 3, -1);
  const own = pickRows(element.properties.values, faces, 4);
  const painting: Painting = {
    corners,
    groupOf: (face) => (own[4 * face] < 0 ? object?.group : element.groups[own[4 * face]]),
    indexAt(corner) {
      const row = 4 * Math.floor(corner / 3);
      return own[row] < 0 ? (object?.index ?? 0) : own[row + 1 + (corner % 3)];
    },
  };
  const isPainted = needsVertexColors(painting, materials);
  const inherited = object && materials.material(object.group, object.index);
  return {
    ...(isPainted ? paintVertices(plain.vertices, painting, materials) : plain),
    ...uvTables(painting),
    ...materialTables(painting, inherited, (group, index) =>
      // Vertex colours replace a material's, which then has only its texture to give.
      isPainted && !group.texture ? materials.plain(UNPAINTED_COLOR) : materials.material(group, index),
    ),
  };
}

function needsVertexColors({ corners, groupOf, indexAt }: Painting, materials: Materials): boolean {
  const seen = new Set<number>();
  for (let corner = 0; corner < corners.length; corner += 3) {
    const group = groupOf(corner / 3);
    if (!group || group.names) continue;
    const color = materials.color(group, indexAt(corner));
    if (seen.add(color).size > MOST_MATERIALS) return true;
    for (let k = 1; k < 3; k++) if (materials.color(group, indexAt(corner + k)) !== color) return true;
  }
  return false;
}

/** 3MF colours corners and we colour vertices, so a vertex is repeated for each colour that it has. */
function paintVertices(
  vertices: Float64Array,
  { corners, groupOf, indexAt }: Painting,
  materials: Materials,
): MeshOptions {
  const [sources, colors] = [new Integers(), new Integers()];
  const firstCopies = new Int32Array(vertices.length / 3).fill(-1);
  const otherCopies = new Map<string, number>();
  const copy = (vertex: number, color: number): number => {
    sources.push(vertex);
    colors.push(color);
    return sources.length - 1;
  };
  const indices = corners.map((vertex, corner) => {
    const group = groupOf(Math.floor(corner / 3));
    const color = (group ? materials.color(group, indexAt(corner)) : UNPAINTED_COLOR) | 0;
    if (firstCopies[vertex] < 0) firstCopies[vertex] = copy(vertex, color);
    if (colors.values[firstCopies[vertex]] === color) return firstCopies[vertex];
    const key = `${vertex} ${color}`;
    if (!otherCopies.has(key)) otherCopies.set(key, copy(vertex, color));
    return otherCopies.get(key) as number;
  });
  return {
    vertices: pickRows(vertices, sources.finish(), 3),
    faces: triangleList(indices),
    vertexColors: new Uint8Array(4 * colors.length).map((_, i) => channel(colors.values[i >> 2], i & 3)),
  };
}

function uvTables({ corners, groupOf, indexAt }: Painting): Partial<MeshOptions> {
  const uvs = new Doubles();
  const uvIndices = new Int32Array(corners.length).map((_, corner) => {
    const own = groupOf(Math.floor(corner / 3))?.uvs;
    if (!own) return -1;
    uvs.push(own[2 * indexAt(corner)]);
    uvs.push(own[2 * indexAt(corner) + 1]);
    return uvs.length / 2 - 1;
  });
  return uvs.length > 0 ? { uvs: uvs.finish(), uvIndices } : {};
}

function materialTables(
  { corners, groupOf, indexAt }: Painting,
  inherited: Material | undefined,
  materialOf: (group: PropertyGroup, index: number) => Material | undefined,
): Partial<MeshOptions> {
  const rows = new Map<Material, number>();
  const faceMaterials = new Int32Array(corners.length / 3).map((_, face) => {
    const group = groupOf(face);
    const material = group && materialOf(group, indexAt(3 * face));
    if (!material || material === inherited) return -1;
    if (!rows.has(material)) rows.set(material, rows.size);
    return rows.get(material) as number;
  });
  return rows.size > 0 ? { materials: [...rows.keys()], faceMaterials } : {};
}
