import type { Vec4 } from '@viewplane/core';
import { clipPolygon } from '../geometry/clip-polygon';
import type { ScratchBuffers } from '../geometry/scratch-buffers';
import { SLIVER } from '../geometry/tolerances';
import { keepExposed, proofInView } from './back-face-culling';
import { findFacing } from './facing';
import { type Instance, paintOf, placeOf } from './instances';
import type { Pinhole } from './pinhole';
import { bitOf, placeVertices, planesOf, project, type Vertices } from './vertices';

/**
 * Primitive assembly: every face that may show in a picture, as triangles that are clipped to it and projected.
 *
 * Of two coplanar triangles, the one with the higher number shows. Back faces are numbered first, so a surface with a
 * face for each side shows the right one. Within each kind they follow the scene, and then the faces of a mesh.
 */
export class Primitives implements Vertices {
  readonly pinhole: Pinhole;
  /** Those that may be in view, in scene order. */
  readonly instances: readonly Instance[];
  /** For each instance, where its rows start in `space` and `picture`, and in `facing`. */
  readonly firstVertex: number[] = [0];
  readonly firstFacet: number[] = [0];
  /** For each facet, as `findFacing` gives it: positive toward the eye, negative away from it, and 0 edge-on. */
  readonly facing: Int8Array;

  /** For each instance, whether some of its back faces may have been left out. */
  readonly hasCulledBackFaces: boolean[] = [];

  /** Clipping adds vertices after those of the instances. */
  vertexCount: number;
  space!: Float64Array;
  picture!: Float64Array;
  outside!: Int32Array;

  /** The number of triangles, and of those among them that are back faces. */
  count = 0;
  readonly backCount: number;
  /** Three vertices for each triangle, in the order that gives it a positive area in pixels. */
  corners!: Uint32Array;
  /** For each triangle, its instance, and its row in that mesh's `triangles`. */
  owners!: Uint32Array;
  sources!: Uint32Array;

  readonly #buffers: ScratchBuffers;
  /** Some triangles of the instance in hand. */
  readonly #chosen: Int32Array;
  /** One triangle of a clipped polygon, as a table of its own. */
  readonly #fan = new Uint32Array(3);
  readonly #onlyRow = new Int32Array(1);
  /** The most triangles that there can be, given those clipped so far. */
  #capacity: number;

  constructor(instances: readonly Instance[], pinhole: Pinhole, buffers: ScratchBuffers) {
    this.pinhole = pinhole;
    this.instances = instances.filter((instance) => placeOf(instance, planesOf(instance, pinhole)) !== 'outside');
    this.#buffers = buffers;
    this.instances.forEach(({ mesh, facets }, i) => {
      this.firstVertex.push(this.firstVertex[i] + mesh.vertexCount);
      this.firstFacet.push(this.firstFacet[i] + facets.count);
    });
    this.vertexCount = this.firstVertex[this.instances.length];
    this.facing = buffers.take('facing', Int8Array, this.firstFacet[this.instances.length]);
    this.#capacity = this.instances.reduce((sum, { mesh }) => sum + mesh.triangles.count, 0);
    this.#chosen = buffers.take('chosen', Int32Array, this.#capacity + 1);
    this.#reserve();
    for (let i = 0; i < this.instances.length; i++) {
      placeVertices(this.instances[i], this, this.firstVertex[i]);
      findFacing(this.instances[i], this, this.firstVertex[i], this.facing.subarray(this.firstFacet[i]));
    }
    for (let i = 0; i < this.instances.length; i++) this.#addTriangles(i, this.#chooseBacks(i));
    this.backCount = this.count;
    for (let i = 0; i < this.instances.length; i++) this.#addTriangles(i, this.#choose(i, 1));
  }

  instanceOf(triangle: number): Instance {
    return this.instances[this.owners[triangle]];
  }

  faceOf(triangle: number): number {
    return this.instanceOf(triangle).triangleFaces[this.sources[triangle]];
  }

  /** The tables of vertices have at least the room of `outside`, and those of triangles that of `owners`. */
  #reserve(): void {
    this.outside = this.#buffers.take('outside', Int32Array, this.vertexCount);
    this.space = this.#buffers.take('space', Float64Array, 3 * this.outside.length);
    this.picture = this.#buffers.take('picture', Float64Array, 4 * this.outside.length);
    this.owners = this.#buffers.take('owners', Uint32Array, this.#capacity);
    this.corners = this.#buffers.take('corners', Uint32Array, 3 * this.owners.length);
    this.sources = this.#buffers.take('sources', Uint32Array, this.owners.length);
  }

  /**
   * Lists an instance's front faces (`side` is 1) or its back faces (−1). A branch here would go either way at random,
   * so each triangle is written to `chosen[size]`, and `size` passes it only if it is wanted. That needs one spare
   * slot.
   */
  #choose(index: number, side: number): number {
    const { ofTriangle } = this.instances[index].facets;
    const firstFacet = this.firstFacet[index];
    const { facing } = this;
    const chosen = this.#chosen;
    let size = 0;
    for (let source = 0; source < ofTriangle.length; source++) {
      chosen[size] = source;
      size += +(facing[firstFacet + ofTriangle[source]] * side > 0);
    }
    return size;
  }

  /** The back faces, unless they are culled or are proved to be hidden. */
  #chooseBacks(index: number): number {
    const instance = this.instances[index];
    const proof = proofInView(instance, this.pinhole);
    this.hasCulledBackFaces[index] = instance.culls || proof !== null;
    if (proof?.isSealed) return 0;
    const count = this.#choose(index, -1);
    const chosen = this.#chosen;
    if (proof) {
      const own = { pinhole: this.pinhole, picture: this.picture.subarray(4 * this.firstVertex[index]) };
      return keepExposed(proof, instance, own, chosen, count);
    }
    if (!instance.culls) return count;
    const { faces } = instance.mesh.triangles;
    let kept = 0;
    for (let i = 0; i < count; i++) if (!paintOf(instance, faces[chosen[i]]).cull) chosen[kept++] = chosen[i];
    return kept;
  }

  /** Adds the first `size` of those chosen, in order. */
  #addTriangles(index: number, size: number): void {
    const { vertices } = this.instances[index].mesh.triangles;
    const base = this.firstVertex[index];
    const planes = planesOf(this.instances[index], this.pinhole);
    for (let next = 0; next < size; next++) {
      next = this.#addWhole(vertices, base, this.#chosen, next, size, index);
      if (next < size) this.#addClipped(vertices, base, this.#chosen[next], index, planes);
    }
  }

  /** Adds some `rows` of `vertices`, and returns where it stopped: at the first triangle that has to be clipped. */
  #addWhole(vertices: Uint32Array, base: number, rows: Int32Array, from: number, to: number, owner: number): number {
    const { picture, outside, corners, owners, sources } = this;
    let { count } = this;
    let next = from;
    for (; next < to; next++) {
      const source = rows[next];
      const a = (base + vertices[3 * source]) | 0;
      const b = (base + vertices[3 * source + 1]) | 0;
      const c = (base + vertices[3 * source + 2]) | 0;
      if ((outside[a] | outside[b] | outside[c]) !== 0) {
        if ((outside[a] & outside[b] & outside[c]) === 0) break;
        continue;
      }
      const ux = picture[b << 2] - picture[a << 2];
      const uy = picture[(b << 2) + 1] - picture[(a << 2) + 1];
      const vx = picture[c << 2] - picture[a << 2];
      const vy = picture[(c << 2) + 1] - picture[(a << 2) + 1];
      const area = ux * vy - uy * vx;
      corners[3 * count] = a;
      corners[3 * count + 1] = area > 0 ? b : c;
      corners[3 * count + 2] = area > 0 ? c : b;
      owners[count] = owner;
      sources[count] = source;
      // The row is written either way, and a triangle without an image leaves it to the next.
      if (Math.abs(area) > SLIVER * (Math.abs(ux) + Math.abs(uy) + Math.abs(vx) + Math.abs(vy))) count++;
    }
    this.count = count;
    return next;
  }

  #addClipped(vertices: Uint32Array, base: number, source: number, owner: number, planes: readonly Vec4[]): void {
    const { space, outside } = this;
    let polygon: number[] = [];
    let crossed = 0;
    for (let k = 0; k < 3; k++) {
      const vertex = base + vertices[3 * source + k];
      polygon.push(space[3 * vertex], space[3 * vertex + 1], space[3 * vertex + 2]);
      crossed |= outside[vertex];
    }
    for (let i = 0; i < planes.length; i++) if ((crossed >> bitOf(i)) & 1) polygon = clipPolygon(polygon, planes[i]);
    const size = polygon.length / 3;
    if (size < 3) return;
    const first = this.vertexCount;
    this.vertexCount += size;
    this.#capacity += size - 3;
    if (this.vertexCount > outside.length || this.#capacity > this.owners.length) this.#reserve();
    for (let i = 0; i < polygon.length; i++) this.space[3 * first + i] = polygon[i];
    project(this, first, first + size);
    // Rounding may leave them a hair outside.
    this.outside.fill(0, first, first + size);
    const before = this.count;
    for (let k = 2; k < size; k++) {
      this.#fan[1] = k - 1;
      this.#fan[2] = k;
      this.#addWhole(this.#fan, first, this.#onlyRow, 0, 1, owner);
    }
    this.sources.fill(source, before, this.count);
  }
}
