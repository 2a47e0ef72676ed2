// `dist/browser/element.js`: the custom element for a page with no bundler.
import { ViewplaneViewer } from '../element/viewplane-viewer';
import { startFromUrl } from '../element/worker/start-from-url';

export { ViewplaneViewer };

ViewplaneViewer.define((task) => startFromUrl(new URL('element-worker.js', import.meta.url), task));
