import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { Browser, Page } from 'playwright-core';
import * as here from 'viewplane';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { bundleGlobals } from './support/browser-page';
import { launchChromium } from './support/chromium';

const MANUAL = readFileSync(new URL('../docs/workers.md', import.meta.url), 'utf8');

let browser: Browser;
let page: Page;
let server: Server;
let errors: string[];

beforeAll(async () => {
  const plugin = "export { default as plugin } from 'viewplane-plugin-example';";
  const files = {
    '/models/': '<!doctype html><body style="margin: 0"><script src="/page.js"></script>',
    '/models/part.stl': Buffer.from(here.writeStl(new here.MeshNode({ mesh: here.box({ size: [2, 1, 1] }) }))),
    '/page.js': await bundleGlobals(`export * from 'viewplane'; ${plugin}`),
    '/manual.js': await bundleGlobals(/```js worker\n(.*?)```/s.exec(MANUAL)[1]),
    '/plugin.js':
      "importScripts('/page.js'); serveRenderer(new CanvasRenderer(), { projections: plugin.projections });",
    '/crash.js': `importScripts('/page.js');
      const render = (_, { zoom }) => zoom === 1 ? 'worker' : new Promise(() => setTimeout(() => { throw new Error('boom'); }));
      serveRenderer({ render }, { projections });`,
  };
  server = createServer(({ url }, response) => {
    response.writeHead(url in files ? 200 : 404, {
      'content-type': url.endsWith('.js') ? 'text/javascript; charset=utf-8' : 'text/html',
    });
    response.end(files[url]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

beforeEach(async () => {
  page = await browser.newPage({ deviceScaleFactor: 2, viewport: { width: 200, height: 150 } });
  errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.goto(`http://127.0.0.1:${server.address().port}/models/`);
  await page.evaluate(() => {
    window.warnings = [];
    window.options = (url) => ({
      worker: () => new Worker(url),
      onWarning: ({ message }) => window.warnings.push(message),
    });
    window.pixelsOf = (image) => {
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return `${image.width} × ${image.height}: ${context.getImageData(0, 0, image.width, image.height).data}`;
    };
  });
});

afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

test("the manual's worker loads a URL from the page's folder, and a Viewer shows what a direct render gives", async () => {
  const [shown, direct, warnings] = await page.evaluate(async () => {
    const container = document.body.appendChild(document.createElement('div'));
    container.style.cssText = 'width: 60px; height: 40px';
    const scene = await loadInWorker('part.stl', options('/manual.js'));
    const camera = new Camera({ projection: perspective(), position: [3, 2, 4] });
    const style = { background: 'white', hidden: 'dashed' };
    const renderer = new WorkerRenderer({ renderer: new CanvasRenderer(style), ...options('/manual.js') });
    const viewer = new Viewer({ container, scene, camera, renderer }).fit();
    await new Promise((resolve) => viewer.on('render', ({ draft }) => draft || resolve()));
    const own = new CanvasRenderer({ ...style, width: 60, height: 40 }).render(scene, camera);
    return [pixelsOf(container.querySelector('canvas')), pixelsOf(own), window.warnings];
  });
  expect([shown.split(':')[0], warnings]).toEqual(['120 × 80', []]);
  expect(new Set(shown.split(',')).size).toBeGreaterThan(20);
  expect(shown).toBe(direct);
});

test("a plugin's curved projection draws in a worker, in full and as a draft", async () => {
  const { pictures, own, kind, warnings } = await page.evaluate(async () => {
    const [scene, camera] = [
      new MeshNode({ mesh: box({ size: [6, 6, 6] }) }),
      new Camera({ projection: plugin.projections.hammer() }),
    ];
    const make = () => new CanvasRenderer({ width: 40, height: 20, background: 'white' });
    const renderer = new WorkerRenderer({ renderer: make(), ...options('/plugin.js') });
    const both = async (one) =>
      [await one.render(scene, camera)].map(pixelsOf).concat(pixelsOf((await one.draft(scene, camera, 0.5)).picture));
    const kind = (await renderer.render(scene, camera)).getContext('bitmaprenderer')?.constructor.name;
    return { pictures: await both(renderer), own: await both(make()), kind, warnings: window.warnings };
  });
  expect([kind, warnings, pictures.map((one) => one.split(':')[0])]).toEqual([
    'ImageBitmapRenderingContext',
    [],
    ['80 × 40', '40 × 20'],
  ]);
  expect(pictures).toEqual(own);
});

test('a script that is missing, or a worker that throws in the middle of a picture, leaves the work to the page', async () => {
  const { pictures, faces, warnings } = await page.evaluate(async () => {
    const scene = await loadInWorker('part.stl', options('/missing.js'));
    const renderer = new WorkerRenderer({ renderer: { render: () => 'page' }, ...options('/crash.js') });
    const pictures = [];
    for (const zoom of [1, 2, 1])
      pictures.push(await renderer.render(scene, new Camera({ projection: perspective(), zoom })));
    return { pictures, faces: scene.find((node) => node.kind === 'mesh').mesh.faceCount, warnings: window.warnings };
  });
  expect([pictures, faces]).toEqual([['worker', 'page', 'page'], 12]);
  expect(warnings).toEqual([
    expect.stringMatching(/^loadInWorker: .*check its URL/),
    expect.stringMatching(/^WorkerRenderer: .*boom/),
  ]);
});
