// Horizon-based ambient occlusion (after Bavoil, Sainz and Dimitrov, 2008). Nothing is random: the 16 nodes of each
// 4 × 4 tile look in different directions, and a blur of just that size, which stays on one surface, sums them all.

import type { RenderPass } from '../../projected/render-pass';
import { type GeometryBuffer, NORMAL, SIZE, STRIDE } from './geometry-buffer';

/** How far an occluder counts, as a share of the picture's mean side. So it looks the same at any scale of model. */
const REACH = 0.08;

/** For each node: the directions in which it seeks the horizon, and its steps in each. */
const DIRECTIONS = 6;
const STEPS = 6;

/** The sine of the elevation that an occluder must pass, so that the facets of a gentle hollow do not show. */
const BIAS = 0.1;

/** The foot of a wall, which hides half of the sky, then comes near to the darkest. */
const GAIN = 2.6;

/** The order of a tile's nodes: a Bayer matrix, so that any few neighbours differ widely. */
const TILE = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** For each node that shows a surface, how much it is shut in: from 0 to 1. */
export function findOcclusion({ frame: { view }, buffers }: RenderPass, geometry: GeometryBuffer): Float32Array {
  const { columns, rows, table } = geometry;
  const reach = REACH * Math.sqrt(columns * rows * view.pixelAspect);
  const offsets = offsetsOf(reach, view.pixelAspect);
  const [shares, spare] = ['occlusion', 'blurred occlusion'].map((name) =>
    buffers.take(name, Float32Array, columns * rows),
  );
  for (let y = 0, node = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++, node++)
      if (table[STRIDE * node + SIZE] > 0) shares[node] = seekHorizons(geometry, x, y, offsets, reach);
  }
  for (let round = 0; round < 2; round++) {
    blur(geometry, shares, spare, false);
    blur(geometry, spare, shares, true);
  }
  return shares;
}

/** For each node of a tile, each direction and each step, an offset in nodes. Steps are closer near the middle. */
function offsetsOf(reach: number, pixelAspect: number): Int32Array {
  const offsets: number[] = [];
  for (const rank of TILE) {
    for (let direction = 0; direction < DIRECTIONS; direction++) {
      const angle = (2 * Math.PI * (direction + (rank + 0.5) / 16)) / DIRECTIONS;
      const phase = (((5 * rank + 3 * direction) % 16) + 0.5) / 16;
      for (let step = 0; step < STEPS; step++) {
        const distance = 1 + reach * ((step + phase) / STEPS) ** 2;
        offsets.push(Math.round((distance * Math.cos(angle)) / pixelAspect), Math.round(distance * Math.sin(angle)));
      }
    }
  }
  return Int32Array.from(offsets);
}

/**
 * What stands far in front of a point shades nothing, or it would have a dark halo. But it hides what might, so such a
 * direction counts for less, or it would have a light one.
 */
function seekHorizons(
  { table, columns, rows }: GeometryBuffer,
  x: number,
  y: number,
  offsets: Int32Array,
  reach: number,
): number {
  const own = STRIDE * (y * columns + x);
  const px = table[own];
  const py = table[own + 1];
  const pz = table[own + 2];
  const nx = table[own + NORMAL];
  const ny = table[own + NORMAL + 1];
  const nz = table[own + NORMAL + 2];
  const shrink = 1 / (reach * table[own + SIZE]) ** 2;
  let sum = 0;
  let total = 0;
  for (let direction = 0, i = 2 * DIRECTIONS * STEPS * (4 * (y & 3) + (x & 3)); direction < DIRECTIONS; direction++) {
    let horizon = 0;
    let known = STEPS + 0.1;
    for (let step = 0; step < STEPS; step++, i += 2) {
      const u = x + offsets[i];
      const v = y + offsets[i + 1];
      if (u < 0 || v < 0 || u >= columns || v >= rows) {
        known--;
        continue;
      }
      const at = STRIDE * (v * columns + u);
      if (table[at + SIZE] === 0) continue;
      const dx = table[at] - px;
      const dy = table[at + 1] - py;
      const dz = table[at + 2] - pz;
      const height = nx * dx + ny * dy + nz * dz;
      if (height <= 0) continue;
      const square = dx * dx + dy * dy + dz * dz;
      const far = square * shrink;
      if (far < 1) horizon = Math.max(horizon, (height / Math.sqrt(square) - BIAS) * (1 - far));
      else if (far > 2 && height * height * shrink > 1) known--;
    }
    const weight = Math.max(known, STEPS * horizon);
    sum += weight * horizon;
    total += weight;
  }
  return (GAIN * sum) / total;
}

/** A box four nodes wide, which takes each phase of the tile once, over those of them that lie on one surface. */
function blur({ table, columns, rows }: GeometryBuffer, from: Float32Array, to: Float32Array, isDown: boolean): void {
  const step = isDown ? columns : 1;
  for (let y = 0, node = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++, node++) {
      const own = STRIDE * node;
      if (table[own + SIZE] === 0) continue;
      const place = isDown ? y : x;
      let sum = from[node];
      let total = 1;
      for (let i = Math.max(-2, -place); i <= 2 && place + i < (isDown ? rows : columns); i++) {
        if (i === 0) continue;
        const weight = (i & 1 ? 1 : 0.5) * likeness(table, own + STRIDE * step * i, table, own);
        if (weight === 0) continue;
        sum += weight * from[node + step * i];
        total += weight;
      }
      to[node] = sum / total;
    }
  }
}

/** From 1 for a node in a plane to 0 for one that is off it or turned from it. The plane is a point and then a normal. */
export function likeness(table: Float64Array, at: number, plane: Float64Array, from: number): number {
  const size = table[at + SIZE];
  if (size === 0) return 0;
  let height = 0;
  let cosine = 0;
  for (let k = 0; k < 3; k++) {
    height += plane[from + NORMAL + k] * (table[at + k] - plane[from + k]);
    cosine += plane[from + NORMAL + k] * table[at + NORMAL + k];
  }
  return Math.max(0, Math.min(1, 2 - Math.abs(height) / size, 4 * (cosine - 0.5)));
}
