/**
 * Defines `<viewplane-viewer>`. On a server, importing it does nothing.
 * @module viewplane/element
 */
import { ViewplaneViewer } from './element/viewplane-viewer';
import { startFromText } from './element/worker/start-from-text';

export type { ViewplaneViewerProps } from './element/jsx';
export type { ViewplaneViewerAttributes, ViewplaneViewerEvents } from './element/public-types';
export { ViewplaneViewer };

ViewplaneViewer.define(startFromText);
