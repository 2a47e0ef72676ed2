export { surfaceEdges } from '@viewplane/core';
