import { checkNumber, type NumberRange, type Vec3 } from '@viewplane/core';
import { invalid } from '@viewplane/core/internal';

/** Decimal notation alone, since `Number` also takes hexadecimal, and reads nothing as 0. */
export function numberOf(text: string): number | undefined {
  return /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(text) ? Number(text) : undefined;
}

export function numberIn(range: NumberRange): (name: string, text: string) => number {
  return (name, text) => checkNumber(name, numberOf(text) ?? text, range);
}

export function parseVector(name: string, text: string, wanted = 'three numbers, such as 4,3,-5'): Vec3 {
  const numbers = text.split(',').map(numberOf);
  if (numbers.length !== 3 || !numbers.every(Number.isFinite)) throw invalid(name, wanted, text);
  return numbers as Vec3;
}
