// The custom element and the library, from dist/browser on another origin than the page's.
import { gzipSync } from 'node:zlib';
import { decode } from 'fast-png';
import jpeg from 'jpeg-js';
import type { Browser, Locator, Page } from 'playwright-core';
import { box, MeshNode, Scene, writeScene, writeStl } from 'viewplane';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { animatedModel } from './support/animated-model';
import { launchChromium } from './support/chromium';
import { hear, PATIENTLY, shareOf, visit } from './support/element-page';
import { glb, gltfOf } from './support/model-files';
import { root } from './support/programs';
import { type StaticHost, serveStatic } from './support/static-host';

const cube = (name, color, x) => new MeshNode({ name, mesh: box(), material: { color }, position: [x, 0, 0] });
const pair = new Scene();
pair.add(cube('Left', 'red', -1));
pair.add(cube('<b>Right</b>', 'blue', 1));

/** A triangle that takes its green from a JPEG file. */
function texturedModel() {
  const { json, binary } = gltfOf(
    [
      ['VEC3', new Float32Array([0, 0, 0, 1, 0, 0, 0, 1, 0])],
      ['VEC2', new Float32Array([0, 0, 1, 0, 0, 1])],
    ],
    {
      scenes: [{ nodes: [0] }],
      nodes: [{ mesh: 0 }],
      meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, material: 0 }] }],
      materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 } } }],
      textures: [{ source: 0 }],
      images: [{ uri: 'green.jpg' }],
    },
  );
  return glb(json, binary);
}

const files = {
  '/favicon.ico': ' ',
  '/pair.json': writeScene(pair),
  '/slab.stl': Buffer.from(writeStl(new MeshNode({ mesh: box({ size: [4, 2, 1] }) }))),
  '/textured.glb': texturedModel(),
  '/green.jpg': jpeg.encode({ width: 8, height: 8, data: Buffer.alloc(256, Buffer.from([0, 200, 0, 255])) }, 95).data,
  '/animated.glb': animatedModel(),
  '/markup.obj': 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 <img/src=x>\n',
  '/poster.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"><path d="M0 0H4V3H0" fill="#0c0"/></svg>',
};

const isRed = (r, g, b) => r > g + 80 && r > b + 80;
const isGreen = (r, g, b) => g > r + 80 && g > b + 80;
const isBlue = (r, g, b) => b > r + 80 && b > g + 80;
const eventually = (read) => expect.poll(read, PATIENTLY);

let browser: Browser;
let site: StaticHost;
let cdn: StaticHost;
let page: Page;
let viewer: Locator;

beforeAll(async () => {
  [browser, site, cdn] = await Promise.all([
    launchChromium(),
    serveStatic(files),
    serveStatic({ '/': `${root}dist/browser` }),
  ]);
});
afterEach(() => page.close());
afterAll(async () => {
  await browser.close();
  for (const host of [site, cdn]) host.close();
});

/** The first element is `#v`, which is also the global `v`. */
async function open(body, options) {
  const style = 'body { margin: 0 } viewplane-viewer { width: 200px; height: 150px }';
  files['/index.html'] =
    `<!doctype html><style>${style}</style><script type="module" src="${cdn.url}/element.js"></script>${body}`;
  cdn.requests.length = site.requests.length = 0;
  page = await visit(browser, site.url, options);
  viewer = page.locator('#v');
}

async function show(attributes, children = '', options = {}) {
  await open(
    `<viewplane-viewer id="v" ${attributes}>${children}</viewplane-viewer><div style="height: 3000px"></div>`,
    options,
  );
  await hear(page, 'load');
}

const set = (properties) => viewer.evaluate((element, given) => void Object.assign(element, given), properties);
const position = () => page.evaluate(() => v.viewer.camera.position);
const frames = (count) =>
  page.evaluate(async (n) => {
    for (let i = 0; i < n; i++) await new Promise(requestAnimationFrame);
  }, count);
const library = () => page.evaluateHandle(`import('${cdn.url}/viewplane.js')`);
const wasFetched = (words) => cdn.requests.some(({ body }) => body.includes(words));

test('the first download is under 130 kB, and a reader or a decoder comes only with a file that needs it', async () => {
  await open('<viewplane-viewer id="v" alt="A slab"></viewplane-viewer>');
  await page.getByRole('img', { name: 'A slab' }).waitFor();
  expect(cdn.requests.reduce((sum, { body }) => sum + gzipSync(body).length, 0)).toBeLessThan(130_000);

  await set({ src: 'slab.stl' });
  await hear(page, 'load');
  expect((await hear(page, 'progress')).at(-1)).toMatchObject({ loaded: 84 + 50 * 12, total: 84 + 50 * 12 });
  expect(await page.evaluate(() => v.viewer.camera.up)).toEqual([0, 0, 1]);
  expect(await page.getByRole('application', { name: 'A slab' }).count()).toBe(1);
  const signs = ['baseColorTexture', 'unknown JPEG marker', 'usemtl', 'end_header', 'gl_Position'];
  expect(signs.filter(wasFetched)).toEqual([]);

  await set({ src: 'textured.glb', view: 'front' });
  await hear(page, 'load', 2);
  expect(signs.filter(wasFetched)).toEqual(signs.slice(0, 2));
  // The triangle is half of a square that fills nine tenths of the height.
  await eventually(() => shareOf(viewer, isGreen)).toBeCloseTo((0.5 * 135 ** 2) / (200 * 150), 1);
  expect(page.workers().length).toBeGreaterThan(0);
  expect(page.problems).toEqual([]);
});

test('the library reads a JPEG texture with no bundler, and its nodes are those of the element', async () => {
  await show('src="pair.json" view="front"');
  await page.evaluate(
    async ({ load }) => {
      const triangle = v.scene.add(await load('textured.glb'));
      triangle.position = [-0.5, -0.5, 0];
    },
    await library(),
  );
  await eventually(() => shareOf(viewer, isGreen)).toBeGreaterThan(0.03);
  expect(page.problems).toEqual([]);
});

test('attributes take effect as they change, alike on every back-end', async () => {
  await show('src="pair.json" view="front" projection="orthographic" fill="unlit" edges="none"');
  // Three units fill nine tenths of the width, so each cube is 60 pixels square.
  const face = 60 ** 2 / (200 * 150);
  for (const [backEnd, tag] of Object.entries({
    svg: 'svg .faces',
    canvas: 'canvas',
    terminal: 'svg',
    webgl: 'canvas',
  })) {
    await set({ backEnd });
    await viewer.locator(tag).waitFor();
    await eventually(() => shareOf(viewer, isRed)).toBeCloseTo(face, backEnd === 'terminal' ? 1 : 2);
  }
  expect(wasFetched('gl_Position')).toBe(true);
  await set({ backEnd: null, section: 'x=25%' });
  await eventually(() => shareOf(viewer, isBlue)).toBe(0);
  expect(await shareOf(viewer, isRed)).toBeCloseTo(0.75 * face, 2);
  // At a factor of 1 they span five units.
  await set({ section: null, explode: 1 });
  await eventually(() => shareOf(viewer, isBlue)).toBeCloseTo(face * (3 / 5) ** 2, 2);
  await set({ view: 'right', up: 'z' });
  await eventually(() => shareOf(viewer, isRed)).toBe(0);
  expect(await page.evaluate(() => [v.getAttribute('up'), v.viewer.camera.up])).toEqual(['z', [0, 0, 1]]);
  expect(await hear(page, 'load')).toHaveLength(1);
  expect(page.problems).toEqual([]);
});

test('a look is drawn in the worker, and leaves nothing behind', async () => {
  await show('src="pair.json" look="blueprint"');
  // The look's background and its faces are both a dull blue, and its lines are white.
  expect(await shareOf(viewer, (r, g, b) => b > g + 40 && g > r + 30)).toBeGreaterThan(0.8);
  await set({ look: null, shadows: true });
  await eventually(() => shareOf(viewer, isRed)).toBeGreaterThan(0.05);
  // The ground's shadow is the only grey that is wider than a line.
  expect(await shareOf(viewer, (r, g, b) => r === g && g === b && r > 150 && r < 230)).toBeGreaterThan(0.01);
  expect(page.problems).toEqual([]);
});

test('a bad value or file is an error event and a message, which stays text and goes with its cause', async () => {
  await show('src="pair.json" projection="cabinett" poster="poster.svg"');
  const alert = page.getByRole('alert');
  expect((await hear(page, 'error'))[0].message).toMatch(/<viewplane-viewer> projection.*"cabinett".*cabinet/);
  expect(await alert.textContent()).toContain('cabinett');
  expect(await shareOf(viewer, isGreen)).toBe(0);

  const bad = {
    view: 'side',
    up: '0,0,0',
    fill: 'wet',
    crease: 200,
    background: 'bleu',
    backEnd: 'pdf',
    section: 'w=1',
    explode: -1,
    turntable: 'fast',
    clip: 'Run',
  };
  await set({ projection: 'cabinet:phi=30', ...bad });
  const messages = (await hear(page, 'error', 11)).slice(1).map(({ message }) => /> ([\w-]+)/.exec(message)[1]);
  expect(messages.sort()).toEqual(
    Object.keys(bad)
      .map((key) => key.replace('E', '-e'))
      .sort(),
  );
  await set(Object.fromEntries(Object.keys(bad).map((key) => [key, null])));
  await eventually(() => alert.textContent()).toBe('');

  await set({ src: 'markup.obj' });
  expect((await hear(page, 'error', 12))[11].message).toMatch(/^markup\.obj:4:.*<img/);
  expect(await alert.evaluate(({ children, textContent }) => [children.length, textContent.includes('<img')])).toEqual([
    0,
    true,
  ]);
  expect(await page.evaluate(() => v.viewer)).toBeNull();
  await eventually(() => shareOf(viewer, isGreen)).toBeGreaterThan(0.2);
  await set({ src: 'pair.json' });
  await hear(page, 'load', 2);
  expect(await alert.textContent()).toBe('');
  expect(await hear(page, 'error')).toHaveLength(12);
});

test('properties take plugins and a scene, even before the tag is defined, and it exports the view', async () => {
  const early = `v.projection = { name: 'plan', matrix: () => [0.375, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, -0.01, 0, 0, 0, 0, 1] }`;
  await open(
    `<viewplane-viewer id="v" src="pair.json" view="front" fill="unlit"></viewplane-viewer><script>${early}</script>`,
  );
  await hear(page, 'load');
  expect(await page.evaluate(() => v.viewer.camera.projection.name)).toBe('plan');
  await page.evaluate(
    ({ MeshNode, box }) => {
      v.projection = 'orthographic';
      v.scene = new MeshNode({ mesh: box(), material: { color: 'lime' } });
      v.backEnd = ({ width, fill }) => ({
        render: () => Object.assign(document.createElement('output'), { value: `${fill} ${width}` }),
      });
    },
    await library(),
  );
  await viewer.getByText('unlit 200').waitFor();

  const [svg, png] = await page.evaluate(async () => [
    await v.toSvg({ title: 'A cube' }),
    [...new Uint8Array(await (await v.toPng({ pixelRatio: 2, edges: 'none' })).arrayBuffer())],
  ]);
  expect(svg).toMatch(/viewBox="0 0 200 150".*A cube.*fill="#(0f0|00ff00)"/s);
  const { width, data } = decode(new Uint8Array(png));
  expect([width, data.filter((byte, i) => i % 4 === 3 && byte === 255).length]).toEqual([400, 270 ** 2]);
  expect(page.problems).toEqual([]);
});

test('children are anchored to points and nodes', async () => {
  await show(
    'src="pair.json" view="front" projection="orthographic"',
    '<i id="a" data-point="-1,0,0.5">a</i><i id="b" data-point="-1,0,-0.5">b</i><i id="c" data-node="<b>Right</b>">c</i>',
  );
  const read = () =>
    page.evaluate(() =>
      [a, b, c].map((child) => {
        const { x, y, width, height } = child.getBoundingClientRect();
        return [child.dataset.anchor, Math.round(x + width / 2), Math.round(y + height / 2)];
      }),
    );
  expect(await read()).toEqual([
    ['visible', 40, 75],
    ['occluded', 40, 75],
    ['visible', 160, 75],
  ]);
  await set({ view: 'back' });
  await eventually(read).toEqual([
    ['occluded', 160, 75],
    ['visible', 160, 75],
    ['visible', 40, 75],
  ]);
  // An earlier element hears of a move before the one that the child has left.
  await page.evaluate(async () => {
    const twin = document.body.appendChild(Object.assign(v.cloneNode(), { id: 'twin', loading: 'eager' }));
    twin.append(c);
    await new Promise((done) => twin.addEventListener('load', done));
    v.append(c);
  });
  expect((await read())[2]).toEqual(['visible', 40, 75]);
  await page.evaluate(() => c.setAttribute('data-node', 'Middle'));
  expect((await hear(page, 'error'))[0].message).toContain('no node named "Middle"');
  expect(await page.locator('#c').isVisible()).toBe(false);
});

test('the wheel is the page’s until the element has the focus or Control is held, and keys turn it', async () => {
  await show('src="pair.json"', '', { reducedMotion: 'reduce' });
  const distance = () => page.evaluate(() => v.viewer.camera.distance);
  const scrolled = () => page.evaluate(() => scrollY);
  const first = await distance();
  await page.mouse.move(100, 40);
  await page.mouse.wheel(0, 20);
  await eventually(scrolled).toBe(20);
  expect(await distance()).toBe(first);

  await page.keyboard.down('Control');
  await page.mouse.wheel(0, 100);
  await page.keyboard.up('Control');
  await eventually(distance).toBeGreaterThan(first);
  const second = await distance();
  await page.keyboard.press('Tab');
  await page.mouse.wheel(0, 100);
  await eventually(distance).toBeGreaterThan(second);

  const before = await position();
  await page.keyboard.press('ArrowLeft');
  await eventually(position).not.toEqual(before);
  await page.keyboard.press('Escape');
  expect(await page.evaluate(() => document.activeElement.localName)).toBe('body');
});

test('a swipe up scrolls the page, and one across turns the model', async () => {
  await show('src="pair.json"', '', { hasTouch: true });
  const session = await page.context().newCDPSession(page);
  const swipe = async (dx, dy) => {
    for (let i = 0; i <= 6; i++) {
      const touchPoints = i < 6 ? [{ x: 50 + i * dx, y: 130 + i * dy }] : [];
      await session.send('Input.dispatchTouchEvent', {
        type: i === 0 ? 'touchStart' : i < 6 ? 'touchMove' : 'touchEnd',
        touchPoints,
      });
    }
  };
  const before = await position();
  await swipe(20, 0);
  await eventually(position).not.toEqual(before);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await swipe(0, -20);
  await eventually(() => page.evaluate(() => scrollY)).toBeGreaterThan(20);
});

test('a turntable and a clip run, unless the user prefers less motion', async () => {
  await show('src="animated.glb" turntable="2" clip', '', { reducedMotion: 'reduce' });
  const poses = () => page.evaluate(() => [`${v.viewer.camera.position}`, JSON.stringify(v.scene.worldBounds())]);
  const changes = async () => {
    const before = await poses();
    await frames(10);
    return (await poses()).map((pose, i) => pose !== before[i]);
  };
  expect(await changes()).toEqual([false, false]);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await eventually(changes).toEqual([true, true]);
  await set({ turntable: false });
  await eventually(changes).toEqual([false, true]);
});

test('it fills its parent’s width, whatever its height and the layout', async () => {
  await open('');
  const sizes = await page.evaluate(() => {
    document.querySelector('style').remove();
    return [
      ['', 'height: 600px'],
      ['', 'margin: 20px; padding: 5px'],
      ['display: flex', ''],
      ['display: grid; place-items: center', ''],
    ].map(([outer, inner]) => {
      document.body.innerHTML = `<div style="width: 400px; ${outer}"><viewplane-viewer id="v" style="${inner}">`;
      return `${v.offsetWidth} ${v.offsetHeight}`;
    });
  });
  expect(sizes).toEqual(['400 600', '360 270', '400 300', '400 300']);
});

test('nothing of one model is taken for the next', async () => {
  await show('src="slab.stl"');
  const seen = await page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    const held = [];
    const pictureOf = (scene) => Object.assign(document.createElement('output'), { value: !!scene.find('Left') });
    v.backEnd = { render: (scene) => new Promise((done) => held.push(() => done(pictureOf(scene)))) };
    while (held.length === 0) await frame();
    v.innerHTML = '<i data-node="Left"></i>';
    v.src = 'pair.json';
    while (!v.scene.find('Left')) await frame();
    let atLoad = '';
    v.onload = () => {
      atLoad = v.shadowRoot.querySelector('output').value;
    };
    for (; !atLoad; await frame()) held.shift()?.();
    return [atLoad, v.firstChild.dataset.anchor];
  });
  expect(seen).toEqual(['true', 'visible']);
  expect(await hear(page, 'error', 0)).toEqual([]);

  await set({ hidden: true });
  await frames(3);
  await set({ src: 'slab.stl' });
  await expect(page.evaluate(() => v.toSvg())).rejects.toThrow('there is no model yet');
});

test('an assigned scene is drawn by its one load event, and outlasts the removal of src', async () => {
  await show('src="pair.json" back-end="svg"');
  const seen = await page.evaluate(async () => {
    const scene = v.scene.clone();
    const twin = Object.assign(v.cloneNode(), { id: 'twin', loading: 'eager', scene, src: null });
    v.replaceWith(twin);
    await new Promise((done) => twin.addEventListener('load', done));
    const isDrawn = twin.shadowRoot.querySelector('svg') !== null;
    twin.scene = scene;
    await twin.toSvg();
    return [isDrawn, twin.viewer.scene === scene];
  });
  expect(seen).toEqual([true, true]);
  expect(await hear(page, 'load')).toHaveLength(2);
});

test('it loads ahead in a scrolling box, takes its text’s colour, and can move into a frame', async () => {
  await open(`<div style="height: 200px; overflow: auto; color: oklab(1 0 0)"><div style="height: 250px"></div>
    <viewplane-viewer id="v" src="pair.json" fill="none" back-end="svg"></viewplane-viewer></div><iframe></iframe>`);
  await hear(page, 'load');
  await viewer.scrollIntoViewIfNeeded();
  const stroke = () => viewer.locator('[stroke]').first().getAttribute('stroke');
  expect(await stroke()).toBe('#ffffff');
  await page.evaluate(() => v.parentNode.style.setProperty('color', 'lime'));
  await eventually(stroke).toBe('#00ff00');

  const display = await viewer.evaluate(async (element) => {
    document.querySelector('iframe').contentDocument.body.append(element);
    await new Promise((done) => element.addEventListener('load', done));
    return getComputedStyle(element).display;
  });
  expect(display).toBe('block');
  await page.evaluate(() => document.querySelector('iframe').remove());
  await eventually(() => page.workers().length).toBe(0);
});

test('twenty on a page load as they near the screen, and end their workers when far from it or removed', async () => {
  const rest = '<viewplane-viewer src="pair.json"></viewplane-viewer>'.repeat(19);
  const style =
    '<style>body { display: grid; grid: auto-flow 40px / repeat(10, 60px) } body > * { width: 60px !important; height: 40px !important }</style>';
  await open(
    `${style}${rest}<viewplane-viewer id="v" src="slab.stl" style="position: absolute; top: 3000px"></viewplane-viewer>`,
  );
  await hear(page, 'load', 19);
  expect(await page.locator('canvas').count()).toBe(19);
  expect(site.requests.map(({ path }) => path)).not.toContain('/slab.stl');

  await viewer.scrollIntoViewIfNeeded();
  await hear(page, 'load', 20);
  await eventually(() => page.workers().length).toBe(1);
  const isKept = await page.evaluate(async () => {
    const { viewer } = v;
    document.body.prepend(v);
    await new Promise(requestAnimationFrame);
    return v.viewer === viewer;
  });
  expect(isKept).toBe(true);
  await page.evaluate(() => document.body.replaceChildren());
  await eventually(() => page.workers().length).toBe(0);
  expect(page.problems).toEqual([]);
});
