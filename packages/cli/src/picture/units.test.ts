import { expect, test } from 'vitest';
import { modelPart, tetrahedron, threeMf } from '../../../../tests/support/cad-files';
import { BOX, put, useFolder, viewplane } from '../../../../tests/support/command';
import { expectNear } from '../../../../tests/support/longhand';
import { boxOf, groupOf, readPaths } from '../../../../tests/support/strokes';

useFolder();

/** The box of 4 by 2 by 6, times `scale`. */
function gltfOf(scale) {
  const corners = BOX.faces.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]);
  const bytes = Buffer.from(new Float32Array(corners.flatMap((v) => BOX.vertices[v]).map((x) => x * scale)).buffer);
  return JSON.stringify({
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
    accessors: [{ bufferView: 0, componentType: 5126, count: corners.length, type: 'VEC3' }],
    bufferViews: [{ buffer: 0, byteLength: bytes.length }],
    buffers: [{ byteLength: bytes.length, uri: `data:application/octet-stream;base64,${bytes.toString('base64')}` }],
  });
}

const meshOf = (scale) => JSON.stringify({ ...BOX, vertices: BOX.vertices.flat().map((x) => x * scale) });

/** The figures, the unit in the title block, and what was said. */
async function sheet(line) {
  const { stdout, stderr } = await viewplane(`sheet ${line}`);
  const figures = [...stdout.matchAll(/<text class="dimension"[^>]*>(.*?)</g)].map(([, text]) => Number(text));
  return [figures.sort((a, b) => a - b), />(mm|cm|m|in)</.exec(stdout)?.[1], stderr];
}

test('glTF is in metres, a small part is dimensioned in mm, and the flags win', async () => {
  put({ 'part.gltf': gltfOf(0.01), 'house.gltf': gltfOf(2) });
  expect(await sheet('part.gltf')).toEqual([[20, 40, 60], 'mm', '']);
  expect(await sheet('part.gltf --dimension-units cm')).toEqual([[2, 4, 6], 'cm', '']);
  expect(await sheet('house.gltf')).toEqual([[4, 8, 12], 'm', '']);
  expect(await sheet('house.gltf --units in')).toEqual([[4, 8, 12], 'in', '']);
});

test('40 mm of a glTF file measure 80 on a page at 2:1', async () => {
  put({ 'part.gltf': gltfOf(0.01) });
  const { stdout, stderr } = await viewplane('render part.gltf --projection orthographic --view front --scale 2:1');
  const [left, top, right, bottom] = boxOf(readPaths(groupOf(stdout, 'visible')));
  expectNear([right - left, bottom - top], [80, 40], 0.01);
  expect(stderr).toBe('');
});

test('an absurd size is drawn, with a warning that names the flag, and only where there is a scale', async () => {
  put({ 'part.json': meshOf(0.01), 'engine.gltf': gltfOf(100) });
  expect(await sheet('part.json')).toEqual([
    [0.02, 0.04, 0.06],
    'mm',
    expect.stringMatching(/^warning: part.json: .*0.06 mm.*--units m\n$/),
  ]);
  expect(await sheet('part.json --units m')).toEqual([[20, 40, 60], 'mm', '']);
  expect(await sheet('part.json --units mm')).toEqual([[0.02, 0.04, 0.06], 'mm', '']);
  expect(await sheet('engine.gltf')).toEqual([[200, 400, 600], 'm', expect.stringMatching(/600 m .*--units mm\n$/)]);
  expect((await viewplane('render part.json --page a4 --projection orthographic')).stderr).toContain('--units m');
  for (const flags of ['--page a4', '--scale none --projection orthographic', '--format svg --projection orthographic'])
    expect((await viewplane(`render part.json engine.gltf ${flags}`)).stderr).toBe('');
});

test('each of several files is read in its own unit, unless --units speaks for all', async () => {
  put({
    'part.gltf': gltfOf(0.01),
    'large.json': meshOf(20),
    'eye.json': '{"viewplane":1,"nodes":[{"light":{"type":"ambient"}}]}',
  });
  const told = expect.stringMatching(/^Read .*part.gltf in m\b.*--units/);
  expect(await sheet('part.gltf large.json')).toEqual([[40, 80, 120], 'mm', told]);
  expect(await sheet('box.obj part.gltf')).toEqual([[20, 40, 60], 'mm', told]);
  expect(await sheet('box.obj part.gltf --units m')).toEqual([[2, 4, 6], 'm', '']);
  expect(await sheet('eye.json part.gltf')).toEqual([[20, 40, 60], 'mm', '']);
});

test("a plugin's loader declares its unit", async () => {
  const loader = `{ endings: ['inch'], units: 'in', parse: (_, { text }) => JSON.parse(text()) }`;
  put({ 'inch.mjs': `export default { loaders: { inch: ${loader} } };`, 'box.inch': meshOf(1) });
  expect(await sheet('box.inch --plugin ./inch.mjs')).toEqual([[2, 4, 6], 'in', '']);
});

test("a 3MF file's own unit reaches a sheet and info", async () => {
  put({ 'part.3mf': threeMf(modelPart(tetrahedron(), undefined, 'unit="inch"')) });
  expect((await sheet('part.3mf'))[1]).toBe('in');
  expect((await viewplane('info part.3mf')).stdout).toMatch(/^size +1 × 2 × 3\n.*\nunits +in$/m);
  expect(JSON.parse((await viewplane('info part.3mf --json')).stdout).units).toBe('in');
});
