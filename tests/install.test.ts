import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, it } from 'vitest';
import { launchChromium } from './support/chromium';
import { dracoOf, meshoptSheet, sheet } from './support/compressed-gltf';
import { tryHtmlExample, tryReactExample } from './support/embedding-examples';
import { glb } from './support/model-files';
import { npm, root, run } from './support/programs';

const folder = mkdtempSync(join(tmpdir(), 'viewplane-install-'));
/** Packing and installing both build, so they work on a copy and leave the checkout's dist/ to the other tests. */
const copy = join(folder, 'viewplane');

const TSC = join(root, 'node_modules/typescript/bin/tsc');
const isOurs = (path) => !['node_modules', '.git'].includes(basename(path));

/** It is TypeScript and JavaScript at once. A cube seen from the front fills nine tenths of the height. */
const PROGRAM = `
  const scene = new Scene();
  scene.add(new MeshNode({ mesh: box() }));
  const size = { width: 100, height: 100 };
  const camera = new Camera({ projection: orthographic() }).fit(scene, size);
  const { data } = new RasterRenderer({ ...size, edges: 'none' }).render(scene, camera);
  const covered = data.filter((byte, i) => i % 4 === 3 && byte === 255).length;
  save(scene, 'cube.stl')
    .then(() => load('cube.stl'))
    .then((cube) => console.log([covered, mergeMeshes(new Scene().add(cube)).area].join(' ')));`;
const NAMES = '{ box, Camera, MeshNode, mergeMeshes, orthographic, RasterRenderer, Scene }';
const ESM = `import ${NAMES} from 'viewplane'; import { load, save } from 'viewplane/node'; ${PROGRAM}`;
/** It must do no harm on a server, nor need React's types. */
const ELEMENT = `import 'viewplane/element';`;
const CJS = `const ${NAMES} = require('viewplane'); const { load, save } = require('viewplane/node'); require('viewplane/element'); ${PROGRAM}`;

beforeAll(async () => {
  cpSync(root, copy, { recursive: true, filter: isOurs });
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  await run(copy, 'git', 'init');
  await run(copy, 'git', 'add', '.');
  await run(copy, 'git', ...author, 'commit', '--quiet', '--no-verify', '--message', 'Copy the checkout');
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
});

afterAll(() => rmSync(folder, { recursive: true }));

async function packed() {
  await npm(copy, 'pack', '--pack-destination', folder);
  const { version } = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'));
  return join(folder, `viewplane-${version}.tgz`);
}

it.concurrent('installs from the git URL', { timeout: 600_000 }, async ({ expect }) => {
  await installAndUse(join(folder, 'from-git'), [`git+${pathToFileURL(copy)}`], expect);
});

it.concurrent('installs from the packed package, and runs the examples from there', { timeout: 600_000 }, async ({
  expect,
}) => {
  const user = join(folder, 'from-tarball');
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(root, 'examples/react/package.json'), 'utf8'));
  const react = Object.entries({ ...dependencies, ...devDependencies }).filter(([name]) => name.includes('react'));
  await installAndUse(user, [await packed(), ...react.map(([name, range]) => `${name}@${range}`)], expect);
  for (const name of ['html', 'react', 'models'])
    cpSync(join(root, 'examples', name), join(user, 'examples', name), { recursive: true, filter: isOurs });
  expect(await run(user, 'node', TSC, '--project', 'examples/react').catch((error) => error.stdout)).toBe('');
  const browser = await launchChromium();
  try {
    await tryHtmlExample(browser, user, expect);
    await tryReactExample(browser, user, expect);
  } finally {
    await browser.close();
  }
});

async function installAndUse(user, packages, expect) {
  mkdirSync(user);
  // Without a manifest, npm would install into any project that it found above the folder.
  const files = { 'package.json': '{}', 'a.mjs': ELEMENT + ESM, 'a.cjs': CJS, 'a.mts': ELEMENT + ESM, 'a.cts': ESM };
  for (const [file, text] of Object.entries(files)) writeFileSync(join(user, file), text);
  await npm(user, 'install', ...packages);

  for (const file of ['a.mjs', 'a.cjs']) expect(await run(user, 'node', file), file).toBe(`${90 * 90} 6\n`);
  const command = join(user, 'node_modules/.bin/viewplane');
  expect(JSON.parse(await run(user, command, 'info', 'cube.stl', '--json'))).toMatchObject({ area: 6, closed: true });
  expect(await run(user, command, 'render', 'cube.stl', '--format=svg')).toMatch(/^<svg.*<path.*<\/svg>\n$/s);

  // Each decoder is a chunk that is imported late, in another way by each kind of module.
  for (const { json, binary } of [await dracoOf(sheet(3)), await meshoptSheet(sheet(3))]) {
    writeFileSync(join(user, 'a.glb'), glb(json, binary));
    const count = `.load('a.glb').then(({ children }) => console.log(children[0].mesh.faceCount))`;
    const both = `require('viewplane/node')${count}; import('viewplane/node').then((entry) => entry${count})`;
    expect(await run(user, 'node', '--eval', both)).toBe('8\n8\n');
  }

  const strict = ['--noEmit', '--strict', '--module', 'node16', '--target', 'es2022', '--skipDefaultLibCheck'];
  expect(await run(user, 'node', TSC, ...strict, 'a.mts', 'a.cts').catch((error) => error.stdout)).toBe('');
}
