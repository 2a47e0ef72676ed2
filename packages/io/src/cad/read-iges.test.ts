import { expect, test } from 'vitest';
import { IGES_PATCH, igesFile } from '../../../../tests/support/cad-files';
import { expectNear } from '../../../../tests/support/longhand';
import { bytesOf, refusalOf } from '../../../../tests/support/model-files';
import { load } from '../node';

test('loose surfaces are one part, with their colours, in the unit of the file', async () => {
  const formats = [];
  const wall = { color: 2, values: IGES_PATCH.values.replace('0,2,0,4,2,0', '0,0,1,4,0,1') };
  const root = await load(bytesOf(igesFile([IGES_PATCH, wall], '4,2HFT')), {
    onFormat: (format) => formats.push(format),
  });
  expect(formats).toEqual([{ name: 'iges', up: 'z', units: 'in' }]);
  expectNear(root.worldBounds().max, [48, 24, 12], 1e-9);
  const [{ mesh }] = root.children;
  expect([mesh.vertexCount, mesh.materials]).toEqual([6, [{ color: '#00ff00' }, { color: '#ff0000' }]]);
});

const sound = igesFile([IGES_PATCH]);
const doubling = Array.from({ length: 40 }, (_, i) => [
  { values: `308,0,3Ha;b,2,${4 * i + 1},${4 * i + 1};` },
  { values: `408,${4 * i + 3},0,0,0,1;` },
]);

test.each([
  [/truncated/, sound.slice(0, -81)],
  [/a.igs:2: .*column 73/, sound.replace('1H,,', '1H,')],
  [/section P has 1 lines of 2/, sound.replace(/.*P {6}2\n/, '')],
  [/D1 does not lead to its parameters/, sound.replace('128,', '129,')],
  [/"D1" is a component of itself/, igesFile([{ values: '308,0,1Ha,1,3;' }, { values: '408,1,0,0,0,1;' }])],
  [/^too-large .*limits.nodes/, igesFile([IGES_PATCH, ...doubling.flat()])],
])('is refused before Open CASCADE starts: %s', async (message, text) => {
  expect(await refusalOf(() => load(bytesOf(text), { name: 'a.igs' }))).toMatch(message);
});
