import type { GLTF } from '@gltf-transform/core';
import type { Mat4, Mesh } from '@viewplane/core';
import { type BindShape, deform } from '@viewplane/core/internal';
import { applyMaterial } from '../tables/apply-material';
import { callsByMesh, type Drawable, type DrawCall, drawablesOf } from '../tables/draw-calls';
import { cellsOf, type DrawMode, reverseWinding } from '../tables/draw-modes';
import type { ConvertedMaterial } from '../tables/material-converter';
import { renumber, sequence } from '../tables/raw-mesh';
import { type Accessors, quantizationOf, rowsOf } from './accessors';
import type { GltfFile } from './gltf-file';
import { plainMaterial } from './materials';
import { uvMapOf } from './textures';

const MODES: readonly DrawMode[] = ['points', 'lines', 'loop', 'polyline', 'triangles', 'strip', 'fan'];

/** How a node bends its mesh: the weights of its morph targets, and the matrix of each joint of its skin. */
export interface Deformation {
  weights?: number[];
  joints?: readonly Mat4[];
  /** Whether the node of a skin mirrors. The joints' mirroring ends up in the vertices, so the faces are turned back. */
  isMirrored?: boolean;
}

/** Reads an attribute of the vertices that a primitive uses. Undefined where it has none. */
type Attribute = (name: string, widths: number[], from?: Record<string, number>) => Float64Array | undefined;

interface Primitive extends DrawCall {
  /** Reads it again with all of its morph targets, which only an animation needs. */
  bindShape(): BindShape;
}

/** Builds meshes, and shares each among the nodes that do not bend it. */
export class Meshes {
  readonly #file: GltfFile;
  readonly #accessors: Accessors;
  readonly #converted: readonly ConvertedMaterial[];
  readonly #plainMaterial = plainMaterial();
  readonly #shared = new Map<number, Drawable[]>();
  readonly #bindShapes = new Map<Mesh, (() => BindShape)[]>();
  #scratch = new Uint32Array();

  constructor(file: GltfFile, accessors: Accessors, converted: readonly ConvertedMaterial[]) {
    this.#file = file;
    this.#accessors = accessors;
    this.#converted = converted;
  }

  get(index: number, path: string, deformation: Deformation): Drawable[] {
    const { primitives, weights } = this.#file.entry('meshes', index, path);
    const isShared = !deformation.weights && !deformation.joints;
    const known = isShared && this.#shared.get(index);
    if (known) return known;
    const own = { ...deformation, weights: deformation.weights ?? weights };
    const calls = primitives.flatMap(
      (primitive, p) => this.#read(primitive, `meshes[${index}].primitives[${p}]`, own) ?? [],
    );
    const drawables = drawablesOf(calls, this.#file);
    for (const [i, group] of callsByMesh(calls).entries()) {
      const readers = group.map(({ bindShape }) => bindShape);
      this.#bindShapes.set(drawables[i].mesh, readers);
    }
    if (isShared) this.#shared.set(index, drawables);
    return drawables;
  }

  /** The vertices of a mesh from `get`, before they were morphed and skinned. */
  bindShapesOf(mesh: Mesh): BindShape[] {
    return this.#bindShapes.get(mesh)?.map((read) => read()) ?? [];
  }

  #read(
    primitive: GLTF.IMeshPrimitive,
    path: string,
    { weights = [], joints, isMirrored }: Deformation,
  ): Primitive | null {
    const file = this.#file;
    if (primitive.attributes.POSITION === undefined) return null;
    const { attributes, material, mode = 4, targets = [] } = primitive;
    if (!MODES[mode]) throw file.context.error(`${path}.mode cannot be ${mode}`);
    if (material !== undefined) file.entry('materials', material, `${path}.material`);
    const look = material === undefined ? this.#plainMaterial : this.#converted[material];
    const position = this.#accessors(attributes.POSITION, `${path}.attributes.POSITION`, 3);
    const count = position.getCount();
    const list = this.#readIndices(primitive.indices, count, `${path}.indices`);
    // Primitives often share one large table of vertices, so each takes only its own.
    if (this.#scratch.length < count) this.#scratch = new Uint32Array(count);
    const rows = renumber([list], this.#scratch);
    const attribute: Attribute = (name, widths, from = attributes) => {
      if (from[name] === undefined) return undefined;
      const accessor = this.#accessors(from[name], `${path}: ${name}`, ...widths);
      if (accessor.getCount() < count) throw file.context.error(`${path}: ${name} has fewer rows than POSITION`);
      return rowsOf(accessor, rows);
    };
    const shapeWith = (isUsed: readonly boolean[], copies: number): BindShape => {
      file.spend((copies + isUsed.filter(Boolean).length) * rows.length);
      return {
        positions: attribute('POSITION', [3]) as Float64Array,
        targets: targets.map((target, t) => (isUsed[t] ? attribute('POSITION', [3], target) : undefined)),
        influences: joints ? influencesOf(attribute) : [],
      };
    };
    const isWeighted = targets.map((_, t) => Boolean(weights[t]));
    const isBent = joints !== undefined || isWeighted.includes(true);
    const shape = shapeWith(isWeighted, 0);
    const cells = cellsOf(MODES[mode], list);
    if (isMirrored) reverseWinding(cells);
    // Without a texture, v is still turned to run up, for whoever adds one.
    const layout = look.layout ?? { uvSet: 0, uvMap: uvMapOf({}) };
    const tables = {
      vertices: isBent ? deform(shape, weights, joints ?? []) : shape.positions,
      // Joints may scale the grid by anything.
      quantization: joints ? undefined : (file.steps.get(attributes.POSITION) ?? quantizationOf(position)),
      normals: isBent ? undefined : attribute('NORMAL', [3]),
      uvs: attribute(`TEXCOORD_${layout.uvSet}`, [2]),
      colors: attribute('COLOR_0', [3, 4]),
    };
    const bindShape = (): BindShape =>
      shapeWith(
        targets.map(() => true),
        1,
      );
    return { ...applyMaterial(cells, tables, { ...look, layout }), bindShape };
  }

  #readIndices(index: number | undefined, vertexCount: number, path: string): Uint32Array {
    const given = index === undefined ? undefined : (this.#accessors(index, path, 1).getArray() as ArrayLike<number>);
    this.#file.spend(given?.length ?? vertexCount);
    if (!given) return sequence(vertexCount);
    const list = new Uint32Array(given);
    const bad = list.findIndex((vertex) => vertex >= vertexCount);
    if (bad < 0) return list;
    throw this.#file.context.error(`${path} uses vertex ${given[bad]}, but there are ${vertexCount}, counted from 0`);
  }
}

function influencesOf(attribute: Attribute): BindShape['influences'] {
  return [0, 1].flatMap((set) => {
    const [joints, weights] = [attribute(`JOINTS_${set}`, [4]), attribute(`WEIGHTS_${set}`, [4])];
    return joints && weights ? { joints, weights } : [];
  });
}
