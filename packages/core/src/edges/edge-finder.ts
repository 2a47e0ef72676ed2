import type { Mat4 } from '../math/matrices';
import type { Vec3, Vec4 } from '../math/vectors';
import type { Mesh } from '../mesh/mesh';
import type { FrameMesh } from '../viewing/frame';

/**
 * A plugin that chooses the lines of each mesh, for a style's `edges`. The engine projects them and hides them, on every
 * back-end and under every projection. It also still draws a mesh's own lines, and those where faces cross.
 */
export interface EdgeFinder {
  /** As the command's `--edges` takes it. */
  readonly name: string;
  /** The JSON values that it was made from, by which a worker makes it again. */
  readonly options?: Readonly<Record<string, unknown>>;
  /**
   * Called for each mesh in each picture. The item's mesh has its cracks closed, and its faces keep their numbers. Keep
   * what does not depend on the view in `mesh.derived`.
   */
  find(item: FrameMesh, view: EdgeView): FoundEdges;
  /**
   * Whether two faces that cross at a point stand for surfaces that only touch there, so that no line is
   * drawn. The answer is kept while the two stay in place against each other.
   */
  touches?(point: Readonly<Vec3>, first: PlacedFace, second: PlacedFace): boolean;
}

/** How a mesh is seen, in the mesh's own space. */
export interface EdgeView {
  /** The point (x, y, z, 1), or under a parallel projection the unit direction (x, y, z, 0) toward the viewer. */
  readonly eye: Readonly<Vec4>;
  /** The least length that a pixel covers within `reach` of a point. It is infinite if none of that can be in view. */
  pixelNear(point: Readonly<Vec3>, reach: number): number;
  /** The style's, in degrees. The engine always gives it. */
  readonly crease?: number;
  /** The style's. Under `remove`, the engine draws only the `outline` of a line whose cause is `material`. */
  readonly materialLines?: 'show' | 'remove';
}

export interface FoundEdges {
  readonly lines: readonly FoundLine[];
  /**
   * For each row of the mesh's edge table, when the engine draws that edge as well: 0 never, 1 where it is a silhouette,
   * and 2 where `edges: 'feature'` would. One number holds for all, and the default is 0.
   */
  readonly rules?: 0 | 1 | 2 | ArrayLike<number>;
  /**
   * A mesh to fill and to hide with, in place of the item's. Each of the item's faces keeps its number, and further ones
   * may follow. Faces and edges are then counted in this mesh. Give the same one from frame to frame, since it is costly to prepare.
   */
  readonly mesh?: Mesh;
  /** For each face, how far it may be from the surface that it stands for. One with none hides all that is behind it. */
  readonly slack?: ArrayLike<number>;
  /**
   * How far `mesh` may be from the item's. The scene's own lines and labels may lie on that, so a face with slack hides
   * only those that are further behind it than this.
   */
  readonly shift?: number;
  /**
   * The surfaces that the faces stand for, which highlights, tone bands and hatching then follow. It is called only for
   * those, and often, so keep its result.
   */
  readonly surfaces?: () => FoundSurfaces;
}

export interface FoundSurfaces {
  /** For each face, a number that it shares with the others of its surface, or −1 where that is unknown. */
  readonly ofFace: ArrayLike<number>;
  /** Three numbers for each corner of each face: the surface's unit normal there, to either side, or zeros for unknown. */
  readonly normals: ArrayLike<number>;
}

export interface FoundLine {
  /** A polyline in the mesh's own space, as flat x, y and z. */
  readonly points: ArrayLike<number>;
  /** `edge` by default. A `tangent` is thin, and is never dashed. A `silhouette` is never culled. */
  readonly kind?: 'edge' | 'tangent' | 'silhouette';
  /** Why an `edge` is drawn, which becomes its kind in a Drawing. A `border` has the width of a silhouette. */
  readonly cause?: 'crease' | 'border' | 'material' | 'suggestive';
  /**
   * The parts of an `edge` that are silhouettes too, as starts and ends in order. They count its points from 0, so 2.5 is
   * halfway from the third to the fourth.
   */
  readonly outline?: ArrayLike<number>;
  /**
   * The faces that it runs along. It is drawn with the material of the first that is not culled, and not at all if all
   * are. Without them it has the node's material.
   */
  readonly faces?: ArrayLike<number>;
  /**
   * How far it may be from the curve that it stands for. Where a line and a face both have slack, the face hides the
   * line only if that is further behind it than their sum.
   */
  readonly slack?: number;
  /**
   * In pixels, for a curve on a rough surface. It stays hidden where it would show for less than this with a surface
   * close behind it, and is drawn on where it would be hidden for less than a third of it, or dips that little behind an outline.
   */
  readonly shortestRun?: number;
}

/** A face of a mesh as it is drawn, which is `FoundEdges.mesh` if there is one. */
export interface PlacedFace {
  readonly mesh: Mesh;
  readonly face: number;
  /** From the mesh's own space to that of the point. No other mesh is given the same array. */
  readonly matrix: Mat4;
}
