// `dist/browser/viewplane.js`: the library for a page with no bundler.
import * as io from '@viewplane/io';
import { withGltf } from '../with-gltf';

export { gltf } from '@viewplane/io/gltf';
export * from '../index';

export const load: typeof io.load = (source, options = {}) => io.load(source, withGltf(options));
export const loadInWorker: typeof io.loadInWorker = (source, options) => io.loadInWorker(source, withGltf(options));
export const serveLoader: typeof io.serveLoader = (options = {}) => io.serveLoader(withGltf(options));
