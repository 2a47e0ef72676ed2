import type { Bounds, EdgeFinder, Mat4, Mesh, SceneNode, Vec3 } from '@viewplane/core';
import type { Segments } from '@viewplane/core/internal';
import {
  asTriangles,
  centerOf,
  column,
  determinant,
  fromColumns,
  invert,
  itemBvhOf,
  length,
  multiply,
  mutualIntersections,
  overlapMask,
  selfIntersections,
  subtract,
  transformBoxes,
  transformPoints,
  visitBvhPairs,
} from '@viewplane/core/internal';
import { FLATTENED, UNMOVED } from '../geometry/tolerances';
import { dropContacts } from './drop-contacts';
import { type Instance, leastW, meshToCamera, toleranceAt } from './instances';
import type { Primitives } from './primitives';

/** Where two instances, given by their places in the list, go through each other. They may be one and the same. */
export interface Intersection extends Segments {
  readonly host: number;
  readonly guest: number;
  /** From `points` to camera space. */
  readonly matrix: Mat4;
}

/** The segments of two meshes, and all that they depend on. */
interface Memory {
  readonly segments: Segments;
  readonly meshes: [Mesh, Mesh];
  readonly versions: [number, number];
  readonly placement: Mat4;
}

/** In a space whose axes differ in length by more than this, a tolerance along one would be visible along another. */
const STRETCHED = 500;

/** Finds intersection curves. They do not depend on the view, so it keeps them while the nodes keep their places. */
export class IntersectionCache {
  #before = new Map<SceneNode, Map<SceneNode, Memory>>();
  #now = new Map<SceneNode, Map<SceneNode, Memory>>();
  readonly #sifted = new WeakMap<Segments, { finder: EdgeFinder; kept: Segments }>();

  /** Forgets the pairs that the last frame did not ask about. */
  nextFrame(): void {
    this.#before = this.#now;
    this.#now = new Map();
  }

  /** Leaves out those where an edge finder says that the faces only touch. */
  among({ instances, pinhole }: Primitives, finder?: EdgeFinder): Intersection[] {
    const found: Intersection[] = [];
    const add = (all: Segments, host: number, guest: number, matrix: Mat4): void => {
      if (all.triangles.length === 0) return;
      const segments = finder?.touches ? this.#sift(all, matrix, [instances[host], instances[guest]], finder) : all;
      found.push({ ...segments, host, guest, matrix });
    };
    const boxes = new Float64Array(6 * instances.length);
    instances.forEach(({ mesh, worldMatrix, matrix, isCap }, i) => {
      const { min, max } = mesh.bounds as Bounds;
      transformBoxes(worldMatrix, [...min, ...max], boxes, 6 * i);
      if (!isCap) add(mesh.derived(selfIntersections), i, i, matrix);
    });
    const tree = itemBvhOf(boxes);
    const tolerances = instances.map((instance) => toleranceAt(instance, pinhole, leastW(instance, pinhole)));
    visitBvhPairs(tree, tree, 0, (a, b) => {
      if (instances[a].isCap || instances[b].isCap) return;
      if (!overlapMask(boxes, a, boxes, b, 1, -Math.min(tolerances[a], tolerances[b]))) return;
      const surplus = instances[a].mesh.triangles.count - instances[b].mesh.triangles.count || b - a;
      const [host, guest] = surplus > 0 ? [a, b] : [b, a];
      if (instances[guest].mesh.triangles.count === 0) return;
      const { segments, matrix } = this.#between(instances[host], instances[guest]);
      add(segments, host, guest, matrix);
    });
    return found;
  }

  #sift(all: Segments, matrix: Mat4, pair: Instance[], finder: EdgeFinder): Segments {
    const known = this.#sifted.get(all);
    if (known?.finder === finder) return known.kept;
    const kept = dropContacts(all, matrix, pair, finder);
    this.#sifted.set(all, { finder, kept });
    return kept;
  }

  #between(host: Instance, guest: Instance): { segments: Segments; matrix: Mat4 } {
    const [x, y, z] = [0, 1, 2].map((k) => column(host.worldMatrix, k));
    const linear = fromColumns(x, y, z, [0, 0, 0]);
    if (Math.abs(determinant(linear)) <= FLATTENED * length(x) * length(y) * length(z))
      return inCameraSpace(host, guest);
    const offset = subtract(column(guest.worldMatrix, 3), column(host.worldMatrix, 3));
    const placement = multiply(invert(linear) as Mat4, [...guest.worldMatrix.slice(0, 12), ...offset, 1]);
    const known = this.#now.get(host.node)?.get(guest.node) ?? this.#before.get(host.node)?.get(guest.node);
    const memory: Memory =
      known && stillHolds(known, host.mesh, guest.mesh, placement)
        ? known
        : {
            segments: crossEvenly(host.mesh, guest.mesh, placement, [x, y, z].map(length)),
            meshes: [host.mesh, guest.mesh],
            versions: [host.mesh.version, guest.mesh.version],
            placement,
          };
    this.#now.set(host.node, (this.#now.get(host.node) ?? new Map()).set(guest.node, memory));
    return { segments: memory.segments, matrix: host.matrix };
  }
}

function stillHolds({ meshes, versions, placement }: Memory, host: Mesh, guest: Mesh, now: Mat4): boolean {
  if (meshes[0] !== host || meshes[1] !== guest || versions[0] !== host.version || versions[1] !== guest.version)
    return false;
  const size = now.reduce((sum, value, i) => (i < 15 ? sum + Math.abs(value) : sum), 0);
  return now.every((value, i) => Math.abs(value - placement[i]) <= UNMOVED * size);
}

/** `scales` are the lengths of the host's axes in the world. A floor that is a scaled box has very uneven ones. */
function crossEvenly(host: Mesh, guest: Mesh, placement: Mat4, scales: number[]): Segments {
  if (Math.max(...scales) <= STRETCHED * Math.min(...scales)) return mutualIntersections(host, guest, placement);
  const stretch = fromColumns([scales[0], 0, 0], [0, scales[1], 0], [0, 0, scales[2]], [0, 0, 0]);
  const found = crossMoved(host, stretch, guest, multiply(stretch, placement));
  const meanScale = Math.cbrt(determinant(stretch));
  return {
    ...found,
    points: found.points.map((value, i) => value / scales[i % 3]),
    resolutions: found.resolutions.map((value) => value / meanScale),
  };
}

/** For a host whose own space cannot be reached. */
function inCameraSpace(host: Instance, guest: Instance): { segments: Segments; matrix: Mat4 } {
  const { center, ...segments } = crossMoved(host.mesh, meshToCamera(host), guest.mesh, meshToCamera(guest));
  return { segments, matrix: fromColumns([1, 0, 0], [0, 1, 0], [0, 0, 1], center) };
}

/** Takes both meshes into a third space, where the points are measured from `center`. */
function crossMoved(host: Mesh, move: Mat4, guest: Mesh, placement: Mat4): Segments & { center: Vec3 } {
  const moved = asTriangles(host, transformPoints(move, host.vertices, new Float64Array(host.vertices.length)));
  const found = mutualIntersections(moved, guest, placement);
  // The faces of `moved` are the triangles of the host.
  const numbered = found.triangles.map((triangle, i) => (i % 2 === 0 ? moved.triangles.faces[triangle] : triangle));
  return { ...found, triangles: numbered, center: centerOf(moved.bounds as Bounds) };
}
