// Turns `import bytes from 'a.wasm' with { type: 'bytes' }` into plain JavaScript that runs anywhere.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

function moduleOf(path) {
  const text = `atob('${readFileSync(path, 'base64')}')`;
  return `export default Uint8Array.from(${text}, (character) => character.charCodeAt(0));`;
}

/** esbuild knows such an import, but in a build for Node it decodes with `Buffer`, and ours run in browsers too. */
export const inlineWasmForEsbuild = {
  name: 'inline-wasm',
  setup(build) {
    build.onLoad({ filter: /\.wasm$/ }, ({ path }) => ({ contents: moduleOf(path), loader: 'js' }));
  },
};

export const inlineWasmForRollup = {
  name: 'inline-wasm',
  load: (id) => (id.endsWith('.wasm') ? moduleOf(id) : null),
};

const PREFIX = '\0inline-wasm:';

/** The module's name ends in ".js", or Vite would take it for WebAssembly that it is to instantiate. */
export const inlineWasmForVite = {
  name: 'inline-wasm',
  enforce: 'pre',
  resolveId: (name) => (name.endsWith('.wasm') ? `${PREFIX}${name}.js` : null),
  load(id) {
    if (!id.startsWith(PREFIX)) return null;
    return moduleOf(createRequire(import.meta.url).resolve(id.slice(PREFIX.length, -'.js'.length)));
  },
};
