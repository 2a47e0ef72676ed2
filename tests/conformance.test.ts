// The same scenes on every back-end, each read back by a program that is not ours and compared with the rasteriser's.

import { createCanvas } from '@napi-rs/canvas';
import { Resvg } from '@resvg/resvg-js';
import type { Browser } from 'playwright-core';
import { CanvasRenderer, PngRenderer, RasterRenderer, SvgRenderer, TerminalRenderer } from 'viewplane';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundleGlobals, openPage } from './support/browser-page';
import { launchChromium } from './support/chromium';
import { countStrays, inkedArea, inkedBox, readPng, shrink, worstSeam } from './support/compare-pictures';
import { LABELS, SCENES, SIZE } from './support/conformance-scenes';
import { emulate, readKitty, readSixel, rowsOf, screenPixels } from './support/emulator';

let browser: Browser;
/** By device pixel ratio. */
const pages = {};

beforeAll(async () => {
  browser = await launchChromium();
  const script = await bundleGlobals(
    `export { CanvasRenderer } from 'viewplane'; export * from './tests/support/conformance-scenes';`,
  );
  for (const ratio of [1, 2]) pages[ratio] = await openPage(browser, script, ratio);
  await startWorker(script);
});
afterAll(() => browser?.close());

function draw(Renderer, name, options = SIZE) {
  const { scene, camera, style } = SCENES[name]();
  return new Renderer({ ...style, ...options }).render(scene, camera);
}

async function screenshot(ratio) {
  return readPng(await pages[ratio].screenshot({ clip: { x: 0, y: 0, ...SIZE }, omitBackground: true }));
}

async function svgInChromium(name, ratio) {
  await pages[ratio].evaluate(
    (svg) => {
      document.body.innerHTML = svg;
    },
    draw(SvgRenderer, name),
  );
  return screenshot(ratio);
}

async function canvasInChromium(name, mode, ratio) {
  await pages[ratio].evaluate(
    ([name, mode]) => {
      const { scene, camera, style } = globalThis.SCENES[name]();
      const canvas = Object.assign(document.createElement('canvas'), globalThis.SIZE);
      document.body.replaceChildren(canvas);
      new globalThis.CanvasRenderer({ canvas, mode, ...style }).render(scene, camera);
    },
    [name, mode],
  );
  return screenshot(ratio);
}

/** One worker draws every scene. */
function startWorker(script) {
  const job = `onmessage = async ({ data: [name, mode] }) => {
    const { scene, camera, style } = SCENES[name]();
    const canvas = new OffscreenCanvas(SIZE.width, SIZE.height);
    new CanvasRenderer({ canvas, mode, ...style }).render(scene, camera);
    postMessage(new FileReaderSync().readAsDataURL(await canvas.convertToBlob()));
  };
  onunhandledrejection = ({ reason }) => reportError(reason);`;
  return pages[2].evaluate((source) => {
    globalThis.worker = new Worker(URL.createObjectURL(new Blob([source])));
  }, script + job);
}

async function canvasInWorker(name, mode) {
  const url = await pages[2].evaluate(
    (job) =>
      new Promise((resolve, reject) => {
        worker.onerror = ({ message }) => reject(new Error(message));
        worker.onmessage = ({ data }) => resolve(data);
        worker.postMessage(job);
      }),
    [name, mode],
  );
  return readPng(Buffer.from(url.split(',')[1], 'base64'));
}

function canvasInNode(name, mode) {
  return readPng(
    draw(CanvasRenderer, name, { canvas: createCanvas(SIZE.width, SIZE.height), mode }).toBuffer('image/png'),
  );
}

const CELLS = { columns: SIZE.width / 8, rows: SIZE.height / 16 };
/** With none of its own, an image in a terminal has a line colour that suits both dark and light. */
const IMAGE = { ...CELLS, lineColor: '#1b2530' };

const BACK_ENDS = [
  { name: 'PNG', read: (scene) => readPng(draw(PngRenderer, scene)) },
  {
    name: 'SVG in resvg',
    read: (scene) =>
      readPng(new Resvg(draw(SvgRenderer, scene), { font: { loadSystemFonts: scene === 'labels' } }).render().asPng()),
  },
  { name: 'SVG in Chromium', read: (scene) => svgInChromium(scene, 1) },
  { name: 'SVG in Chromium at a ratio of 2', ratio: 2, read: (scene) => svgInChromium(scene, 2) },
  ...['pixels', 'paths'].flatMap((mode) => [
    { name: `canvas ${mode} in Chromium`, read: (scene) => canvasInChromium(scene, mode, 1) },
    { name: `canvas ${mode} in Chromium at a ratio of 2`, ratio: 2, read: (scene) => canvasInChromium(scene, mode, 2) },
    { name: `canvas ${mode} in a worker`, read: (scene) => canvasInWorker(scene, mode) },
    { name: `canvas ${mode} in Node`, read: (scene) => canvasInNode(scene, mode) },
  ]),
  {
    name: 'kitty',
    ratio: 2,
    read: (scene) => readKitty(draw(TerminalRenderer, scene, { ...IMAGE, mode: 'kitty' })).image,
  },
];

/** Out of 255. Vectors show light in bands and textures in tiles, and each program smooths a thin line in its own way. */
const TOLERANCES = {
  piercing: 12,
  cycle: 12,
  translucent: 12,
  smooth: 12,
  textured: 48,
  edges: 96,
  lines: 96,
  dashes: 96,
};
/** In pixels at a ratio of 1. At a sharp corner, smoothing differs by more. */
const MOST_STRAYS = 12;
/** Out of 255: a quarter of what two anti-aliased fills leave between them. */
const FAINTEST_SEAM = 16;

const references = new Map();
function reference(name, pixelRatio = 1) {
  const key = `${name} ${pixelRatio}`;
  if (!references.has(key)) references.set(key, draw(RasterRenderer, name, { ...SIZE, pixelRatio, antialias: 16 }));
  return references.get(key);
}

describe.each(BACK_ENDS)('$name', ({ read, ratio = 1 }) => {
  test.each(Object.keys(TOLERANCES))('%s', async (name) => {
    const picture = await read(name);
    const expected = reference(name, ratio);
    // The middle of a texture's tile is up to 2 pixels from its corners.
    const reach = ratio * (name === 'textured' ? 2 : 1);
    expect(countStrays(picture, expected, TOLERANCES[name], reach)).toBeLessThanOrEqual(MOST_STRAYS * ratio);
    const isFilled = SCENES[name]().style.fill !== 'none';
    expect(Math.abs(inkedArea(picture) / inkedArea(expected) - 1)).toBeLessThan(isFilled ? 0.01 : 0.1);
    if (isFilled) expect(worstSeam(picture, expected)).toBeLessThanOrEqual(FAINTEST_SEAM);
  });

  // Fonts differ, so this asks only what all sans-serifs share: capitals near 0.72 high, and from 0.5 to 0.8 wide.
  test('labels', async () => {
    const picture = await read('labels');
    for (const { text, align, size, y } of LABELS) {
      const box = inkedBox(picture, (y - 24) * ratio, (y + 24) * ratio);
      const [left, top, right, bottom] = [box.left, box.top, box.right, box.bottom].map((value) => value / ratio);
      const anchor = { left, center: (left + right) / 2, right }[align];
      expect(Math.abs(anchor - SIZE.width / 2)).toBeLessThanOrEqual(0.15 * size);
      expect(Math.abs(bottom - (y + 0.35 * size))).toBeLessThanOrEqual(1.5);
      expect(Math.abs(bottom - top - 0.72 * size)).toBeLessThanOrEqual(2);
      expect(Math.abs((right - left) / size / text.length - 0.65)).toBeLessThan(0.17);
    }
  });
});

describe('the comparison', () => {
  test('sees faces in the wrong order', () => {
    const { scene, camera, style } = SCENES.piercing();
    // Halfway to the eye and half the size, it has the same image, and is wholly in front.
    scene.children[0].position = camera.position.map((value) => value / 2);
    scene.children[0].scale = [0.5, 0.5, 0.5];
    const wrong = new RasterRenderer({ ...SIZE, ...style }).render(scene, camera);
    expect(countStrays(wrong, reference('piercing'), TOLERANCES.piercing)).toBeGreaterThan(20 * MOST_STRAYS);
  });

  test('sees dashes that are missing', () => {
    const wrong = draw(RasterRenderer, 'dashes', { ...SIZE, hidden: 'remove' });
    expect(countStrays(wrong, reference('dashes'), TOLERANCES.dashes)).toBeGreaterThan(5 * MOST_STRAYS);
  });

  test('sees seams', () => {
    const unsealed = draw(SvgRenderer, 'smooth').replace(/<g class="seams".*?<\/g>/gs, '');
    const picture = readPng(new Resvg(unsealed, { font: { loadSystemFonts: false } }).render().asPng());
    expect(worstSeam(picture, reference('smooth'))).toBeGreaterThan(40);
  });
});

/** A cell or a sixel is painted or not, so they are compared on a background. */
const ON_WHITE = { background: 'white' };
const FILLED = ['piercing', 'cycle', 'translucent', 'textured', 'smooth'];

describe('in a terminal emulator', () => {
  const screen = (name, options) =>
    emulate(draw(TerminalRenderer, name, options), { cols: options.columns, rows: options.rows });

  test.each(Object.keys(SCENES))('sixel: %s', async (name) => {
    const picture = await readSixel(draw(TerminalRenderer, name, { ...IMAGE, ...ON_WHITE, mode: 'sixel' }));
    // The texture has thousands of colours, and a sixel image has 256.
    const tolerance = name === 'textured' ? 32 : 12;
    expect(
      countStrays(picture, draw(RasterRenderer, name, { ...SIZE, ...ON_WHITE }), tolerance, 0),
    ).toBeLessThanOrEqual(MOST_STRAYS);
  });

  test.each(
    FILLED.flatMap((name) => [
      [name, 'truecolor', 8],
      [name, '256', 72],
    ]),
  )('blocks: %s in %s', async (name, colors, tolerance) => {
    const picture = screenPixels(await screen(name, { columns: 120, rows: 40, colors, ...ON_WHITE }), 1, 2);
    const expected = shrink(draw(RasterRenderer, name, { width: 600, height: 400, antialias: false, ...ON_WHITE }), 5);
    expect(countStrays(picture, expected, tolerance)).toBeLessThanOrEqual(MOST_STRAYS);
  });

  /** Black wherever there is any ink in a square of `side` pixels. */
  function stencil({ width, height, data }, side = 1) {
    const inked = new Uint8Array((4 * width * height) / side ** 2);
    for (let pixel = 0; pixel < width * height; pixel++) {
      const [x, y] = [pixel % width, pixel / width].map((place) => Math.floor(place / side));
      if (data[4 * pixel + 3] > 0) inked[4 * ((y * width) / side + x) + 3] = 255;
    }
    return { width: width / side, height: height / side, data: inked };
  }

  // A dot is 4 of the style's pixels each way.
  test.each(['lines', 'dashes'])('braille: %s', async (name) => {
    const picture = screenPixels(await screen(name, { columns: 80, rows: 24, mode: 'braille' }), 2, 4);
    const expected = draw(RasterRenderer, name, { width: 640, height: 384 });
    expect(countStrays(stencil(picture), stencil(expected, 4), 0, 2)).toBe(0);
  });

  test.each(FILLED)('ASCII: %s', async (name) => {
    const picture = screenPixels(
      await screen(name, { columns: 120, rows: 80, cellAspect: 1, mode: 'ascii', colors: 'none' }),
      1,
      1,
    );
    const expected = draw(RasterRenderer, name, { width: 120, height: 80, antialias: false });
    expect(countStrays(picture, stencil(expected), 0)).toBeLessThanOrEqual(2);
  });

  test.each(['blocks', 'braille', 'ascii'])('%s: labels', async (mode) => {
    expect(rowsOf(await screen('labels', { ...CELLS, mode })).map((row) => row.trimEnd())).toEqual(
      Object.assign(Array(10).fill(''), {
        1: `${' '.repeat(15)}HELEN`,
        5: `${' '.repeat(12)}MEDIUM`,
        8: `${' '.repeat(11)}FILM`,
      }),
    );
  });
});
