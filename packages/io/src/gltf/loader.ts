import type { Loader } from '../reading/loader';
import { gltfSigns } from './signs';

/** Reads glTF 2 and GLB: `load(url, { loaders: { gltf }, projections })`. The reader is fetched for the first file. */
export const gltf: Loader = {
  ...gltfSigns(),
  units: 'm',
  parse: async (bytes, context) => (await import('./read-gltf')).readGltf(bytes, context),
};
