import type { GLTF } from '@gltf-transform/core';
import { checkVector, type Pixels, type TextureWrap } from '@viewplane/core';
import { unescapeUrl } from '../reading/paths';
import { samplerOf, type TextureUse } from '../tables/pbr';
import { fromDataUrl } from '../text/data-url';
import { extensionOf, type GltfFile, isDataUrl } from './gltf-file';

interface TextureTransform {
  offset?: number[];
  rotation?: number;
  scale?: number[];
  texCoord?: number;
}

// The numbers are OpenGL's.
const WRAPS: Readonly<Record<number, TextureWrap>> = { 33071: 'clamp', 33648: 'mirror' };
const NEAREST = 9728;

/** Decodes each image once, and only if a material asks for it. */
export class Textures {
  readonly #file: GltfFile;
  readonly #images = new Map<number, Pixels | null>();

  constructor(file: GltfFile) {
    this.#file = file;
  }

  /** Null, after a warning, where its image cannot be read. `path` is the material's. */
  async read(use: GLTF.ITextureInfo, path: string): Promise<TextureUse | null> {
    const file = this.#file;
    const texture = file.entry('textures', use.index, `${path}: the texture's index`);
    const transform = extensionOf<TextureTransform>(use, 'KHR_texture_transform') ?? {};
    const uvMap = file.build(path, () => uvMapOf(transform));
    const image = await this.#imageOf(texture, `textures[${use.index}]`);
    const {
      wrapS = 0,
      wrapT = 0,
      magFilter,
    } = texture.sampler === undefined ? {} : file.entry('samplers', texture.sampler, `textures[${use.index}].sampler`);
    const sampler = samplerOf(WRAPS[wrapS], WRAPS[wrapT], magFilter === NEAREST);
    return image && { image, uvSet: transform.texCoord ?? use.texCoord ?? 0, uvMap, sampler };
  }

  /** Beside an extension's image, `source` is a fallback, which may be no more than a placeholder. */
  async #imageOf(texture: GLTF.ITexture, path: string): Promise<Pixels | null> {
    const webp = extensionOf<{ source?: number }>(texture, 'EXT_texture_webp')?.source;
    const sources = [webp, texture.source].filter((source) => source !== undefined);
    for (const source of sources) {
      if (!this.#images.has(source)) this.#images.set(source, await this.#decode(source, `${path}.source`));
      const image = this.#images.get(source);
      if (image) return image;
    }
    if (sources.length > 0) return null;
    const extension = Object.keys(texture.extensions ?? {})[0]?.slice(0, 60) ?? 'no image';
    const kind = extension === 'KHR_texture_basisu' ? `KTX2 texture (${extension})` : `texture with ${extension}`;
    this.#file.tally('unsupported', `a ${kind} was left out; export textures as PNG, JPEG or WebP`);
    return null;
  }

  #decode(index: number, path: string): Promise<Pixels | null> {
    const { uri, bufferView } = this.#file.entry('images', index, path);
    const { context } = this.#file;
    if (uri === undefined) return context.readImage(this.#file.view(bufferView, `images[${index}].bufferView`));
    return context.readImage(isDataUrl(uri) ? (fromDataUrl(uri) ?? new Uint8Array()) : unescapeUrl(uri));
  }
}

/** glTF's v runs down from the top row, and ours runs up from the bottom one. */
export function uvMapOf({ offset = [0, 0], rotation = 0, scale = [1, 1] }: TextureTransform): number[] {
  const [du, dv] = checkVector('offset', offset, 2);
  const [su, sv] = checkVector('scale', scale, 2);
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  return [su * cos, sv * sin, du, su * sin, -sv * cos, 1 - dv];
}
