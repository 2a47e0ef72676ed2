import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { importFault } from './import-rules.mjs';

test.each([
  ['packages/core/src/mesh/mesh.ts', '@viewplane/io'],
  ['packages/core/src/mesh/mesh.ts', '../../../io/src/index'],
  ['packages/core/src/mesh/mesh.ts', 'node:fs'],
  ['packages/projections/src/index.ts', '@viewplane/core/internal'],
  ['packages/renderers/src/index.ts', '@viewplane/projections'],
  ['packages/io/src/index.ts', 'viewplane'],
  ['packages/io/src/index.ts', 'fs'],
  ['packages/io/src/index.ts', './node/files'],
  ['packages/core/src/scene/scene-node.ts', '../picking/pick'],
  ['packages/core/src/mesh/mesh.ts', '../index'],
  ['packages/core/src/unlisted/file.ts', '../math/bounds'],
  ['packages/renderers/src/visibility/lines/draw-edges.ts', '../fills/patches'],
  ['packages/renderers/src/geometry/dash.ts', '../shading/style'],
  ['packages/io/src/obj/mtl.ts', '../stl/parse-stl'],
  ['examples/house.ts', '@viewplane/core/internal'],
  ['examples/house.ts', '../packages/core/src/mesh/weld'],
])('%s may not import %s', (file, name) => {
  expect(importFault(file, name)).toEqual(expect.any(String));
});

test.each([
  ['packages/core/src/mesh/mesh.ts', '../math/bounds'],
  ['packages/core/src/mesh/mesh.ts', './weld'],
  ['packages/core/src/mesh/mesh.ts', 'earcut'],
  ['packages/renderers/src/visibility/fills/seams.ts', '../drawing'],
  ['packages/renderers/src/index.ts', '@viewplane/core'],
  ['packages/io/src/node.ts', './node/files'],
  ['packages/io/src/node/files.ts', 'node:fs'],
  ['packages/cli/src/bin.ts', '@viewplane/io/node'],
  ['examples/house.ts', '@viewplane/renderers'],
])('%s may import %s', (file, name) => {
  expect(importFault(file, name)).toBeNull();
});

const BACK_END = 'packages/renderers/src/backends/svg/write-svg.ts';

test.each([
  ['../../pipeline/render-cache'],
  ['../../pipeline/brush'],
  ['../../visibility/drawing'],
  ['../../shading/palette'],
  ['../../geometry/dash'],
  ['@viewplane/core/internal', ['invalid', 'frameOf']],
  ['@viewplane/core/internal'],
])('a built-in back-end may not import %s', (name, bindings) => {
  expect(importFault(BACK_END, name, bindings)).toContain('back-end');
});

test.each([
  ['../../pipeline'],
  ['./markup'],
  ['../../shading/blend'],
  ['@viewplane/core'],
  ['@viewplane/core/internal', ['checkString', 'invalid']],
])('a built-in back-end may import %s', (name, bindings) => {
  expect(importFault(BACK_END, name, bindings)).toBeNull();
});

test('the package exports every name that a built-in back-end can take from the pipeline', () => {
  const namesIn = (file) => {
    const text = readFileSync(new URL(`../packages/renderers/src/${file}`, import.meta.url), 'utf8');
    expect(text).not.toContain('export *');
    return [...text.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(([, list]) => list.match(/\b(?!type\b)\w+/g));
  };
  expect(namesIn('pipeline/index.ts')).toContain('Engines');
  expect(namesIn('index.ts')).toEqual(expect.arrayContaining(namesIn('pipeline/index.ts')));
});
