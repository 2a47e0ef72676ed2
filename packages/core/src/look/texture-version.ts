import { type Material, type Pixels, TEXTURE_KEYS } from './material';

/**
 * The count rides on the image's bytes, where no listing, copy or comparison sees it. So every node and renderer that
 * shares the image shares the count, with no registry, and across two copies of this package.
 */
const VERSION = /* @__PURE__ */ Symbol.for('viewplane.textureVersion');

/**
 * Goes up whenever a material that uses the image is assigned, which is how a program says that it may have repainted
 * it. A back-end can keep what it derives from an image, such as mipmaps, while this and `image.data` stay the same.
 */
export function textureVersion(image: Pixels): number {
  return (image.data as { [VERSION]?: number })[VERSION] ?? 0;
}

export function bumpTextureVersions(materials: readonly Material[]): void {
  for (const material of materials) {
    for (const key of TEXTURE_KEYS) {
      const image = material[key];
      if (image) Reflect.defineProperty(image.data, VERSION, { value: textureVersion(image) + 1, writable: true });
    }
  }
}
