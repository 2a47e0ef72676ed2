import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Page } from 'playwright-core';
import { root } from '../scripts/steps.mjs';
import { readPng } from './support/compare-pictures';

export type Files = Record<string, string | Uint8Array>;

/** Runs what `npm run playground` does, on a free port. */
export async function startPlayground() {
  const server = spawn(process.execPath, ['scripts/playground.mjs', '--port', '0'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, NODE_ENV: undefined },
  });
  const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  const url = `${printed}`.match(/http\S+/)?.[0];
  if (!url) throw new Error(`The playground did not start: ${printed}`);
  return { url, stop: () => server.kill() };
}

/** A change asks for a frame, and that frame makes the panes busy. So all is drawn after some frames without work. */
export async function settle(page: Page): Promise<void> {
  await page.waitForSelector('.pane', { state: 'attached' });
  await page.evaluate(async () => {
    for (let quiet = 0; quiet < 5; ) {
      // Frames are dear without a GPU, so none are asked for while there is work.
      await new Promise((done) => (quiet > 0 ? requestAnimationFrame(done) : setTimeout(done, 30)));
      quiet = document.querySelector('[aria-busy=true], .working') ? 0 : quiet + 1;
    }
  });
}

/** As if it had been typed after the address's `#`, even if it is there already. */
export async function followLink(page: Page, link: string): Promise<void> {
  await page.evaluate(async (link) => {
    const followed = new Promise((done) => addEventListener('hashchange', done, { once: true }));
    history.replaceState(null, '', '#another');
    location.hash = link;
    await followed;
    scrollTo(0, 0);
  }, link);
  await settle(page);
}

/** What follows the address's `#`. Timers fire in order, so the page's own, which writes that, is over by then. */
export async function linkOf(page: Page): Promise<string> {
  await settle(page);
  return page.evaluate(() => new Promise((done) => setTimeout(() => done(location.hash.slice(1)), 250)));
}

export async function choose(page: Page, group: string, name: string): Promise<void> {
  await page.getByRole('radiogroup', { name: group }).getByRole('radio', { name }).check();
}

export async function drop(page: Page, files: Files): Promise<void> {
  const contents = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]] as const);
  const dataTransfer = await page.evaluateHandle((list) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of list) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, contents);
  await page.dispatchEvent('body', 'dragover', { dataTransfer });
  await page.locator('#drop-zone:visible').dispatchEvent('drop', { dataTransfer });
}

export async function pictureBox(page: Page, pane: string) {
  await settle(page);
  return page.locator(`.pane.${pane} .picture`).boundingBox();
}

/** For `addInitScript`. The page holds an SVG as elements, so its bytes are noted as they come from the worker. */
export function noteSvgs(): void {
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      this.addEventListener('message', ({ data }) => {
        const picture = data.items?.at(-1).result?.picture;
        if (options.name === 'svg' && picture && !document.querySelector('.notice.working')) window.lastSvg = picture;
      });
    }
  };
}

export async function shownSvg(page: Page): Promise<string> {
  await settle(page);
  await page.waitForSelector('.pane.svg .viewplane > :not(canvas)');
  return page.evaluate(() => window.lastSvg);
}

export async function shownCanvas(page: Page) {
  await settle(page);
  const url = await page.locator('.pane.canvas canvas').evaluate((canvas) => canvas.toDataURL());
  return readPng(Buffer.from(url.split(',')[1], 'base64'));
}

export async function shownRows(page: Page): Promise<string[]> {
  await settle(page);
  return (await page.locator('.xterm-rows > div').allTextContents()).map((row) =>
    row.replaceAll('\xa0', ' ').trimEnd(),
  );
}

export async function download(page: Page, format: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByLabel(`Download ${format}`).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export async function copyCode(page: Page): Promise<string> {
  await settle(page);
  await page.getByRole('button', { name: 'Copy the code' }).click();
  await page.getByText('Copied', { exact: true }).waitFor();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  await page.keyboard.press('Escape');
  return code;
}

/** The camera's place, as the copied code has it. */
export async function cameraOf(page: Page) {
  const code = await copyCode(page);
  const [position, target] = ['position', 'target'].map((key) => JSON.parse(code.match(`\n  ${key}: (.*),`)[1]));
  const [x, y, z] = position.map((part, k) => part - target[k]);
  return { position, target, distance: Math.hypot(x, y, z), azimuth: (180 / Math.PI) * Math.atan2(x, z) };
}

/** Runs JavaScript in Node, in a folder with `files`. Returns the file `result`, or else what it printed. */
export async function runCode(code: string, result?: string, files: Files = {}): Promise<Buffer> {
  const cwd = mkdtempSync(join(tmpdir(), 'viewplane-code-'));
  try {
    for (const [name, content] of Object.entries({ ...files, 'view.mjs': code }))
      writeFileSync(join(cwd, name), content);
    await build({
      entryPoints: [join(cwd, 'view.mjs')],
      outfile: join(cwd, 'bundle.mjs'),
      tsconfig: join(root, 'tsconfig.json'),
      banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
      bundle: true,
      platform: 'node',
      format: 'esm',
    });
    const printed = execFileSync(process.execPath, ['bundle.mjs'], { cwd });
    return result ? readFileSync(join(cwd, result)) : printed;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
