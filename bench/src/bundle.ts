import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** A file of this folder, bundled and minified for a browser. */
export async function bundle(path: string): Promise<string> {
  // This runs from dist.
  const at = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
  const options = { entryPoints: [at(`../src/${path}`)], tsconfig: at('../../tsconfig.json') };
  // glTF-Transform names Node's modules in code that a browser never runs.
  const { outputFiles } = await build({
    ...options,
    external: ['node:*'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}
