import type { GLTF } from '@gltf-transform/core';
import { checkVector } from '@viewplane/core';
import { type ConvertedMaterial, MaterialConverter, ONE_SIDED } from '../tables/material-converter';
import { MAP_NAMES, type MapName, type Pbr } from '../tables/pbr';
import { extensionOf, type GltfFile } from './gltf-file';
import { Textures } from './textures';

interface SpecularGlossiness {
  diffuseFactor?: number[];
  diffuseTexture?: GLTF.ITextureInfo;
  specularFactor?: number[];
  glossinessFactor?: number;
  specularGlossinessTexture?: GLTF.ITextureInfo;
}

interface Transmission {
  transmissionFactor?: number;
  transmissionTexture?: GLTF.ITextureInfo;
}

/** A material's numbers, and the textures that are still to be read for it. */
interface Described extends Omit<Pbr, 'maps'> {
  uses: Partial<Record<MapName, GLTF.ITextureInfo>>;
}

/** For a primitive with no material. It is single-sided, as the format's default is, but in our own default colour. */
export function plainMaterial(): ConvertedMaterial {
  const material = Object.freeze({ ...ONE_SIDED });
  return { material, freeMaterial: undefined, tint: [1, 1, 1], alphaMode: 'OPAQUE', cutoff: 0 };
}

export async function readMaterials(file: GltfFile): Promise<ConvertedMaterial[]> {
  const textures = new Textures(file);
  let pixels = 0;
  const maker = new MaterialConverter(file, (count) => {
    pixels += count;
    file.context.checkLimit('pixels', pixels);
  });
  const converted: ConvertedMaterial[] = [];
  for (const [i, given] of file.list('materials').entries()) {
    const path = `materials[${i}]`;
    const { uses, ...numbers } = file.build(path, () => describeMaterial(given));
    const maps: Pbr['maps'] = {};
    for (const name of MAP_NAMES) if (uses[name]) maps[name] = await textures.read(uses[name], path);
    converted.push(maker.of({ ...numbers, maps }));
  }
  return converted;
}

function describeMaterial(given: GLTF.IMaterial): Described {
  const { name, alphaMode, alphaCutoff = 0.5, doubleSided, pbrMetallicRoughness: metal = {} } = given;
  const plain: Described = {
    name,
    baseColor: checkVector('baseColorFactor', metal.baseColorFactor ?? [1, 1, 1, 1], 4),
    alphaMode: alphaMode === 'MASK' || alphaMode === 'BLEND' ? alphaMode : 'OPAQUE',
    alphaCutoff,
    isOneSided: !doubleSided,
    uses: { base: metal.baseColorTexture },
  };
  // An unlit material's other properties, emission too, are there only for viewers that lack the extension.
  if (extensionOf(given, 'KHR_materials_unlit')) return { ...plain, unlit: true };
  const older = extensionOf<SpecularGlossiness>(given, 'KHR_materials_pbrSpecularGlossiness');
  return withEmission(older ? withSpecular(plain, older) : withTransmission(withRoughness(plain, metal), given), given);
}

/** Beside a map the factor is only a bound, and the map is not worth decoding for the size of a highlight. */
function withRoughness(plain: Described, given: GLTF.IMaterialPbrMetallicRoughness): Described {
  const { roughnessFactor, metallicFactor = 1, metallicRoughnessTexture } = given;
  return { ...plain, metallic: metallicFactor, roughness: metallicRoughnessTexture ? undefined : roughnessFactor };
}

function withSpecular(plain: Described, older: SpecularGlossiness): Described {
  const { diffuseFactor = [1, 1, 1, 1], diffuseTexture, specularFactor, specularGlossinessTexture } = older;
  const baseColor = checkVector('diffuseFactor', diffuseFactor, 4);
  // The default specular colour is a mirror's. Whoever gave only a diffuse colour meant that to be seen.
  const isDiffuse = !specularFactor && !specularGlossinessTexture && baseColor.some((level, k) => k < 3 && level > 0);
  const specular = isDiffuse ? undefined : checkVector('specularFactor', specularFactor ?? [1, 1, 1], 3);
  const glossiness = specularGlossinessTexture ? undefined : older.glossinessFactor;
  const roughness = glossiness === undefined ? undefined : 1 - glossiness;
  const uses = { base: diffuseTexture, specular: specularGlossinessTexture };
  return { ...plain, baseColor, specular, roughness, uses };
}

function withTransmission(plain: Described, given: GLTF.IMaterial): Described {
  const { transmissionFactor = 0, transmissionTexture } =
    extensionOf<Transmission>(given, 'KHR_materials_transmission') ?? {};
  if (transmissionFactor <= 0) return plain;
  const { metallicFactor = 1, metallicRoughnessTexture } = given.pbrMetallicRoughness ?? {};
  const metallic = metallicFactor > 0 ? metallicRoughnessTexture : undefined;
  const uses = { ...plain.uses, transmission: transmissionTexture, metallic };
  return { ...plain, transmission: transmissionFactor, uses };
}

function withEmission(lit: Described, given: GLTF.IMaterial): Described {
  const { emissiveStrength = 1 } =
    extensionOf<{ emissiveStrength?: number }>(given, 'KHR_materials_emissive_strength') ?? {};
  const factor = checkVector('emissiveFactor', given.emissiveFactor ?? [0, 0, 0], 3);
  const emission = factor.map((level) => level * emissiveStrength);
  return emission.some((level) => level > 0)
    ? { ...lit, emission, uses: { ...lit.uses, emissive: given.emissiveTexture } }
    : lit;
}
