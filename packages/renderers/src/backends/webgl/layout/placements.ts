import type { Frame, FrameMesh, Vec4 } from '@viewplane/core';
import type { MeshUpload } from '../uploads/mesh-upload';
import type { Uploads } from '../uploads/uploads';
import type { Look, Looks } from './looks';
import { cross, dot, type Space } from './space';

/** A node's mesh in the frame's `Space`. */
export interface Placement {
  readonly item: FrameMesh;
  readonly upload: MeshUpload;
  readonly looks: readonly Look[];
  /** Whether one colour takes the place of the mesh's own. */
  readonly isRecolored: boolean;
  /** Three rows of four. */
  readonly rows: readonly number[];
  readonly isMirrored: boolean;
  /** Four numbers for each plane that removes its positive side. Nodes with the same planes share one list. */
  readonly planes: readonly number[];
  /** The number of faces that come before its own in the frame. */
  readonly facesBefore: number;
}

/** Planes with unit normals are the same where their numbers are this near, which float32 could not tell apart. */
const SAME_PLANE = 1e-7;

export function placeMeshes(frame: Frame, space: Space, uploads: Uploads, looks: Looks): Placement[] {
  const { near, far } = frame.view;
  const limits = [
    ...(near === undefined ? [] : normalized(space.rowFromCamera([0, 0, 1, near]))),
    ...(far === undefined ? [] : normalized(space.rowFromCamera([0, 0, -1, -far]))),
  ];
  const planeLists: number[][] = [];
  const share = (planes: number[]): number[] => {
    const isSame = (other: number[]): boolean =>
      other.length === planes.length && other.every((value, k) => Math.abs(value - planes[k]) <= SAME_PLANE);
    return planeLists.find(isSame) ?? planeLists[planeLists.push(planes) - 1];
  };
  const placements: Placement[] = [];
  let facesBefore = 0;
  for (const item of frame.meshes) {
    const { mesh, clipPlanes } = item;
    if (!mesh.bounds) continue;
    const upload = uploads.mesh(item);
    const rows = space.place(item.worldMatrix, upload.box);
    const isMirrored = determinantOf(rows) < 0;
    const cuts = clipPlanes?.flatMap((plane) => placePlane(plane, upload, rows));
    const planes = cuts?.length ? share([...limits, ...cuts]) : limits;
    const isRecolored = (item.override?.color ?? looks.style.overrideColor) !== undefined;
    placements.push({
      item,
      upload,
      looks: looks.ofMesh(frame, item),
      isRecolored,
      rows,
      isMirrored,
      planes,
      facesBefore,
    });
    facesBefore += mesh.faceCount;
  }
  return placements;
}

function determinantOf(m: readonly number[]): number {
  return m[0] * (m[5] * m[10] - m[6] * m[9]) - m[1] * (m[4] * m[10] - m[6] * m[8]) + m[2] * (m[4] * m[9] - m[5] * m[8]);
}

/** From a mesh's own space, by cofactors. */
function placePlane(plane: Readonly<Vec4>, { box }: MeshUpload, m: readonly number[]): number[] {
  const [x, y, z] = [m.slice(0, 3), m.slice(4, 7), m.slice(8, 11)];
  const volume = determinantOf(m);
  const sign = volume < 0 ? -1 : 1;
  const normal = [cross(y, z), cross(z, x), cross(x, y)].map((cofactors) => sign * dot(cofactors, plane));
  const height = (dot(plane, box.center) + plane[3]) / box.size;
  return normalized([...normal, sign * volume * height - dot(normal, [m[3], m[7], m[11]])]);
}

function normalized(plane: readonly number[]): number[] {
  const length = Math.hypot(plane[0], plane[1], plane[2]) || 1;
  return plane.map((value) => value / length);
}
