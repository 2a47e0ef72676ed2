import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Browser, Page } from 'playwright-core';

const root = fileURLToPath(new URL('../..', import.meta.url));

const EMPTY = '<!doctype html><body style="margin: 0"></body>';

/** A script for a page or a worker. Each export of `source`, whose imports start at the root, becomes a global. */
export async function bundleGlobals(source: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: root, loader: 'ts' },
    tsconfig: `${root}/tsconfig.json`,
    bundle: true,
    write: false,
    platform: 'browser',
    globalName: 'bundled',
    footer: { js: 'Object.assign(globalThis, bundled);' },
  });
  return outputFiles[0].text;
}

/** An empty page, with no margin, that has run `script`. */
export async function openPage(browser: Browser, script: string, deviceScaleFactor = 1): Promise<Page> {
  const page = await browser.newPage({ deviceScaleFactor, viewport: { width: 640, height: 480 } });
  await page.setContent(EMPTY);
  await page.addScriptTag({ content: script });
  return page;
}

/** Empties a page for the next test, which is much quicker than opening another. It keeps its script and its globals. */
export async function emptyPage(page: Page): Promise<void> {
  // Opening the document anew drops the listeners on it and on the window.
  await page.setContent(EMPTY);
  await page.mouse.move(0, 0);
}
