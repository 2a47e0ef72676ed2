// Hierarchical z with one coarse level: a small triangle is culled if it is behind the farthest depth in each tile that
// it touches, which is far cheaper than drawing it.

import { greatest, least } from '../../geometry/extremes';
import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import type { DepthBuffer } from './depth-buffer';

/** Tiles are 8 pixels square. */
const TILE_BITS = 3;

/**
 * Drops from the first `count` triangles those that are plainly behind what is drawn already, and returns how many are
 * left.
 */
export function dropOccluded(
  buffer: DepthBuffer,
  triangles: Int32Array,
  count: number,
  buffers: ScratchBuffers,
): number {
  const { picture, corners, pinhole } = buffer.primitives;
  const { depthToleranceRatio, depthToleranceOffset } = pinhole;
  const across = (buffer.width >> TILE_BITS) + 1;
  const farthest = buffers.take('tile depths', Float64Array, across * ((buffer.height >> TILE_BITS) + 1));
  findFarthest(buffer, farthest.fill(Infinity), across);
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const triangle = triangles[i];
    const a = corners[3 * triangle] << 2;
    const b = corners[3 * triangle + 1] << 2;
    const c = corners[3 * triangle + 2] << 2;
    const left = least(picture[a], picture[b], picture[c]) >> TILE_BITS;
    const right = greatest(picture[a], picture[b], picture[c]) >> TILE_BITS;
    const top = least(picture[a + 1], picture[b + 1], picture[c + 1]) >> TILE_BITS;
    const bottom = greatest(picture[a + 1], picture[b + 1], picture[c + 1]) >> TILE_BITS;
    const z =
      greatest(picture[a + 2], picture[b + 2], picture[c + 2]) * (1 + depthToleranceRatio) + depthToleranceOffset;
    const isBehindTop = +(z < farthest[top * across + left]) & +(z < farthest[top * across + right]);
    const isBehindBottom = +(z < farthest[bottom * across + left]) & +(z < farthest[bottom * across + right]);
    // Invariant: `kept` never passes `i`. Each triangle is written there, and `kept` moves on unless it is culled. The
    // four corners' tiles are all that a box touches only if it spans at most two each way, so larger ones stay.
    triangles[kept] = triangle;
    kept += 1 - (isBehindTop & isBehindBottom & +(((right - left) | (bottom - top)) < 2));
  }
  return kept;
}

/** The least nearness in each tile. */
function findFarthest({ area, depths, width }: DepthBuffer, farthest: Float64Array, across: number): void {
  const { left, top, right, bottom } = area;
  for (let row = top; row < bottom; row++) {
    for (let column = left, tile = (row >> TILE_BITS) * across + (left >> TILE_BITS); column < right; tile++) {
      const end = Math.min(right, ((column >> TILE_BITS) + 1) << TILE_BITS);
      let z = farthest[tile];
      if (z > -Infinity) {
        for (let pixel = row * width + column, stop = pixel + end - column; pixel < stop; pixel++) {
          if (depths[pixel] < z) z = depths[pixel];
        }
        farthest[tile] = z;
      }
      column = end;
    }
  }
}
