import type { Mat4, Vec3 } from '@viewplane/core';
import {
  addScaled,
  cross,
  dot,
  fromColumns,
  invert,
  length,
  multiply,
  normalize,
  scale,
} from '@viewplane/core/internal';
import { listOf, type StepFile, type Value } from './step-file';

const PREFIXES: Readonly<Record<string, number>> = {
  '.KILO.': 1e6,
  '.HECTO.': 1e5,
  '.DECA.': 1e4,
  '.DECI.': 100,
  '.CENTI.': 10,
  '.MILLI.': 1,
  '.MICRO.': 1e-3,
  '.NANO.': 1e-6,
};

/** A yard may be given in feet, and those in inches. */
const DEEPEST_UNIT = 8;

/** The length of a representation's unit, or undefined where its context has none. */
export function millimetresIn(file: StepFile, representation: Value | undefined): number | undefined {
  const context = file.fields(representation, /REPRESENTATION$/)[2];
  const units = listOf(file.fields(context, /^GLOBAL_UNIT_ASSIGNED_CONTEXT$/).at(-1));
  return units.map((unit) => lengthOf(file, unit)).find((own) => own > 0 && own < Infinity);
}

/** NaN for a unit of something else. */
function lengthOf(file: StepFile, unit: Value | undefined, depth = 0): number {
  const si = file.fields(unit, /^SI_UNIT$/);
  if (si.length > 0) return si.at(-1) === '.METRE.' ? (PREFIXES[`${si.at(-2)}`] ?? 1000) : Number.NaN;
  const measure = file.fields(unit, /^CONVERSION_BASED_UNIT$/).at(-1);
  const parts = [...file.entity(measure).values()].find((own) => own.length === 2);
  if (!parts || depth > DEEPEST_UNIT) return Number.NaN;
  return Number(listOf(parts[0])[0] ?? parts[0]) * lengthOf(file, parts[1], depth + 1);
}

/**
 * From a component's space to its assembly's, in a unit of `millimetres`. Undefined where the relationship is not
 * the usual one between two axis placements. `isReversed` says whether the assembly's representation comes first.
 */
export function placementOf(
  file: StepFile,
  relationship: Value | undefined,
  isReversed: (first: Value, second: Value) => boolean,
  millimetres: number,
): Mat4 | undefined {
  const [, , first, second] = file.fields(relationship, /^REPRESENTATION_RELATIONSHIP/);
  const operator = file.fields(relationship, /_WITH_TRANSFORMATION$/).at(-1);
  const axes = file.fields(operator, /^ITEM_DEFINED_TRANSFORMATION$/).slice(2);
  const holds = (representation: Value, item: Value): boolean => listOf(file.fields(representation)[1]).includes(item);
  // Writers disagree on the order of both pairs.
  if (!holds(first, axes[0]) && holds(first, axes[1]) && holds(second, axes[0])) axes.reverse();
  const frames = [first, second].map((own, k) => frameOf(file, axes[k], (millimetresIn(file, own) ?? 1) / millimetres));
  const [from, to] = isReversed(first, second) ? frames.reverse() : frames;
  const inverse = from && invert(from);
  return inverse && to ? multiply(to, inverse) : undefined;
}

function frameOf(file: StepFile, placement: Value | undefined, factor: number): Mat4 | undefined {
  const [, ...parts] = file.fields(placement, /^AXIS2_PLACEMENT_3D$/);
  const [origin, axis, reference] = parts.map((id) => {
    const numbers = listOf(file.fields(id)[1]);
    return numbers.length === 3 && numbers.every(Number.isFinite) ? (numbers as Vec3) : undefined;
  });
  if (!origin || (axis && length(axis) === 0)) return undefined;
  const z = normalize(axis ?? [0, 0, 1]);
  const toward: Vec3 = reference ?? (Math.abs(z[0]) === 1 ? [0, 1, 0] : [1, 0, 0]);
  const across = addScaled(toward, z, -dot(toward, z));
  if (length(across) === 0) return undefined;
  const x = normalize(across);
  const frame = fromColumns(x, cross(z, x), z, scale(origin, factor));
  return frame.every(Number.isFinite) ? frame : undefined;
}
