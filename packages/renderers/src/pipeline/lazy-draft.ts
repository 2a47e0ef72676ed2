import type { Draft } from '@viewplane/core';
import type { Raster } from './raster';

/** A draft that a page shows as pixels. Its picture is made only if it is read. */
export function lazyDraft<Picture>(pixels: Raster, make: () => Picture): Draft<Picture> & { readonly pixels: Raster } {
  let picture: Picture | undefined;
  return {
    pixels,
    get picture() {
      picture ??= make();
      return picture;
    },
  };
}
