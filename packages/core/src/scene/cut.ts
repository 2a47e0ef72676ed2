import { type Vec3, type Vec4, vectorAt } from '../math/vectors';
import type { Mesh } from '../mesh/mesh';
import { crackWidths } from '../topology/stitch';
import type { SceneNode } from './scene-node';
import type { Section } from './section';

/** A face that closes a solid where a section has opened it. */
export interface Cap {
  readonly section: Section;
  /** Stands for the solid: the same object for all of its caps, whichever nodes they fall to. */
  readonly solid: object;
}

/** What sections leave of one node's mesh. */
export interface Cut {
  /** It has all the vertices of the node's own mesh, in their rows, and then the new ones. */
  readonly mesh: Mesh;
  /** For each face, the face of the node's own mesh that it is a part of, or −1 for a cap. */
  readonly faces: Int32Array;
  /** By face. */
  readonly caps: ReadonlyMap<number, Cap>;
  /** The sections whose cut through this mesh is somewhere too wide open to be capped. */
  readonly uncapped?: readonly Section[];
}

/** In a draft, a mesh that stands for some of a node, and the planes that a back-end has yet to clip it by. */
export interface DraftPiece {
  readonly mesh: Mesh;
  readonly cut?: Cut;
  readonly clipPlanes?: readonly Readonly<Vec4>[];
  readonly isCap?: boolean;
}

/** The cuts that the sections among some visible nodes make in the rest. A node that loses nothing has none. */
export function cutsOf(nodes: readonly SceneNode[]): ReadonlyMap<SceneNode, Cut> {
  const sections = sectionsAmong(nodes);
  return sections[0]?.cutter.cut(nodes, sections) ?? new Map();
}

/** As `cutsOf`, but a cut that is not known already is left to clip planes, with its caps apart. */
export function draftCutsOf(nodes: readonly SceneNode[]): ReadonlyMap<SceneNode, readonly DraftPiece[]> {
  const sections = sectionsAmong(nodes);
  return sections[0]?.cutter.draft(nodes, sections) ?? new Map();
}

function sectionsAmong(nodes: readonly SceneNode[]): Section[] {
  return nodes.filter((node): node is Section => node.kind === 'section');
}

/** The row of the whole mesh's edge table that an edge of its cut runs along, or −1. It visits every edge. */
export function sourceEdge(whole: Mesh, cut: Mesh, edge: number): number {
  const ends = cut.edge(edge).vertices.map((vertex) => vectorAt(cut.vertices, vertex));
  const { count, vertices } = whole.edgeTable;
  const tolerance = Math.max(...crackWidths(whole));
  for (let row = 0; row < count; row++) {
    const [from, to] = [3 * vertices[2 * row], 3 * vertices[2 * row + 1]];
    if (ends.every((end) => squareGap(end, whole.vertices, from, to) <= tolerance * tolerance)) return row;
  }
  return -1;
}

function squareGap(point: Vec3, vertices: Float64Array, from: number, to: number): number {
  let along = 0;
  let length = 0;
  for (let k = 0; k < 3; k++) {
    along += (point[k] - vertices[from + k]) * (vertices[to + k] - vertices[from + k]);
    length += (vertices[to + k] - vertices[from + k]) ** 2;
  }
  const t = Math.max(0, Math.min(1, along / length));
  let square = 0;
  for (let k = 0; k < 3; k++) square += (point[k] - (1 - t) * vertices[from + k] - t * vertices[to + k]) ** 2;
  return square;
}
