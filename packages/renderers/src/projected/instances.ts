import type { Bounds, FoundEdges, Frame, FrameMesh, Mat4, Mesh, Vec3, Vec4 } from '@viewplane/core';
import {
  centerOf,
  column,
  contactShare,
  determinant,
  diagonalOf,
  dot,
  evaluate,
  head,
  normalMatrix,
  PARALLEL,
  ROUNDING,
  scale,
  stitchedOf,
  transformDirection,
  transformPoint,
} from '@viewplane/core/internal';
import { isOpaque } from '../shading/opacity';
import { isRecolored, type Paint, type Palette } from '../shading/palette';
import { type Facets, facetsOf, plainFacetsOf } from './facets';
import type { Pinhole } from './pinhole';

/** A mesh in camera space. Where the picture needs its topology, `mesh` is the frame's with its cracks stitched. */
export interface Instance extends FrameMesh {
  readonly facets: Facets;
  /** `mesh.triangles.faces`, which hot loops read without the mesh's lookup. */
  readonly triangleFaces: Uint32Array;
  /** Vertices are measured from here before they are turned, so a mesh far from its origin keeps its digits. */
  readonly center: Vec3;
  /** From those offsets to camera space. */
  readonly matrix: Mat4;
  /** From the mesh's normals to camera space. */
  readonly normalMatrix: Mat4;
  /** The length in camera space of the longest of its axes. */
  readonly stretch: number;
  /** How near to its faces something may be and still only touch them. */
  readonly contact: number;
  /** The rounding in its coordinates, below which no tolerance may go. */
  readonly noise: number;
  /** The node's paint, and then one for each of the mesh's materials. */
  readonly paints: readonly Paint[];
  /** The mesh's own colours, unless an override's colour takes their place. */
  readonly faceColors: Uint8Array | undefined;
  readonly vertexColors: Uint8Array | undefined;
  /** Whether any of the paints leaves out the faces that are turned away. */
  readonly culls: boolean;
  /** Whether to look for a proof that those faces cannot be seen. It costs as much as the mesh's intersections. */
  readonly mayHideBack: boolean;
  /** A draft's `clipPlanes` in camera space, but positive where the mesh is kept, as a pinhole's planes are. */
  readonly sectionPlanes: readonly Vec4[];
  /** What the style's edge finder made of it. `mesh` is then the finder's, if that gave one. */
  found: FoundEdges | undefined;
}

const NO_PLANES: readonly Vec4[] = [];

type Find = (item: FrameMesh, instance: Instance) => FoundEdges;

/** `isExact` says that lines or vector fills will be found, which need a stitched mesh and gain by culling back faces. */
export function placeMeshes({ view, meshes }: Frame, palette: Palette, isExact: boolean, find?: Find): Instance[] {
  const instances: Instance[] = [];
  const [px, py, pz] = view.position;
  const cameraReach = Math.hypot(px, py, pz);
  const needsTopology = ({ isCap }: FrameMesh): boolean => !isCap && (isExact || palette.style.fill === 'smooth');
  const place = (item: FrameMesh, mesh: Mesh, paints: readonly Paint[]): Instance => {
    const { node, material, override, worldMatrix, clipPlanes, isCap } = item;
    const colors = isRecolored(override, palette.style) ? undefined : mesh;
    const bounds = mesh.bounds as Bounds;
    const center = centerOf(bounds);
    const m = view.modelMatrix(worldMatrix) as number[];
    let size = 0;
    let reach = cameraReach;
    for (let row = 0; row < 3; row++) {
      let extent = 0;
      for (let k = 0; k < 3; k++) {
        m[12 + row] += m[4 * k + row] * center[k];
        reach += Math.abs(m[4 * k + row] * center[k]);
        extent += (m[4 * k + row] * (bounds.max[k] - bounds.min[k])) ** 2;
      }
      size += extent;
      reach += Math.abs(m[12 + row]);
    }
    size = Math.sqrt(size);
    return {
      node,
      mesh,
      material,
      worldMatrix,
      facets: mesh.derived(needsTopology(item) ? facetsOf : plainFacetsOf),
      triangleFaces: mesh.triangles.faces,
      center,
      matrix: m,
      normalMatrix: normalMatrix(m),
      stretch: Math.sqrt(Math.max(squareOfColumn(m, 0), squareOfColumn(m, 4), squareOfColumn(m, 8))),
      contact: contactShare(mesh) * size,
      noise: ROUNDING * (reach + size),
      paints,
      override,
      faceColors: colors?.faceColors,
      vertexColors: colors?.vertexColors,
      culls: paints.some((paint) => paint.cull),
      mayHideBack: isExact && !clipPlanes && (palette.style.fill === 'none' || isOpaque(colors, paints)),
      clipPlanes,
      isCap,
      sectionPlanes: clipPlanes ? clipPlanes.map((plane) => placePlane(plane, m, center)) : NO_PLANES,
      found: undefined,
    };
  };
  for (const item of meshes) {
    const mesh = needsTopology(item) ? item.mesh.derived(stitchedOf).mesh : item.mesh;
    if (!mesh.bounds) continue;
    let instance = place(item, mesh, palette.paintsOf(item.mesh, item));
    const found = item.isCap ? undefined : find?.(mesh === item.mesh ? item : { ...item, mesh }, instance);
    if (found?.mesh && found.mesh !== mesh) instance = place(item, found.mesh, palette.paintsOf(found.mesh, item));
    instance.found = found;
    instances.push(instance);
  }
  return instances;
}

/** The normal matrix is the inverse's transpose times the volume, so the constant is multiplied by that too. */
export function placePlane(plane: Readonly<Vec4>, matrix: Mat4, center: Vec3): Vec4 {
  const normal = transformDirection(normalMatrix(matrix), head(plane));
  const constant = evaluate(plane, center) * Math.abs(determinant(matrix)) - dot(normal, column(matrix, 3));
  return [-normal[0], -normal[1], -normal[2], -constant];
}

function squareOfColumn(m: Mat4, at: number): number {
  return m[at] * m[at] + m[at + 1] * m[at + 1] + m[at + 2] * m[at + 2];
}

/** Writes where the point at `points[at]`, in the mesh's own space, is in camera space, from `out[to]` on. */
export function placePoint(
  { matrix: m, center }: Instance,
  points: ArrayLike<number>,
  at: number,
  out: Float64Array | Vec3,
  to: number,
): void {
  const x = points[at] - center[0];
  const y = points[at + 1] - center[1];
  const z = points[at + 2] - center[2];
  for (let k = 0; k < 3; k++) out[to + k] = m[k] * x + m[4 + k] * y + m[8 + k] * z + m[12 + k];
}

/** `matrix`, for the vertices themselves and not their offsets from the centre. */
export function meshToCamera({ matrix, center }: Instance): Mat4 {
  return [...matrix.slice(0, 12), ...transformPoint(matrix, scale(center, -1)), 1];
}

/** A face's place in the instance's `paints`. */
export function paintIndex({ mesh }: Instance, face: number): number {
  return mesh.faceMaterials ? mesh.faceMaterials[face] + 1 : 0;
}

export function paintOf(instance: Instance, face: number): Paint {
  return instance.paints[paintIndex(instance, face)];
}

/**
 * The distance within which a point with this w only touches the instance's faces. It follows the mesh's size, but
 * never grows large enough to see, or a huge floor would fail to hide what is sunk in it.
 */
export function toleranceAt({ contact, noise }: Instance, { speck }: Pinhole, w: number): number {
  return Math.max(Math.min(contact, speck * w), noise);
}

/** The least w in its box, where a pixel covers the least of it. */
export function leastW(instance: Instance, { w }: Pinhole): number {
  return heightOf(instance, w) - reachOf(instance, w);
}

/** Whether the instance's box lies wholly behind one of the planes, wholly before them all, or neither. */
export function placeOf(instance: Instance, planes: readonly Vec4[]): 'outside' | 'inside' | 'across' {
  let isInside = true;
  for (const plane of planes) {
    const height = heightOf(instance, plane);
    const reach = reachOf(instance, plane);
    if (height < -reach) return 'outside';
    isInside &&= height > reach * (1 + PARALLEL);
  }
  return isInside ? 'inside' : 'across';
}

/** Of its box's centre over a plane. */
function heightOf({ matrix: m }: Instance, plane: Vec4): number {
  return plane[0] * m[12] + plane[1] * m[13] + plane[2] * m[14] + plane[3];
}

/** By how much the heights of its box's corners differ from that. */
function reachOf({ mesh, matrix: m }: Instance, plane: Vec4): number {
  const { min, max } = mesh.bounds as Bounds;
  let reach = 0;
  for (let k = 0; k < 3; k++)
    reach += Math.abs(plane[0] * m[4 * k] + plane[1] * m[4 * k + 1] + plane[2] * m[4 * k + 2]) * (max[k] - min[k]);
  return reach / 2;
}

/** The eye in the mesh's own space, how near to a plane it may be and still lie in it, and how far from any face. */
export function localEye(instance: Instance, eye: Readonly<Vec4>): { eye: Vec4; edgeOn: number; reach: number } {
  const { matrix: m, normalMatrix: n, center } = instance;
  const x = eye[0] - m[12] * eye[3];
  const y = eye[1] - m[13] * eye[3];
  const z = eye[2] - m[14] * eye[3];
  // The normal matrix, transposed, is the inverse times the volume, so this also works for a flattened mesh.
  const w = (m[0] * n[0] + m[1] * n[1] + m[2] * n[2]) * eye[3];
  const ex = n[0] * x + n[1] * y + n[2] * z;
  const ey = n[4] * x + n[5] * y + n[6] * z;
  const ez = n[8] * x + n[9] * y + n[10] * z;
  const reach = Math.sqrt(ex * ex + ey * ey + ez * ez) + w * diagonalOf(instance.mesh.bounds as Bounds);
  const offset = w * (Math.abs(center[0]) + Math.abs(center[1]) + Math.abs(center[2]));
  return {
    eye: [ex + center[0] * w, ey + center[1] * w, ez + center[2] * w, w],
    edgeOn: PARALLEL * reach + ROUNDING * offset,
    reach,
  };
}
