// The example plugin, the four libraries and the command, packed and then installed as a user would.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Resvg } from '@resvg/resvg-js';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { inkedArea, readPng } from './support/compare-pictures';
import { expectNear } from './support/longhand';
import { npm, root, run } from './support/programs';

const folder = mkdtempSync(join(tmpdir(), 'viewplane-plugin-'));
const [copy, packs, user] = ['checkout', 'packs', 'user'].map((name) => join(folder, name));
const PLUGIN = 'viewplane-plugin-example';

/** It builds only what the copy does not have up to date. */
const BUILD_AND_PACK = `
  import { buildPackages, pnpm } from './scripts/steps.mjs';
  await buildPackages();
  await pnpm(['--filter', './packages/*', 'pack', '--pack-destination', ${JSON.stringify(packs)}]);`;

/** The scene is made with the CommonJS copy of core, and drawn by renderers that use the other copy. */
const PROGRAM = `
  import { readFileSync, writeFileSync } from 'node:fs';
  import { createRequire } from 'node:module';
  import { checkProjection } from '@viewplane/core/testing';
  import * as otherCore from '@viewplane/core';
  import { createRenderer, PngRenderer, SvgRenderer, TerminalRenderer } from '@viewplane/renderers';
  import { checkRenderer } from '@viewplane/renderers/testing';
  import plugin from '${PLUGIN}';

  const require = createRequire(import.meta.url);
  if (require('@viewplane/core').Scene === otherCore.Scene) throw new Error('there is only one copy of core');
  for (const name of ['hammer', 'mirror']) {
    const scene = require('@viewplane/io').parseScene(readFileSync(name + '.json'), { projections: plugin.projections });
    const camera = scene.find((node) => node.kind === 'camera');
    const size = { width: 200, height: 100, edges: 'none' };
    checkProjection(camera.projection);
    writeFileSync('code-' + name + '.svg', new SvgRenderer(size).render(scene, camera));
    writeFileSync('code-' + name + '.png', new PngRenderer(size).render(scene, camera));
    const cells = { columns: 80, rows: 20, mode: 'ascii', colors: 'none', edges: 'none' };
    writeFileSync('code-' + name + '.txt', new TerminalRenderer(cells).render(scene, camera));
    writeFileSync('code-' + name + '.hpgl', createRenderer(plugin.renderers.hpgl, { width: 200, height: 100 }).render(scene, camera));
  }
  await checkRenderer(plugin.renderers.hpgl);`;

const CUBE = {
  vertices: [0, 1, 2, 3, 4, 5, 6, 7].map((i) => [1, 2, 4].map((bit) => (i & bit ? 1 : -1))),
  faces: ['0231', '4576', '0154', '2673', '0462', '1375'].map((face) => [...face].map(Number)),
};

function sceneOf(node, projection) {
  const camera = { position: [0, 0, 0], camera: { target: [0, 0, -1], projection } };
  return JSON.stringify({ viewplane: 1, meshes: { cube: CUBE }, nodes: [{ mesh: 'cube', ...node }, camera] });
}

const FILES = {
  // Without a manifest, npm would install into any project that it found above the folder.
  'package.json': '{}',
  'program.mjs': PROGRAM,
  // From inside, a cube covers all of the ellipse.
  'hammer.json': sceneOf({}, { type: 'hammer' }),
  // Its front is a square from 0 to 1 both ways on the picture plane, before that is mirrored.
  'mirror.json': sceneOf({ position: [1, 1, -3] }, { type: 'mirror', fov: 90 }),
  'cloud.xyz': '0 0 0\n1 2 3\n',
};

const command = (line) => run(user, join(user, 'node_modules/.bin/viewplane'), ...line.split(' '), '--plugin', PLUGIN);
const read = (file) => readFileSync(join(user, file));

beforeAll(async () => {
  const modules = join(root, 'node_modules');
  // The packages' own node_modules hold relative links, which lead to the copy's packages and to the shared store.
  cpSync(root, copy, {
    recursive: true,
    verbatimSymlinks: true,
    filter: (path) => path !== modules && basename(path) !== '.git',
  });
  symlinkSync(modules, join(copy, 'node_modules'), 'junction');
  for (const path of [packs, user]) mkdirSync(path);
  await Promise.all([
    run(copy, 'node', '--input-type=module', '--eval', BUILD_AND_PACK),
    npm(join(copy, 'examples/plugin'), 'pack', '--pack-destination', packs),
  ]);
  for (const [file, text] of Object.entries(FILES)) writeFileSync(join(user, file), text);
  await npm(user, 'install', ...readdirSync(packs).map((name) => join(packs, name)));
  await run(user, 'node', 'program.mjs');
  for (const name of ['hammer', 'mirror']) {
    const flags = {
      svg: '--size 200x100 --edges none',
      png: '--size 200x100 --edges none',
      txt: '--size 80x20 --mode ascii --colors none --edges none',
      hpgl: '--size 200x100',
    };
    const draw = ([ending, own]) => command(`render ${name}.json -o command-${name}.${ending} ${own}`);
    await Promise.all(Object.entries(flags).map(draw));
  }
});

afterAll(() => rmSync(folder, { recursive: true }));

test('the plugin imports nothing of ours at run time', () => {
  const dist = join(user, 'node_modules', PLUGIN, 'dist');
  const sources = readdirSync(dist).filter((name) => name.endsWith('.js'));
  const imported = sources.flatMap((name) => [...readFileSync(join(dist, name), 'utf8').matchAll(/ from '(.*)'/g)]);
  expect(imported.map(([, name]) => name).sort()).toEqual([
    './hammer.js',
    './hpgl.js',
    './levels.js',
    './mirror.js',
    './xyz.js',
  ]);
});

describe.each(['code', 'command'])('from %s', (source) => {
  describe.each([
    ['hammer', Math.PI / 4],
    ['mirror', 1 / 8],
  ])('%s', (name, share) => {
    test('covers its share of an SVG and a PNG', () => {
      const svg = new Resvg(read(`${source}-${name}.svg`), { font: { loadSystemFonts: false } }).render().asPng();
      for (const png of [svg, read(`${source}-${name}.png`)])
        expectNear(inkedArea(readPng(png)) / 20_000, share, 0.003);
    });

    test('covers its share of a terminal', () => {
      expectNear(`${read(`${source}-${name}.txt`)}`.replace(/\s/g, '').length / 1600, share, 0.04);
    });
  });

  test('the plotter draws the square on the left, in the upper half of its sheet', () => {
    const moves = [...`${read(`${source}-mirror.hpgl`)}`.matchAll(/P[UD]([\d,]+);/g)];
    const points = moves.flatMap(([, numbers]) => numbers.match(/\d+,\d+/g));
    expect([...new Set(points)].sort()).toEqual(['1000,1000', '1000,500', '500,1000', '500,500']);
  });
});

test('the command lists what the plugin adds, takes its options, and loads its files', async () => {
  const { projections, renderers } = JSON.parse(await command('list --json'));
  expect(projections.slice(-2)).toEqual([
    { name: 'hammer', options: [] },
    { name: 'mirror', options: ['fov'] },
  ]);
  expect(renderers.at(-1)).toEqual({ name: 'hpgl', endings: ['hpgl'], options: ['speed'] });
  expect(await command('render mirror.json --projection mirror:fov=90 --format hpgl --size 200x100')).toBe(
    `${read('code-mirror.hpgl')}`,
  );
  await expect(command('render mirror.json --projection mirror:fob=9')).rejects.toThrow('did you mean "fov"?');
  expect(JSON.parse(await command('info cloud.xyz --json')).bounds).toEqual({ min: [0, 0, 0], max: [1, 2, 3] });
});
