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

const RENDERERS = 'packages/renderers/src/';

// A built-in back-end draws only with what a third party's gets: `pipeline/index.ts`, all of which the package exports.
// These modules are shared besides. None of them sees a scene, so none gives a picture that a plugin could not make.
const SHARED_WITH_BACK_ENDS = [
  // Checking and keeping options, which `createRenderer` does for a plugin.
  'pipeline/settings',
  'pipeline/styled-renderer',
  // A getter that keeps its value.
  'pipeline/lazy-draft',
  // Arithmetic on packed colours, cleaning of strings, and growing a typed array.
  'shading/blend',
  'pipeline/text/visible-text',
  'geometry/grown',
  // The built-in font, whose strokes a plugin gets from `strokeLabels`.
  'pipeline/text/glyphs',
  'pipeline/text/set-text',
];

/**
 * What a back-end may take from core's private entry: checks of arguments, so that refusals are worded alike, and the PNG
 * encoder that io shares, which is public as `writePng`.
 */
const isSharedByCore = (binding) => /^(check[A-Z]\w*|invalid|encodePng)$/.test(binding);

/**
 * Why `file`, a path from the root, may not import `name`; or null where it may.
 * `bindings` are the names that it takes, or `*` for all of them.
 */
export function importFault(file, name, bindings = ['*']) {
  return (
    directionFault(file, name) ?? (file.startsWith(`${RENDERERS}backends/`) ? backEndFault(file, name, bindings) : null)
  );
}

function backEndFault(file, name, bindings) {
  if (name === '@viewplane/core/internal') {
    const other = bindings.find((binding) => !isSharedByCore(binding));
    return other ? `a back-end may take only checks of arguments from it, and not ${other}` : null;
  }
  if (!name.startsWith('.')) return null;
  const target = posix.relative(RENDERERS, posix.join(posix.dirname(file), name));
  const isOpen =
    target.startsWith('backends/') || ['pipeline', 'pipeline/index', ...SHARED_WITH_BACK_ENDS].includes(target);
  return isOpen ? null : "a built-in back-end may use only what a third party's gets, which is in pipeline/index.ts";
}

function directionFault(file, name) {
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
