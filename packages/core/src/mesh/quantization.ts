import { type Bounds, diagonalOf } from '../math/bounds';
import { CONTACT } from '../math/tolerances';
import type { Vec3 } from '../math/vectors';
import type { Mesh } from './mesh';

/** Rounding leaves at least so many different last digits. A decal that is lifted by 0.0001 leaves one or two. */
const VARIED = 3;

/** The most that printing six decimals changes a number by. */
const PRINTING = 0.51e-6;

/** A step above this share of the mesh's size is the grid that it was designed on, and no rounding. */
const COARSEST = 1e-3;

/**
 * For each axis, the step that the coordinates were rounded to, where the mesh states or shows one, or else 0. It
 * outgrows `CONTACT` in a small part that was saved in metres with six decimals, and in a float32 part far from its
 * origin. On a map, the northing may be rounded a hundred thousand times as coarsely as the height. Pass it to
 * `mesh.derived`.
 */
export function quantizationOf({ vertices, bounds, quantization = 0 }: Mesh): Readonly<Vec3> {
  if (!bounds) return [0, 0, 0];
  const decimal = decimalSteps(vertices, bounds);
  const coarsest = COARSEST * diagonalOf(bounds);
  return float32Steps(vertices)
    .map((step, axis) => Math.max(step, decimal[axis]))
    .map((step) => Math.max(step <= coarsest ? step : 0, Math.min(quantization, coarsest))) as Vec3;
}

/** The step in the direction of a unit vector. */
export function stepAlong(steps: Readonly<Vec3>, x: number, y: number, z: number): number {
  return Math.sqrt((steps[0] * x) ** 2 + (steps[1] * y) ** 2 + (steps[2] * z) ** 2);
}

/** `CONTACT`, or more where two things that were rounded as this mesh was can be further apart than that. */
export function contactShare(mesh: Mesh): number {
  const steps = mesh.derived(quantizationOf);
  const step = Math.max(steps[0], steps[1], steps[2]);
  return step > 0 && mesh.bounds ? Math.max(CONTACT, (2 * step) / diagonalOf(mesh.bounds)) : CONTACT;
}

/** Gives a mesh that was made from another the other's steps, which its own new vertices no longer show. */
export function inheritQuantization(made: Mesh, source: Mesh): Mesh {
  made.setDerived(quantizationOf, source.derived(quantizationOf));
  return made;
}

// Round numbers fit every grid, so both tests also want to see the last digit in use.

/** Exporters write four to six decimals, or six or seven digits in all, whose step is widest in the largest numbers. */
function decimalSteps(values: Float64Array, { min, max }: Bounds): number[] {
  const fixed = Math.max(stepOn(values, 6, 0, 1), stepOn(values, 5, 0, VARIED), stepOn(values, 4, 0, VARIED));
  const decades = min.map((least, axis) => Math.floor(Math.log10(Math.max(-least, max[axis]))));
  const top = Math.max(...decades);
  const steps = [fixed, fixed, fixed];
  for (const decade of [top, top - 1]) {
    for (const places of [5 - decade, 6 - decade]) {
      const step = places >= 2 && fixed * 10 ** places < 0.5 ? stepOn(values, places, 10 ** decade, VARIED) : 0;
      for (let axis = 0; axis < 3; axis++)
        steps[axis] = Math.max(steps[axis], step / 10 ** Math.max(0, decade - decades[axis]));
    }
  }
  return steps;
}

/** The step, if all values from the size `from` up have so many decimals, and enough different digits in the last. */
function stepOn(values: Float64Array, places: number, from: number, digitsWanted: number): number {
  const scale = 10 ** places;
  const isUsed = new Uint8Array(10).fill(1, 0, 1);
  let digits = 0;
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    if (size < from) continue;
    const steps = Math.round(size * scale);
    if (steps / scale !== size) return 0;
    if (digits === digitsWanted || isUsed[steps % 10]) continue;
    isUsed[steps % 10] = 1;
    digits++;
  }
  return digits === digitsWanted ? 1 / scale : 0;
}

function float32Steps(values: Float64Array): number[] {
  const single = new Float32Array(1);
  const bits = new Uint32Array(single.buffer);
  const largest = new Float64Array(3);
  for (let i = 0; i < values.length; i++) {
    single[0] = values[i];
    const isExact = single[0] === values[i];
    // Modellers that work in float32 print it with six decimals, which keep all of it from 16 up.
    if (!isExact && Math.abs(single[0] - values[i]) > PRINTING) return [0, 0, 0];
    if (!isExact && Math.abs(values[i]) < 16) continue;
    // Of the few distinct numbers in a box, all may well be even, but hardly multiples of 16.
    if (bits[0] & 15) largest[i % 3] = Math.max(largest[i % 3], Math.abs(values[i]));
  }
  return Array.from(largest, (size) => 2 ** (Math.floor(Math.log2(size)) - 23));
}
