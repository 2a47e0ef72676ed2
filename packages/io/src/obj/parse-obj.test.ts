import { describe, expect, test } from 'vitest';
import { listen, polygonsOf, refusalOf } from '../../../../tests/support/model-files';
import { parseObj } from './parse-obj';

const SQUARE = 'v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n';
const meshOf = (text, options) => parseObj(text, options).children[0].mesh;
const outline = (node) => (node.kind === 'mesh' ? node.name : { [node.name]: node.children.map(outline) });

describe('geometry', () => {
  test('one part keeps every vertex, in order', () => {
    const mesh = meshOf(`v 9 9 9\n${SQUARE}f 2 3 4 5\nl 2 3 4\np 1 5`);
    expect(mesh.vertexCount).toBe(5);
    expect([mesh.face(0).vertices, [...mesh.edges], [...mesh.points]]).toEqual([
      [1, 2, 3, 4],
      [1, 2, 2, 3],
      [0, 4],
    ]);
  });

  test('vertices alone are a point cloud, with their colours on either scale', () => {
    for (const text of ['v 0 0 0 1 0.2 0\nv 1 1 1', 'v 0 0 0 255 51 0\nv 1 1 1']) {
      const mesh = meshOf(text);
      expect([...mesh.points]).toEqual([0, 1]);
      expect([...mesh.vertexColors]).toEqual([255, 51, 0, 255, 204, 204, 204, 255]);
    }
  });

  test('a polygon with a bridged hole has its area, at map coordinates', () => {
    const ring = [
      [0, 0],
      [4, 0],
      [4, 4],
      [0, 4],
      [1, 1],
      [1, 3],
      [3, 3],
      [3, 1],
    ];
    const text = ring.map(([x, y]) => `v ${x + 451234.01} ${y + 5412345.02} 0\n`).join('');
    expect(meshOf(`${text}f 1 2 3 4 1 5 6 7 8 5`).area).toBeCloseTo(16 - 4, 6);
  });

  test('a concave polygon of 2,000 corners has its area', () => {
    const teeth = Array.from({ length: 1998 }, (_, i) => `v ${1997 - i} ${1 + (i % 2)} 0\n`).join('');
    const face = Array.from({ length: 2000 }, (_, i) => i + 1).join(' ');
    expect(meshOf(`v 0 0 0\nv 1997 0 0\n${teeth}f ${face}`).area).toBeCloseTo(1997 * 1.5, 8);
  });

  test('a NaN position drops what uses it, and nothing else', () => {
    const { warnings, onWarning } = listen();
    const root = parseObj(`v nan 0 0\n${SQUARE}vt 0 1\nf 1 2 3\nf 2/1 3/1 4/1\nf 1 4 5\nl 1 2 3`, { onWarning });
    expect(polygonsOf(root)).toEqual([
      [
        [0, 0, 0],
        [1, 0, 0],
        [1, 1, 0],
      ],
    ]);
    expect(root.children[0].mesh).toMatchObject({ edges: Uint32Array.of(1, 2), uvIndices: Int32Array.of(0, 0, 0) });
    expect(warnings.map(({ message }) => message)).toEqual([
      'model: a face was left out, for a position that is NaN or infinite (2 times)',
      'model: a line was left out, for a position that is NaN or infinite',
    ]);
  });

  test('bad normals and texture indices give one warning, and later ones stay aligned', () => {
    const { warnings, onWarning } = listen();
    const attributes = 'vn oops\nvn 0 0 0\nvn 0 0 1\nvt 0.5\n';
    const mesh = meshOf(`${SQUARE}${attributes}f 1 2 3\nf 1/1/1 2/0/2 3/7/3 4/-1/-1`, { onWarning });
    expect([...mesh.normalIndices]).toEqual([-1, -1, -1, -1, -1, 2, 2]);
    expect([...mesh.normals.subarray(6)]).toEqual([0, 0, 1]);
    expect([[...mesh.uvIndices], [...mesh.uvs]]).toEqual([
      [-1, -1, -1, 0, -1, -1, 0],
      [0.5, 0],
    ]);
    expect(warnings).toEqual([
      { code: 'bad-attribute', message: expect.stringMatching(/^model:5: .*\(4 times\): "oops" is not a number/) },
    ]);
  });

  test('unknown statements give one warning, and their continuations are skipped with them', () => {
    const { warnings, onWarning } = listen();
    expect(meshOf(`${SQUARE}vp 1\ncurv 0 \\\nv 1\nvp 2\nf 1 2 3`, { onWarning }).vertexCount).toBe(4);
    expect(warnings[0].message).toBe('model:5: 3 statements that are not read were skipped: "vp", "curv"');
  });

  test('a face of two corners is kept as a line', () => {
    const { warnings, onWarning } = listen();
    const mesh = meshOf(`${SQUARE}vt 0 0\nf 1/1 4/1\nf 1 2 3`, { onWarning });
    expect([mesh.faceCount, [...mesh.edges], mesh.uvs, warnings[0].code]).toEqual([
      1,
      [0, 3],
      undefined,
      'bad-geometry',
    ]);
  });

  test('smoothing groups part faces, and a face with smoothing off stands alone', () => {
    const groups = meshOf(
      SQUARE + ['1', '2', '1', 'off', '0'].map((s) => `s ${s}\nf 1 2 3\n`).join(''),
    ).smoothingGroups;
    expect([groups[0] === groups[2], new Set(groups).size]).toEqual([true, 4]);
    expect(meshOf(`${SQUARE}s off\nf 1 2 3\nf 1 3 4`).smoothingGroups).toBeUndefined();
  });

  test('marks between joined files, no-break spaces and padding at the end are blanks', () => {
    expect(meshOf('v 0 0 0\n\ufeffv\u00a01\u00a00\u00a00\nv 0 1 0\nf 1\u00a02\u00a03\n\x1a\0\0').area).toBe(0.5);
  });
});

describe('parts', () => {
  test('objects hold their groups, a group can be resumed, and an empty one makes no node', () => {
    const text = `${SQUARE}f 1 2 3\no car\ng door\nf 1 2 3\ng none\ng hub #2 # note\nl 1 2\ng door\nf 1 3 4\no __proto__\np 4`;
    const root = parseObj(text, { name: 'models/street.obj' });
    expect(outline(root)).toEqual({ street: ['', { car: ['door', 'hub #2'] }, '__proto__'] });
    expect(root.find('door').mesh.area).toBe(1);
    expect([...root.find('__proto__').mesh.vertices]).toEqual([0, 1, 0]);
  });

  test('each part takes its own normals and texture coordinates', () => {
    const text = `${SQUARE}vn 1 0 0\nvn 0 1 0\nvt 0 0\nvt 1 1\ng a\nf 1/1/1 2/1/1 3/1/1\ng b\nf 4/2/2 3/1/2 2/2/2\ng c\nf 1 2 3`;
    const [, b, c] = parseObj(text).children.map((node) => node.mesh);
    expect([[...b.normals], [...b.normalIndices], [...b.uvIndices]]).toEqual([
      [0, 1, 0],
      [0, 0, 0],
      [1, 0, 1],
    ]);
    expect([c.normals, c.uvs]).toEqual([undefined, undefined]);
  });

  test('a name in a legacy code page is guessed with a warning, or read in the given encoding', () => {
    const file = (name) => Buffer.concat([Buffer.from(`${SQUARE}o `), name, Buffer.from('\nf 1 2 3')]);
    const { warnings, onWarning } = listen();
    expect(parseObj(file(Buffer.from('Stütze', 'latin1')), { onWarning }).children[0].name).toBe('Stütze');
    // The second byte of this character is a backslash.
    expect(parseObj(file(Buffer.of(0x95, 0x5c)), { onWarning, encoding: 'shift_jis' }).children[0].name).toBe('表');
    expect(warnings.map(({ code }) => code)).toEqual(['ambiguous']);
  });
});

test.each([
  [`${SQUARE}f 1 2 99`, 'invalid-file a.obj:5: face uses vertex 99, but the file has 4 vertices'],
  [`l 1 12345678901/1\r\r${SQUARE}`, 'a.obj:1: line uses vertex 12345678901, but the file has 4 vertices'],
  [`${SQUARE}\r\nf 0 1 2`, 'a.obj:6: face uses vertex 0, but OBJ counts vertices from 1'],
  [`${SQUARE}f -5 1 2`, 'a.obj:5: face uses vertex -5, but only 4 come before it'],
  [`${SQUARE}f 1 2.5 3`, 'a.obj:5: face has "2.5" where the number of a vertex should be'],
  ['v 1 two 3', 'a.obj:1: "two" is not a number'],
  ['# a\rv 1 2', 'a.obj:2: a vertex needs 3 numbers, but has 2'],
  ['v1 2 3', 'a.obj:1: "v1" needs a space'],
  ['# nothing', 'a.obj: the file has no vertices'],
  ['\ufeff \n', 'a.obj: the file is empty'],
  ['\n<!doctype HTML>', 'unknown-format a.obj: the file is a web page (HTML)'],
  ['version https://git-lfs.github.com/spec/v1\n', 'a Git LFS pointer'],
  [Uint8Array.of(0x1f, 0x8b, 8, 0), 'compressed with gzip'],
  ['v 1 \x9b2J 3', '"\\u009b2J" is not a number'],
])('refuses %j', async (text, message) => {
  expect(await refusalOf(() => parseObj(text, { name: 'a.obj' }))).toContain(message);
});

test.each([
  [{ limits: { elements: 3 } }, 'too-large model: has more than the limit of 3 vertices; raise limits.elements'],
  [{ limits: { elements: 5 } }, 'limit of 5 corners'],
  [{ limits: { bytes: 10 } }, 'limit of 10 bytes'],
  [{ limits: { nodes: 1 } }, 'limit of 1 nodes'],
  [{ signal: AbortSignal.abort() }, 'aborted'],
  [{ onwarning() {} }, 'did you mean "onWarning"?'],
  [{ limits: { byte: 1 } }, 'did you mean "bytes"?'],
  [{ encoding: 'klingon' }, 'the name of an encoding'],
])('refuses under the options %j', async (options, message) => {
  expect(await refusalOf(() => parseObj(`${SQUARE}f 1 2 3\ng b\nf 1 3 4`, options))).toContain(message);
});
