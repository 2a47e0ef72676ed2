import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { extentOf, put, useFolder, useProcess, viewplane } from '../../../../tests/support/command';

useFolder();
// Vitest has a module loader of its own, so finding a module needs Node's.
const { spawn } = useProcess();

const named = (name) => `{ renderers: { ${name}: () => ({ render: () => '' }) } }`;
const esm = (name) => `export default ${named(name)};`;
const cjs = (name) => `module.exports = ${named(name)};`;

it('finds ES modules and CommonJS, by path and by name, from the working folder', () => {
  put({
    'work/a #1.mjs': esm('a'),
    'b.cjs': cjs('b'),
    'work/c.js': `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = ${named('c')};`,
    'node_modules/@x/d/package.json': '{ "type": "module", "exports": { "import": "./d.js" } }',
    'node_modules/@x/d/d.js': esm('d'),
    'node_modules/e/package.json': '{ "exports": { "./sub": { "require": "./e.js" } } }',
    'node_modules/e/e.js': cjs('e'),
    'work/f/package.json': '{ "name": "f", "exports": "./lib/f.mjs" }',
    'work/f/lib/f.mjs': esm('f'),
    'work/g/package.json': '{ "main": "main.js" }',
    'work/g/main.js': cjs('g'),
  });
  const flags = ['a #1.mjs', '../b.cjs', './c', '@x/d', 'e/sub', './f', 'g'].map((module) => `--plugin=${module}`);
  const { stdout, stderr } = spawn(['list', '--json', ...flags], { cwd: 'work' });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout).renderers.map(({ name }) => name)).toEqual([
    'svg',
    'png',
    'text',
    'pdf',
    'dxf',
    ...'abcdefg',
  ]);
});

describe('a plugin', () => {
  const PLUGIN = `export default {
    projections: {
      squash: ({ byHalf = false, height = 10 }) => ({
        name: 'squash',
        matrix: () => [2 / height, 0, 0, 0, 0, (byHalf ? 1 : 2) / height, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
      }),
    },
    renderers: {
      echo: (options) => ({ render: (scene, camera) => JSON.stringify([options, scene.name, camera.position]) }),
      pens: (options) => {
        const { penCount = 1 } = options;
        if (penCount < 1) throw new RangeError('penCount must be at least 1');
        return { render: () => JSON.stringify([penCount, options.origin, options.width]) };
      },
      raw: () => ({ render: async () => Uint8Array.of(0, 255) }),
    },
    loaders: {
      rod: { endings: ['rod'], up: 'z', parse: (_, { text }) => ({ vertices: [0, 0, 0, 0, 0, +text()], edges: [0, 1] }) },
    },
  };`;
  const render = (flags) => {
    put({ 'plugin.mjs': PLUGIN, 'long.rod': '3' });
    return viewplane(`render ${flags} --plugin plugin.mjs`);
  };
  const FRONT = '--format svg --size 200x200 --view front';

  it('adds a projection, which is fitted unless its height is given', async () => {
    expect(extentOf((await render(`box.obj ${FRONT} --projection squash`)).stdout)).toEqual([10, 55, 190, 145]);
    const given = await render(`box.obj ${FRONT} --projection squash:by-half=true,height=10`);
    expect(extentOf(given.stdout)).toEqual([60, 90, 140, 110]);
  });

  it('has a misspelt option caught, though it checks none', async () => {
    const stderr = 'viewplane: squash: unknown option "heigth"; did you mean "height"?\n';
    expect(await render('box.obj --projection squash:heigth=1')).toMatchObject({ status: 2, stderr });
  });

  it('adds a format and an ending, and is given the size and the style', async () => {
    const { stdout } = await render('box.obj --format echo --hidden show --eye 1,2,3');
    expect(JSON.parse(stdout)).toEqual([{ width: 800, height: 600, hidden: 'show' }, 'box', [1, 2, 3]]);
    await render('box.obj -o out.raw');
    expect([...readFileSync('out.raw')]).toEqual([0, 255]);
  });

  it('gives a back-end its options, whether it reads them when it is made or as it draws', async () => {
    const { stdout } = await render('box.obj --format pens:pen-count=4,origin=1,2 --size 30x20');
    expect(JSON.parse(stdout)).toEqual([4, [1, 2], 30]);
    const { renderers } = JSON.parse((await viewplane('list --json --plugin plugin.mjs')).stdout);
    expect(renderers).toContainEqual({ name: 'pens', options: ['penCount'], endings: ['pens'] });
  });

  it.each([
    ['pens:orign=1', 'pens: unknown option "orign"; did you mean "origin"?'],
    ['pens:penCount=0', 'pens: penCount must be at least 1'],
    ['pens:penCount=2,pen-count=3', 'pens: penCount is given twice'],
    ['pens:line-width=2', 'pens: lineWidth has a flag of its own; use --line-width'],
    ['pens:4', 'write key=value'],
    ['svg:title=a', '--format svg takes flags'],
  ])('refuses --format %s', async (format, cause) => {
    const refusal = { status: 2, stdout: '', stderr: expect.stringContaining(cause) };
    expect(await render(`box.obj --format ${format}`)).toMatchObject(refusal);
  });

  it('adds a loader, with its up', async () => {
    const { stdout } = await render(`long.rod ${FRONT} --projection orthographic:height=10`);
    expect(extentOf(stdout)).toEqual([100, 70, 100, 130]);
  });
});

it.each([
  ['export const projections = {};', '', 'the default export must be { projections, renderers, loaders, edges }'],
  ['export default {};', '', 'it adds nothing'],
  ['export default { projection: {} };', '', 'did you mean "projections"?'],
  ['export default { projections: [] };', '', 'projections must be an object of entries by name'],
  ['export default { projections: { p: {} } };', '', 'projections["p"] must be a function'],
  ['export default { loaders: { l: { parse() {} } } };', '', 'loaders["l"] must be a loader'],
  ['export default { edges: { e: () => ({}) } };', '', 'edges["e"] must be an edge finder'],
  ['export default {', '', '--plugin bad.mjs: it failed to load: '],
  ['throw new Error("no\\x1b[0m\\nmore");', '', 'it failed to load: no\\u001b[0m'],
  ['export default { projections: { p() {} } };', '--projection p', 'the result of the projection p must be'],
  [
    'export default { projections: { p: () => ({ name: "p", matrix: ({ distance: d }) => [1,0,0,0, 0,1,0,0, 0,0,0,1, 0,0,0,3*d] }) } };',
    '--projection p --format svg',
    'reverse perspective',
  ],
  ['export default { renderers: { r() {} } };', '--format r', 'the renderer "r" must be { render(scene, camera) }'],
  ['export default { renderers: { r: () => ({ render: () => 1 }) } };', '--format r', 'a string or a Uint8Array'],
  ['export default { renderers: { r: () => ({ render: () => oops }) } };', '--format r', '"r" failed: oops'],
  [esm('a'), '--plugin absent', '--plugin absent: there is no such module'],
])('refuses %s %s', async (source, flags, cause) => {
  put({ 'bad.mjs': source });
  const { status, stderr } = await viewplane(`render box.obj --plugin bad.mjs ${flags}`);
  expect(stderr).toContain(cause);
  expect(stderr).toMatch(/^viewplane: .*\n$/);
  expect(status).toBe(1);
});
