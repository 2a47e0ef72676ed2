import type { Material, Pixels } from '@viewplane/core';
import { cssOfLinear } from './linear-color';

export type Sampler = Pick<Material, 'wrapU' | 'wrapV' | 'filter'>;

/** An image, and how a material lays it on a mesh. */
export interface TextureUse {
  image: Pixels;
  uvSet: number;
  /** Two rows of an affine map from that set's coordinates to ours. */
  uvMap: readonly number[];
  sampler: Sampler;
}

/** The maps that change a picture here, in the order in which they claim a mesh's one set of texture coordinates. */
export const MAP_NAMES = ['base', 'alpha', 'specular', 'emissive', 'transmission', 'metallic'] as const;

export type MapName = (typeof MAP_NAMES)[number];

/** A physically based material, as glTF and three.js both have them. Its colours are in linear light. */
export interface Pbr {
  name?: string;
  /** With its alpha. */
  baseColor: readonly number[];
  alphaMode: 'OPAQUE' | 'MASK' | 'BLEND';
  alphaCutoff: number;
  /** Only under the specular-glossiness model, where the base colour is the diffuse one. */
  specular?: readonly number[];
  /** With its strength in it. */
  emission?: readonly number[];
  transmission?: number;
  metallic?: number;
  /** Only where one number holds all over the material. Without it, or `phong`, the highlights are our default ones. */
  roughness?: number;
  /** In place of a roughness. */
  phong?: { specular: readonly number[]; shininess: number };
  unlit?: boolean;
  isOneSided: boolean;
  /** Null for one that could not be read. Transmission is in red, alpha in green, and metallic in blue. */
  maps: Partial<Record<MapName, TextureUse | null>>;
}

/** The reflectance of what is no metal, seen square on. */
const DIELECTRIC = 0.04;

/** Glass keeps a little of its own colour, in place of the reflections that would show where it is. */
const CLEAREST = 0.88;

/**
 * Turns a diffuse colour into a base colour, in place. A metal has no diffuse colour, and shows its specular one, so
 * this blends toward that as the reflectance rises above a dielectric's.
 */
export function blendSpecular(color: number[], specular: readonly number[]): void {
  const strongest = Math.max(specular[0], specular[1], specular[2]);
  const metal = Math.min((strongest - DIELECTRIC) / (1 - DIELECTRIC), 1);
  for (let k = 0; metal > 0 && k < 3; k++) color[k] += metal * (specular[k] / strongest - color[k]);
}

/** A mirror's highlight is a point, which would fall between the pixels. */
const SHINIEST = 256;

/**
 * The Blinn–Phong highlight that is as wide as a microfacet one: its exponent is 2 / α² − 2, where α is the square of the
 * roughness (Walter et al., 2007). The narrower it is the brighter, since it holds the same light.
 */
export function glossOf({ roughness, phong, specular, metallic = 0, baseColor }: Pbr): Material | undefined {
  if (phong) return { specular: cssOfLinear(phong.specular), shininess: Math.max(phong.shininess, 0) };
  if (roughness === undefined) return undefined;
  const shininess = Math.round(Math.min(2 / clampUnit(roughness) ** 4 - 2, SHINIEST));
  const reflectance = specular ?? [0, 1, 2].map((k) => DIELECTRIC + clampUnit(metallic) * (baseColor[k] - DIELECTRIC));
  const gain = Math.min(shininess / 8, 1 / Math.max(...reflectance));
  return { specular: cssOfLinear(reflectance.map((level) => level * gain)), shininess };
}

/** The opacity that stands for transmission. Metal lets nothing through, and tinted glass only what it does not absorb. */
export function glassOpacity(transmission: number, metallic: number, color: ArrayLike<number>): number {
  const clearness = clampUnit((color[0] + color[1] + color[2]) / 3);
  return 1 - CLEAREST * clampUnit(transmission) * clampUnit(1 - metallic) * clearness;
}

export function clampUnit(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}

/** Leaves out the defaults, so that a plain texture adds no fields to its material. */
export function samplerOf(wrapU: Sampler['wrapU'], wrapV: Sampler['wrapV'], isNearest: boolean): Sampler {
  return { ...(wrapU && { wrapU }), ...(wrapV && { wrapV }), ...(isNearest && { filter: 'nearest' }) };
}
