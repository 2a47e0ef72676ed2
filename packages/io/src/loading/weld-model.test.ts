import { box, load, MeshNode, mergeMeshes, writeStl } from 'viewplane';
import { expect, test } from 'vitest';
import { FAULTS, meshOf, randomFrom, trianglesOf } from '../../../../tests/support/untidy';

const bytesOf = (data) => (typeof data === 'string' ? new TextEncoder().encode(data) : data);
/** Each corner of a unit cube's triangles is up to 0.001 off along each axis. */
const cracked = (soup) => meshOf(FAULTS.cracks(soup, randomFrom(1), 1000));
const stlOf = (mesh) => bytesOf(writeStl(new MeshNode({ mesh })));
const isClosed = async (bytes, options) => mergeMeshes(await load(bytes, options)).report().closed;

test('weld closes the cracks and T-junctions that are narrower than it, and no others', async () => {
  for (const soup of [trianglesOf(box()), FAULTS['T-junctions'](trianglesOf(box()), randomFrom(2))]) {
    const file = stlOf(cracked(soup));
    expect(await Promise.all([undefined, 1e-4, 0.01].map((weld) => isClosed(file, { weld })))).toEqual([
      false,
      false,
      true,
    ]);
    expect(mergeMeshes(await load(file, { weld: 0.01 })).area).toBeCloseTo(6, 1);
  }
});

test('the distance is in the space of the model, whatever the scale of a node', async () => {
  const { vertices } = cracked(trianglesOf(box()));
  const faces = trianglesOf(box()).map((_, i) => [3 * i, 3 * i + 1, 3 * i + 2]);
  const meshes = { cube: { vertices: [...vertices], faces } };
  const file = bytesOf(JSON.stringify({ viewplane: 1, meshes, nodes: [{ mesh: 'cube', scale: [100, 100, 100] }] }));
  expect([await isClosed(file, { weld: 0.01 }), await isClosed(file, { weld: 1 })]).toEqual([false, true]);
});

test('a part that would vanish is kept, with a warning', async () => {
  const warnings = [];
  const model = await load(stlOf(box()), { name: 'pin.stl', weld: 5, onWarning: (w) => warnings.push(w.message) });
  expect(mergeMeshes(model).area).toBe(6);
  expect(warnings).toEqual([expect.stringMatching(/^pin.stl: weld: 5 would shrink .* to nothing/)]);
});

test.each([-1, Number.NaN, '0.1'])('a weld of %s is refused', async (weld) => {
  await expect(load(stlOf(box()), { weld })).rejects.toThrow('load: weld');
});
