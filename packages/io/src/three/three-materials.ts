import type { Pixels, TextureWrap } from '@viewplane/core';
import type { Tallies } from '../reading/tallies';
import { cssOfLinear } from '../tables/linear-color';
import { type ConvertedMaterial, MaterialConverter } from '../tables/material-converter';
import { type Pbr, samplerOf, type TextureUse } from '../tables/pbr';
import { isManaged, linearOf } from './three-colors';
import { pixelsOf } from './three-images';
import { DOUBLE_SIDE, type ThreeMaterial, type ThreeTexture } from './three-types';

// The numbers are those of three's constants.js.
const WRAPS: Readonly<Record<number, TextureWrap>> = { 1001: 'clamp', 1002: 'mirror' };
const NEAREST_FILTER = 1003;
const SRGB_ENCODING = 3001;

/** Converts materials and their textures, each once. */
export class ThreeMaterials {
  readonly #tallies: Tallies;
  readonly #converted: MaterialConverter;
  readonly #known = new Map<ThreeMaterial, Map<string, ConvertedMaterial>>();
  /** By the image, which clones of a texture share: as it is, and turned from linear light into sRGB. */
  readonly #images = [new Map<unknown, Pixels | null>(), new Map<unknown, Pixels | null>()];

  constructor(tallies: Tallies) {
    this.#tallies = tallies;
    this.#converted = new MaterialConverter(tallies);
  }

  /** `tint` is an instance's own colour, in linear light. */
  of(source: ThreeMaterial, tint?: readonly number[]): ConvertedMaterial {
    const known = this.#known.get(source) ?? new Map<string, ConvertedMaterial>();
    this.#known.set(source, known);
    const look =
      known.get(`${tint}`) ?? (tint ? tinted(this.of(source), tint) : this.#converted.of(this.#pbrOf(source)));
    known.set(`${tint}`, look);
    return look;
  }

  #pbrOf(source: ThreeMaterial): Pbr {
    const { name, color, opacity, transparent, alphaTest = 0, transmission = 0, metalness = 0 } = source;
    const alphaMode = transparent && opacity >= alphaTest ? 'BLEND' : alphaTest > 0 ? 'MASK' : 'OPAQUE';
    const emission =
      source.emissive && linearOf(source.emissive).map((level) => level * (source.emissiveIntensity ?? 1));
    const use = (texture: ThreeTexture | null | undefined, isColor: boolean): TextureUse | null | undefined =>
      texture ? this.#use(texture, isColor && isManaged(color)) : undefined;
    const { specular, shininess } = source;
    const isGlass = transmission > 0;
    return {
      name,
      baseColor: [...(color ? linearOf(color) : [1, 1, 1]), opacity],
      alphaMode,
      alphaCutoff: alphaTest,
      emission,
      transmission,
      metallic: metalness,
      roughness: source.isMeshLambertMaterial ? 1 : source.roughnessMap ? undefined : source.roughness,
      phong: specular && shininess !== undefined ? { specular: linearOf(specular), shininess } : undefined,
      unlit: source.isMeshBasicMaterial,
      isOneSided: source.side !== DOUBLE_SIDE,
      maps: {
        base: use(source.map, true),
        alpha: alphaMode === 'OPAQUE' ? undefined : use(source.alphaMap, false),
        emissive: emission?.some((level) => level > 0) ? use(source.emissiveMap, true) : undefined,
        transmission: isGlass ? use(source.transmissionMap, false) : undefined,
        metallic: isGlass && metalness > 0 ? use(source.metalnessMap, false) : undefined,
      },
    };
  }

  /** A managed colour map that does not say that it is sRGB is taken as linear light, as three takes it. */
  #use(texture: ThreeTexture, isManagedColor: boolean): TextureUse | null {
    const isLinear = isManagedColor && texture.colorSpace !== 'srgb' && texture.encoding !== SRGB_ENCODING;
    const images = this.#images[+isLinear];
    if (!images.has(texture.image)) images.set(texture.image, pixelsOf(texture, isLinear));
    const image = images.get(texture.image);
    if (!image) {
      this.#tallies.tally('unsupported', 'a texture was left out');
      return null;
    }
    const sampler = samplerOf(WRAPS[texture.wrapS], WRAPS[texture.wrapT], texture.magFilter === NEAREST_FILTER);
    return { image, uvSet: texture.channel ?? 0, uvMap: uvMapOf(texture), sampler };
  }
}

/** Our v runs up from an image's last row. So does three's under `flipY`, which WebGL ignores for an ImageBitmap. */
function uvMapOf(texture: ThreeTexture): number[] {
  if (texture.matrixAutoUpdate) texture.updateMatrix();
  const m = texture.matrix.elements;
  const isBitmap = typeof ImageBitmap !== 'undefined' && texture.image instanceof ImageBitmap;
  return [m[0], m[3], m[6], ...(texture.flipY && !isBitmap ? [m[1], m[4], m[7]] : [-m[1], -m[4], 1 - m[7]])];
}

function tinted(look: ConvertedMaterial, own: readonly number[]): ConvertedMaterial {
  const tint = look.tint.map((level, k) => level * own[k]);
  const [material, freeMaterial] = [look.material, look.freeMaterial].map((plain) =>
    Object.freeze({ ...plain, color: cssOfLinear(tint) }),
  );
  return { ...look, material, freeMaterial, tint };
}
