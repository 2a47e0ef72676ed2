import { serveLoader } from '@viewplane/io';
import { gltf } from '@viewplane/io/gltf';
import { projections } from '@viewplane/projections';

export function serveModels(): void {
  serveLoader({ loaders: { gltf }, projections });
}
