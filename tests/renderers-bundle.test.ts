import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const PARTS = {
  rasteriser: 'visibility/pixels/',
  brush: 'pipeline/brush',
  font: 'text/glyphs',
  fills: 'fills/draw-fills',
  pdf: 'backends/pdf/',
  dxf: 'backends/dxf/',
  fontkit: 'fontkit',
};

async function partsBundledFor(name) {
  const resolveDir = fileURLToPath(new URL('..', import.meta.url));
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from './packages/renderers/src/index.ts';`, resolveDir },
    bundle: true,
    tsconfig: `${resolveDir}tsconfig.json`,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
    ([, input]) => input.bytesInOutput > 0,
  );
  return Object.keys(PARTS).filter((part) => inputs.some(([path]) => path.includes(PARTS[part])));
}

test.each([
  ['SvgRenderer', ['fills']],
  ['withDrafts', ['rasteriser', 'brush', 'font']],
  ['PngRenderer', ['rasteriser', 'brush', 'font']],
  ['CanvasRenderer', ['rasteriser', 'brush', 'fills']],
  ['writePdf', ['font', 'pdf']],
  ['writeDxf', ['dxf']],
])('an app with only %s carries only %j', async (name, parts) => {
  expect(await partsBundledFor(name)).toEqual(parts);
});
