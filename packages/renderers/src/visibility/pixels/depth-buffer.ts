// A z-buffer for opaque triangles, with an A-buffer for translucent ones: a linked list of layers for each pixel,
// sorted by depth. Depth is stored as nearness, which grows toward the eye and is linear in the picture.

import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import { DepthTies } from '../../projected/depth-ties';
import type { Primitives } from '../../projected/primitives';
import { type ScanTarget, scan } from './scanline';

/** A rectangle of pixels. `right` and `bottom` are just outside it. */
export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The triangles at one sample in each pixel: the nearest opaque one, and a list of the translucent ones before it. */
export class DepthBuffer implements ScanTarget {
  readonly width: number;
  readonly height: number;
  readonly primitives: Primitives;
  readonly sample = new Float64Array(2);
  readonly depths: Float64Array;
  readonly nearest: Int32Array;
  triangle = 0;
  row = 0;
  readonly pending: Int32Array;
  readonly pendingDepths: Float64Array;
  pendingCount = 0;
  depthTolerance = Infinity;
  /** For each pixel, one more than the number of its farthest translucent layer, or 0. Null until there is one. */
  layered: Uint32Array | null = null;
  /** For each layer, its triangle and its nearness, and one more than the number of the next nearer layer, or 0. */
  layerTriangles!: Int32Array;
  layerDepths!: Float64Array;
  layerLinks!: Int32Array;
  #layerCount = 0;
  /** The pixels that a triangle can touch, and an empty border where there is room. Nothing outside them is valid. */
  readonly area: Area;
  readonly #buffers: ScratchBuffers;
  readonly #ties: DepthTies;

  constructor(primitives: Primitives, buffers: ScratchBuffers) {
    const { width, height } = primitives.pinhole;
    this.width = width;
    this.height = height;
    this.primitives = primitives;
    this.#buffers = buffers;
    this.#ties = new DepthTies(primitives);
    this.nearest = buffers.take('nearest', Int32Array, width * height);
    this.depths = buffers.take('pixel depths', Float64Array, width * height);
    this.pending = buffers.take('pending', Int32Array, 2 * width);
    this.pendingDepths = buffers.take('pending depths', Float64Array, 2 * width);
    this.#reserveLayers(0);
    this.area = coveredArea(primitives);
  }

  /** Starts again, with each pixel's sample at (x, y) within it. */
  clear(x: number, y: number): void {
    this.sample[0] = x;
    this.sample[1] = y;
    const { left, top, right, bottom } = this.area;
    for (let start = top * this.width; start < bottom * this.width; start += this.width) {
      this.nearest.fill(0, start + left, start + right);
      this.depths.fill(-Infinity, start + left, start + right);
    }
    this.layered = null;
    this.#layerCount = 0;
  }

  #reserveLayers(count: number): void {
    this.layerLinks = this.#buffers.take('layer links', Int32Array, count);
    this.layerTriangles = this.#buffers.take('layer triangles', Int32Array, this.layerLinks.length);
    this.layerDepths = this.#buffers.take('layer depths', Float64Array, this.layerLinks.length);
  }

  /** Draws the first `count` of some triangles. All the opaque ones must come before any translucent one. */
  draw(triangles: Int32Array, count: number, isOpaque: boolean): void {
    for (let next = 0; next < count; ) {
      next = scan(this, triangles, next, count, isOpaque);
      this.#resolvePending(isOpaque);
    }
  }

  /** Decides the pixels that `scan` left pending, by the rule for ties that fills use too. */
  #resolvePending(isOpaque: boolean): void {
    const { triangle, depths, nearest, depthTolerance } = this;
    const most = this.#layerCount + this.pendingCount;
    if (!isOpaque && most > this.layerLinks.length) this.#reserveLayers(2 * most);
    for (let i = 0; i < this.pendingCount; i++) {
      const pixel = this.pending[i];
      const z = this.pendingDepths[i];
      if (!this.#ties.wins(triangle, nearest[pixel] - 1, z - depths[pixel], depthTolerance)) continue;
      if (isOpaque) {
        depths[pixel] = z;
        nearest[pixel] = triangle + 1;
      } else this.#addLayer(pixel, triangle, z, depthTolerance);
    }
  }

  /** Inserts a layer in a pixel's list, which runs from back to front. */
  #addLayer(pixel: number, triangle: number, z: number, depthTolerance: number): void {
    const size = this.width * this.height;
    this.layered ??= this.#buffers.take('layered', Uint32Array, size).fill(0, 0, size);
    const { layerDepths, layerLinks } = this;
    let before = 0;
    let after = this.layered[pixel];
    while (
      after > 0 &&
      this.#ties.wins(triangle, this.layerTriangles[after - 1], z - layerDepths[after - 1], depthTolerance)
    ) {
      before = after;
      after = layerLinks[after - 1];
    }
    const layer = ++this.#layerCount;
    this.layerTriangles[layer - 1] = triangle;
    layerDepths[layer - 1] = z;
    layerLinks[layer - 1] = after;
    if (before > 0) layerLinks[before - 1] = layer;
    else this.layered[pixel] = layer;
  }
}

function coveredArea({ picture, vertexCount, pinhole: { width, height } }: Primitives): Area {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let at = 0; at < 4 * vertexCount; at += 4) {
    // A vertex behind the eye has no place in the picture, and clipping has added those that stand for it.
    if (!(picture[at + 3] > 0)) continue;
    if (picture[at] < left + 1) left = Math.max(0, Math.floor(picture[at]) - 1);
    if (picture[at] >= right - 1) right = Math.min(width, Math.floor(picture[at]) + 2);
    if (picture[at + 1] < top + 1) top = Math.max(0, Math.floor(picture[at + 1]) - 1);
    if (picture[at + 1] >= bottom - 1) bottom = Math.min(height, Math.floor(picture[at + 1]) + 2);
  }
  return { left: left | 0, top: top | 0, right: right | 0, bottom: bottom | 0 };
}
