import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function librariesBundledFor(names) {
  const resolveDir = fileURLToPath(new URL('..', import.meta.url));
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from './packages/io/src/index.ts';`, resolveDir },
    bundle: true,
    tsconfig: `${resolveDir}tsconfig.json`,
    format: 'esm',
    platform: 'browser',
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
    ([, input]) => input.bytesInOutput > 0,
  );
  return ['jpeg-js', 'image-in-browser', 'gltf-transform'].filter((library) =>
    inputs.some(([path]) => path.includes(library)),
  );
}

test('a browser app carries the JPEG and WebP decoders only with load, and the glTF reader only on request', async () => {
  expect(await librariesBundledFor('parseObj, parseScene, parsePly, writeScene')).toEqual([]);
  expect(await librariesBundledFor('load')).toEqual(['jpeg-js', 'image-in-browser']);
});
