import { serveLoader } from '@viewplane/io';
import { projections } from '@viewplane/projections';

export function serveModels(): void {
  serveLoader({ projections });
}
