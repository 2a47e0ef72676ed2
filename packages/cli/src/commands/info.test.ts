import { expect, it } from 'vitest';
import { BOX_OBJ, put, sceneOf, useFolder, viewplane } from '../../../../tests/support/command';

useFolder();

const info = async (model) => JSON.parse((await viewplane(`info ${model} --json`)).stdout);

/** A twentieth off one of the box's vertices, by its number in the file. */
const cornerOf = (number) =>
  BOX_OBJ.match(/^v .*/gm)
    [number - 1].slice(2)
    .replace(/^\S+/, (x) => `${+x + 0.05}`);

it('counts and measures a box', async () => {
  const bounds = { min: [0, 0, 0], max: [4, 2, 6] };
  expect(await info('box.obj')).toEqual({
    vertices: 8,
    edges: 12,
    faces: 6,
    area: 88,
    closed: true,
    bounds,
    mended: { joinedVertices: 0, tJunctions: 0, repeatedFaces: 0, flippedFaces: 0, slivers: 0 },
    warnings: [],
  });
});

it('measures in the world', async () => {
  put({ 'scene.json': sceneOf({ position: [10, 0, 0], children: [{ mesh: 'box', scale: [-2, 2, 2] }] }) });
  const bounds = { min: [2, 0, 0], max: [10, 4, 12] };
  expect(await info('scene.json')).toMatchObject({ area: 4 * 88, closed: true, bounds });
});

it('finds a solid closed where each face is an object of its own', async () => {
  put({ 'parts.obj': BOX_OBJ.replace(/^f (.*)/gm, 'o $1\nf $1') });
  expect(await info('parts.obj')).toMatchObject({ edges: 12, faces: 6, closed: true });
});

it('tells in words what keeps a model open', async () => {
  put({ 'open.obj': BOX_OBJ.replace(/f .*\n$/, '') });
  expect((await viewplane('info open.obj')).stdout.split('\n')).toEqual([
    'vertices    8',
    'edges       12',
    'faces       5',
    'area        76',
    'size        4 × 2 × 6',
    'bounds      0,0,0 to 4,2,6',
    'closed      no',
    'open edges  4',
    '',
  ]);
});

it('lists what was mended, and leaves the counts as the file has them', async () => {
  const points = [
    '0 0 0',
    '2 0 0',
    '2 1 0',
    '0 1 0',
    '1 1 0',
    '1 2 0',
    '0 2 0',
    '2 2 0',
    '2.000001 1 0',
    '0 -1 0',
    '2 -1 0',
  ];
  const faces = ['1 2 3 4', '4 5 6 7', '5 9 8 6', '5 9 8 6', '1 2 11 10'];
  put({ 'untidy.obj': [...points.map((p) => `v ${p}`), ...faces.map((f) => `f ${f}`)].join('\n') });
  const mended = { joinedVertices: 1, tJunctions: 1, repeatedFaces: 1, flippedFaces: 1, slivers: 0 };
  expect(await info('untidy.obj')).toMatchObject({ vertices: 11, faces: 5, mended });
  expect((await viewplane('info untidy.obj')).stdout).toMatch(
    /^mended +1 vertex across a crack, 1 T-junction, 1 repeated face, 1 flipped face$/m,
  );
});

it('finds a model closed once --weld has joined its vertices', async () => {
  put({ 'gap.obj': BOX_OBJ.replace(/f (\d+)(.*)\n$/, (_, first, rest) => `v ${cornerOf(first)}\nf 9${rest}\n`) });
  expect([(await info('gap.obj')).closed, (await info('gap.obj --weld 0.1')).closed]).toEqual([false, true]);
  expect((await viewplane('info gap.obj --weld -1')).stderr).toContain('--weld');
});

it('gives warnings both as data and on standard error', async () => {
  put({ 'lost.obj': `mtllib lost.mtl\nusemtl lost\n${BOX_OBJ}` });
  const { stdout, stderr } = await viewplane('info lost.obj --json');
  const { warnings } = JSON.parse(stdout);
  expect(warnings).toEqual([{ code: 'missing-file', message: expect.stringContaining('lost.mtl') }]);
  expect(stderr).toBe(`warning: ${warnings[0].message}\n`);
});
