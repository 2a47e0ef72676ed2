import { column, type Mat4, normalMatrix, transformDirection } from '../math/matrices';
import { dot, length, normalize, type Vec3, type Vec4 } from '../math/vectors';
import type { SceneNode } from './scene-node';
import type { Section } from './section';

/** A section's plane in the space of some node. It removes the points at which ax + by + cz + d is positive. */
export interface SectionPlane {
  readonly section: Section;
  readonly plane: Readonly<Vec4>;
}

/** A section's unit normal, given its matrix or its world matrix. */
export function normalOf(section: Section, matrix: Mat4): Vec3 {
  return normalize(transformDirection(normalMatrix(matrix), normalize(section.normal)));
}

/**
 * The planes that reach each of some nodes, which come parents first. They go down through the local matrices, so
 * moving the whole assembly changes none of them by even a rounding error, and so costs no new cut.
 */
export function sectionPlanesOf(
  nodes: readonly SceneNode[],
  sections: readonly Section[],
): Map<SceneNode, SectionPlane[]> {
  const own = new Map<SceneNode | null, SectionPlane[]>();
  for (const section of sections) {
    const normal = normalOf(section, section.matrix);
    const plane: Vec4 = [...normal, -dot(normal, column(section.matrix, 3))];
    own.set(section.parent, [...(own.get(section.parent) ?? []), { section, plane }]);
  }
  const sectionPlanes = new Map<SceneNode, SectionPlane[]>();
  for (const node of nodes) {
    const above = node.parent && sectionPlanes.get(node.parent);
    if (!above && !own.has(node)) continue;
    const { matrix } = node;
    const carried = (above ?? []).map(({ section, plane }) => ({ section, plane: carry(plane, matrix) }));
    sectionPlanes.set(node, [...carried, ...(own.get(node) ?? [])]);
  }
  return sectionPlanes;
}

/** From a parent's space to its child's. It needs no inverse, so it serves a flattened child too. */
function carry([a, b, c, d]: Readonly<Vec4>, matrix: Mat4): Vec4 {
  const [x, y, z, shift] = [0, 1, 2, 3].map((k) => dot([a, b, c], column(matrix, k)));
  const size = length([x, y, z]) || 1;
  return [x / size, y / size, z / size, (d + shift) / size];
}
