import type { Plugin } from 'viewplane';
import { hammer } from './hammer.js';
import { hpgl } from './hpgl.js';
import { levels } from './levels.js';
import { mirror } from './mirror.js';
import { xyz } from './xyz.js';

export { hammer, hpgl, levels, mirror, xyz };

const plugin: Plugin = {
  projections: { hammer, mirror },
  renderers: { hpgl },
  loaders: { xyz },
  edges: { levels: levels() },
};
export default plugin;
