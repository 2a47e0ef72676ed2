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
  ['packages/renderers/src/geometry/spans.ts', '../shading/style'],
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
