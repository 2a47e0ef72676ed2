import * as quat from 'gl-matrix/esm/quat.js';
import { checkChoice, describe, invalid, isList } from '../input/checks';
import { ViewplaneError } from '../input/viewplane-error';
import type { Rows } from '../mesh/mesh-tables';

const PROPERTIES = ['position', 'rotation', 'quaternion', 'scale', 'weights'] as const;
const INTERPOLATIONS = ['step', 'linear', 'cubic'] as const;

/** How one property changes over time. Each table has a row for each time, in a list of rows or in one flat list. */
export interface Keyframes {
  /** `rotation` is in degrees, and may make whole turns. `weights` are those of a loaded model's morph targets. */
  readonly property: 'position' | 'rotation' | 'quaternion' | 'scale' | 'weights';
  /** In seconds, in order. */
  readonly times: ArrayLike<number>;
  readonly values: Rows;
  /** `linear` by default, which turns a quaternion the short way at an even pace. */
  readonly interpolation?: 'step' | 'linear' | 'cubic';
  /** For `cubic`, the change per second on reaching each key. It is 0 by default, which eases in. */
  readonly inTangents?: Rows;
  /** The same on leaving each key. */
  readonly outTangents?: Rows;
}

export interface FlatKeyframes extends Keyframes {
  readonly times: Float64Array;
  readonly values: Float64Array;
  readonly inTangents?: Float64Array;
  readonly outTangents?: Float64Array;
}

/** Checks what a user or a file gave. `targets` is the number of morph targets that the node has. */
export function readKeyframes(place: string, given: Keyframes, targets: number): FlatKeyframes {
  const property = checkChoice(`${place}property`, given.property, PROPERTIES);
  const interpolation = checkChoice(`${place}interpolation`, given.interpolation ?? 'linear', INTERPOLATIONS);
  const fault = (cause: string): Error => new ViewplaneError('invalid-option', `${place}${cause}`);
  const width = property === 'weights' ? targets : property === 'quaternion' ? 4 : 3;
  if (width === 0) throw fault('property is "weights", but the node has no morph targets to animate');
  const times = flatten(`${place}times`, given.times, 1);
  if (times.length === 0) throw fault('times is empty; give one key or more');
  const early = times.findIndex((time, i) => time < times[i - 1]);
  if (early >= 0) throw fault(`times must be in order, but ${times[early]} comes after ${times[early - 1]}`);
  const [values, inTangents, outTangents] = (['values', 'inTangents', 'outTangents'] as const).map((name) => {
    if (name !== 'values' && given[name] === undefined) return undefined;
    if (name !== 'values' && interpolation !== 'cubic') throw fault(`${name} needs interpolation: 'cubic'`);
    const table = flatten(`${place}${name}`, given[name] as Rows, width);
    if (table.length === width * times.length) return table;
    throw fault(`${name} has ${table.length} numbers, but needs ${width} for each of the ${times.length} times`);
  }) as [Float64Array, Float64Array?, Float64Array?];
  const keyframes = { property, interpolation, times, values, inTangents, outTangents };
  const zero = property === 'quaternion' ? times.findIndex((_, k) => !Math.hypot(...rowOf(keyframes, k))) : -1;
  if (zero >= 0) throw fault(`values[${zero}] is all zeros, which is no rotation`);
  return keyframes;
}

/** The value at a time, by the formulas of glTF 2.0's appendix C. Outside the keys it is that of the nearest. */
export function sampleKeyframes(keyframes: FlatKeyframes, time: number): number[] {
  const { times, interpolation, property, inTangents, outTangents } = keyframes;
  const key = lastKeyAt(times, time);
  const from = rowOf(keyframes, key);
  if (interpolation === 'step' || time <= times[key] || key === times.length - 1) return from;
  const to = rowOf(keyframes, key + 1);
  const span = times[key + 1] - times[key];
  const t = (time - times[key]) / span;
  if (interpolation !== 'cubic') {
    if (property === 'quaternion') return quat.slerp([], quat.normalize([], from), quat.normalize([], to), t);
    return from.map((value, k) => value + t * (to[k] - value));
  }
  const hermite = from.map((value, k) => {
    const leaving = outTangents?.[key * from.length + k] ?? 0;
    const arriving = inTangents?.[(key + 1) * from.length + k] ?? 0;
    return value + t * t * (3 - 2 * t) * (to[k] - value) + span * t * (1 - t) * ((1 - t) * leaving - t * arriving);
  });
  // Halfway from q to −q, which are one rotation, the spline has no length.
  return property === 'quaternion' && !Math.hypot(...hermite) ? from : hermite;
}

/** The last key that is not after `time`, or else the first. */
function lastKeyAt(times: Float64Array, time: number): number {
  let [low, high] = [0, times.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (times[middle] <= time) low = middle;
    else high = middle;
  }
  return low;
}

function rowOf({ times, values }: FlatKeyframes, key: number): number[] {
  const width = values.length / times.length;
  return Array.from(values.subarray(key * width, (key + 1) * width));
}

function flatten(place: string, rows: Rows, width: number): Float64Array {
  if (!isList(rows)) throw invalid(place, 'a list', rows);
  const flat = !isList(rows[0])
    ? (rows as ArrayLike<number>)
    : Array.from(rows as ArrayLike<ArrayLike<number>>).flatMap((row, i) => {
        if (isList(row) && row.length === width) return Array.from(row);
        throw invalid(`${place}[${i}]`, `${width} numbers`, row);
      });
  for (let i = 0; i < flat.length; i++) {
    if (Number.isFinite(flat[i])) continue;
    const cause = `holds ${describe(flat[i])}, which is not a finite number`;
    throw new ViewplaneError('invalid-option', `${place}[${Math.floor(i / width)}] ${cause}`);
  }
  return flat instanceof Float64Array ? flat : new Float64Array(flat);
}
