// The shaft between a light and one triangle. The share of the light that arrives can change only under a contour of a
// caster, or where a caster goes through the triangle. So those borders part it into cells, and one ray settles each.

import type { Vec4 } from '@viewplane/core';
import { barycentric, INSIDE } from '../../geometry/barycentric';
import { clipPolygon } from '../../geometry/clip-polygon';
import { greatest, least } from '../../geometry/extremes';
import { ScratchBuffers } from '../../geometry/scratch-buffers';
import { OPAQUE } from '../../shading/opacity';
import { type Instance, toleranceAt } from '../instances';
import type { Pinhole } from '../pinhole';
import type { LightSpace } from './light-space';
import { LightView } from './light-view';
import { addBorder, CAST_STRIDE, Receiver } from './receiver';

/** In sides of a triangle. A ray that stays in its own body for longer is behind another part of it. */
const SKIN_REACH = 5;

export class Shaft {
  readonly receiver: Receiver;
  /** The receiver's own instance, if it has one, whose tolerance counts too. */
  receiverMesh: Instance | undefined;
  /**
   * The caster whose first nearby face on a ray does not count, or −1. Beside a smooth body's terminator, a face that is turned
   * from the light is still lit by its normals. Its rays leave through the body's own skin, which would cut that light
   * off in steps.
   */
  selfCaster = -1;
  /** The casters that stopped the last ray, some of them more than once. */
  readonly blockers: number[] = [];
  readonly #space: LightSpace;
  readonly #buffers: ScratchBuffers[];
  readonly #views: LightView[] = [];
  /** x, y, nearness and w in a light's picture: of the receiver's corners, or of a point. */
  readonly #image = new Float64Array(12);
  /** A caster's corners, and the ends of its crossing. */
  readonly #cast = new Float64Array(5 * CAST_STRIDE);
  readonly #point = new Float64Array(3);
  readonly #weights = new Float64Array(3);

  /** It adds to `buffers` as it needs, and is valid until they are used again. */
  constructor(space: LightSpace, buffers: ScratchBuffers[]) {
    this.#space = space;
    this.#buffers = buffers;
    this.receiver = new Receiver(space.eye);
  }

  /** Whether one side of a mesh's triangle faces the light and is plainly all `VISIBLE` to it, or all `OCCLUDED`. */
  classOf(caster: number, source: number, isBack: boolean): number {
    return this.#space.pinholes.length === 1 ? this.#view(0).classOf(caster, source, isBack) : 0;
  }

  /** Every segment on the receiver across which the light may change. */
  findBorders(): number[] {
    const borders: number[] = [];
    const { corners } = this.receiver;
    const { pinholes } = this.#space;
    for (let i = 0; i < pinholes.length; i++) {
      const a = this.#project(pinholes[i], corners, 0, 0);
      const b = this.#project(pinholes[i], corners, 3, 4);
      const c = this.#project(pinholes[i], corners, 6, 8);
      if ((a | b | c) === 0) {
        this.#searchImage(this.#view(i), borders);
        break;
      }
      if (a & b & c) continue;
      const part = Float64Array.from(
        pinholes[i].planes.reduce((rest, plane) => clipPolygon(rest, plane), [...corners]),
      );
      for (let at = 6; at < part.length; at += 3) {
        for (const [k, from] of [0, at - 3, at].entries()) this.#project(pinholes[i], part, from, 4 * k);
        this.#searchImage(this.#view(i), borders);
      }
    }
    return borders;
  }

  /** The share of the light that reaches a point of the receiver, from 0 to 1. Without `listsAll`, one blocker is enough. */
  shareAt(u: number, v: number, listsAll: boolean): number {
    const { corners } = this.receiver;
    const { pinholes } = this.#space;
    const point = this.#point;
    for (let k = 0; k < 3; k++)
      point[k] = corners[k] + u * (corners[3 + k] - corners[k]) + v * (corners[6 + k] - corners[k]);
    this.blockers.length = 0;
    for (let i = 0; i < pinholes.length; i++)
      if (this.#project(pinholes[i], point, 0, 0) === 0) return this.#trace(this.#view(i), listsAll);
    return 1;
  }

  #view(index: number): LightView {
    this.#buffers[index] ??= new ScratchBuffers();
    this.#views[index] ??= new LightView(this.#space.casters, this.#space.pinholes[index], this.#buffers[index]);
    return this.#views[index];
  }

  /** Writes a point into `#image`, and returns its outcode. */
  #project({ x, y, z, w, width, height }: Pinhole, points: Float64Array, at: number, to: number): number {
    const image = this.#image;
    const across = valueAt(x, points, at);
    const down = valueAt(y, points, at);
    const weight = valueAt(w, points, at);
    image[to] = across / weight;
    image[to + 1] = down / weight;
    image[to + 2] = valueAt(z, points, at) / weight;
    image[to + 3] = weight;
    return (
      +(across <= 0) | (+(across >= width * weight) << 1) | (+(down <= 0) << 2) | (+(down >= height * weight) << 3)
    );
  }

  #searchImage(view: LightView, borders: number[]): void {
    const p = this.#image;
    const { grid, depths, primitives } = view;
    const { space, corners, owners } = primitives;
    const { receiver } = this;
    const cast = this.#cast;
    const farthest = least(p[2], p[6], p[10]);
    const nearest = greatest(p[2], p[6], p[10]);
    const count = grid.search(p[0], p[1], p[4], p[5], p[8], p[9], 0);
    let owner = -1;
    let tolerance = 0;
    for (let i = 0; i < count; i++) {
      const triangle = grid.found[i];
      if (depths[2 * triangle + 1] < farthest || (depths[2 * triangle] > nearest && !view.contours[triangle])) continue;
      if (owners[triangle] !== owner) {
        owner = owners[triangle];
        tolerance = this.#toleranceOf(view, owner);
      }
      const a = receiver.heightOf(space, 3 * corners[3 * triangle], tolerance);
      const b = receiver.heightOf(space, 3 * corners[3 * triangle + 1], tolerance);
      const c = receiver.heightOf(space, 3 * corners[3 * triangle + 2], tolerance);
      if (a <= 0 && b <= 0 && c <= 0) continue;
      const contours = view.contours[triangle];
      const crosses = a < 0 || b < 0 || c < 0 || +(a === 0) + +(b === 0) + +(c === 0) === 2;
      if (!contours && !crosses) continue;
      for (let k = 0; k < 3; k++)
        receiver.cast(space, 3 * corners[3 * triangle + k], k === 0 ? a : k === 1 ? b : c, cast, CAST_STRIDE * k);
      const caster = view.casterNumbers[owner];
      for (let k = 0; k < 3; k++)
        if ((contours >> k) & 1) addBorder(cast, CAST_STRIDE * k, CAST_STRIDE * ((k + 1) % 3), caster, borders);
      if (crosses) addCrossing(cast, caster, borders);
    }
  }

  /** Follows the ray from the point in `#image` to the light. */
  #trace(view: LightView, listsAll: boolean): number {
    const p = this.#image;
    const { grid, depths, opacities, primitives } = view;
    const { space, picture, corners, owners } = primitives;
    const weights = this.#weights;
    const count = grid.search(p[0], p[1], p[0], p[1], p[0], p[1], 0);
    let { selfCaster } = this;
    let share = 1;
    for (let i = 0; i < count; i++) {
      const triangle = grid.found[i];
      const at = 3 * triangle;
      if (depths[2 * triangle + 1] < p[2]) continue;
      if (
        barycentric(picture, 4 * corners[at], 4 * corners[at + 1], 4 * corners[at + 2], p[0], p[1], weights) !== INSIDE
      )
        continue;
      const tolerance = this.#toleranceOf(view, owners[triangle]);
      let height = 0;
      for (let k = 0; k < 3; k++)
        height +=
          (weights[k] / picture[4 * corners[at + k] + 3]) *
          this.receiver.heightOf(space, 3 * corners[at + k], tolerance);
      if (height <= 0 || this.#liesIn(view, triangle, tolerance)) continue;
      const caster = view.casterNumbers[owners[triangle]];
      if (caster === selfCaster && this.#isNear(view, triangle)) selfCaster = -1;
      else if (opacities[triangle] < OPAQUE) share *= 1 - opacities[triangle] / OPAQUE;
      else {
        this.blockers.push(caster);
        share = 0;
        if (!listsAll) break;
      }
    }
    return share;
  }

  /** Whether a triangle is within `SKIN_REACH` of the receiver, by their first corners. */
  #isNear({ primitives: { space, corners } }: LightView, triangle: number): boolean {
    const own = this.receiver.corners;
    let gap = 0;
    let sides = 0;
    for (let k = 0; k < 3; k++) {
      const first = space[3 * corners[3 * triangle] + k];
      gap += (first - own[k]) ** 2;
      for (let i = 1; i < 3; i++)
        sides += (own[3 * i + k] - own[k]) ** 2 + (space[3 * corners[3 * triangle + i] + k] - first) ** 2;
    }
    return gap <= (SKIN_REACH ** 2 * sides) / 4;
  }

  /** Whether the receiver lies in a triangle's plane, as a decal does whose rounding tilts it against a large wall. */
  #liesIn({ plane }: LightView, triangle: number, tolerance: number): boolean {
    plane.set(triangle);
    for (let at = 0; at < 9; at += 3) if (Math.abs(plane.height(this.receiver.corners, at)) > tolerance) return false;
    return true;
  }

  /** As between two faces in a camera's picture, so what ties there casts no shadow here. */
  #toleranceOf({ primitives: { instances, pinhole } }: LightView, owner: number): number {
    const caster = instances[owner];
    const host = this.receiverMesh ?? caster;
    const c = this.receiver.corners;
    const w = pinhole.eye[3] === 0 ? 1 : Math.sqrt(c[0] * c[0] + c[1] * c[1] + c[2] * c[2]);
    return Math.max(Math.min(toleranceAt(caster, pinhole, w), toleranceAt(host, pinhole, w)), caster.noise, host.noise);
  }
}

/** Adds the segment along which the triangle of the first three cast points meets the receiver's plane. */
function addCrossing(cast: Float64Array, caster: number, borders: number[]): void {
  let end = 3 * CAST_STRIDE;
  for (let from = 2 * CAST_STRIDE, to = 0; to < 3 * CAST_STRIDE; from = to, to += CAST_STRIDE) {
    if (cast[from + 3] > 0 === cast[to + 3] > 0) continue;
    const t = cast[from + 3] / (cast[from + 3] - cast[to + 3]);
    for (let k = 0; k < 3; k++) cast[end + k] = cast[from + k] + t * (cast[to + k] - cast[from + k]);
    cast[end + 3] = 0;
    end += CAST_STRIDE;
  }
  addBorder(cast, 3 * CAST_STRIDE, 4 * CAST_STRIDE, caster, borders);
}

function valueAt(row: Readonly<Vec4>, points: Float64Array, at: number): number {
  return row[0] * points[at] + row[1] * points[at + 1] + row[2] * points[at + 2] + row[3];
}
