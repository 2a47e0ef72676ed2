import type { LoadOptions } from '@viewplane/io';
import { gltf } from '@viewplane/io/gltf';

/**
 * A bundle that is not split would carry the glTF reader whole, so the package's `load` leaves it out. The element and
 * `dist/browser` add it, since there it costs nothing until a file needs it.
 */
export function withGltf<Options extends Pick<LoadOptions, 'loaders'>>(options: Options): Options {
  return { ...options, loaders: { ...options?.loaders, gltf: options?.loaders?.gltf ?? gltf } };
}
