import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { bundle } from '../bundle';
import { withChromium } from '../chromium';
import { SIZE } from '../measure';
import { amount, startTable } from '../table';
import type { Motion, Reading } from './subject';

export const BACK_ENDS = ['Canvas', 'SVG', 'WebGL', 'Canvas in a worker', 'Canvas, no drafts', 'three'];

const PIXEL_RATIO = 2;
const SLIDER_HEIGHT = 20;

/** In milliseconds. A drag is as long as a user's, and its first frames count. */
const DRAG = 4000;
const MOUSE_INTERVAL = 8;

const PAGE = `<!doctype html><body style="margin: 0">
<main style="width: ${SIZE.width}px; height: ${SIZE.height}px"></main>
<input type="range" max="1" step="any" value="0.2" style="display: block; margin: 0; width: 100%; height: ${SLIDER_HEIGHT}px">`;

/** Drags OBJ or GLB models in each of some viewers. A GLB is taken for an assembly, and is also exploded and cut. */
export async function dragViewers(paths: readonly string[], backEnds: readonly string[]): Promise<void> {
  const scripts = ['our-page', 'our-worker', 'three-page'].map((name) => bundle(`viewers/${name}.ts`));
  const [ours, worker, three] = await Promise.all(scripts);
  const heads = [
    'Motion and viewer',
    'Frames a second',
    'Script a frame',
    'Longest task',
    'When it stops',
    'While loading',
  ];
  for (const path of paths) {
    const url = `model${extname(path).toLowerCase()}`;
    const files = { '': PAGE, 'ours.js': ours, 'worker.js': worker, 'three.js': three, [url]: readFileSync(path) };
    const row = startTable(
      `Dragging ${basename(path)}, at pixel ratio ${PIXEL_RATIO}`,
      heads,
      [28, 15, 14, 13, 13, 13],
    );
    const motions: Motion[] = url.endsWith('.glb') ? ['turn', 'explode', 'cut'] : ['turn'];
    for (const motion of motions) {
      for (const backEnd of backEnds) {
        const [loading, drag, rest] = await withChromium(files, (browser, origin) =>
          trial(browser, origin, url, backEnd, motion),
        );
        if (drag.state === loading.state) throw new Error(`The drag moved nothing in ${backEnd}.`);
        const tasks = [drag, rest, loading].map(({ longestTask }) =>
          longestTask ? amount(longestTask, 'ms') : 'under 50 ms',
        );
        row(
          `${motion}, ${backEnd}`,
          ((1000 * drag.pictures) / drag.duration).toFixed(1),
          drag.script ? amount(drag.script, 'ms') : '',
          ...tasks,
        );
      }
    }
  }
}

/** Readings of the start, the drag, and the time until the full picture. */
async function trial(
  browser: Browser,
  origin: string,
  url: string,
  backEnd: string,
  motion: Motion,
): Promise<Reading[]> {
  const viewport = { width: SIZE.width, height: SIZE.height + SLIDER_HEIGHT };
  const page = await browser.newPage({ viewport, deviceScaleFactor: PIXEL_RATIO });
  const readAtRest = async (): Promise<Reading> => {
    await page.waitForFunction('isAtRest()', null, { polling: 200, timeout: 300_000 });
    return page.evaluate('read()');
  };
  await page.goto(origin);
  await page.addScriptTag({ url: backEnd === 'three' ? 'three.js' : 'ours.js', type: 'module' });
  await page.evaluate(`start(...${JSON.stringify([url, backEnd, motion])})`);
  return [await readAtRest(), await drag(page, motion), await readAtRest()];
}

/** A mouse does not wait for the page, so neither do these events. */
async function drag(page: Page, motion: Motion): Promise<Reading> {
  const session = await page.context().newCDPSession(page);
  const y = motion === 'turn' ? SIZE.height / 2 : SIZE.height + SLIDER_HEIGHT / 2;
  const send = (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', share: number): Promise<unknown> =>
    session.send('Input.dispatchMouseEvent', {
      type,
      x: SIZE.width * (0.2 + 0.6 * share),
      y,
      button: 'left',
      buttons: 1,
      clickCount: 1,
    });
  await send('mousePressed', 0);
  await page.evaluate('read()');
  const sent: Promise<unknown>[] = [];
  for (const start = performance.now(); performance.now() < start + DRAG; await sleep(MOUSE_INTERVAL))
    sent.push(send('mouseMoved', (performance.now() - start) / DRAG));
  const reading = await page.evaluate<Reading>('read()');
  await Promise.all([...sent, send('mouseReleased', 1)]);
  return reading;
}
