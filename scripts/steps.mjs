// The steps of set-up. They run before anything is installed, so they use Node alone.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** In the order of their dependencies. */
export const PACKAGES = ['core', 'projections', 'renderers', 'io', 'cli'].map((name) => `packages/${name}`);

const PNPM = 'pnpm@10.34.9';
const CONFIGS = [
  'package.json',
  'pnpm-lock.yaml',
  'tsconfig.base.json',
  'tsconfig.json',
  'scripts/bundle-options.mjs',
  'scripts/inline-wasm.mjs',
  'scripts/steps.mjs',
];

export function install() {
  const manifests = ['.', 'bench', 'examples', 'reference', ...PACKAGES].map((at) => `${at}/package.json`);
  const inputs = ['pnpm-lock.yaml', 'pnpm-workspace.yaml', ...manifests];
  // No dependency needs an install script, and the root's `prepare` would build before it is known to be needed.
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--prod=false', '--config.confirm-modules-purge=false'];
  return step('Installing dependencies', 'node_modules/.installed', inputs, () => pnpm(['install', ...flags]));
}

/** The root package, with the command. Types and the browser's files take most of the time, so they can be left for later. */
export async function buildRoot({ types }) {
  const inputs = [
    ...CONFIGS,
    'tsup.config.mjs',
    'scripts/build-browser.mjs',
    ...sourcesOf('.'),
    ...PACKAGES.flatMap(sourcesOf),
  ];
  // A build empties its folder, stamps included, so one with types also stands for one without.
  if (isCurrent('dist/.built-with-types', digest(inputs))) return;
  await step('Building viewplane', types ? 'dist/.built-with-types' : 'dist/.built', inputs, () =>
    Promise.all([tsup('.', types), types && run(process.execPath, ['scripts/build-browser.mjs'])]),
  );
}

/** Each package starts as soon as the types of those that it uses are there. */
export function buildPackages() {
  const builds = new Map();
  for (const at of PACKAGES) {
    const { dependencies } = manifestOf(at);
    const used = PACKAGES.filter((other) => manifestOf(other).name in dependencies);
    const configs = ['package.json', 'tsconfig.json', 'tsup.config.mjs'].map((name) => `${at}/${name}`);
    const inputs = [...CONFIGS, ...configs, ...[at, ...used].flatMap(sourcesOf)];
    const build = () => step(`Building ${at}`, `${at}/dist/.built`, inputs, () => tsup(at, true));
    builds.set(at, Promise.all(used.map((other) => builds.get(other))).then(build));
  }
  return Promise.all(builds.values());
}

export function manifestOf(at) {
  return JSON.parse(readFileSync(join(root, at, 'package.json'), 'utf8'));
}

export function pnpm(args, options) {
  // Our .npmrc silences npm and pnpm, which would hide the reason for a failure.
  const command = ['--yes', '--loglevel=warn', PNPM, ...args, '--loglevel=warn'];
  return run('npx', command, { shell: process.platform === 'win32', ...options });
}

/** Returns what it printed. It shows that only if it fails, and never on standard output, which is the command's. */
export async function run(command, args, options) {
  const child = spawn(command, args, { cwd: root, stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const chunks = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => chunks.push(chunk));
  child.on('error', (error) => chunks.push(Buffer.from(error.message)));
  const status = await new Promise((done) => child.on('close', done));
  const printed = Buffer.concat(chunks).toString();
  if (status === 0) return printed;
  console.error(`${printed}\nFailed in ${options?.cwd ?? root}: ${command} ${args.join(' ')}`);
  process.exit(1);
}

function sourcesOf(at) {
  return readdirSync(join(root, at, 'src'), { recursive: true })
    .filter((name) => /\.(ts|json)$/.test(name) && !name.endsWith('.test.ts'))
    .map((name) => `${at}/src/${name.replaceAll('\\', '/')}`)
    .sort();
}

function digest(inputs) {
  const hash = createHash('sha256');
  for (const path of inputs) hash.update(`${path}\0`).update(readFileSync(join(root, path)));
  return hash.digest('hex');
}

function isCurrent(stamp, state) {
  return existsSync(join(root, stamp)) && readFileSync(join(root, stamp), 'utf8') === state;
}

/** The stamp is written last, and holds the inputs as they were first, so a step that is cut short runs again. */
async function step(title, stamp, inputs, work) {
  const state = digest(inputs);
  if (isCurrent(stamp, state)) return;
  console.error(`${title}…`);
  rmSync(join(root, stamp), { force: true });
  await work();
  writeFileSync(join(root, stamp), state);
}

async function tsup(at, types) {
  const dist = join(root, at, 'dist');
  rmSync(dist, { recursive: true, force: true });
  const cli = join(root, 'node_modules/tsup/dist/cli-default.js');
  await run(process.execPath, types ? [cli] : [cli, '--no-dts'], { cwd: join(root, at) });
  // The types of the CommonJS differ only in their files' endings, so copying saves making them twice.
  for (const name of readdirSync(dist).filter((file) => file.endsWith('.d.ts'))) {
    const text = readFileSync(join(dist, name), 'utf8').replace(/(['"]\.\/[^'"]+)\.js(?=['"])/g, '$1.cjs');
    writeFileSync(join(dist, name.replace(/ts$/, 'cts')), text);
  }
}
