import { cosDegrees, sinDegrees } from '../math/angles';
import { column, type Mat4, transformPoint } from '../math/matrices';
import { addScaled, cross, dot, length, subtract, type Vec2, type Vec3 } from '../math/vectors';
import type { Bvh } from '../mesh/bvh';
import type { Ray } from '../viewing/lens';
import type { View } from '../viewing/view';

/** Degrees between the sight lines that are tried around a circle. */
const SPOKE = 22.5;

/** Holds all of camera space that lands near a point of the picture. In a parallel view it is a cylinder. */
export class SightCone {
  readonly #axis: Ray;
  readonly #radius: number;
  readonly #angle: number;

  /** Null where nothing lands within `radius` pixels of the point. */
  static around(view: View, [x, y]: Vec2, radius: number): SightCone | null {
    const pixels: Vec2[] = [[x, y]];
    // The outer circle is a margin, for a projection that bends the inner one or whose border cuts it.
    for (const r of [radius, 2 * radius]) {
      for (let turn = 0; turn < 360; turn += SPOKE)
        pixels.push([x + (r * cosDegrees(turn)) / view.pixelAspect, y + r * sinDegrees(turn)]);
    }
    const rays = pixels.flatMap((pixel) => view.lens.sightLine(view.toWindow(pixel)) ?? []);
    return rays.length > 0 ? new SightCone(rays) : null;
  }

  private constructor(rays: Ray[]) {
    const [axis] = rays;
    this.#axis = axis;
    this.#radius = Math.max(...rays.map(({ origin }) => length(subtract(origin, axis.origin))));
    this.#angle = Math.max(
      ...rays.map(({ direction }) =>
        Math.atan2(length(cross(direction, axis.direction)), dot(direction, axis.direction)),
      ),
    );
  }

  touchesBall(center: Vec3, radius: number): boolean {
    const { origin, direction } = this.#axis;
    const away = subtract(center, origin);
    const along = dot(away, direction);
    const across = length(addScaled(away, direction, -along));
    if (this.#radius > 0) return across <= this.#radius + radius;
    const outside = Math.atan2(across, along) - this.#angle;
    return Math.hypot(along, across) * Math.sin(Math.min(outside, Math.PI / 2)) <= radius || outside <= 0;
  }

  /** About how wide it is, level with a point. */
  widthAt(point: Vec3): number {
    return this.#radius + this.#angle * length(subtract(point, this.#axis.origin));
  }

  /** The items of the leaves that may reach into it, given the matrix from the tree's space to camera space. */
  itemsOf({ boxes, links, items }: Bvh, matrix: Mat4): number[] {
    const stretch = [0, 1, 2].map((k) => length(column(matrix, k)));
    const found: number[] = [];
    const stack = boxes.length > 0 ? [0] : [];
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      const center: Vec3 = [0, 0, 0];
      let radius = 0;
      for (let k = 0; k < 3; k++) {
        center[k] = (boxes[6 * node + k] + boxes[6 * node + 3 + k]) / 2;
        radius += (boxes[6 * node + 3 + k] - center[k]) * stretch[k];
      }
      if (!this.touchesBall(transformPoint(matrix, center), radius)) continue;
      const first = links[2 * node];
      const count = links[2 * node + 1];
      if (count === 0) stack.push(first, first + 1);
      else found.push(...items.subarray(first, first + count));
    }
    return found.sort((a, b) => a - b);
  }
}
