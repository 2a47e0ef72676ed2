import { CanvasRenderer, projections, serveLoader, serveRenderer } from 'viewplane';
import { gltf } from 'viewplane/gltf';

serveRenderer(new CanvasRenderer(), { projections });
serveLoader({ loaders: { gltf } });
