import { type Mat4, transformPoint } from '../math/matrices';
import { addScaled, length, normalize, scale, subtract, type Vec2, type Vec3, vectorAt } from '../math/vectors';
import { type Bvh, buildBvh, triangleBoxes } from '../mesh/bvh';
import type { Mesh } from '../mesh/mesh';
import { head } from '../viewing/linear-lens';
import type { View } from '../viewing/view';
import type { Caster, NodeFilter } from './caster';
import type { SightCone } from './sight-cone';
import { culls, type Target } from './targets';

/** An edge of a mesh, or one of its `points`, which has one vertex at both ends. */
export interface Wire {
  readonly target: Target;
  /** A row of the edge table, or −1 for a point. */
  readonly edge: number;
  readonly vertices: readonly [number, number];
  /** In camera space. */
  readonly ends: readonly [Vec3, Vec3];
}

/** The surroundings of a point of the picture. */
export class Neighbourhood {
  constructor(
    readonly caster: Caster,
    readonly view: View,
    readonly cone: SightCone,
    readonly center: Vec2,
    readonly filter: NodeFilter | undefined,
  ) {}

  /** Those that may come near, in scene order, less the edges whose faces are all culled. */
  *wires(): Generator<Wire> {
    const { caster, view, cone, filter } = this;
    for (const index of cone.itemsOf(caster.targets.tree, view.matrix)) {
      const target = caster.targets.list[index];
      if (filter && !caster.accepts(filter, target.node)) continue;
      const { mesh } = target;
      const matrix: Mat4 = view.modelMatrix(target.matrix);
      const { ends, tree } = mesh.derived(wiresOf);
      for (const item of cone.itemsOf(tree, matrix)) {
        const edge = item < mesh.edgeCount ? item : -1;
        if (edge >= 0 && this.#isCulled(target, edge)) continue;
        const place = (k: number): Vec3 => transformPoint(matrix, vectorAt(mesh.vertices, ends[3 * item + k]));
        yield { target, edge, vertices: [ends[3 * item], ends[3 * item + 1]], ends: [place(0), place(1)] };
      }
    }
  }

  /** Where a point of camera space lands, from the centre and in square pixels. Null where it has no image. */
  offsetOf(point: Vec3): Vec2 | null {
    const { view, center } = this;
    const image = view.lens.project(point);
    if (!image || !Number.isFinite(image[0] + image[1])) return null;
    const [x, y] = view.toViewport(image);
    return [(x - center[0]) * view.pixelAspect, y - center[1]];
  }

  /** The distance of a point of camera space along its sight line, or null where a face hides it or it is clipped. */
  distanceIfSeen(point: Vec3): number | null {
    const { caster, view } = this;
    const { eye } = view.lens;
    if (-point[2] < (view.near ?? -Infinity) || -point[2] > (view.far ?? Infinity)) return null;
    const distance = this.distanceOf(point);
    const direction = eye[3] === 0 ? scale(head(eye), -1) : normalize(subtract(point, head(eye)));
    caster.query.aimInView(view, eye[3] === 0 ? addScaled(point, direction, -distance) : head(eye), direction);
    caster.query.far = distance;
    return caster.cast(this.filter) && caster.distance + caster.slack < distance ? null : distance;
  }

  distanceOf(point: Vec3): number {
    const { eye } = this.view.lens;
    return eye[3] === 0 ? -point[2] / eye[2] : length(subtract(point, head(eye)));
  }

  #isCulled(target: Target, edge: number): boolean {
    const { mesh, matrix } = target;
    const { offsets, faces } = mesh.edgeTable;
    const isLeftOut = (face: number): boolean =>
      culls(target, face) && !this.view.isFacing(mesh.planes.subarray(4 * face, 4 * face + 4), matrix);
    return offsets[edge] < offsets[edge + 1] && faces.subarray(offsets[edge], offsets[edge + 1]).every(isLeftOut);
  }
}

/** The edges and then the points, each as a triangle that repeats its last vertex. */
function wiresOf(mesh: Mesh): { ends: Uint32Array; tree: Bvh } {
  const { edgeTable, points, welded } = mesh;
  const ends = new Uint32Array(3 * (edgeTable.count + points.length));
  for (let i = 0; i < 3 * edgeTable.count; i++)
    ends[i] = edgeTable.vertices[2 * Math.floor(i / 3) + Math.min(i % 3, 1)];
  for (let i = 0; i < 3 * points.length; i++) ends[3 * edgeTable.count + i] = welded[points[Math.floor(i / 3)]];
  return { ends, tree: buildBvh(triangleBoxes(mesh.vertices, ends)) };
}
