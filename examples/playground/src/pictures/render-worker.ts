import { serveRenderer, surfaceEdges } from 'viewplane';
import { FACTORIES } from '../camera/projections';
import { BACK_ENDS, type Output } from './back-ends';

serveRenderer(BACK_ENDS[self.name as Output['kind']](), { projections: FACTORIES, edges: { surface: surfaceEdges } });
