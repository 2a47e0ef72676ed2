import type { Reading } from '../reading/reading';
import { Runs } from '../tables/columns';
import { pickRows, type RawMesh, renumber, select } from '../tables/raw-mesh';
import type { ObjGeometry } from './obj-geometry';

export interface ObjObject {
  name: string;
  groups: Map<string, Part>;
}

/** What becomes one MeshNode: the elements of one group within one object. */
export interface Part {
  index: number;
  object: ObjObject;
  group: string;
  /** Of its lines and points. */
  lineMaterial?: number;
  /** A node has one material for lines, so those in other materials go to parts of their own. */
  overflow?: Map<number, Part>;
}

/** Follows an OBJ file's objects, groups, materials and smoothing groups, and then cuts its tables into parts. */
export class ObjParts {
  readonly parts: Part[] = [];
  /** The number of each name in a `usemtl`. */
  readonly materials = new Map<string, number>();
  readonly #geometry: ObjGeometry;
  readonly #reading: Reading;
  readonly #smoothingNames = new Map<string, number>();
  readonly #columns = { faces: new Runs(), edges: new Runs(), points: new Runs() };
  readonly #faceMaterials = new Runs();
  readonly #smoothing = new Runs();
  #object: ObjObject = { name: '', groups: new Map() };
  #group = '';
  #material = -1;
  /** Null until the group has an element, so that an empty group makes no node. */
  #current: Part | null = null;

  constructor(geometry: ObjGeometry, reading: Reading) {
    this.#geometry = geometry;
    this.#reading = reading;
  }

  startObject(name: string): void {
    this.#object = { name, groups: new Map() };
    this.startGroup('');
  }

  startGroup(name: string): void {
    this.#group = name;
    this.#current = null;
  }

  useMaterial(name: string): void {
    // Blender writes "(null)" for no material.
    this.#material = name === '' || name === '(null)' ? -1 : numberOf(this.materials, name);
    this.#faceMaterials.set(this.#geometry.faceCount, this.#material);
  }

  useSmoothing(name: string): void {
    const group = /^(off|0*)$/i.test(name) ? -1 : numberOf(this.#smoothingNames, name);
    this.#smoothing.set(this.#geometry.faceCount, group);
  }

  /** Call it after a face is read. */
  claimFace(): void {
    if (!this.#current) this.#enter(this.#geometry.faceCount - 1);
  }

  /** Call it before a line or a point is read. */
  claimLoose(): void {
    let part = this.#current ?? this.#enter(this.#geometry.faceCount);
    part.lineMaterial ??= this.#material;
    if (part.lineMaterial !== this.#material) {
      part.overflow ??= new Map();
      const { overflow } = part;
      part = overflow.get(this.#material) ?? this.#newPart();
      part.lineMaterial = this.#material;
      overflow.set(this.#material, part);
    }
    this.#columns.edges.set(this.#geometry.edges.length / 2, part.index);
    this.#columns.points.set(this.#geometry.points.length, part.index);
  }

  /** The tables of each part in turn. A lone part keeps the vertices that nothing uses. */
  *split(tables: RawMesh): Generator<[Part, RawMesh]> {
    const { faceCount } = this.#geometry;
    const whole = {
      ...tables,
      faceMaterials: this.#faceMaterials.finish(faceCount),
      smoothingGroups: this.#smoothing.finish(faceCount),
    };
    if (faceCount + whole.edges.length + whole.points.length === 0) {
      yield [{ index: 0, object: this.#object, group: this.#group, lineMaterial: this.#material }, whole];
    } else if (this.parts.length === 1) yield [this.parts[0], whole];
    else yield* this.#splitMany(whole);
  }

  *#splitMany(whole: RawMesh): Generator<[Part, RawMesh]> {
    const faces = bucket(this.#columns.faces.finish(this.#geometry.faceCount), this.parts.length);
    const edges = bucket(this.#columns.edges.finish(whole.edges.length / 2), this.parts.length);
    const points = bucket(this.#columns.points.finish(whole.points.length), this.parts.length);
    const scratch = new Uint32Array(
      Math.max(whole.vertices.length / 3, (whole.normals?.length ?? 0) / 3, (whole.uvs?.length ?? 0) / 2),
    );
    for (const part of this.parts) {
      const mesh = select(whole, { faces: faces(part.index), edges: edges(part.index), points: points(part.index) });
      const used = renumber([mesh.faces.indices, mesh.edges, mesh.points], scratch);
      if (used.length === 0) continue;
      mesh.vertices = pickRows(mesh.vertices, used, 3);
      // A part that has no colours keeps its material's, whatever the file's other parts have.
      if (mesh.vertexColors && !used.some((vertex) => this.#geometry.isColored(vertex))) mesh.vertexColors = undefined;
      mesh.vertexColors &&= pickRows(mesh.vertexColors, used, 4);
      mesh.normals &&= pickRows(mesh.normals, renumber([mesh.normalIndices as Int32Array], scratch), 3);
      mesh.uvs &&= pickRows(mesh.uvs, renumber([mesh.uvIndices as Int32Array], scratch), 2);
      yield [part, mesh];
    }
  }

  #enter(face: number): Part {
    const part = this.#object.groups.get(this.#group) ?? this.#newPart();
    this.#object.groups.set(this.#group, part);
    this.#columns.faces.set(face, part.index);
    this.#current = part;
    return part;
  }

  #newPart(): Part {
    this.#reading.spend('nodes', 1);
    const part = { index: this.parts.length, object: this.#object, group: this.#group };
    this.parts.push(part);
    return part;
  }
}

function numberOf(numbers: Map<string, number>, name: string): number {
  if (!numbers.has(name)) numbers.set(name, numbers.size);
  return numbers.get(name) as number;
}

/** Sorts rows by their owners, and returns a function that gives the rows of one. */
function bucket(column: Int32Array | undefined, ownerCount: number): (owner: number) => Uint32Array {
  const owners = column ?? new Int32Array();
  const starts = new Uint32Array(ownerCount + 1);
  for (let row = 0; row < owners.length; row++) starts[owners[row] + 1]++;
  for (let owner = 0; owner < ownerCount; owner++) starts[owner + 1] += starts[owner];
  const next = starts.slice();
  const rows = new Uint32Array(owners.length);
  for (let row = 0; row < owners.length; row++) rows[next[owners[row]]++] = row;
  return (owner) => rows.subarray(starts[owner], starts[owner + 1]);
}
