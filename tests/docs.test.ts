import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { box, MeshNode, writeObj, writeStl } from 'viewplane';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from './support/chromium';
import { root, run } from './support/programs';

const PAGES = [
  'README.md',
  'examples/README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
];
const textOf = (page) => readFileSync(join(root, page), 'utf8');

/** A fence marked `ts` or `js` is a whole program: for Node, or for a page where `browser` follows. */
const SAMPLES = PAGES.flatMap((page) =>
  [...textOf(page).matchAll(/^```([jt]s)( browser)?\n(.*?)^```/gms)].map(
    ({ 1: ending, 2: browser, 3: code, index }) => {
      const line = textOf(page).slice(0, index).split('\n').length;
      return { place: `${page}:${line}`, name: `${page.replace(/\W/g, '-')}-${line}`, ending, browser, code };
    },
  ),
);

// Inside the project, so that samples find its dependencies.
const sources = join(root, 'node_modules/.cache/doc-samples');
const folder = mkdtempSync(join(tmpdir(), 'viewplane-docs-'));
const sourceOf = ({ name, ending }) => join(sources, `${name}.${ending}`);

beforeAll(() => {
  mkdirSync(sources, { recursive: true });
  for (const sample of SAMPLES) writeFileSync(sourceOf(sample), `${sample.code}\nexport {};\n`);
  // The samples read models by these names.
  const part = new MeshNode({ mesh: box({ size: [40, 10, 20] }) });
  writeFileSync(join(folder, 'bracket.obj'), writeObj(part).obj);
  writeFileSync(join(folder, 'bracket.stl'), writeStl(part));
});

afterAll(() => {
  for (const path of [sources, folder]) rmSync(path, { recursive: true, force: true });
});

test('every TypeScript sample compiles under strict checks', () => {
  const typed = SAMPLES.filter(({ ending }) => ending === 'ts');
  const { options } = ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.json'), {}, ts.sys);
  const program = ts.createProgram(typed.map(sourceOf), options);
  const faults = typed.flatMap((sample) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(sourceOf(sample)))
      .map(({ messageText }) => `${sample.place}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  );
  expect(typed.length).toBeGreaterThan(20);
  expect(faults).toEqual([]);
});

/** Against the built package, as a user's program would be. */
async function bundle(sample, platform) {
  const toBuilt = {
    name: 'to-built',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^(viewplane|@viewplane\/\w+)(\/\w+)?$/ }, ({ path }) => ({
        path: join(root, `dist/${/\/(node|gltf|testing|webgl|element)$/.exec(path)?.[1] ?? 'index'}.js`),
        external: platform === 'node',
      })),
  };
  // In Node, fontkit reads its tables from files beside it, so it cannot be bundled.
  const toFontkit = {
    name: 'to-fontkit',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^fontkit$/ }, ({ path }) => ({
        path: createRequire(import.meta.url).resolve(path),
        external: true,
      })),
  };
  const options = {
    entryPoints: [sourceOf(sample)],
    bundle: true,
    format: 'esm',
    platform,
    plugins: platform === 'node' ? [toBuilt, toFontkit] : [toBuilt],
    write: false,
  };
  return (await build(options)).outputFiles[0].text;
}

describe('in Node', () => {
  const samples = SAMPLES.filter(({ browser }) => !browser);
  const fileOf = ({ name }) => `${name}.mjs`;
  let endings: Record<string, string>;

  beforeAll(async () => {
    for (const sample of samples) writeFileSync(join(folder, fileOf(sample)), await bundle(sample, 'node'));
    const runner = join(root, 'tests/support/run-in-turn.mjs');
    await run(folder, process.execPath, runner, 'endings.json', ...samples.map(fileOf));
    endings = JSON.parse(readFileSync(join(folder, 'endings.json'), 'utf8'));
  });

  test.each(samples)('$place runs', (sample) => expect(endings[fileOf(sample)]).toBe('finished'));
});

test('every browser sample draws on a page, without an error', async () => {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    for (const sample of SAMPLES.filter(({ browser }) => browser)) {
      const errors = [];
      await page.reload();
      page.removeAllListeners('pageerror');
      page.on('pageerror', ({ message }) => errors.push(`${sample.place}: ${message}`));
      await page.setContent('<body style="height: 400px"><div id="viewer" style="width: 400px; height: 300px"></div>');
      await page.addScriptTag({ type: 'module', content: await bundle(sample, 'browser') });
      await page
        .waitForSelector('canvas, svg', { timeout: 60_000 })
        .catch(() => errors.push(`${sample.place}: no picture`));
      expect(errors).toEqual([]);
    }
  } finally {
    await browser.close();
  }
});

test.each(PAGES)('%s links only to files and headings that are there', (page) => {
  const anchorsOf = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const prose = textOf(page).replace(/```.*?```|`.*?`/gs, '');
  const broken = [...prose.matchAll(/(?:\]\(|src=")(?!https?:)([^)"#]*)(?:#([^)"]*))?[)"]/g)].filter(
    ([, file, anchor]) => {
      const path = file ? join(root, dirname(page), file) : join(root, page);
      return !statSync(path, { throwIfNoEntry: false }) || (anchor && !anchorsOf(path).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('every picture is shown on some page', () => {
  const pages = PAGES.map(textOf).join('\n');
  expect(readdirSync(join(root, 'docs/pictures')).filter((name) => !pages.includes(`pictures/${name}`))).toEqual([]);
});
