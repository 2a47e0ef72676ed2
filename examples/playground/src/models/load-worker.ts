import { serveLoader } from 'viewplane';
import { gltf } from 'viewplane/gltf';
import { FACTORIES } from '../camera/projections';

serveLoader({ loaders: { gltf }, projections: FACTORIES });
