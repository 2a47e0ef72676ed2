// The tsup options that every package shares.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inlineWasmForEsbuild } from './inline-wasm.mjs';

/** These ship only as ES modules, which `require` cannot load on early Node 20, so CommonJS builds hold a copy. */
const ESM_ONLY = ['color-name', 'earcut', 'fast-png', 'get-east-asian-width', 'meshoptimizer'];

/**
 * Every build holds a copy of these, since as they are they break an app's bundle. glTF-Transform imports node:fs in a
 * class that we do not use. colord declares its functions in a `for`, and esbuild lets fflate's loops overwrite one.
 * Node cannot load the single files of gl-matrix, which we import to keep bundles small. Of Draco we take only the
 * WebAssembly, which a bundler would have to be told how to serve.
 */
const TRIMMED = ['@gltf-transform/core', 'colord', 'draco3d', 'gl-matrix'];

/** The texts for libraries that name their licence, but ship without it. */
const MISSING_LICENCES = {
  draco3d: fileURLToPath(new URL('third-party/apache-2.0.txt', import.meta.url)),
  saxes: fileURLToPath(new URL('third-party/isc-saxes.txt', import.meta.url)),
};

/** A copy of a library must travel with its licence. Were "licence" in the path, pnpm would leave out our own. */
export function carryLicencesOf(paths) {
  const found = paths.map((path) => /^\0?(.*node_modules\/((?:@[^/]+\/)?[^/]+))/.exec(path.replaceAll('\\', '/')));
  for (const [folder, name] of new Map(found.filter(Boolean).map((match) => match.slice(1)))) {
    // A second file may hold the notices of what the library was ported from.
    const own = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
    const licences = own.length > 0 ? own.map((file) => join(folder, file)) : [MISSING_LICENCES[name]];
    if (!licences[0]) throw new Error(`${name} is bundled, but has no licence file to go with it`);
    mkdirSync('dist/third-party', { recursive: true });
    const text = licences.map((path) => readFileSync(path, 'utf8')).join('\n');
    writeFileSync(`dist/third-party/${name.replace('@', '').replace('/', '-')}.txt`, text);
  }
}

const carryLicences = {
  name: 'carry-licences',
  setup: (build) => build.onEnd(({ metafile }) => carryLicencesOf(Object.keys(metafile?.inputs ?? {}))),
};

/** esbuild imports some chunks for side effects that they do not have, and a user's bundler then warns of each. */
const dropBareImports = {
  name: 'drop-bare-imports',
  renderChunk: (code) => ({ code: code.replace(/^import "\.\/chunk-\w+\.js";\n/gm, '') }),
};

const shared = {
  plugins: [dropBareImports],
  target: 'es2022',
  splitting: true,
  removeNodeProtocol: false,
  esbuildPlugins: [carryLicences, inlineWasmForEsbuild],
};

/** A library as ES modules with types, and as CommonJS. `commands` are built beside the former and share its chunks. */
export function library(entry, commands = {}) {
  // Checking is the work of `npm run typecheck`, and would take two thirds of the time here.
  const dts = { entry, compilerOptions: { noCheck: true, stripInternal: true } };
  return [
    { ...shared, entry: { ...entry, ...commands }, format: 'esm', dts, noExternal: TRIMMED },
    // With `treeshake`, Rollup makes the CommonJS. Without it Sucrase does, and turns each `?.` and `??` into closures.
    { ...shared, entry, format: 'cjs', treeshake: true, noExternal: [...ESM_ONLY, ...TRIMMED] },
  ];
}

export function command(entry) {
  return { ...shared, entry, format: 'esm' };
}
