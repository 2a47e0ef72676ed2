import { checkBoolean, checkChoice, checkNumber, checkOptions, checkString, invalid, isList } from '../input/checks';
import { checkColor } from './color';

/** Pixels in rows from the top left, four bytes each: red, green, blue and alpha, not premultiplied. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** What a texture shows beyond 0 and 1: itself again, its border, or its mirror image and itself in turn. */
export type TextureWrap = 'repeat' | 'clamp' | 'mirror';

/** How a mesh looks. A material is a plain value: to change one, assign another. */
export interface Material {
  readonly name?: string;
  /** Of faces, and of free lines and points. */
  readonly color?: string;
  /** From 0 to 1. It multiplies the colour's own alpha. */
  readonly opacity?: number;
  /**
   * Multiplies the colour where the mesh has `uvs`. Its v runs up from its bottom row.
   * After writing to its `data`, assign a material to a node that uses it; the same one will do.
   */
  readonly texture?: Pixels;
  /** For both textures: `repeat` by default. */
  readonly wrapU?: TextureWrap;
  readonly wrapV?: TextureWrap;
  /** `nearest` shows enlarged texels as sharp squares, where the default blends them. */
  readonly filter?: 'linear' | 'nearest';
  /** From 0 to 1. A face is clear where its alpha, with `opacity` and the texture's, is below this, and opaque elsewhere. */
  readonly alphaCutoff?: number;
  /** Shows faces in their colours as they are, whatever the lights. */
  readonly unlit?: boolean;
  /** The colour that faces give off by themselves. It is added to what is lit, and lights nothing else. */
  readonly emissive?: string;
  /** Multiplies `emissive`, by the same `uvs` as `texture`. */
  readonly emissiveTexture?: Pixels;
  /** Multiplies the light that is given off: 1 by default. */
  readonly emissiveIntensity?: number;
  /** The colour of highlights, in a style that has them. Black is matte, and the default is a light grey. */
  readonly specular?: string;
  /** The Blinn–Phong exponent, as MTL's `Ns`: the higher, the smaller a highlight. It is 40 by default. */
  readonly shininess?: number;
  /** Leaves out the faces that are turned away from the eye: they are not drawn and hide nothing. */
  readonly cull?: boolean;
  /** Keeps the lines of culled faces where `hidden` is `dashed` or `show`, so a solid still has its hidden lines. */
  readonly backLines?: boolean;
  readonly lineColor?: string;
  /** In pixels. Zero draws no lines. */
  readonly lineWidth?: number;
  /** Lengths of dashes and gaps in turn, in pixels. */
  readonly lineDash?: readonly number[];
  /** The width of the mesh's `points`, in pixels. */
  readonly pointSize?: number;
}

/** The fields of a material that hold images. */
export const TEXTURE_KEYS = ['texture', 'emissiveTexture'] as const;

export type TextureKey = (typeof TEXTURE_KEYS)[number];

const WRAPS: readonly TextureWrap[] = ['repeat', 'clamp', 'mirror'];

const CHECKS: Readonly<Record<keyof Material, (place: string, value: unknown) => unknown>> = {
  name: checkString,
  color: checkColor,
  opacity: (place, value) => checkNumber(place, value, { min: 0, max: 1 }),
  texture: checkPixels,
  wrapU: (place, value) => checkChoice(place, value, WRAPS),
  wrapV: (place, value) => checkChoice(place, value, WRAPS),
  filter: (place, value) => checkChoice(place, value, ['linear', 'nearest']),
  alphaCutoff: (place, value) => checkNumber(place, value, { min: 0, max: 1 }),
  unlit: checkBoolean,
  emissive: checkColor,
  emissiveTexture: checkPixels,
  emissiveIntensity: (place, value) => checkNumber(place, value, { min: 0 }),
  specular: checkColor,
  shininess: (place, value) => checkNumber(place, value, { min: 0 }),
  cull: checkBoolean,
  backLines: checkBoolean,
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

export function texturesOf(material: Material): Pixels[] {
  return TEXTURE_KEYS.flatMap((key) => material[key] ?? []);
}

/** A material's fields with something else for each image that it has, such as a key, or the other way round. */
export function mapTextures<From, To, Fields extends Partial<Record<TextureKey, From>>>(
  fields: Fields & Partial<Record<TextureKey, From>>,
  map: (texture: From, key: TextureKey) => To,
): Omit<Fields, TextureKey> & Partial<Record<TextureKey, To>> {
  const mapped = TEXTURE_KEYS.flatMap((key) => (fields[key] === undefined ? [] : [[key, map(fields[key], key)]]));
  return { ...fields, ...Object.fromEntries(mapped) };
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
