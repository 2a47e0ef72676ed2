// Builds dist/browser, whose modules need no bundler and no import map, and the same worker as text for bundlers.
// esbuild gives a chunk all that a package's index can reach. Rollup follows each name, so an entry gets only its own.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import { carryLicencesOf } from './bundle-options.mjs';
import { inlineWasmForRollup } from './inline-wasm.mjs';
import { manifestOf, root } from './steps.mjs';

const WORKER = 'element-worker';
const ENTRIES = {
  viewplane: 'src/browser/viewplane.ts',
  webgl: 'src/browser/webgl.ts',
  element: 'src/browser/element.ts',
  [WORKER]: 'src/element/worker/main.ts',
};

const { paths } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8')).compilerOptions;
const peers = Object.keys(manifestOf('.').peerDependencies ?? {});

const typeScript = {
  name: 'typescript',
  resolveId: (name) => (Object.hasOwn(paths, name) ? join(root, paths[name][0]) : null),
  async transform(code, id) {
    if (!id.endsWith('.ts')) return null;
    return { code: (await transform(code, { loader: 'ts', target: 'es2022' })).code, moduleSideEffects: false };
  },
  renderChunk: async (code) => (await transform(code, { minify: true, target: 'es2022', format: 'esm' })).code,
};

const bundle = await rollup({
  input: ENTRIES,
  plugins: [
    typeScript,
    inlineWasmForRollup,
    nodeResolve({ browser: true, extensions: ['.ts', '.mjs', '.js'] }),
    commonjs(),
  ],
  external: (name) => name.startsWith('node:') || peers.includes(name),
  treeshake: { moduleSideEffects: false },
  onwarn(warning) {
    if (!['CIRCULAR_DEPENDENCY', 'THIS_IS_UNDEFINED'].includes(warning.code)) throw new Error(warning.message);
  },
});
const { output } = await bundle.write({ dir: 'dist/browser', hashCharacters: 'base36', generatedCode: 'es2015' });
carryLicencesOf(output.flatMap(({ moduleIds }) => moduleIds));
writeWorkerAsText(new Map(output.map((chunk) => [chunk.fileName, chunk])));

/** For src/element/worker/start-from-text.ts. */
function writeWorkerAsText(chunks) {
  const names = new Set([`${WORKER}.js`]);
  const ours = (list) => list.filter((name) => chunks.has(name));
  mkdirSync('dist/worker-modules', { recursive: true });
  for (const name of names) {
    const { code, imports, dynamicImports } = chunks.get(name);
    for (const used of ours([...imports, ...dynamicImports])) names.add(used);
    const source = code.replace(/\bimport\("\.\/([^"]+)"\)/g, 'importModule("$1")');
    writeFileSync(
      `dist/worker-modules/${name}`,
      `export default ${JSON.stringify({ imports: ours(imports), source })};\n`,
    );
  }
  const entries = [...names].map((name) => `  '${name}': () => import('./worker-modules/${name}'),\n`);
  writeFileSync('dist/worker-modules.js', `export default {\n${entries.join('')}};\n`);
}
