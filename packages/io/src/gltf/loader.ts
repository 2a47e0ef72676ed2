import type { Loader } from '../reading/loader';
import { readGltf } from './read-gltf';
import { gltfSigns } from './signs';

/** Reads glTF 2 and GLB: `load(url, { loaders: { gltf }, projections })`. */
export const gltf: Loader = { ...gltfSigns(), units: 'm', parse: readGltf };
