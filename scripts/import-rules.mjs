// The one direction in which the packages, and the folders within them, may import each other.
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { orderFault } from './folder-order.mjs';

const CORE = ['@viewplane/core', '@viewplane/core/internal'];
const isOurs = (name) => /^(@viewplane\/|viewplane(\/|$))/.test(name);
const isPublic = (name) => !name.endsWith('/internal') && !name.startsWith('@viewplane/cli');

const MAY_IMPORT = {
  core: () => false,
  projections: (name) => name === '@viewplane/core',
  renderers: (name) => CORE.includes(name),
  io: (name) => CORE.includes(name),
  cli: (name) => name.startsWith('@viewplane/'),
  examples: isPublic,
};

/** Why `file`, a path from the root, may not import `name`; or null where it may. */
export function importFault(file, name) {
  const [top, second] = file.split('/');
  const [owner, folder] = top === 'packages' ? [second, `packages/${second}/`] : [top, `${top}/`];
  if (name.startsWith('.')) {
    const target = posix.join(posix.dirname(file), name);
    if (!target.startsWith(folder)) return `a relative import must stay inside ${folder}`;
    if (isNodeOnly(target) && !isNodeOnly(file)) return 'only the /node entry may reach Node-only code';
    return top === 'packages' ? orderFault(file, target) : null;
  }
  if (isOurs(name)) return MAY_IMPORT[owner]?.(name) ? null : `${owner} may not import ${name}`;
  const runsEverywhere = owner !== 'cli' && owner !== 'examples' && !isNodeOnly(file);
  return isBuiltin(name) && runsEverywhere ? `${name} belongs behind the /node entry` : null;
}

function isNodeOnly(path) {
  return /^packages\/[^/]+\/src\/node(\/|\.ts$|$)/.test(path);
}
