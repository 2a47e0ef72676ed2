import { copyFileSync, cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, transform } from 'esbuild';
import { inlineWasmForEsbuild } from './inline-wasm.mjs';
import { root } from './steps.mjs';

const playground = join(root, 'examples/playground');

/** The page and its workers name each other by these keys. */
const ENTRIES = {
  main: 'src/main.ts',
  'render-worker': 'src/pictures/render-worker.ts',
  'load-worker': 'src/models/load-worker.ts',
  styles: 'styles/index.css',
};

/** `?raw` imports a file's text, and `?script` a TypeScript file's as JavaScript, for the code that the page hands out. */
const textImports = {
  name: 'text-imports',
  setup({ onLoad }) {
    onLoad({ filter: /\.(ts|json)$/ }, async ({ path, suffix }) => {
      if (!suffix) return null;
      const text = readFileSync(path, 'utf8');
      return { contents: suffix === '?raw' ? text : (await transform(text, { loader: 'ts' })).code, loader: 'text' };
    });
  },
};

/** Writes the static page, with our packages taken from source. Its links are relative, so any folder can serve it. */
export async function buildPlayground(outdir) {
  rmSync(outdir, { recursive: true, force: true });
  await build({
    absWorkingDir: playground,
    entryPoints: ENTRIES,
    outdir,
    tsconfig: join(root, 'tsconfig.json'),
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    // The glTF library names Node's modules in a class that nothing here uses.
    external: ['node:*'],
    loader: { '.woff': 'file', '.woff2': 'file' },
    plugins: [textImports, inlineWasmForEsbuild],
  });
  for (const name of ['index.html', 'icon.svg']) copyFileSync(join(playground, name), join(outdir, name));
  // Open CASCADE is under the LGPL, so it goes beside the page as it is, with its licences.
  cpSync(join(root, 'node_modules/occt-import-js/dist'), join(outdir, 'occt'), { recursive: true });
}
