import { library } from './scripts/bundle-options.mjs';

const ENTRIES = ['index', 'node', 'gltf', 'testing', 'webgl', 'element'];

export default library(
  Object.fromEntries(ENTRIES.map((name) => [name, `src/${name}.ts`])),
  { bin: 'packages/cli/src/bin.ts' },
  // scripts/build-browser.mjs writes the element's worker.
).map((options) => ({ ...options, external: ['./worker-modules.js'] }));
