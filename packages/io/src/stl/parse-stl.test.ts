import { box, MeshNode } from '@viewplane/core';
import { expect, test } from 'vitest';
import { binaryStl, listen, polygonsOf, refusalOf, stlRows, textOf } from '../../../../tests/support/model-files';
import { parseStl } from './parse-stl';
import { writeStl } from './write-stl';

const square = [
  [
    [0, 0, 0],
    [1, 0, 0],
    [1, 1, 0],
  ],
  [
    [-0, 0, 0],
    [1, 1, 0],
    [0, 1, 0],
  ],
];
const text = textOf(stlRows(square));

test('joins equal corners, and makes a node of each solid', () => {
  const root = parseStl(textOf([...stlRows(square, 'left half'), ...stlRows([]), ...stlRows(square.slice(1), '支架')]));
  expect(root.children.map(({ name, mesh }) => [name, mesh.vertexCount])).toEqual([
    ['left half', 4],
    ['支架', 3],
  ]);
  expect(parseStl(binaryStl(square)).children[0].mesh.vertexCount).toBe(4);
});

test('loses no solid of a file without line breaks', () => {
  expect(parseStl(text.repeat(2).replaceAll('\n', ' ')).children).toHaveLength(2);
});

test.each([
  ['no line breaks', text.replaceAll('\n', ' ')],
  ['normals that are not numbers', text.replaceAll('normal 0 0 1', 'normal -1.#IND00 nan 1,5')],
  ['no normals', text.replaceAll(' 0 0 1\n', ' ')],
  ['split end words', text.replaceAll('end', 'end ')],
  ['a name padded with zeros', text.replace('part', 'part\0\0\0')],
])('reads text with %s', (_, variant) => {
  expect(polygonsOf(parseStl(variant))).toEqual(polygonsOf(parseStl(binaryStl(square))));
});

test.each([
  [text.replace('endsolid part', ''), 'may be truncated'],
  [binaryStl(square, { count: 0 }), 'room for 2'],
  [Buffer.concat([binaryStl(square), Buffer.alloc(70)]), '70 bytes after'],
])('warns of a doubtful length', (file, message) => {
  const { warnings, onWarning } = listen();
  expect(parseStl(file, { onWarning }).children[0].mesh.area).toBe(1);
  expect(warnings).toEqual([{ code: 'ambiguous', message: expect.stringContaining(message) }]);
});

test('reads both customs of colour, and takes zeros for none', () => {
  const nodeOf = (options) => parseStl(binaryStl(square, options)).children[0];
  expect([...nodeOf({ words: [0x8000 | (31 << 10), 0] }).mesh.faceColors]).toEqual([
    255, 0, 0, 255, 204, 204, 204, 255,
  ]);
  const title = 'COLOR=\x01\x02\x03\xff';
  expect([...nodeOf({ title, words: [31, 0x8000] }).mesh.faceColors]).toEqual([255, 0, 0, 255, 1, 2, 3, 255]);
  expect([nodeOf({ title }).material, nodeOf({ title }).mesh.faceColors]).toEqual([{ color: '#010203' }, undefined]);
  expect(nodeOf({ words: [0x2020, 0x2020] }).mesh.faceColors).toBeUndefined();
});

test.each([
  ['the top bit alone', '', [0x8000, 0x8000], {}, undefined],
  ['the top bit on some facets', '', [0x8000, 0], {}, undefined],
  ['black beside blue', '', [0x8000, 0x801f], {}, [0, 0, 0, 255, 0, 0, 255, 255]],
  ['a title with no colour after its key', 'COLOR=\0\0\0\0', [0x8000, 0x8000], {}, undefined],
  [
    "black beside the part's colour",
    'COLOR=abc\xff',
    [0, 0x8000],
    { color: '#616263' },
    [0, 0, 0, 255, 97, 98, 99, 255],
  ],
  [
    'a clear material',
    'COLOR=abc\xff,MATERIAL=ABC\x33',
    [0x8000, 0xffff],
    { color: '#414243', opacity: 0.2 },
    undefined,
  ],
  ["MeshLab's mixture", 'COLOR=abc ', [0x801f, 0xfc00], { color: '#616263' }, [255, 0, 0, 255, 0, 0, 255, 255]],
])('reads the colours of %s', (_, title, words, material, colors) => {
  const [node] = parseStl(binaryStl(square, { title, words })).children;
  expect([node.material, node.mesh.faceColors && [...node.mesh.faceColors]]).toEqual([material, colors]);
});

test('text that is cut anywhere before its last word is called truncated', async () => {
  const whole = text.replace('vertex 1 1 0', 'vertex 1 1 -1e-3');
  for (let length = 5; length < whole.indexOf('endsolid') + 8; length++) {
    const said = await new Promise((onWarning) => {
      parseStl(whole.slice(0, length), { onWarning });
    }).catch((error) => error);
    expect(said.message).toMatch(/(is|may be) truncated/);
  }
  expect(await refusalOf(() => parseStl(whole.replace('e-3', 'x').replaceAll('\n', ' ')))).toContain('"-1x" is not');
});

test.each([
  [binaryStl(square, { title: 'solid a' }).subarray(0, 150), 'truncated: it holds 1 of the 2 triangles'],
  [binaryStl(square, { count: 4e9 }), 'truncated: it holds 2 of the 4000000000'],
  [binaryStl([]), 'no triangles'],
  ['solid a\nendsolid a', 'no triangles'],
  [text.slice(0, text.indexOf('endloop')), 'model:6: the file ends within a facet'],
  [text.replace('vertex 1 0 0', 'vertex 1 0'), 'model:5: a vertex needs 3 numbers, but has 2'],
  [text.replace('vertex', 'vortex'), 'model:4: "vortex" is not a word of STL'],
])('refuses a broken file', async (file, message) => {
  expect(await refusalOf(() => parseStl(file))).toContain(message);
});

test('writes a mirrored box with its volume positive and its normals outward', () => {
  const bytes = writeStl(new MeshNode({ mesh: box({ size: [2, 4, 6] }), scale: [-1, 1, 1] }));
  const view = new DataView(bytes.buffer);
  expect([bytes.length, view.getUint32(80, true)]).toEqual([84 + 12 * 50, 12]);
  let volume = 0;
  for (let at = 84; at < bytes.length; at += 50) {
    const [n, a, b, c] = [0, 12, 24, 36].map((start) => [0, 4, 8].map((k) => view.getFloat32(at + start + k, true)));
    volume +=
      [0, 1, 2].reduce(
        (sum, k) => sum + a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]),
        0,
      ) / 6;
    expect(n[0] * a[0] + (n[1] * a[1]) / 2 + (n[2] * a[2]) / 3).toBe(1);
  }
  expect(volume).toBe(48);
});

test('warns of what STL loses', () => {
  const { warnings, onWarning } = listen();
  writeStl(new MeshNode({ mesh: box(), position: [5e6, 0, 0], material: { color: 'red' } }), { onWarning });
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('32-bit'),
    expect.stringContaining('colours'),
  ]);
});
