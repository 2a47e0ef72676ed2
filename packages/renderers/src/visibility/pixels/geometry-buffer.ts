// A G-buffer: the opaque surface that shows at each point of a grid over the picture, under any projection.

import type { Vec3 } from '@viewplane/core';
import { barycentric } from '../../geometry/barycentric';
import { SPECK } from '../../geometry/tolerances';
import type { ProjectedScene } from '../../projected/projected-scene';
import type { RenderPass } from '../../projected/render-pass';
import { TrianglePlane } from '../../projected/triangle-plane';
import type { DepthBuffer } from './depth-buffer';
import { PointSampler } from './point-sampler';
import { interpolateRay, OUTSIDE, RayLatticeCache, SMOOTH, solverOf } from './ray-lattice';

/** Where a node's numbers start: its point and unit normal in camera space, and the length that a cell covers there. */
export const [POINT, NORMAL, SIZE] = [0, 3, 6];
export const STRIDE = 7;

/** A larger picture gets a node for only every second pixel each way, or every third, and so on. */
const MOST_NODES = 2 ** 20;

export class GeometryBuffer {
  /** Pixels from one node to the next. A node is at the centre of the first pixel of its cell. */
  readonly step: number;
  readonly columns: number;
  readonly rows: number;
  /** Where no surface shows, `SIZE` is 0 and the rest is not valid. */
  readonly table: Float64Array;
  readonly #weights = new Float64Array(3);

  /** A linear view gives its z-buffer, with samples at the centres of the pixels. A curved one is ray cast. */
  constructor(renderPass: RenderPass, depths?: DepthBuffer) {
    const { width, height } = renderPass.frame.view;
    this.step = Math.ceil(Math.sqrt((width * height) / MOST_NODES));
    this.columns = Math.ceil(width / this.step);
    this.rows = Math.ceil(height / this.step);
    const length = STRIDE * this.columns * this.rows;
    this.table = renderPass.buffers.take('geometry', Float64Array, length).fill(0, 0, length);
    if (depths) this.#read(renderPass.projectedScenes[0], depths);
    else this.#cast(renderPass);
  }

  #read(projected: ProjectedScene, { area, nearest, width }: DepthBuffer): void {
    const { step, columns } = this;
    const plane = new TrianglePlane(projected.primitives);
    for (let y = step * Math.ceil(area.top / step); y < area.bottom; y += step) {
      for (let x = step * Math.ceil(area.left / step); x < area.right; x += step) {
        const triangle = nearest[y * width + x] - 1;
        if (triangle >= 0) this.#set((y * columns + x) / step, projected, plane, triangle, x + 0.5, y + 0.5);
      }
    }
  }

  #cast({ frame: { view }, projectedScenes, buffers }: RenderPass): void {
    const lattice = buffers.keeper(RayLatticeCache).of(view);
    const solve = solverOf(view);
    const samplers = projectedScenes.map(
      (projected) => new PointSampler(projected, { at: (triangle) => triangle }, -1),
    );
    const planes = projectedScenes.map(({ primitives }) => new TrianglePlane(primitives));
    const d: Vec3 = [0, 0, 0];
    const place = new Float64Array(2);
    for (let node = 0; node < this.columns * this.rows; node++) {
      const x = this.step * (node % this.columns) + 0.5;
      const y = this.step * Math.floor(node / this.columns) + 0.5;
      const row = Math.floor(y / lattice.step);
      const cell = row * lattice.columns + Math.floor(x / lattice.step);
      if (lattice.kinds[cell] === SMOOTH)
        interpolateRay(lattice, 3 * (cell + row), (x / lattice.step) % 1, (y / lattice.step) % 1, d);
      else if (lattice.kinds[cell] === OUTSIDE || !solve(x, y, d)) continue;
      const i = projectedScenes.findIndex(({ octant }) => octant?.holds(d[0], d[1], d[2]));
      if (i < 0) continue;
      projectedScenes[i].octant?.locate(d[0], d[1], d[2], place, 0);
      samplers[i].gather(place[0], place[1], 0);
      const triangle = samplers[i].colorAt(place[0], place[1], 1, false);
      if (triangle >= 0) this.#set(node, projectedScenes[i], planes[i], triangle, place[0], place[1]);
    }
  }

  #set(
    node: number,
    { primitives, octant }: ProjectedScene,
    plane: TrianglePlane,
    triangle: number,
    x: number,
    y: number,
  ): void {
    const { corners, picture, space, pinhole } = primitives;
    const { table } = this;
    const weights = this.#weights;
    const a = corners[3 * triangle];
    const b = corners[3 * triangle + 1];
    const c = corners[3 * triangle + 2];
    barycentric(picture, 4 * a, 4 * b, 4 * c, x, y, weights);
    const p = weights[0] / picture[4 * a + 3];
    const q = weights[1] / picture[4 * b + 3];
    const r = weights[2] / picture[4 * c + 3];
    const at = STRIDE * node;
    plane.set(triangle);
    for (let k = 0; k < 3; k++) {
      table[at + POINT + k] = (p * space[3 * a + k] + q * space[3 * b + k] + r * space[3 * c + k]) / (p + q + r);
      table[at + NORMAL + k] = plane.normal[k];
    }
    const w = octant
      ? octant.scale * Math.sqrt(table[at] ** 2 + table[at + 1] ** 2 + table[at + 2] ** 2)
      : (weights[0] + weights[1] + weights[2]) / (p + q + r);
    table[at + SIZE] = Number.isFinite(table[at + NORMAL]) ? (this.step * w * pinhole.speck) / SPECK : 0;
  }
}
