// The order of the folders in each package, from the bottom. An entry may import only those before it, types included.
// Names in one string stand side by side, and may not import each other. `*` is the files that no entry names.
export const FOLDER_ORDER = {
  core: [
    'math',
    'input',
    'look',
    'mesh',
    'topology',
    'intersection section',
    'scene',
    'surfaces',
    'shapes viewing',
    'plugin picking edges',
    'controls',
    'animation',
    'viewer worker testing',
    'tools',
    '*',
  ],
  'core/edges': ['edge-finder edge-rules', 'smooth', '*'],
  'core/surfaces': ['surface', 'fitting', 'segmentation', '*'],
  projections: ['linear curved', '*'],
  renderers: ['geometry', 'shading', 'projected', 'visibility', 'pipeline', 'backends', 'drafting testing', '*'],
  'renderers/projected': ['*', 'shadows', 'render-pass'],
  'renderers/visibility': ['*', 'lines', 'fills', 'hatching pixels'],
  'renderers/pipeline': ['brush', 'text', '*'],
  'renderers/backends': ['*', 'svg png', 'canvas terminal pdf dxf webgl'],
  'renderers/backends/terminal': ['*', 'characters images', 'terminal-renderer'],
  'renderers/backends/webgl': ['gl', 'uploads', 'glsl', 'layout', 'passes', '*'],
  'renderers/drafting': ['plot', 'paper', 'sheet'],
  'renderers/drafting/sheet': [
    'lists vec2 wrap pencil own-annotations',
    'areas sheet-options',
    'features',
    'views',
    'annotations',
    'placing',
    '*',
  ],
  io: [
    'reading',
    'text images',
    'parsing tables writing',
    'scene-file',
    'obj off ply stl gltf three',
    '3mf cad',
    'loading',
    'node worker',
    '*',
  ],
  cli: ['usage-error host', 'output notation', 'flags', 'plugins', 'input', 'picture', 'view', 'commands', '*'],
};

/** Why one file may not import another of its package; or null where it may. Each is a path from the root. */
export function orderFault(file, target) {
  const [from, to] = [file, target].map((path) => path.replace(/^packages\/([^/]+)\/src/, '$1').split('/'));
  const depth = from.findIndex((name, i) => name !== to[i]);
  if (depth < 1 || !target.includes('/src/')) return null;
  const folder = from.slice(0, depth).join('/');
  const ranks = [from, to].map((path) => rankOf(FOLDER_ORDER[folder] ?? ['*'], path, depth));
  if (ranks.includes(undefined)) return `a folder in ${folder} has no place in scripts/folder-order.mjs`;
  const [own, other] = ranks;
  if (own.rank > other.rank || (own.name === '*' && other.name === '*')) return null;
  return `${own.name} may not import ${other.name}, which is not before it in ${folder}`;
}

function rankOf(order, path, depth) {
  const name = path[depth].replace(/\.ts$/, '');
  const isFile = depth === path.length - 1;
  // An entry such as `node.ts` is named after the folder that it exports, and stands above it.
  const isEntry = isFile && depth === 1 && ENTRIES.includes(name);
  const rank = isEntry ? -1 : order.findIndex((names) => names.split(' ').includes(name));
  if (rank >= 0) return { name, rank };
  return isFile && order.includes('*') ? { name: '*', rank: order.indexOf('*') } : undefined;
}

const ENTRIES = ['node', 'gltf', 'testing'];
