import { library } from '../../scripts/bundle-options.mjs';

export default library({ index: 'src/index.ts', testing: 'src/testing.ts', webgl: 'src/webgl.ts' });
