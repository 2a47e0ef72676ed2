import EventEmitter from 'eventemitter3';
import { checkChoice, checkFunction, checkNumber, checkVector } from '../input/checks';
import type { Material } from '../look/material';
import { type Bounds, boundsOf, diagonalOf } from '../math/bounds';
import { CONTACT } from '../math/tolerances';
import { type Vec3, type Vec4, type VectorLike, vectorAt } from '../math/vectors';
import { buildEdgeTable, type EdgeTable } from './edge-table';
import { drawnPositions, surfaceArea, windingNumber } from './measures';
import { type MeshReport, reportMesh } from './mesh-report';
import { checkFinite, type FaceList, type MeshOptions, readTables } from './mesh-tables';
import { buildPlanes } from './planes';
import { type Triangles, triangulate } from './triangulate';
import { weld } from './weld';

/** A row of the polygon table. */
export interface MeshFace {
  vertices: number[];
  /** Rows of the edge table, in order around the face. */
  edges: number[];
  /** (a, b, c, d), where ax + by + cz + d is the height above the outer side. */
  plane: Vec4;
}

/** A row of the edge table. */
export interface MeshEdge {
  vertices: [number, number];
  faces: number[];
}

const weldedOf = (mesh: Mesh): Uint32Array => weld(mesh.vertices);
const edgeTableOf = (mesh: Mesh): EdgeTable => buildEdgeTable(mesh.faces, mesh.edges, mesh.welded);
const planesOf = (mesh: Mesh): Float64Array => buildPlanes(mesh.vertices, mesh.faces);
export const trianglesOf = (mesh: Mesh): Triangles => triangulate(mesh.vertices, mesh.faces, mesh.planes);
export const meshBoundsOf = (mesh: Mesh): Bounds | null => boundsOf([mesh.derived(drawnPositions)]);

/**
 * Geometry, as flat tables that any number of nodes can share. The tables have the names and meanings of
 * `MeshOptions`. Read them freely, and write to them only inside `update`.
 */
export class Mesh {
  declare readonly vertices: Float64Array;
  declare readonly faces: FaceList;
  /** The mesh's own lines. `edgeTable` has these and the edges of the faces. */
  declare readonly edges: Uint32Array;
  declare readonly points: Uint32Array;
  declare readonly normals?: Float64Array;
  declare readonly normalIndices?: Int32Array;
  declare readonly uvs?: Float64Array;
  declare readonly uvIndices?: Int32Array;
  declare readonly vertexColors?: Uint8Array;
  declare readonly faceColors?: Uint8Array;
  declare readonly materials: readonly Material[];
  declare readonly faceMaterials?: Int32Array;
  declare readonly smoothingGroups?: Int32Array;
  declare readonly quantization?: number;

  #derived = new WeakMap<(mesh: Mesh) => unknown, unknown>();
  #events?: EventEmitter;
  #version = 0;

  constructor(options: MeshOptions) {
    Object.assign(this, readTables(options));
  }

  get vertexCount(): number {
    return this.vertices.length / 3;
  }

  get faceCount(): number {
    return this.faces.offsets.length - 1;
  }

  /** The number of rows in the edge table. */
  get edgeCount(): number {
    return this.edgeTable.count;
  }

  /** Goes up by one with each change. */
  get version(): number {
    return this.#version;
  }

  /** For each vertex, the first vertex at the same position. Topology is judged on these. */
  get welded(): Uint32Array {
    return this.derived(weldedOf);
  }

  get edgeTable(): EdgeTable {
    return this.derived(edgeTableOf);
  }

  /** The `plane` of every face in turn. A face without area has four zeros. */
  get planes(): Float64Array {
    return this.derived(planesOf);
  }

  get triangles(): Triangles {
    return this.derived(trianglesOf);
  }

  /** Around the vertices that a face, line or point uses, or null where there are none. */
  get bounds(): Bounds | null {
    return this.derived(meshBoundsOf);
  }

  get area(): number {
    return this.derived(surfaceArea);
  }

  vertex(index: number): Vec3 {
    return vectorAt(this.vertices, checkRow('vertex', index, this.vertexCount));
  }

  edge(index: number): MeshEdge {
    const { count, vertices, offsets, faces } = this.edgeTable;
    checkRow('edge', index, count);
    return {
      vertices: [vertices[2 * index], vertices[2 * index + 1]],
      faces: [...faces.subarray(offsets[index], offsets[index + 1])],
    };
  }

  face(index: number): MeshFace {
    const start = this.faces.offsets[checkRow('face', index, this.faceCount)];
    const end = this.faces.offsets[index + 1];
    return {
      vertices: [...this.faces.indices.subarray(start, end)],
      edges: [...this.edgeTable.cornerEdges.subarray(start, end)].filter((edge) => edge >= 0),
      plane: [...this.planes.subarray(4 * index, 4 * index + 4)] as Vec4,
    };
  }

  /** The side of a face's plane that a point is on. */
  side(face: number, point: VectorLike): 'inside' | 'outside' | 'on' {
    const [a, b, c, d] = this.planes.subarray(4 * checkRow('side', face, this.faceCount));
    const [x, y, z] = checkVector('Mesh.side: point', point, 3);
    const height = a * x + b * y + c * z + d;
    if (Math.abs(height) <= CONTACT * diagonalOf(this.bounds as Bounds)) return 'on';
    return height > 0 ? 'outside' : 'inside';
  }

  /** Whether a point is inside the solid, which may be concave or hollow. It visits every face. */
  contains(point: VectorLike): boolean {
    const at = checkVector('Mesh.contains: point', point, 3);
    return Math.abs(windingNumber(this.vertices, this.triangles.vertices, at)) > 0.5;
  }

  /** Lists what is open, non-manifold, miswound or degenerate. */
  report(): MeshReport {
    return reportMesh(this);
  }

  setVertex(index: number, position: VectorLike): void {
    const row = checkRow('setVertex', index, this.vertexCount);
    this.vertices.set(checkVector('Mesh.setVertex: position', position, 3), 3 * row);
    this.#changed();
  }

  /**
   * Lets `edit` write to the vertices in place, and to the values of normals, uvs and colours.
   * If it throws, or leaves a position that is not finite, the vertices are put back.
   */
  update(edit: (vertices: Float64Array) => void): void {
    checkFunction('Mesh.update: the edit', edit);
    const before = this.vertices.slice();
    try {
      edit(this.vertices);
      checkFinite('vertices', this.vertices, 3);
    } catch (error) {
      this.vertices.set(before);
      throw error;
    } finally {
      this.#changed();
    }
  }

  /** The result of `build(mesh)`, made on first use and kept until the mesh changes. `build` is also the key. */
  derived<T>(build: (mesh: Mesh) => T): T {
    const known = this.#derived.get(build);
    if (known !== undefined || this.#derived.has(build)) return known as T;
    const made = build(this);
    this.#derived.set(build, made);
    return made;
  }

  /** @internal Stands in for the result of `build(mesh)`, where the mesh's maker knows it better. */
  setDerived<T>(build: (mesh: Mesh) => T, value: T): void {
    this.#derived.set(build, value);
  }

  /** Listens for `setVertex` and `update`. Returns a function that stops listening. */
  on(type: 'change', listener: () => void): () => void {
    this.#events ??= new EventEmitter();
    this.#events.on(checkChoice('Mesh.on: type', type, ['change']), checkFunction('Mesh.on: the listener', listener));
    return () => this.off(type, listener);
  }

  off(type: 'change', listener: () => void): void {
    this.#events?.off(type, listener);
  }

  #changed(): void {
    this.#derived = new WeakMap();
    this.#version++;
    this.#events?.emit('change');
  }
}

function checkRow(method: string, index: number, count: number): number {
  return checkNumber(`Mesh.${method}: the index`, index, { min: 0, below: count, integer: true });
}
