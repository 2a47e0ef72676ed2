import earcut, { deviation, refine } from 'earcut';
import { CONTACT, PARALLEL } from '../math/tolerances';

/** Where holes lie in line, earcut now and then fills one in. The area shows it, and another try cures it. */
const ATTEMPTS = 8;

/**
 * Ear clipping of a counter-clockwise polygon (x, y, x, y, …) into counter-clockwise triangles, as rows of its corners.
 * They are as plump as they can be, since a sliver has no reliable normal and crowds a spatial index.
 */
export function cutPolygon(flat: readonly number[], holeStarts: readonly number[] = []): number[] {
  let order = earcut(flat, holeStarts);
  let error = deviation(flat, holeStarts, 2, order);
  for (let attempt = 1; attempt < ATTEMPTS && error > PARALLEL; attempt++) {
    const other = cutAnotherWay(flat, holeStarts, attempt);
    const otherError = deviation(flat, holeStarts, 2, other);
    if (otherError < error) [order, error] = [other, otherError];
  }
  if (holeStarts.length === 0 && order.length < 3 * (flat.length / 2 - 2)) restoreCorners(order, flat);
  refine(order, flat);
  return order;
}

/** Twice the area of the triangle of three corners, which is negative where they run clockwise. */
export function turn(flat: readonly number[], a: number, b: number, c: number): number {
  const x = flat[2 * a];
  const y = flat[2 * a + 1];
  return (flat[2 * b] - x) * (flat[2 * c + 1] - y) - (flat[2 * b + 1] - y) * (flat[2 * c] - x);
}

/** Another first corner gives other ears, and a turn of the plane gives other bridges and other rounding. */
function cutAnotherWay(flat: readonly number[], holeStarts: readonly number[], attempt: number): number[] {
  const outline = holeStarts[0] ?? flat.length / 2;
  const shift = Math.floor((outline * attempt) / ATTEMPTS);
  const cornerAt = (row: number): number => (row < outline ? (row + shift) % outline : row);
  const [cos, sin] = [Math.cos(attempt), Math.sin(attempt)];
  const turned: number[] = [];
  for (let row = 0; row < flat.length / 2; row++) {
    const x = flat[2 * cornerAt(row)] - flat[0];
    const y = flat[2 * cornerAt(row) + 1] - flat[1];
    turned.push(cos * x - sin * y, sin * x + cos * y);
  }
  return earcut(turned, holeStarts).map(cornerAt);
}

/** Earcut may skip corners that lie along a side. That would leave a crack, and in a warped face a gap. */
function restoreCorners(order: number[], flat: readonly number[]): void {
  const size = flat.length / 2;
  const isUsed = new Uint8Array(size);
  for (const corner of order) isUsed[corner] = 1;
  for (let i = 0; i < order.length; i++) {
    const first = i - (i % 3);
    const [from, to, apex] = [order[i], order[first + ((i + 1) % 3)], order[first + ((i + 2) % 3)]];
    for (let corner = (from + 1) % size; !isUsed[corner]; corner = (corner + 1) % size) {
      const isOnSide = Math.abs(turn(flat, from, corner, to)) <= CONTACT * turn(flat, from, to, apex);
      if (!(isOnSide && turn(flat, from, corner, apex) > 0 && turn(flat, corner, to, apex) > 0)) continue;
      isUsed[corner] = 1;
      order[first + ((i + 1) % 3)] = corner;
      order.push(corner, to, apex);
      // The side after this one has moved to the new triangle, which the loop has yet to reach.
      break;
    }
  }
}
