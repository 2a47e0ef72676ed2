import type { Material, Pixels } from '@viewplane/core';
import { toLinear } from '@viewplane/core/internal';
import { combineImages, meanOf, withoutAlpha } from '../images/texels';
import type { Tallies } from '../reading/tallies';
import { cssOfLinear, emissiveOf, srgbByte } from './linear-color';
import {
  blendSpecular,
  clampUnit,
  glassOpacity,
  glossOf,
  MAP_NAMES,
  type MapName,
  type Pbr,
  type TextureUse,
} from './pbr';

/** A material, with what it means for the vertices of the meshes that use it. */
export interface ConvertedMaterial {
  /** For faces. */
  material: Material | undefined;
  /** For lines and points, which are never lit. */
  freeMaterial: Material | undefined;
  /** The material's colour in linear light. */
  tint: readonly number[];
  alphaMode: Pbr['alphaMode'];
  /** The least alpha of a vertex at which anything shows. */
  cutoff: number;
  /** Where the textures lie, if there are any. */
  layout?: Pick<TextureUse, 'uvSet' | 'uvMap'>;
}

/** A GPU's viewer culls them, but has no hidden lines to lose by it. */
export const ONE_SIDED: Material = { cull: true, backLines: true };

type Images = Partial<Record<MapName, Pixels>>;

/** What the shading makes of a material before it is lit. */
interface Base {
  tint: number[];
  texture: Pixels | undefined;
}

/** Brings physically based materials down to ours. */
export class MaterialConverter {
  readonly #tallies: Tallies;
  readonly #spend: (pixels: number) => void;
  readonly #opaque = new Map<Pixels, Pixels>();
  readonly #means = new Map<Pixels, Pixels>();

  /** `spend` is told the size of each image that is made. */
  constructor(tallies: Tallies, spend: (pixels: number) => void = () => {}) {
    this.#tallies = tallies;
    this.#spend = spend;
  }

  of(pbr: Pbr): ConvertedMaterial {
    const { name, alphaMode, alphaCutoff, baseColor, maps, unlit, isOneSided } = pbr;
    const layout = MAP_NAMES.map((map) => maps[map]).find((use) => use) ?? undefined;
    const images = this.#align(maps, layout);
    const base = this.#base(pbr, images);
    const glass = this.#glass(pbr, base, images);
    const { tint } = base;
    const texture = glass?.texture ?? base.texture;
    const alpha = alphaMode === 'BLEND' ? clampUnit(baseColor[3]) : 1;
    const opacity = alpha * (glass?.opacity ?? 1);
    const cutoff = alphaMode === 'MASK' && alphaCutoff > 0 ? alphaCutoff / clampUnit(baseColor[3]) : 0;
    // Without its map, a factor that was meant for a few windows would light up the whole house.
    const emission = maps.emissive === null ? undefined : pbr.emission;
    const emissive = emission && emissiveOf(emission);
    const material: Material = {
      ...(name && { name }),
      color: cssOfLinear(tint),
      ...(opacity < 1 && { opacity }),
      ...(texture && { texture }),
      ...layout?.sampler,
      // A cutoff would make glass opaque, so there the mask is blended.
      ...(cutoff > 0 && !glass && { alphaCutoff: Math.min(cutoff, 1) }),
      ...(unlit ? { unlit } : glossOf(pbr)),
      ...emissive,
      ...(emissive && images.emissive && { emissiveTexture: images.emissive }),
      ...(isOneSided && ONE_SIDED),
    };
    const freeMaterial: Material = {
      ...(name && { name }),
      color: cssOfLinear(tint.map((level, k) => level + (emission?.[k] ?? 0))),
      ...(alpha < 1 && { opacity: alpha }),
    };
    return {
      material: Object.freeze(material),
      freeMaterial: Object.freeze(freeMaterial),
      tint,
      alphaMode,
      cutoff,
      layout,
    };
  }

  /** A mesh has one set of texture coordinates, so a map that lies in another way gives its mean all over. */
  #align(maps: Pbr['maps'], layout: TextureUse | undefined): Images {
    const images: Images = {};
    for (const name of MAP_NAMES) {
      const use = maps[name];
      if (!use) continue;
      const isAligned = use.uvSet === layout?.uvSet && `${use.uvMap}` === `${layout.uvMap}`;
      if (!isAligned) {
        const cause = `a material's ${name} texture has other coordinates than its first, so only its mean is used`;
        this.#tallies.tally('unsupported', cause);
      }
      images[name] = isAligned ? use.image : this.#meanOf(use.image);
    }
    return images;
  }

  #base({ baseColor, specular, alphaMode, maps }: Pbr, images: Images): Base {
    const tint = baseColor.slice(0, 3);
    let texture = images.base && alphaMode === 'OPAQUE' ? this.#withoutAlpha(images.base) : images.base;
    if (images.alpha) {
      texture = combineImages([texture, images.alpha], this.#spend, (texels, out, at) => {
        for (let k = 0; k < 3; k++) out[at + k] = texels[k];
        out[at + 3] = (texels[3] * texels[5]) / 255;
      });
    }
    if (!specular || maps.specular === null) return { tint, texture };
    const color = [...tint];
    blendSpecular(color, specular);
    const isDielectric = color.every((level, k) => level === tint[k]);
    if (!images.specular && (!texture || isDielectric)) return { tint: color, texture };
    const linear = Array.from({ length: 256 }, (_, byte) => toLinear(byte / 255));
    const reflected = [0, 0, 0];
    texture = combineImages([texture, images.specular], this.#spend, (texels, out, at) => {
      for (let k = 0; k < 3; k++) {
        color[k] = tint[k] * linear[texels[k]];
        reflected[k] = specular[k] * linear[texels[4 + k]];
      }
      blendSpecular(color, reflected);
      for (let k = 0; k < 3; k++) out[at + k] = srgbByte(color[k]);
      out[at + 3] = texels[3];
    });
    return { tint: [1, 1, 1], texture };
  }

  /** What transmission comes to: an opacity, or a texture's alpha where maps vary it. */
  #glass(pbr: Pbr, { tint, texture }: Base, images: Images): { opacity?: number; texture?: Pixels } | undefined {
    const { transmission = 0 } = pbr;
    const metallic = pbr.maps.metallic === null ? 0 : (pbr.metallic ?? 0);
    if (!(transmission > 0) || (metallic >= 1 && !images.metallic)) return undefined;
    const mean = texture && this.#meanOf(texture).data;
    const color = tint.map((level, k) => (mean ? level * toLinear(mean[k] / 255) : level));
    if (!images.transmission && !images.metallic) return { opacity: glassOpacity(transmission, metallic, color) };
    return {
      texture: combineImages([texture, images.transmission, images.metallic], this.#spend, (texels, out, at) => {
        for (let k = 0; k < 3; k++) out[at + k] = texels[k];
        out[at + 3] = texels[3] * glassOpacity((transmission * texels[4]) / 255, (metallic * texels[10]) / 255, color);
      }),
    };
  }

  #withoutAlpha(image: Pixels): Pixels {
    const opaque = this.#opaque.get(image) ?? withoutAlpha(image);
    this.#opaque.set(image, opaque);
    return opaque;
  }

  #meanOf(image: Pixels): Pixels {
    const mean = this.#means.get(image) ?? meanOf(image);
    this.#means.set(image, mean);
    return mean;
  }
}
