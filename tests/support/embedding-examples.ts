// What a visitor does with the two examples, which are in `user/examples` beside an installed package.
import { join } from 'node:path';
import { build } from 'vite';
import { hear, PATIENTLY, shareOf, visit } from './element-page';
import { serveStatic } from './static-host';

const isBrass = (r, g, b) => r > b + 70 && g > b + 40 && r < g + 70;
const isTomato = (r, g, b) => r > g + 70 && r > b + 80;
const isKhaki = (r, g, b) => Math.abs(r - g) < 15 && g > b + 40;

export async function tryHtmlExample(browser, user, expect) {
  const host = await serveStatic({ '/dist/': join(user, 'node_modules/viewplane/dist'), '/': user });
  try {
    const page = await visit(browser, `${host.url}/examples/html/`, { viewport: { width: 900, height: 1100 } });
    await hear(page, 'load', 4);
    const [cylinder, bracket] = await page.locator('viewplane-viewer').all();
    // Only the cut shows so much of the piston.
    expect(await shareOf(cylinder, isBrass)).toBeGreaterThan(0.02);
    expect(await page.getByText('Piston').getAttribute('data-anchor')).toBe('visible');
    expect(await bracket.locator('svg .hidden path').count()).toBeGreaterThan(0);
    expect(page.problems).toEqual([]);
    await page.close();
  } finally {
    host.close();
  }
}

export async function tryReactExample(browser, user, expect) {
  const root = join(user, 'examples/react');
  // StrictMode runs each effect twice only in React's development build.
  const define = { 'process.env.NODE_ENV': '"development"' };
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    define,
    build: { minify: false, reportCompressedSize: false },
  });
  const host = await serveStatic({ '/': join(root, 'dist') });
  try {
    const page = await visit(browser, host.url);
    const viewer = page.locator('viewplane-viewer');
    const eventually = (read) => expect.poll(read, PATIENTLY);
    await hear(page, 'load');
    expect(page.workers().length).toBeGreaterThan(0);

    const [x, y] = await viewer.evaluate(({ viewer }) => viewer.view.project([0, 0, 21]));
    await page.mouse.move(x, y);
    await eventually(() => shareOf(viewer, isKhaki)).toBeGreaterThan(0.02);
    await page.mouse.click(x, y);
    await eventually(() => shareOf(viewer, isTomato)).toBeGreaterThan(0.02);
    await page.locator('b[data-anchor]').getByText('Barrel').waitFor();

    // The barrel hides this point of the piston until it is cut.
    const piston = await viewer.evaluate(({ viewer }) => viewer.view.project([-16, 11, 0]));
    const spot = { screenshot: () => page.screenshot({ clip: { x: piston[0], y: piston[1], width: 2, height: 2 } }) };
    expect(await shareOf(spot, isBrass)).toBe(0);
    await page.getByLabel('Section').fill('50');
    await eventually(() => shareOf(spot, isBrass)).toBe(1);
    await page.getByLabel('Explode').fill('1');
    // The cap's middle is at x = 41, and that of the whole, from the tie rods' ends to the rod's, at 19.
    await eventually(() => viewer.evaluate(({ scene }) => scene.find('Front cap').position[0])).toBeCloseTo(63, 3);
    await page.getByLabel('Back-end').selectOption('svg');
    await viewer.locator('svg .faces').waitFor();
    expect(await shareOf(viewer, isTomato)).toBeGreaterThan(0.005);
    expect(await hear(page, 'load')).toHaveLength(1);
    expect(page.problems).toEqual([]);
    await page.close();
  } finally {
    host.close();
  }
}
