/**
 * Scenes, cameras, projections, back-ends and loaders, for browsers, workers and Node.
 * @module viewplane
 */
export * from '@viewplane/core';
export * from '@viewplane/io';
export * from '@viewplane/projections';
export * from '@viewplane/renderers';
export type { Plugin } from '../packages/cli/src/plugins/plugin';
export { Viewer } from './viewer';
