import { checkBoolean, checkNumber, checkOptions, checkString, invalid, isList } from '../input/checks';
import { checkColor } from './color';

/** Pixels in rows from the top left, four bytes each: red, green, blue and alpha, not premultiplied. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** How a mesh looks. A material is a plain value: to change one, assign another. */
export interface Material {
  readonly name?: string;
  /** Of faces, and of free lines and points. */
  readonly color?: string;
  /** From 0 to 1. It multiplies the colour's own alpha. */
  readonly opacity?: number;
  /**
   * Multiplies the colour where the mesh has `uvs`. It repeats, and v runs up from its bottom row.
   * After writing to its `data`, assign a material to a node that uses it; the same one will do.
   */
  readonly texture?: Pixels;
  /** Leaves out the faces that are turned away from the eye: they are not drawn and hide nothing. */
  readonly cull?: boolean;
  readonly lineColor?: string;
  /** In pixels. Zero draws no lines. */
  readonly lineWidth?: number;
  /** Lengths of dashes and gaps in turn, in pixels. */
  readonly lineDash?: readonly number[];
  /** The width of the mesh's `points`, in pixels. */
  readonly pointSize?: number;
}

const CHECKS: Readonly<Record<keyof Material, (place: string, value: unknown) => unknown>> = {
  name: checkString,
  color: checkColor,
  opacity: (place, value) => checkNumber(place, value, { min: 0, max: 1 }),
  texture: checkPixels,
  cull: checkBoolean,
  lineColor: checkColor,
  lineWidth: (place, value) => checkNumber(place, value, { min: 0 }),
  lineDash: checkDash,
  pointSize: (place, value) => checkNumber(place, value, { min: 0 }),
};

/** Returns the material frozen. One that is frozen already keeps its identity, so nodes can share it. */
export function checkMaterial(place: string, material: Material): Material {
  checkOptions(place, material, Object.keys(CHECKS));
  const entries = Object.entries(material)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key, CHECKS[key as keyof Material](`${place}.${key}`, value)]);
  return Object.isFrozen(material) ? material : Object.freeze(Object.fromEntries(entries));
}

function checkDash(place: string, value: unknown): readonly number[] {
  if (!isList(value)) throw invalid(place, 'a list of lengths', value);
  const lengths = Array.from(value, (length, i) => checkNumber(`${place}[${i}]`, length, { min: 0 }));
  if (lengths.length > 0 && !lengths.some((length) => length > 0)) throw invalid(place, 'longer than nothing', value);
  return Object.freeze(lengths);
}

export function checkPixels(place: string, value: unknown): Pixels {
  if (value === null || typeof value !== 'object') throw invalid(place, '{ width, height, data }', value);
  const { width, height, data } = value as Pixels;
  const side = { min: 1, integer: true };
  const bytes = 4 * checkNumber(`${place}.width`, width, side) * checkNumber(`${place}.height`, height, side);
  if (!ArrayBuffer.isView(data) || data.length !== bytes || data.byteLength !== bytes) {
    throw invalid(`${place}.data`, `${bytes} bytes of RGBA`, data);
  }
  return value as Pixels;
}
