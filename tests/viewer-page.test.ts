import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { bundleGlobals, emptyPage, openPage } from './support/browser-page';
import { launchChromium } from './support/chromium';
import { pixelAt, readPng } from './support/compare-pictures';
import { expectNear } from './support/longhand';

let browser: Browser;
let script = '';
let page: Page;
const complaints = [];

beforeAll(async () => {
  [browser, script] = await Promise.all([
    launchChromium(),
    bundleGlobals("export * as vp from 'viewplane'; export { hpgl } from 'viewplane-plugin-example';"),
  ]);
  await renewPage();
});
afterAll(() => browser?.close());
afterEach(async () => {
  await page.evaluate(() => viewer.dispose());
  await emptyPage(page);
  expect(complaints.splice(0)).toEqual([]);
});

async function renewPage() {
  await page?.close();
  page = await openPage(browser, script);
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
}

/** A red box in a container whose content starts at (30, 30). `drawn` counts the pictures. */
async function open(style = 'width: 400px; height: 300px', controls = { damping: 0 }) {
  await page.evaluate(
    ([style, controls]) => {
      document.body.style.height = '3000px';
      const container = document.body.appendChild(document.createElement('div'));
      container.style.cssText = `margin: 20px; border: 4px solid; padding: 6px; ${style}`;
      const scene = new vp.MeshNode({ name: 'part', mesh: vp.box(), material: { color: 'red' } });
      const camera = new vp.Camera({ projection: vp.perspective() });
      const viewer = new vp.Viewer({
        container,
        scene,
        camera,
        controls,
        adaptive: false,
        renderer: new vp.CanvasRenderer({ fill: 'unlit' }),
      });
      Object.assign(window, { container, scene, camera, viewer, drawn: 0 });
      viewer.on('render', () => window.drawn++);
    },
    [style, controls],
  );
  await settle();
}

/** Waits until several frames have gone by with nothing drawn. */
const settle = () =>
  page.evaluate(async () => {
    for (let quiet = 0, before = drawn; quiet < 4; before = drawn) {
      await new Promise(requestAnimationFrame);
      quiet = drawn === before ? quiet + 1 : 0;
    }
    return drawn;
  });

const canvasSize = () => page.evaluate(() => ['width', 'height'].map((side) => document.querySelector('canvas')[side]));
const pointAt = (x, y) => page.evaluate(([x, y]) => viewer.pick(x, y).point, [x, y]);
const imageOf = (point) => page.evaluate((point) => viewer.view.project(point).slice(0, 2), point);

async function drag(from, to, button = 'left') {
  await page.mouse.move(30 + from[0], 30 + from[1]);
  await page.mouse.down({ button });
  await page.mouse.move(30 + to[0], 30 + to[1], { steps: 3 });
  await page.mouse.up({ button });
  await settle();
}

test('it draws once, and follows its container and the pixel ratio', async () => {
  await open();
  expect([await settle(), await canvasSize()]).toEqual([1, [400, 300]]);
  expect(
    await page.evaluate(() => [...viewer.renderer.canvas.getContext('2d').getImageData(200, 150, 1, 1).data]),
  ).toEqual([255, 0, 0, 255]);
  await page.evaluate(() => Object.assign(container.style, { width: '250px', height: '100px' }));
  expect([await settle(), await canvasSize()]).toEqual([2, [250, 100]]);
  const session = await page.context().newCDPSession(page);
  // The emulation would outlast this test.
  onTestFinished(renewPage);
  for (const ratio of [2, 3]) {
    // Emulation re-evaluates media queries only where the viewport changes too.
    await session.send('Emulation.setDeviceMetricsOverride', {
      width: 640 + ratio,
      height: 480,
      deviceScaleFactor: ratio,
      mobile: false,
    });
    await expect.poll(canvasSize, { timeout: 30_000 }).toEqual([250 * ratio, 100 * ratio]);
  }
  expect(await page.locator('canvas').boundingBox()).toEqual({ x: 30, y: 30, width: 250, height: 100 });
});

test('a hidden container is not drawn, and one without a height gets one', async () => {
  await open('width: 400px; display: none');
  expect(await settle()).toBe(0);
  await page.evaluate(() => container.style.removeProperty('display'));
  expect([await settle(), await canvasSize()]).toEqual([1, [400, 300]]);
});

test('the mouse orbits, pans and zooms, with a glide that ends, and the page does not scroll', async () => {
  await open(undefined, {});
  const point = await pointAt(220, 130);
  await drag([220, 130], [120, 200], 'right');
  expectNear(await imageOf(point), [120, 200], 1e-6);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => camera.distance), { timeout: 30_000 }).toBeCloseTo(5 * 1.44, 9);
  expectNear([await imageOf(point), await page.evaluate(() => scrollY)], [120, 200, 0], 1e-6);
  // The drag ends outside the container.
  await drag([350, 100], [575, 100]);
  expectNear(await page.evaluate(() => viewer.view.n), [0, 0, 1]);
});

test('two fingers pinch, and keys work once it has the focus', async () => {
  await open();
  const point = await pointAt(220, 130);
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...xs) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: xs.map((x, id) => ({ x: 30 + x, y: 160, id })) });
  await touch('touchStart', 200, 240);
  await touch('touchMove', 160, 240);
  await settle();
  await touch('touchEnd');
  expectNear([await imageOf(point), await page.evaluate(() => camera.distance)], [200, 130, 2.5], 1e-6);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Shift+ArrowDown');
  await settle();
  expect((await imageOf(point))[1]).toBeCloseTo(142.5, 6);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('a part is clicked under every kind of renderer, even in a scaled container', async () => {
  await open('width: 400px; height: 300px; transform: scale(0.5); transform-origin: 10px 10px');
  await page.evaluate(() => {
    window.clicks = [];
    scene.on('click', ({ target, x, y }) => clicks.push([target.name, Math.round(x), Math.round(y)]));
    // The picture is replaced between the press and the release.
    scene.on('pointerdown', () => viewer.invalidate());
  });
  for (const [name, tag] of [
    ['SvgRenderer', 'svg'],
    ['RasterRenderer', 'canvas'],
    ['CanvasRenderer', 'canvas'],
  ]) {
    await page.evaluate((name) => {
      viewer.renderer = new vp[name]();
      camera.projection = vp.cabinet();
    }, name);
    await settle();
    expect(await page.locator('.viewplane > *').evaluateAll((all) => all.map((one) => one.localName))).toEqual([tag]);
    await page.mouse.click(30 + 105, 30 + 70, { delay: 50 });
  }
  expect(await page.evaluate(() => clicks)).toEqual(Array(3).fill(['part', 210, 140]));
});

test("an SVG is shown whole, as elements that the page's CSS can reach", async () => {
  await open();
  const [shown, written] = await page.evaluate(async () => {
    scene.name = '<b>url(a\\b)';
    scene.add(new vp.Label({ text: '<script>x</script>  &', position: [0, 1, 0] }));
    viewer.renderer = new vp.SvgRenderer({ hidden: 'dashed', title: 'Box' });
    const { output } = await new Promise((done) => viewer.on('render', done));
    const parsed = new DOMParser().parseFromString(output, 'image/svg+xml').documentElement;
    return [document.querySelector('svg').innerHTML, document.adoptNode(parsed).innerHTML];
  });
  expect(shown).toContain('class="hidden"');
  expect(shown).toBe(written);
});

test("a plugin's SVG keeps only what draws, and a broken one is an error event", async () => {
  await open();
  const result = await page.evaluate(async () => {
    const markup = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40" onload="window.ran = 1">
      <script>window.ran = 2</script><style>body { display: none }</style>
      <foreignObject><p xmlns="http://www.w3.org/1999/xhtml">text</p></foreignObject>
      <a href="javascript:window.ran = 3"><rect/></a><image href="missing.png" onerror="window.ran = 4"/>
      <rect fill="url(#own)" stroke="url( 'paint.svg#far')"><set attributeName="fill" to="red"/></rect></svg>`;
    viewer.renderer = { render: () => markup };
    await new Promise((done) => viewer.on('render', done));
    const { size } = viewer;
    viewer.renderer = { render: () => '<svg><g></svg>' };
    const { message } = await new Promise((done) => viewer.on('error', done));
    return { size, message, left: document.querySelector('svg').innerHTML.replace(/>\s+</g, '><').trim() };
  });
  await settle();
  expect(result).toEqual({
    size: { width: 40, height: 40 },
    message: expect.stringContaining('not well-formed'),
    left: '<image></image><rect fill="url(#own)"></rect>',
  });
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test('dispose leaves no element and no listener', async () => {
  await open();
  const session = await page.context().newCDPSession(page);
  const { result } = await session.send('Runtime.evaluate', { expression: 'container.firstChild' });
  const countListeners = async () =>
    (await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners.length;
  expect(await countListeners()).toBeGreaterThan(5);
  await page.evaluate(() => {
    viewer.dispose();
    container.style.width = '100px';
    scene.scale = 2;
  });
  expect([await settle(), await countListeners(), await page.evaluate(() => container.innerHTML)]).toEqual([1, 0, '']);
});

test("the example plugin's back-end follows the container's size", async () => {
  await open();
  await page.evaluate(() => {
    camera.projection = vp.orthographic({ height: 2 });
    viewer.on('render', ({ output }) => Object.assign(window, { plot: output }));
    viewer.renderer = vp.createRenderer(hpgl);
  });
  const corners = async () => {
    await settle();
    return [...new Set((await page.evaluate(() => plot)).match(/\d+,\d+/g))].sort();
  };
  // The box is half as high as the picture, and in its middle. A pixel is ten plotter units.
  expect(await corners()).toEqual(['1250,2250', '1250,750', '2750,2250', '2750,750']);
  await page.evaluate(() => Object.assign(container.style, { width: '600px', height: '200px' }));
  expect(await corners()).toEqual(['2500,1500', '2500,500', '3500,1500', '3500,500']);
});

test("a plugin's back-end that keeps a size of its own is measured at that size", async () => {
  await open();
  const size = await page.evaluate(() => {
    viewer.renderer = vp.createRenderer(() => ({ size: { width: 64, height: 64 }, render: () => '' }));
    return viewer.size;
  });
  expect(size).toEqual({ width: 64, height: 64 });
});

test("a plugin's promised pixels are shown", async () => {
  await open();
  await page.evaluate(() => {
    viewer.renderer = vp.createRenderer((_, { rasterize }) => ({ render: async (...given) => rasterize(...given) }), {
      fill: 'unlit',
    });
  });
  await settle();
  expect(await canvasSize()).toEqual([400, 300]);
  const middle = () => [...document.querySelector('canvas').getContext('2d').getImageData(200, 150, 1, 1).data];
  expect(await page.evaluate(middle)).toEqual([255, 0, 0, 255]);
});

test('with default settings, a slow picture is drafted during a drag, and then equals a direct render', async () => {
  await open();
  for (const kind of ['CanvasRenderer', 'SvgRenderer']) {
    await page.evaluate((kind) => {
      viewer.dispose();
      const renderer = new vp[kind]();
      const render = renderer.render.bind(renderer);
      renderer.render = (...given) => {
        for (const end = performance.now() + 110; performance.now() < end; );
        return render(...given);
      };
      Object.assign(window, { viewer: new vp.Viewer({ container, scene, camera, renderer }), shown: [] });
      viewer.on('render', ({ draft }) => shown.push(`${draft} ${container.querySelector('canvas, svg').localName}`));
    }, kind);
    const full = `false ${kind === 'SvgRenderer' ? 'svg' : 'canvas'}`;
    await expect.poll(() => page.evaluate(() => shown), { timeout: 30_000 }).toEqual([full]);
    await drag([100, 100], [160, 140]);
    await page.waitForFunction(() => !viewer.controls.isMoving && shown.length > 2 && shown.at(-1).startsWith('false'));
    expect(await page.evaluate(() => [shown[1], shown.at(-1)])).toEqual(['true canvas', full]);
    const [inPage, direct] = await page.evaluate((kind) => {
      const output = new vp[kind]({ width: 400, height: 300 }).render(scene, camera);
      const root = output.toDataURL ? output : new DOMParser().parseFromString(output, 'image/svg+xml');
      const read = (from) =>
        from.toDataURL?.() ?? [...from.querySelectorAll('path')].map((path) => path.getAttribute('d'));
      return [read(container.querySelector('canvas, svg')), read(root)];
    }, kind);
    expect([inPage.length > 0, inPage]).toEqual([true, direct]);
  }
});

test('out of sight it neither draws nor asks for frames, a move still ends, and it catches up on return', async () => {
  await open();
  await page.evaluate(() => scrollTo(0, 1500));
  const before = await settle();
  const result = await page.evaluate(async () => {
    const hasEnded = await viewer.play(vp.turntable(camera, { period: 0.1, turns: 0.25 }));
    viewer.play(vp.turntable(camera));
    const tracks = [{ node: viewer.scene, property: 'rotation', times: [0, 1], values: [0, 0, 0, 0, 360, 0] }];
    viewer.play(new vp.Clip({ tracks }), { loop: true });
    const frame = requestAnimationFrame.bind(window);
    let requests = 0;
    window.requestAnimationFrame = (callback) => ++requests && frame(callback);
    for (let i = 0; i < 10; i++) await new Promise(frame);
    return { hasEnded, isIdle: requests < 3, drawn };
  });
  expect(result).toEqual({ hasEnded: true, isIdle: true, drawn: before });
  await page.evaluate(() => scrollTo(0, 0));
  await page.waitForFunction((before) => drawn > before + 3, before);
});

test('the page scrolls under the wheel with zoom off, and under a finger with the controls off', async () => {
  await open();
  const session = await page.context().newCDPSession(page);
  const swipe = async () => {
    const touch = (type, ...ys) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: ys.map((y) => ({ x: 200, y })) });
    await touch('touchStart', 300);
    for (const y of [280, 240, 200, 200]) await touch('touchMove', y);
    await touch('touchCancel');
    await settle();
  };
  await swipe();
  expect(await page.evaluate(() => [scrollY, camera.position[1] !== 0])).toEqual([0, true]);
  await page.mouse.move(200, 200);
  for (const options of [
    { zoom: false },
    { zoom: true, limits: { distance: [5, 5] } },
    { limits: {}, enabled: false },
  ]) {
    await page.evaluate((options) => void viewer.controls.configure(options), options);
    await page.mouse.wheel(0, 50);
    await page.waitForFunction(() => scrollY === 50);
    await page.evaluate(() => scrollTo(0, 0));
  }
  await swipe();
  await page.waitForFunction(() => scrollY > 0);
  expect(await page.evaluate(() => camera.distance)).toBeCloseTo(5, 9);
});

test('a tap that wobbles is a click, and the back and forward buttons are nothing', async () => {
  await open();
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ['pointerdown', 'pointerup', 'click'])
      scene.on(type, ({ button }) => heard.push(`${type} ${button}`));
  });
  const session = await page.context().newCDPSession(page);
  await page.evaluate(() => addEventListener('mouseup', (event) => event.preventDefault()));
  for (const button of ['back', 'forward'])
    for (const type of ['mousePressed', 'mouseReleased'])
      await session.send('Input.dispatchMouseEvent', { type, x: 230, y: 180, button, clickCount: 1 });
  expect(await page.evaluate(() => heard)).toEqual([]);
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 230, y: 180 }] });
  await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: 238, y: 186 }] });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await settle();
  expect(await page.evaluate(() => [heard, camera.position])).toEqual([
    ['pointerdown left', 'pointerup left', 'click left'],
    [0, 0, 5],
  ]);
});

test('a model that was fitted while hidden stays fitted through resizes, until the camera is moved', async () => {
  await open('width: 100px; height: 300px; display: none');
  await page.evaluate(() => void viewer.fit());
  const resize = async (style) => {
    await page.evaluate((style) => Object.assign(container.style, style), style);
    await settle();
    return imageOf([0.5, 0.5, 0.5]);
  };
  // The near face is square, and leaves a twentieth of the shorter side clear.
  expectNear(await resize({ display: '' }), [95, 105], 1e-5);
  expectNear(await resize({ width: '400px', height: '200px' }), [290, 10], 1e-5);
  await page.evaluate(() => viewer.handle({ type: 'key', key: '-' }));
  const distance = await page.evaluate(() => camera.distance);
  await resize({ width: '100px' });
  expect(await page.evaluate(() => camera.distance)).toBe(distance);
});

test('an anchored element follows its point, and says when that is hidden or gone', async () => {
  await open();
  await page.evaluate(() => {
    const make = (id, options) => {
      const element = Object.assign(document.createElement('button'), { id });
      return new vp.Anchor({ viewer, element, node: scene, ...options });
    };
    window.anchors = [make('corner', { point: [0.5, 0.5, 0.5] }), make('whole', {})];
  });
  const read = async (id) => {
    const box = await page.locator(`#${id}`).evaluate((element) => element.getBoundingClientRect().toJSON());
    return [await page.getAttribute(`#${id}`, 'data-anchor'), box.x - 30, box.y - 30];
  };
  const turn = async (change) => {
    await page.evaluate((change) => void Object.assign(scene, change), change);
    await settle();
  };
  const [state, ...place] = await read('corner');
  expectNear(place, await imageOf([0.5, 0.5, 0.5]), 0.1);
  await turn({ rotation: [0, 180, 0] });
  expect([state, (await read('corner'))[0], await read('whole')]).toEqual([
    'visible',
    'occluded',
    ['visible', 200, 150],
  ]);
  await turn({ position: [9, 0, 0] });
  expect([(await read('whole'))[0], await page.isVisible('#whole')]).toEqual(['outside', false]);
  await page.evaluate(() => anchors.map((anchor) => anchor.dispose()));
  expect(await page.locator('button').count()).toBe(0);
});

test("a terminal's cells are shown in their colours, and its labels stay text", async () => {
  await open();
  for (const colors of ['truecolor', '256', '16']) {
    await page.evaluate((colors) => {
      if (scene.children.length === 0) scene.add(new vp.Label({ text: '<b>', position: [0, 1.2, 0] }));
      viewer.renderer = new vp.TerminalRenderer({ columns: 40, rows: 15, fill: 'unlit', colors });
    }, colors);
    await settle();
    const [red, green, blue] = pixelAt(readPng(await page.screenshot()), 230, 180);
    expect([red > 200, green < 80, blue < 80], colors).toEqual([true, true, true]);
  }
  expect([await page.locator('svg').textContent(), await page.locator('b').count()]).toEqual([
    expect.stringContaining('<b>'),
    0,
  ]);
});
