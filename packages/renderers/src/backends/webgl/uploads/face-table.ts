// A mesh's triangles as interleaved vertices. They share none, since each has its face's normal and number.
import type { Mesh } from '@viewplane/core';
import type { ResolvedFaces, StyleOptions } from '../../../pipeline';
import { type UnitBox, writeVertex } from './unit-box';

/** All that a mesh's tables depend on, besides the mesh. */
export interface MeshStyle {
  readonly options: Pick<StyleOptions, 'fill' | 'edges' | 'crease'>;
  /** Flat faces take a point light as it falls on their centres, so they then need those. */
  readonly withCenters: boolean;
}

/** Triangles that can be drawn in one call. */
export interface FaceGroup {
  /** Its place among a `ResolvedMesh`'s materials. */
  readonly material: number;
  readonly hasUvs: boolean;
  /** Whether the mesh's own colours, where it has any, are less than opaque here. */
  readonly isClear: boolean;
  readonly firstVertex: number;
  readonly vertexCount: number;
}

/** In the order of their locations in the shader. The colour is four bytes, in the room of one float. */
export const FACE_ATTRIBUTES = ['position', 'face', 'normal', 'center', 'uv', 'color'] as const;

type Layout = Record<(typeof FACE_ATTRIBUTES)[number], { readonly offset: number; readonly size: number }>;

export interface FaceTable {
  readonly values: Float32Array;
  /** These count floats. An attribute that the mesh lacks has no size. */
  readonly stride: number;
  readonly layout: Layout;
  readonly groups: readonly FaceGroup[];
}

const HAS_UVS = 1;
const IS_CLEAR = 2;
const KINDS = 4;

export function faceTableOf(faces: ResolvedFaces, box: UnitBox, { options, withCenters }: MeshStyle): FaceTable {
  const { mesh } = faces;
  const sizes = [
    3,
    4,
    options.fill === 'smooth' ? 3 : 0,
    withCenters ? 3 : 0,
    mesh.uvs ? 2 : 0,
    colorsOf(mesh) ? 1 : 0,
  ];
  const before = (end: number): number => sizes.slice(0, end).reduce((sum, size) => sum + size, 0);
  const layout = Object.fromEntries(FACE_ATTRIBUTES.map((name, i) => [name, { offset: before(i), size: sizes[i] }]));
  const stride = before(sizes.length);
  const { slots, groups } = groupTriangles(mesh);
  const table = { values: new Float32Array(3 * stride * slots.length), stride, layout: layout as Layout, groups };
  writeShape(table, slots, faces, box);
  if (withCenters) writeCenters(table, slots, mesh, box);
  writeLook(table, slots, mesh);
  return table;
}

export function colorsOf({ faceColors, vertexColors }: Mesh): Uint8Array | undefined {
  return faceColors ?? vertexColors;
}

/** A counting sort. `slots` has each triangle's place in the table. */
function groupTriangles(mesh: Mesh): { slots: Uint32Array; groups: FaceGroup[] } {
  const { uvs, uvIndices, faceColors, faceMaterials } = mesh;
  const { count, faces, vertices, corners } = mesh.triangles;
  const colors = colorsOf(mesh);
  const slots = new Uint32Array(count);
  const starts = new Uint32Array(KINDS * (mesh.materials.length + 1));
  for (let triangle = 0; triangle < count; triangle++) {
    let kind = uvs ? HAS_UVS : 0;
    for (let at = 3 * triangle; at < 3 * triangle + 3; at++) {
      if (uvIndices && uvIndices[corners[at]] < 0) kind &= ~HAS_UVS;
      if (colors && colors[4 * (faceColors ? faces[triangle] : vertices[at]) + 3] < 255) kind |= IS_CLEAR;
    }
    slots[triangle] = KINDS * (faceMaterials ? faceMaterials[faces[triangle]] + 1 : 0) + kind;
    starts[slots[triangle]]++;
  }
  const groups: FaceGroup[] = [];
  for (let key = 0, start = 0; key < starts.length; key++) {
    const size = starts[key];
    const kind = { material: Math.floor(key / KINDS), hasUvs: (key & HAS_UVS) > 0, isClear: (key & IS_CLEAR) > 0 };
    if (size > 0) groups.push({ ...kind, firstVertex: 3 * start, vertexCount: 3 * size });
    starts[key] = start;
    start += size;
  }
  for (let triangle = 0; triangle < count; triangle++) slots[triangle] = starts[slots[triangle]]++;
  return { slots, groups };
}

function writeShape(
  table: FaceTable,
  slots: Uint32Array,
  { mesh, planes, normals }: ResolvedFaces,
  box: UnitBox,
): void {
  const { values, stride, layout } = table;
  const { faces, vertices, corners } = mesh.triangles;
  const shading = normals ?? planes;
  for (let triangle = 0; triangle < slots.length; triangle++) {
    const face = faces[triangle];
    for (let i = 0, at = 3 * stride * slots[triangle]; i < 3; i++, at += stride) {
      writeVertex(box, mesh.vertices, vertices[3 * triangle + i], values, at);
      for (let k = 0; k < 3; k++) values[at + layout.face.offset + k] = planes[4 * face + k];
      values[at + layout.face.offset + 3] = face;
      if (layout.normal.size === 0) continue;
      const from = normals ? 3 * corners[3 * triangle + i] : 4 * face;
      let along = 0;
      for (let k = 0; k < 3; k++) along += shading[from + k] * planes[4 * face + k];
      for (let k = 0; k < 3; k++) values[at + layout.normal.offset + k] = (along < 0 ? -1 : 1) * shading[from + k];
    }
  }
}

function writeCenters({ values, stride, layout }: FaceTable, slots: Uint32Array, mesh: Mesh, box: UnitBox): void {
  const { offsets, indices } = mesh.faces;
  const runs = mesh.triangles.offsets;
  const center = new Float64Array(3);
  for (let face = 0; face < mesh.faceCount; face++) {
    center.fill(0);
    for (let corner = offsets[face]; corner < offsets[face + 1]; corner++)
      for (let k = 0; k < 3; k++)
        center[k] += mesh.vertices[3 * indices[corner] + k] / (offsets[face + 1] - offsets[face]);
    for (let triangle = runs[face]; triangle < runs[face + 1]; triangle++)
      for (let i = 0; i < 3; i++)
        writeVertex(box, center, 0, values, stride * (3 * slots[triangle] + i) + layout.center.offset);
  }
}

function writeLook({ values, stride, layout }: FaceTable, slots: Uint32Array, mesh: Mesh): void {
  const { uvs, uvIndices, faceColors } = mesh;
  const { faces, vertices, corners } = mesh.triangles;
  const colors = colorsOf(mesh);
  const bytes = new Uint8Array(values.buffer);
  for (let triangle = 0; (uvs || colors) && triangle < slots.length; triangle++) {
    for (let i = 3 * triangle, at = 3 * stride * slots[triangle]; i < 3 * triangle + 3; i++, at += stride) {
      const uv = uvIndices ? uvIndices[corners[i]] : vertices[i];
      for (let k = 0; uvs && uv >= 0 && k < 2; k++) values[at + layout.uv.offset + k] = uvs[2 * uv + k];
      const color = faceColors ? faces[triangle] : vertices[i];
      for (let k = 0; colors && k < 4; k++) bytes[4 * (at + layout.color.offset) + k] = colors[4 * color + k];
    }
  }
}
