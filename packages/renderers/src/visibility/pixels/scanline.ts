// Scanline rasterization into the z-buffer, with the top-left fill rule.

import { greatest } from '../../geometry/extremes';
import { depthToleranceOf } from '../../projected/depth-ties';
import type { Primitives } from '../../projected/primitives';

/** What `scan` draws on. */
export interface ScanTarget {
  readonly primitives: Primitives;
  /** x and y of the sample within each pixel. */
  readonly sample: Float64Array;
  /** For each pixel, the nearness of its opaque triangle, and one more than that triangle's number, or 0. */
  readonly depths: Float64Array;
  readonly nearest: Int32Array;
  /** The last triangle drawn, and the row at which to resume it, or 0 where it is done. */
  triangle: number;
  row: number;
  /** The pixels where its depth test is still to be decided, and its nearness at each. There is room for two rows. */
  readonly pending: Int32Array;
  readonly pendingDepths: Float64Array;
  pendingCount: number;
  /** The difference in nearness within which that triangle may be in a tie with another. */
  depthTolerance: number;
}

/**
 * Draws the `triangles` from `from` up to `to`, and returns where to resume: it stops at the first that leaves pixels
 * pending. Those are the possible ties or, for a translucent triangle, all that are not plainly hidden. Deciding them
 * here would put a call in the loop, which then runs at half the speed even while the call is not made.
 *
 * An edge is crossed at the same point by the two triangles that share it, and a sample there goes to just one of them,
 * so surfaces are watertight.
 */
export function scan(target: ScanTarget, triangles: Int32Array, from: number, to: number, isOpaque: boolean): number {
  const { primitives, depths, nearest, pending, pendingDepths, sample } = target;
  const { picture, corners, pinhole } = primitives;
  const width = pinhole.width | 0;
  const height = pinhole.height | 0;
  const sampleX = sample[0];
  const sampleY = sample[1];
  // A translucent triangle never writes to the z-buffer, however far in front it is.
  const veto = isOpaque ? 0 : Infinity;
  let count = 0;
  let depthTolerance = 0;
  let next = from;
  let firstRow = target.row;
  target.row = 0;
  while (next < to && count === 0) {
    const triangle = triangles[next++];
    const a = corners[3 * triangle] << 2;
    const b = corners[3 * triangle + 1] << 2;
    const c = corners[3 * triangle + 2] << 2;
    // Sorts the corners by y without a branch to mispredict. Each mask is all ones where its first corner is below its
    // second, or else 0. Exactly one term of `top` and one of `bottom` survives, and XOR leaves the third corner.
    const ab = -(picture[a + 1] > picture[b + 1]) | 0;
    const bc = -(picture[b + 1] > picture[c + 1]) | 0;
    const ac = -(picture[a + 1] > picture[c + 1]) | 0;
    const top = (a & ~ab & ~ac) | (b & ab & ~bc) | (c & ac & bc);
    const bottom = (a & ab & ac) | (b & ~ab & bc) | (c & ~ac & ~bc);
    const middle = a ^ b ^ c ^ top ^ bottom;
    const y0 = picture[top + 1] - sampleY;
    const y1 = picture[middle + 1] - sampleY;
    const y2 = picture[bottom + 1] - sampleY;
    let row = Math.ceil(y0) | 0;
    const endRow = Math.min(height, Math.ceil(y2) | 0);
    if (row < firstRow) row = firstRow;
    firstRow = 0;
    if (row >= endRow) continue;
    const x0 = picture[top] - sampleX;
    const x1 = picture[middle] - sampleX;
    const x2 = picture[bottom] - sampleX;
    const z0 = picture[top + 2];
    const z1 = picture[middle + 2];
    const z2 = picture[bottom + 2];
    const perArea = 1 / ((x1 - x0) * (y2 - y0) - (y1 - y0) * (x2 - x0));
    const zPerX = ((z1 - z0) * (y2 - y0) - (z2 - z0) * (y1 - y0)) * perArea;
    const zPerY = ((z2 - z0) * (x1 - x0) - (z1 - z0) * (x2 - x0)) * perArea;
    depthTolerance = depthToleranceOf(primitives, greatest(z0, z1, z2), Math.abs(zPerX) + Math.abs(zPerY));
    const sure = depthTolerance + veto;
    const long = (x2 - x0) / (y2 - y0);
    const upper = (x1 - x0) / (y1 - y0);
    const lower = (x2 - x1) / (y2 - y1);
    do {
      const onLong = Math.ceil(x0 + (row - y0) * long) | 0;
      const onShort = Math.ceil(row < y1 ? x0 + (row - y0) * upper : x1 + (row - y1) * lower) | 0;
      // `swap` is min(0, onLong − onShort), so adding it to one end and taking it from the other puts them in order.
      const swap = (onLong - onShort) & ((onLong - onShort) >> 31);
      const first = Math.max(0, (onShort + swap) | 0);
      const end = row * width + Math.min(width, (onLong - swap) | 0);
      let z = z0 + (first - x0) * zPerX + (row - y0) * zPerY;
      for (let pixel = row * width + first; pixel < end; pixel++, z += zPerX) {
        const depthDelta = z - depths[pixel];
        if (depthDelta > sure) {
          depths[pixel] = z;
          nearest[pixel] = triangle + 1;
        } else if (depthDelta >= -depthTolerance) {
          pending[count] = pixel;
          pendingDepths[count++] = z;
        }
      }
    } while (++row < endRow && count < width);
    // A row starts only while `count` is under `width`, so `pending` never holds more than two rows.
    if (row < endRow) target.row = row;
  }
  target.triangle = triangles[next - 1];
  target.pendingCount = count;
  target.depthTolerance = depthTolerance;
  return target.row > 0 ? next - 1 : next;
}
