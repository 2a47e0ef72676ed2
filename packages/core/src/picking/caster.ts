import { PARALLEL, ROUNDING } from '../math/tolerances';
import { type Bvh, triangleBvh } from '../mesh/bvh';
import { BvhWalk } from '../mesh/bvh-walk';
import type { Mesh } from '../mesh/mesh';
import type { Hit } from '../scene/hit';
import type { MeshNode } from '../scene/mesh-node';
import type { SceneNode } from '../scene/scene-node';
import { RayQuery } from './ray-query';
import { RaySpace } from './ray-space';
import { culls, Targets } from './targets';

export type NodeFilter = (node: MeshNode) => boolean;

/** A gap across a face is longer along a ray that grazes it, but is never taken as more than this many times so. */
const STEEPEST = 256;

const newCaster = (root: SceneNode): Caster => new Caster(new Targets(root));

/** The caster of a scene, which is kept until the scene changes. */
export function casterOf(scene: SceneNode): Caster {
  const watch = scene.branchWatch;
  const caster = watch.derived(newCaster);
  if (!caster.targets.isCurrent) return watch.renew(newCaster);
  // A filter may itself pick.
  return caster.isBusy ? new Caster(caster.targets) : caster;
}

/** Finds the face that is seen along its ray, through a BVH of the nodes and then one of each mesh. */
export class Caster {
  readonly targets: Targets;
  readonly query = new RayQuery();
  isBusy = false;

  /** Of the face that was found: its distance, and how much farther something may be and still lie in it. */
  distance = 0;
  slack = 0;
  #target = -1;
  #triangle = 0;
  #face = 0;
  #isFront = false;
  readonly #normal = new Float64Array(3);

  readonly #space = new RaySpace();
  readonly #sceneWalk = new BvhWalk();
  readonly #meshWalk = new BvhWalk();
  /** The rounding in the place of the ray's origin. */
  #originNoise = 0;
  /** Those of the mesh that was searched last, which is most often the next one too. */
  #tables: Tables | null = null;

  constructor(targets: Targets) {
    this.targets = targets;
  }

  /** Returns whether a face was found. It shortens the query's `far` to that face. */
  cast(filter?: NodeFilter): boolean {
    const { query } = this;
    const { list, tree } = this.targets;
    const walk = this.#sceneWalk;
    this.#target = -1;
    this.#originNoise = 0;
    for (let k = 0; k < 3; k++) {
      walk.origin[k] = query.base[k] + query.offset[k];
      walk.direction[k] = query.axes[6 + k];
      this.#originNoise += ROUNDING * (Math.abs(query.base[k]) + Math.abs(query.offset[k]));
    }
    walk.pad = 4 * this.#originNoise;
    walk.from = query.near;
    walk.to = query.far;
    walk.start(tree);
    for (let leaf = walk.next(); leaf >= 0; leaf = walk.next()) {
      for (let i = tree.links[2 * leaf], end = i + tree.links[2 * leaf + 1]; i < end; i++) {
        if (!filter || this.accepts(filter, list[tree.items[i]].node)) this.#search(tree.items[i]);
      }
      walk.to = query.far;
    }
    return this.#target >= 0;
  }

  accepts(filter: NodeFilter, node: MeshNode): boolean {
    this.isBusy = true;
    try {
      return filter(node);
    } finally {
      this.isBusy = false;
    }
  }

  /** What the last cast found. */
  get hit(): Hit {
    const { distance } = this;
    const { base, offset, axes } = this.query;
    const { node, cut, winding } = this.targets.list[this.#target];
    const n = this.#normal;
    const toUnit = winding / Math.sqrt(n[0] * n[0] + n[1] * n[1] + n[2] * n[2]);
    return {
      node,
      face: cut ? cut.faces[this.#face] : this.#face,
      section: cut?.caps.get(this.#face)?.section,
      point: [
        base[0] + (offset[0] + distance * axes[6]),
        base[1] + (offset[1] + distance * axes[7]),
        base[2] + (offset[2] + distance * axes[8]),
      ],
      normal: [
        (n[0] * axes[0] + n[1] * axes[3] + n[2] * axes[6]) * toUnit + 0,
        (n[0] * axes[1] + n[1] * axes[4] + n[2] * axes[7]) * toUnit + 0,
        (n[0] * axes[2] + n[1] * axes[5] + n[2] * axes[8]) * toUnit + 0,
      ],
      distance,
    };
  }

  #search(index: number): void {
    const target = this.targets.list[index];
    const space = this.#space;
    const walk = this.#meshWalk;
    space.set(this.query, target);
    // A mesh gets its tree only once a ray comes near it.
    const { rows } = space;
    if (Math.abs(rows[3]) > target.size || Math.abs(rows[7]) > target.size || !space.aim(walk, target)) return;
    if (this.#tables?.mesh !== target.mesh) this.#tables = target.mesh.derived(castTablesOf);
    const { tree, corners, faces } = this.#tables;
    const { links, items } = tree;
    const { vertices } = target.mesh;
    space.limit(walk, this.query);
    walk.start(tree);
    for (let leaf = walk.next(); leaf >= 0; leaf = walk.next()) {
      for (let i = links[2 * leaf], end = i + links[2 * leaf + 1]; i < end; i++) {
        if (!space.meets(vertices, corners[3 * i], corners[3 * i + 1], corners[3 * i + 2])) continue;
        this.#weigh(index, items[i], faces[items[i]]);
        space.limit(walk, this.query);
      }
    }
  }

  /** Of two faces in one plane, the renderers show the one that is turned to the eye, and else the later. */
  #weigh(index: number, triangle: number, face: number): void {
    const { query, targets } = this;
    const { distance, normal } = this.#space;
    if (!(distance >= query.near && distance <= query.far)) return;
    const target = targets.list[index];
    const isFront = normal[2] * target.winding < 0;
    if (!isFront && culls(target, face)) return;
    const slope = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1]) / Math.abs(normal[2]);
    const stretch = Math.min(1 + slope, STEEPEST);
    const noise = this.#originNoise + ROUNDING * target.reach;
    if (query.startsAtEye && distance <= (noise + PARALLEL * target.size) * stretch) return;
    const speck = Math.abs(query.speck + query.speckGrowth * distance);
    const slack = Math.max(Math.min(target.contact, speck), noise) * stretch;
    if (this.#target >= 0) {
      const priority = Number(isFront) - Number(this.#isFront) || index - this.#target || triangle - this.#triangle;
      if (priority > 0 ? distance > this.distance + slack : distance >= this.distance - this.slack) return;
    }
    this.distance = distance;
    this.slack = slack;
    this.#target = index;
    this.#triangle = triangle;
    this.#face = face;
    this.#isFront = isFront;
    for (let k = 0; k < 3; k++) this.#normal[k] = normal[k];
    const widest = Math.max(Math.min(targets.contact, speck), this.#originNoise + ROUNDING * targets.reach);
    query.far = Math.min(query.far, distance + widest * STEEPEST);
  }
}

export interface Tables {
  readonly mesh: Mesh;
  readonly tree: Bvh;
  /** For each of the tree's items, where its three corners start in `vertices`. A leaf then reads one run. */
  readonly corners: Uint32Array;
  readonly faces: Uint32Array;
}

export function castTablesOf(mesh: Mesh): Tables {
  const tree = mesh.derived(triangleBvh);
  const { items } = tree;
  const { vertices, faces } = mesh.triangles;
  const corners = new Uint32Array(vertices.length);
  for (let i = 0; i < items.length; i++)
    for (let k = 0; k < 3; k++) corners[3 * i + k] = 3 * vertices[3 * items[i] + k];
  return { mesh, tree, corners, faces };
}
