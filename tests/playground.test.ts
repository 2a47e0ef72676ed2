import { stripVTControlCharacters } from 'node:util';
import { Resvg } from '@resvg/resvg-js';
import type { Browser, Page } from 'playwright-core';
import { box, Camera, MeshNode, perspective, projections, writePng, writeStl } from 'viewplane';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import {
  cameraOf,
  choose,
  copyCode,
  download,
  drop,
  followLink,
  linkOf,
  noteSvgs,
  pictureBox,
  runCode,
  settle,
  shownCanvas,
  shownRows,
  shownSvg,
  startPlayground,
} from './playground-page';
import { launchChromium } from './support/chromium';
import { countStrays, pixelAt, readPng } from './support/compare-pictures';

const TILE = {
  'tile.obj':
    'mtllib tile.mtl\no <img src=x>\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt .5 .5\nusemtl a\nf 1/1 2/1 3/1 4/1\n',
  'tile.mtl': 'newmtl a\nKd 1 1 1\nmap_Kd glaze.png\n',
  'glaze.png': writePng({ width: 1, height: 1, data: new Uint8Array([200, 30, 160, 255]) }),
};
const DESK = { width: 1200, height: 700 };
const TRIANGLE = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n';

let server: Awaited<ReturnType<typeof startPlayground>>;
let browser: Browser;
let page: Page;
const complaints: string[] = [];

beforeAll(async () => {
  [server, browser] = await Promise.all([startPlayground(), launchChromium()]);
  const permissions = ['clipboard-read', 'clipboard-write'];
  page = await browser.newPage({ viewport: DESK, reducedMotion: 'reduce', hasTouch: true, permissions });
  page.setDefaultTimeout(0);
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => request.url().includes(server.url) || complaints.push(request.url()));
  await page.addInitScript(noteSvgs);
  await page.goto(server.url);
  await settle(page);
});

afterAll(async () => {
  server?.stop();
  await browser?.close();
});

afterEach(async () => {
  complaints.push(...(await page.locator('.fault:visible').allTextContents()));
  expect(complaints.splice(0)).toEqual([]);
});

/** A link sets every choice, so the tests can share one page, and its workers. */
async function open(link = '', viewport = DESK) {
  await page.setViewportSize(viewport);
  await followLink(page, link);
}

async function reload() {
  await page.reload();
  await settle(page);
}

const selected = () => page.locator('[aria-selected=true] .name').allTextContents();
const press = (name) => page.getByRole('button', { name, exact: true }).click();

async function pixelOf(point, pane) {
  const { position, target } = await cameraOf(page);
  const { x, y, width, height } = await pictureBox(page, pane);
  const pixel = new Camera({ projection: perspective(), position, target }).view({ width, height }).project(point);
  return [x + pixel[0], y + pixel[1]];
}

test('it is served on loopback, and a drag in one pane turns all three', async () => {
  await open();
  expect(new URL(server.url).hostname).toBe('127.0.0.1');
  await choose(page, 'Terminal mode', 'ASCII');
  const [before, rows] = [await cameraOf(page), await shownRows(page)];
  const { x, y, height } = await pictureBox(page, 'canvas');
  await page.mouse.move(x + 50, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + 150, y + 50, { steps: 4 });
  await page.mouse.up();
  expect((await cameraOf(page)).azimuth).toBeCloseTo(before.azimuth - (240 * 100) / height, 0);
  expect(await shownRows(page)).not.toEqual(rows);
  const exact = readPng(new Resvg(await shownSvg(page)).render().asPng());
  expect(countStrays(await shownCanvas(page), exact, 64)).toBeLessThan(50);
});

test('the wheel zooms about the cursor, and a click in any pane selects the part', async () => {
  await open();
  const [door, roof] = [
    [0, 1.2, 2.06],
    [-1, 3.84, 1.2],
  ];
  const [before, at] = [await cameraOf(page), await pixelOf(door, 'svg')];
  await page.mouse.move(...at);
  await page.mouse.wheel(0, -100);
  await expect
    .poll(async () => (await cameraOf(page)).distance, { timeout: 60_000 })
    .toBeLessThan(0.95 * before.distance);
  const [x, y] = await pixelOf(door, 'svg');
  expect(Math.hypot(x - at[0], y - at[1])).toBeLessThan(1);

  const plain = await shownSvg(page);
  for (const [pane, point, name] of [
    ['canvas', door, 'door'],
    ['terminal', roof, 'roof'],
    ['svg', door, 'door'],
  ]) {
    await page.mouse.click(...(await pixelOf(point, pane)));
    expect(await selected()).toEqual([name]);
  }
  expect(await shownSvg(page)).toMatch(/data-node="door" stroke="#2f74ff"/);
  expect((await download(page, 'SVG')).bytes.toString()).toBe(plain);
  await page.keyboard.press('Escape');
  expect(await shownSvg(page)).toBe(plain);
});

test('the pictures follow the window down to a phone, and back-ends swap', async () => {
  await open();
  await page.setViewportSize({ width: 320, height: 640 });
  await choose(page, 'Back-end', 'Canvas');
  const { width, height } = await pictureBox(page, 'canvas');
  const canvas = await shownCanvas(page);
  expect([canvas.width, canvas.height]).toEqual([Math.round(width), Math.round(height)]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(await page.locator('.pane:visible h2').allTextContents()).toEqual(['Canvas']);
  await choose(page, 'Canvas mode', 'Paths');
  expect(countStrays(await shownCanvas(page), canvas, 64)).toBeLessThan(50);

  await choose(page, 'Back-end', 'Terminal');
  await choose(page, 'Terminal mode', 'Braille');
  expect((await shownRows(page)).join('')).toMatch(/[\u2801-\u28ff]{10}/);
  expect(await page.locator('.pane:visible h2').allTextContents()).toEqual(['Terminal']);
});

test('WebGL draws what the rasteriser does, and where there is none the canvas says so and goes on', async () => {
  await open('shown=canvas', { width: 400, height: 640 });
  const pixels = await shownCanvas(page);
  await choose(page, 'Canvas mode', 'WebGL');
  expect(countStrays(await shownCanvas(page), pixels, 64)).toBeLessThan(50);
  expect(await Promise.all(page.workers().map((worker) => worker.evaluate(() => name)))).toEqual(['webgl']);
  expect(await page.locator('.notice').count()).toBe(0);

  await choose(page, 'Canvas mode', 'Paths');
  onTestFinished(reload);
  await page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === 'webgl2' ? null : getContext.call(this, kind, options);
    };
  });
  await page.getByRole('radio', { name: 'WebGL' }).click();
  expect(await page.locator('.notice.warning').textContent()).toContain('WebGL is not available');
  expect(await page.getByRole('radio', { name: 'Pixels' }).isChecked()).toBe(true);
  expect(countStrays(await shownCanvas(page), pixels, 1, 0)).toBe(0);
});

test("every projection draws, and so does the code for a plugin's", async () => {
  await open('shown=svg');
  const names = await page.locator('#projection option').allTextContents();
  expect(names).toEqual(expect.arrayContaining([...Object.keys(projections), 'hammer', 'mirror']));
  for (const name of names) {
    await page.selectOption('#projection', name);
    expect(await shownSvg(page), name).toContain('data-node="roof"');
  }
  await page.selectOption('#projection', 'mirror');
  expect(`${await runCode(await copyCode(page), 'house.svg')}`).toBe(await shownSvg(page));
});

test('the copied code draws the very SVG that is shown and downloaded', async () => {
  await open('shown=svg');
  const first = await shownSvg(page);
  await page.selectOption('#projection', 'cabinet');
  await page.getByRole('slider', { name: 'Depth angle' }).fill('150');
  expect((await cameraOf(page)).azimuth).toBe(0);
  await press('Top');
  await choose(page, 'Hidden lines', 'Dashed');
  await page.getByRole('application').press('ArrowLeft');
  const [code, svg] = [await copyCode(page), await shownSvg(page)];
  expect(code).toContain('cabinet({ phi: 150 })');
  expect(svg).not.toBe(first);
  expect(`${await runCode(code, 'house.svg')}`).toBe(svg);
  expect(await download(page, 'SVG')).toEqual({ name: 'house.svg', bytes: Buffer.from(svg) });
});

test('the copied code draws the PNG, or the terminal, where that is what shows', async () => {
  await open('shown=canvas', { width: 1100, height: 500 });
  await page.selectOption('#model', 'Jointed arm');
  const { name, bytes } = await download(page, 'PNG');
  expect(readPng(bytes).width).toBe(2 * (await shownCanvas(page)).width);
  expect(countStrays(readPng(await runCode(await copyCode(page), name)), readPng(bytes), 1, 0)).toBe(0);

  await choose(page, 'Back-end', 'Terminal');
  await choose(page, 'Terminal mode', 'ASCII');
  const printed = stripVTControlCharacters(`${await runCode(await copyCode(page))}`);
  expect(
    printed
      .split('\n')
      .slice(0, -1)
      .map((row) => row.trimEnd()),
  ).toEqual(await shownRows(page));
});

test('the code of each built-in model stands alone', async () => {
  await open('shown=svg&fill=unlit');
  for (const [label, file] of [
    ['Fractal terrain', 'terrain.svg'],
    ['Trefoil knot', 'knot.svg'],
    ['Room, from inside', 'room.svg'],
  ]) {
    await page.selectOption('#model', label);
    const run = readPng(new Resvg(await runCode(await copyCode(page), file)).render().asPng());
    // Sines differ in their last digit between Node and Chromium, so these are compared as pictures.
    expect(countStrays(run, readPng(new Resvg(await shownSvg(page)).render().asPng()), 16), label).toBe(0);
  }
});

test('a dropped model has its texture and its names, and a broken one leaves it in place', async () => {
  await open();
  await choose(page, 'Fill', 'Unlit');
  await drop(page, TILE);
  const canvas = await shownCanvas(page);
  expect(pixelAt(canvas, canvas.width >> 1, canvas.height >> 1)).toEqual([200, 30, 160, 255]);
  expect(await page.locator('#tree .name').allTextContents()).toEqual(['tile', '<img src=x>']);
  const svg = await shownSvg(page);
  expect(`${await runCode(await copyCode(page), 'tile.svg', TILE)}`).toBe(svg);

  await drop(page, { '<b>bad.obj': 'v 0 0 0\nv 1 0 0\nf 1 2 99\n' });
  expect(await page.getByRole('alert').textContent()).toContain('<b>bad.obj:3: face uses vertex 99');
  expect(await shownSvg(page)).toBe(svg);

  await drop(page, { 'tile.obj': TILE['tile.obj'] });
  expect(await page.locator('.notice.warning').textContent()).toContain('tile.mtl');
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('it opens the other formats, and several models at once', async () => {
  await open('shown=svg');
  const corners = '0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n';
  const positions = Buffer.from(new Float32Array([0, 0, 0, 1, 0, 0, 0, 1, 0]).buffer);
  const gltf = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
    accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: 'VEC3' }],
    bufferViews: [{ buffer: 0, byteLength: 36 }],
    buffers: [{ uri: 'a.bin', byteLength: 36 }],
  };
  const properties = 'property float x\nproperty float y\nproperty float z';
  const files = {
    'a.gltf': JSON.stringify(gltf),
    'a.bin': positions,
    "it's.off": `OFF\n3 1 0\n${corners}`,
    'c.ply': `ply\nformat ascii 1.0\nelement vertex 3\n${properties}\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n${corners}`,
    'd.json': '{ "positions": [[0,0,1],[1,0,1],[0,1,1]], "cells": [[0,1,2]] }',
    'e.stl': writeStl(new MeshNode({ mesh: box(), position: [3, 0, 0] })),
  };
  await page.setInputFiles(
    '#files',
    Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) })),
  );
  const svg = await shownSvg(page);
  expect(await page.locator('#totals').textContent()).toBe('20 vertices · 16 faces');
  expect(await page.getByLabel('Up axis').getByRole('radio', { name: 'Z' }).isChecked()).toBe(true);
  expect(`${await runCode(await copyCode(page), 'a.svg', files)}`).toBe(svg);
});

test('a slow load shows progress, leaves the page working, and gives way to the next', async () => {
  await open('shown=svg');
  await page.route('**/load-worker*', () => {}, { times: 1 });
  await drop(page, { 'slow.obj': TRIANGLE });
  await page.getByRole('progressbar', { name: 'Opening slow.obj' }).waitFor();
  await page.locator('#tree').press('Home');
  expect(await selected()).toEqual(['house.json']);
  await drop(page, { 'quick.obj': TRIANGLE });
  await settle(page);
  expect(await page.locator('#model option:checked').textContent()).toBe('quick.obj');
  expect(await page.locator('.notice').count()).toBe(0);
});

test('the keyboard reaches every control, and walks a tree of many nodes', async () => {
  await open('shown=svg');
  await reload();
  const stops = new Set();
  for (let i = 0; i < 60 && !stops.has('tree'); i++) {
    await page.keyboard.press('Tab');
    const { name, outline } = await page.evaluate(() => {
      const { id, name, role, ariaLabel, textContent } = document.activeElement;
      const outline = getComputedStyle(document.activeElement).outlineStyle;
      return { name: id || name || role || ariaLabel || textContent, outline };
    });
    expect(outline, name).toBe('solid');
    stops.add(name);
  }
  const wanted = [
    'shown',
    'save-svg',
    'copy-code',
    'application',
    'open',
    'section',
    'Explode',
    'tool',
    'Field of view',
    'Top',
    'fill',
    'tree',
  ];
  expect([...stops]).toEqual(expect.arrayContaining(wanted));

  const nodes = Array.from({ length: 3000 }, (_, i) => ({ name: `n${i}`, children: [{ name: `leaf ${i}` }] }));
  await drop(page, { 'many.json': JSON.stringify({ viewplane: 1, nodes }) });
  await settle(page);
  const steps = [
    ['ArrowDown', 'many'],
    ['End', 'n2999'],
    ['ArrowRight', 'n2999'],
    ['ArrowRight', 'leaf 2999'],
    ['ArrowLeft', 'n2999'],
    ['ArrowUp', 'n2998'],
    ['l', 'leaf 2999'],
    ['Home', 'many'],
    ['n', 'n0'],
  ];
  for (const [key, name] of steps) {
    await page.keyboard.press(key);
    expect(await selected(), key).toEqual([name]);
  }
  expect(await page.getByRole('treeitem').count()).toBeLessThan(30);
});

test('a model is cut, exploded and measured across panes, and its code, download and link all give that picture', async () => {
  await open();
  await choose(page, 'Section', 'Z');
  await page.getByRole('slider', { name: 'Cut at' }).fill('60');
  await page.getByRole('slider', { name: 'Explode' }).press('PageUp');
  await choose(page, 'A click', 'Measures');
  const unmeasured = await shownSvg(page);
  await page.mouse.click(...(await pixelOf([-1, 1, 0.6], 'terminal')));
  expect(await page.locator('#measurement').textContent()).toContain('second point');
  expect(await shownSvg(page)).toContain('#d9480f');
  expect(`${(await download(page, 'SVG')).bytes}`).toBe(unmeasured);
  await page.touchscreen.tap(...(await pixelOf([1, 1, 0.6], 'canvas')));
  await page.selectOption('#projection', 'fisheye');
  await page.getByRole('slider', { name: 'Field of view' }).fill('120');

  const [code, svg] = [await copyCode(page), await shownSvg(page)];
  expect(code).toMatch(/ExplodedView\(model\).factor = 0.2;.*normal: \[0, 0, 1\].*dimension\(/s);
  expect(svg).toContain(`>${await page.locator('#measurement strong').textContent()}</text>`);
  expect(await selected()).toEqual([]);
  expect(`${await runCode(code, 'house.svg')}`).toBe(svg);
  expect(`${(await download(page, 'SVG')).bytes}`).toBe(svg);
  expect(await linkOf(page)).toContain('projection.fov=120');
  await reload();
  expect(await shownSvg(page)).toBe(svg);
  expect(await page.getByRole('slider', { name: 'Field of view' }).inputValue()).toBe('120');
  expect(await page.locator('.notice').count()).toBe(0);
});

test("the keys measure a dropped box's cut, and a link to that waits for the file", async () => {
  const files = { '<i>box.stl': writeStl(new MeshNode({ mesh: box({ size: [8, 2, 6] }) })) };
  await open('shown=svg&projection=orthographic&tool=measure');
  await drop(page, files);
  await settle(page);
  expect(await page.getByRole('slider', { name: 'Explode' }).isDisabled()).toBe(true);
  await press('Front');
  await choose(page, 'Section', 'X');
  await page.getByRole('slider', { name: 'Cut at' }).fill('75');
  const { width } = await pictureBox(page, 'svg');
  // The box's 8 units fill the width but for the margins, and the crosshair starts at its middle.
  const stepsIn = (units) => Math.round((units * 0.84 * width) / 8 / 10);
  await page.getByRole('application').focus();
  for (const [key, units] of [
    ['ArrowRight', 2],
    ['ArrowLeft', 6],
  ]) {
    for (let i = 0; i < stepsIn(units); i++) await page.keyboard.press(key);
    await page.keyboard.press('Enter');
  }
  expect(await page.locator('.crosshair:visible').count()).toBe(1);
  expect(await page.locator('#measurement').textContent()).toMatch(/^6(\.\d+)? Δx\s6 /);

  const [svg, link] = [await shownSvg(page), await linkOf(page)];
  await open('shown=svg');
  await open(link);
  expect(await page.locator('.notice.warning strong').textContent()).toBe('This link is to a view of <i>box.stl');
  await drop(page, files);
  expect(await shownSvg(page)).toBe(svg);
  await page.keyboard.press('Escape');
  expect(await shownSvg(page)).not.toContain('#d9480f');
});

test('a link with bad values opens with the rest, and says so in plain text', async () => {
  await open('shown=svg&model=arm&hidden=dashed&fill=<img src=x>&selected=9,9');
  expect(await page.locator('.notice.warning p').allTextContents()).toEqual([
    'fill must be one of flat, smooth, unlit, none, but is "<img src=x>".',
    'selected must be a part of this model.',
  ]);
  expect(await linkOf(page)).toBe('model=arm&shown=svg&hidden=dashed');
});

test.each([
  [844, 390, 'canvas'],
  [844, 390, 'all'],
  [667, 375, 'canvas'],
])('on a phone held sideways, %d × %d with %s showing, the tree has room', async (width, height, shown) => {
  await open(`shown=${shown}`, { width, height });
  await page.getByRole('treeitem').getByText('roof', { exact: true }).tap();
  expect(await selected()).toEqual(['roof']);
  expect((await page.locator('#tree').boundingBox()).height).toBeGreaterThan(7 * 28);
  expect((await pictureBox(page, 'canvas')).height).toBeGreaterThan(200);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
});

test('a dark theme gives a line drawing light lines on dark paper', async () => {
  await open('shown=svg');
  onTestFinished(() => page.emulateMedia({ colorScheme: 'light' }));
  await choose(page, 'Fill', 'None');
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByRole('button', { name: 'Dark theme', pressed: true }).waitFor();
  expect(await shownSvg(page)).toMatch(/class="background"[^>]*fill="#1.*class="visible"[^>]*stroke="#[d-f]/s);
});
