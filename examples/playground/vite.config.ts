import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin, transformWithEsbuild } from 'vite';
import { inlineWasmForVite } from '../../scripts/inline-wasm.mjs';

const root = new URL('../../', import.meta.url);
const { paths } = JSON.parse(readFileSync(new URL('tsconfig.json', root), 'utf8')).compilerOptions;

/** `import text from './file?script'` gives a TypeScript file as JavaScript, for the code that the page hands out. */
const scriptText: Plugin = {
  name: 'script-text',
  async load(id) {
    if (!id.endsWith('?script')) return null;
    const path = id.slice(0, -'?script'.length);
    const { code } = await transformWithEsbuild(readFileSync(path, 'utf8'), path);
    return `export default ${JSON.stringify(code)};`;
  },
};

// The glTF library names Node's modules in a class that nothing here uses.
const rollupOptions = { external: [/^node:/] };

export default defineConfig({
  // With relative links, the built page can be served from any folder.
  base: './',
  plugins: [scriptText, inlineWasmForVite],
  resolve: {
    alias: Object.entries<string[]>(paths).map(([name, [source]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fileURLToPath(new URL(source, root)),
    })),
  },
  worker: { format: 'es', rollupOptions, plugins: () => [inlineWasmForVite] },
  build: { target: 'es2022', reportCompressedSize: false, chunkSizeWarningLimit: 1000, rollupOptions },
});
