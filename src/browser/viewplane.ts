// `dist/browser/viewplane.js`: the library for a page with no bundler.
import * as io from '@viewplane/io';
import { gltf } from '@viewplane/io/gltf';

export * from '../index';
export { gltf };

// A bundle that is not split would carry the glTF reader whole, so the package leaves it out. Here it costs nothing
// until a file needs it.
function withGltf<Options extends Pick<io.LoadOptions, 'loaders'>>(options: Options): Options {
  return { ...options, loaders: { ...options?.loaders, gltf: options?.loaders?.gltf ?? gltf } };
}

export const load: typeof io.load = (source, options = {}) => io.load(source, withGltf(options));
export const loadInWorker: typeof io.loadInWorker = (source, options) => io.loadInWorker(source, withGltf(options));
export const serveLoader: typeof io.serveLoader = (options = {}) => io.serveLoader(withGltf(options));
