import type { Vec4 } from '@viewplane/core';
import { type Instance, placeOf } from './instances';
import type { Pinhole } from './pinhole';

/** The vertex buffer of a projected scene. Each array has room past the vertices that are in use. */
export interface Vertices {
  readonly pinhole: Pinhole;
  /** For each: x, y and z in camera space. */
  readonly space: Float64Array;
  /** For each: x and y in pixels, nearness, and w. */
  readonly picture: Float64Array;
  /**
   * For each, its outcode, as in Cohen–Sutherland clipping: a bit for each of its instance's `planesOf` that it is
   * not inside.
   */
  readonly outside: Int32Array;
}

/** All that clip an instance. The first four are the picture's sides. */
export function planesOf({ sectionPlanes }: Instance, { planes }: Pinhole): readonly Vec4[] {
  return sectionPlanes.length === 0 ? planes : [...planes, ...sectionPlanes];
}

/** A plane's place in an outcode. The planes past the last place share it, which can only cost a draft some triangles. */
export function bitOf(plane: number): number {
  return Math.min(plane, 31);
}

/** Fills in an instance's vertices, from row `first` on. */
export function placeVertices(instance: Instance, table: Vertices, first: number): void {
  const end = first + instance.mesh.vertexCount;
  const planes = planesOf(instance, table.pinhole);
  toCameraSpace(instance, table.space, first);
  project(table, first, end);
  for (let plane = 4; plane < planes.length; plane++) {
    if (placeOf(instance, [planes[plane]]) !== 'inside') markBeyond(table, planes[plane], bitOf(plane), first, end);
  }
}

function toCameraSpace({ mesh: { vertices }, matrix: m, center }: Instance, space: Float64Array, first: number): void {
  const [xx, xy, xz, , yx, yy, yz, , zx, zy, zz, , tx, ty, tz] = m;
  const [cx, cy, cz] = center;
  for (let i = 0, o = 3 * first; i < vertices.length; i += 3, o += 3) {
    const x = vertices[i] - cx;
    const y = vertices[i + 1] - cy;
    const z = vertices[i + 2] - cz;
    space[o] = xx * x + yx * y + zx * z + tx;
    space[o + 1] = xy * x + yy * y + zy * z + ty;
    space[o + 2] = xz * x + yz * y + zz * z + tz;
  }
}

/** Fills in `picture`, and the bits for its four sides, from `space`. */
export function project({ pinhole, space, picture, outside }: Vertices, first: number, end: number): void {
  const { width, height } = pinhole;
  const [xa, xb, xc, xd] = pinhole.x;
  const [ya, yb, yc, yd] = pinhole.y;
  const [za, zb, zc, zd] = pinhole.z;
  const [wa, wb, wc, wd] = pinhole.w;
  for (let vertex = first; vertex < end; vertex++) {
    const x = space[3 * vertex];
    const y = space[3 * vertex + 1];
    const z = space[3 * vertex + 2];
    const across = xa * x + xb * y + xc * z + xd;
    const down = ya * x + yb * y + yc * z + yd;
    const w = wa * x + wb * y + wc * z + wd;
    const shrink = 1 / w;
    picture[4 * vertex] = across * shrink;
    picture[4 * vertex + 1] = down * shrink;
    picture[4 * vertex + 2] = (za * x + zb * y + zc * z + zd) * shrink;
    picture[4 * vertex + 3] = w;
    outside[vertex] =
      +(across <= 0) | (+(across >= width * w) << 1) | (+(down <= 0) << 2) | (+(down >= height * w) << 3);
  }
}

function markBeyond({ space, outside }: Vertices, [a, b, c, d]: Vec4, bit: number, first: number, end: number): void {
  for (let vertex = first; vertex < end; vertex++) {
    const height = a * space[3 * vertex] + b * space[3 * vertex + 1] + c * space[3 * vertex + 2] + d;
    outside[vertex] |= +(height <= 0) << bit;
  }
}
