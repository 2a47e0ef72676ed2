import { library } from './scripts/bundle-options.mjs';

export default library(
  { index: 'src/index.ts', node: 'src/node.ts', gltf: 'src/gltf.ts', testing: 'src/testing.ts', webgl: 'src/webgl.ts' },
  { bin: 'packages/cli/src/bin.ts' },
);
