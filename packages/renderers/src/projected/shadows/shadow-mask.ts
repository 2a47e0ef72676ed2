import { type CornerTarget, loadPositions, STRIDE, WEIGHT } from '../corner-data';
import type { Instance } from '../instances';
import type { Primitives } from '../primitives';
import type { ProjectedScene } from '../projected-scene';
import type { Shader } from '../shader';
import { BRANCH, BRANCH_STRIDE, LIT } from './shadow-trees';
import type { Shadows } from './shadows';

/** Takes a convex polygon: the flat x and y from `start` up to `end`. */
export type PartSink = (points: Float64Array, start: number, end: number) => void;

/** Lays a frame's shadows on the triangles of a picture, by dimming the lights that a shader works with. */
export class ShadowMask {
  /** After `dimAt`: the point can move this far along x and y at once, and keep its light. */
  clearance = 0;
  /** For each light, the share of it that it was last dimmed to. */
  readonly shares: Float64Array;
  readonly #shadows: Shadows;
  readonly #primitives: Primitives;
  readonly #shader: Shader | undefined;
  /** For each light, its tree on the selected triangle. */
  readonly #trees: Int32Array;
  /** Three rows that take the picture's (x, y, 1) to the selected triangle's homogeneous u, v and w. */
  readonly #toUv = new Float64Array(9);
  readonly #corners = new Float64Array(3 * STRIDE);
  #triangle = -1;
  #isEven = true;
  #instance?: Instance;
  #caster: number | undefined;
  #normals: Float32Array | undefined;

  constructor(shadows: Shadows, { primitives }: ProjectedScene, shader?: Shader) {
    this.#shadows = shadows;
    this.#primitives = primitives;
    this.#shader = shader;
    this.shares = new Float64Array(shadows.lights.length);
    this.#trees = new Int32Array(shadows.lights.length);
  }

  /** Returns true where no shadow ends within the triangle, and then the lights are dimmed for it. */
  select(triangle: number): boolean {
    const trees = this.#trees;
    if (triangle !== this.#triangle) this.#load(triangle);
    for (let light = 0; this.#isEven && light < trees.length; light++) this.#dim(light, trees[light]);
    return this.#isEven;
  }

  /** Dims the lights for a point of the selected triangle. Returns a number that differs where their levels do. */
  dimAt(x: number, y: number): number {
    const m = this.#toUv;
    const u = m[0] * x + m[1] * y + m[2];
    const v = m[3] * x + m[4] * y + m[5];
    const w = m[6] * x + m[7] * y + m[8];
    let clearance = Infinity;
    let key = 0;
    for (let light = 0; light < this.#trees.length; light++) {
      const { branches } = this.#shadows.lights[light].trees;
      let tree = this.#trees[light];
      while (tree >= BRANCH) {
        const at = BRANCH_STRIDE * (tree - BRANCH);
        const a = branches[at];
        const b = branches[at + 1];
        const c = branches[at + 2];
        const value = a * u + b * v + c * w;
        const slope = Math.abs(a * m[0] + b * m[3] + c * m[6]) + Math.abs(a * m[1] + b * m[4] + c * m[7]);
        if (Math.abs(value) < clearance * slope) clearance = Math.abs(value) / slope;
        tree = branches[value < 0 ? at + 3 : at + 4];
      }
      this.#dim(light, tree);
      key = (Math.imul(key, 16777619) + tree) | 0;
    }
    this.clearance = clearance;
    return key;
  }

  /** Cuts a convex part of a triangle along its shadows, and passes on each piece while the lights are dimmed for it. */
  split(triangle: number, points: Float64Array, start: number, end: number, sink: PartSink): void {
    if (this.select(triangle)) sink(points, start, end);
    else this.#cut(0, [...points.subarray(start, end)], sink);
  }

  #cut(light: number, polygon: number[], sink: PartSink): void {
    if (light === this.#trees.length) {
      this.#shader?.forget(this.#triangle);
      sink(Float64Array.from(polygon), 0, polygon.length);
      return;
    }
    this.#shadows.lights[light].trees.cut(this.#trees[light], polygon, this.#toUv, (part, level) => {
      this.#dim(light, level);
      this.#cut(light + 1, part, sink);
    });
  }

  #dim(light: number, level: number): void {
    const { lighting } = this.#shadows;
    this.shares[light] = level / LIT;
    lighting.dim(lighting.resolved.casting[light], level / LIT);
  }

  #load(triangle: number): void {
    const primitives = this.#primitives;
    const { lights, casterNumbers, normalsOf } = this.#shadows;
    const instance = primitives.instanceOf(triangle);
    if (instance !== this.#instance) {
      this.#instance = instance;
      this.#caster = casterNumbers.get(instance);
      this.#normals = this.#caster === undefined ? undefined : normalsOf(instance);
    }
    const source = primitives.sources[triangle];
    const isBack = triangle < primitives.backCount;
    this.#triangle = triangle;
    this.#isEven = true;
    for (let i = 0; i < lights.length; i++) {
      this.#trees[i] = this.#caster === undefined ? LIT : lights[i].treeOf(this.#caster, source, isBack, this.#normals);
      if (this.#trees[i] >= BRANCH) this.#isEven = false;
    }
    if (!this.#isEven) this.#loadUvMap(instance, triangle, source);
  }

  /** u and v are the barycentric weights of the second and third corners. */
  #loadUvMap(instance: Instance, triangle: number, source: number): void {
    const { firstVertex, owners, corners, picture } = this.#primitives;
    const out = this.#corners;
    const m = this.#toUv;
    const target: CornerTarget = { instance, triangles: instance.mesh.triangles, planes: out, source, out, at: 0 };
    loadPositions(target, this.#primitives, firstVertex[owners[triangle]], m);
    for (let k = 0; k < 3; k++) {
      m[k] = out[STRIDE + WEIGHT + k];
      m[3 + k] = out[2 * STRIDE + WEIGHT + k];
      m[6 + k] = out[WEIGHT + k] + m[k] + m[3 + k];
    }
    const corner = 4 * corners[3 * triangle];
    if (m[6] * picture[corner] + m[7] * picture[corner + 1] + m[8] < 0) for (let k = 0; k < 9; k++) m[k] = -m[k];
  }
}
