import type { Bounds, FrameMesh } from '@viewplane/core';
import { type ResolvedFaces, resolveEdges, resolveFaces } from '../../../pipeline';
import type { Gl } from '../gl/context';
import { INSTANCE_ATTRIBUTES, type Run } from '../gl/instance-buffer';
import type { TextureMaker } from '../gl/textures';
import { colorsOf, FACE_ATTRIBUTES, type FaceGroup, type FaceTable, faceTableOf, type MeshStyle } from './face-table';
import { type LineGroup, lineTableOf } from './line-table';
import { type UnitBox, unitBoxOf } from './unit-box';
import type { Upload } from './upload-cache';

export type FacePart = FaceGroup & Run;

export interface LinePart extends LineGroup, Run {
  readonly uniforms: { readonly table: WebGLTexture; readonly creaseCosine: number };
}

/** One version of a mesh on the GPU. The mesh must have bounds. */
export class MeshUpload implements Upload {
  readonly version: number;
  readonly style: MeshStyle;
  readonly box: UnitBox;
  readonly hasColors: boolean;
  readonly faces: readonly FacePart[];
  readonly #gl: Gl;
  readonly #textures: TextureMaker;
  readonly #source: Pick<FrameMesh, 'mesh' | 'isCap'>;
  readonly #resolved: ResolvedFaces;
  readonly #buffer: WebGLBuffer;
  #lines?: { readonly table: WebGLTexture; readonly parts: readonly LinePart[] };

  constructor(gl: Gl, textures: TextureMaker, { mesh, isCap }: FrameMesh, style: MeshStyle) {
    this.version = mesh.version;
    this.style = style;
    this.box = unitBoxOf(mesh.bounds as Bounds);
    this.hasColors = colorsOf(mesh) !== undefined;
    this.#gl = gl;
    this.#textures = textures;
    this.#source = { mesh, isCap };
    this.#resolved = resolveFaces(this.#source, style.options);
    const table = faceTableOf(this.#resolved, this.box, style);
    this.#buffer = gl.createBuffer();
    gl.bindBuffer(gl.ARRAY_BUFFER, this.#buffer);
    gl.bufferData(gl.ARRAY_BUFFER, table.values, gl.STATIC_DRAW);
    this.faces = table.groups.map((group) => ({ ...group, vertexArray: vertexArrayOf(gl, table) }));
  }

  /** Only drafts have lines on the GPU, so these wait for the first. */
  get lines(): readonly LinePart[] {
    if (this.#lines) return this.#lines.parts;
    const edges = resolveEdges(this.#source, this.style.options);
    const lines = lineTableOf(edges, this.#resolved.planes, this.box);
    const table = this.#textures.ofFloats("the table of a mesh's edges", lines, lines.values);
    const uniforms = { table, creaseCosine: edges.creaseCosine };
    const parts = lines.groups.map((group) => ({ ...group, uniforms, vertexArray: this.#gl.createVertexArray() }));
    this.#lines = { table, parts };
    return parts;
  }

  free(): void {
    const gl = this.#gl;
    for (const { vertexArray } of [...this.faces, ...(this.#lines?.parts ?? [])]) gl.deleteVertexArray(vertexArray);
    gl.deleteBuffer(this.#buffer);
    if (this.#lines) gl.deleteTexture(this.#lines.table);
  }
}

/** Reads from the buffer that is bound. */
function vertexArrayOf(gl: Gl, { layout, stride }: FaceTable): WebGLVertexArrayObject {
  const vertexArray = gl.createVertexArray();
  gl.bindVertexArray(vertexArray);
  FACE_ATTRIBUTES.forEach((name, i) => {
    const { offset, size } = layout[name];
    if (size === 0) return;
    const location = INSTANCE_ATTRIBUTES + i;
    gl.enableVertexAttribArray(location);
    if (name === 'color') gl.vertexAttribPointer(location, 4, gl.UNSIGNED_BYTE, true, 4 * stride, 4 * offset);
    else gl.vertexAttribPointer(location, size, gl.FLOAT, false, 4 * stride, 4 * offset);
  });
  return vertexArray;
}
