import { expect, test } from 'vitest';
import { listen } from '../../../../tests/support/model-files';
import { parseObj } from './parse-obj';

const VERTICES = 'v 0 0 0\nv 1 0 0\nv 0 1 0\n';
const FACE = 'f -3 -2 -1\n';
const BLOCK = '# The following MRGB block\n#MRGB 00ff0000FF0180FE\n#MRGB 800000ff\n# End of MRGB block\n';
const COLORS = [255, 0, 0, 255, 1, 128, 254, 255, 0, 0, 255, 255];
const GREY = [204, 204, 204, 255];

function read(text) {
  const { warnings, onWarning } = listen();
  const colors = parseObj(text, { onWarning }).children.map(({ mesh }) => mesh.vertexColors && [...mesh.vertexColors]);
  return [colors, warnings.map(({ message }) => message)];
}

test.each([
  ['after the vertices', VERTICES + BLOCK + FACE],
  ['before them', BLOCK + VERTICES + FACE],
  ['after the faces', (VERTICES + FACE + BLOCK).replaceAll('\n', '\r\n')],
])('a block %s colours them, whatever its masks', (_, text) => expect(read(text)).toEqual([[COLORS], []]));

test('a block belongs to its own object, beside colours on a scale of 255', () => {
  const bytes = VERTICES.replaceAll('\n', ' 9 8 7\n');
  expect(read(`o a\n${VERTICES + FACE}o b\n${VERTICES + BLOCK + FACE}o c\n${bytes + FACE}`)).toEqual([
    [undefined, COLORS, [9, 8, 7, 255, 9, 8, 7, 255, 9, 8, 7, 255]],
    [],
  ]);
});

test('a bad entry keeps its place, a short block starts at the first vertex, and a long one is told of', () => {
  expect(read(`${VERTICES}#MRGB ff00zz00ff010203\n${FACE}`)).toEqual([
    [[...GREY, 1, 2, 3, 255, ...GREY]],
    ['model:4: a ZBrush vertex colour was ignored: "ff00zz00" is not 8 hexadecimal digits'],
  ]);
  expect(read(VERTICES + BLOCK + BLOCK + FACE)).toEqual([[COLORS], [expect.stringMatching(/no vertex.*3 times/)]]);
});
