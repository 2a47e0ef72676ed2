import { decode } from 'fast-png';

/** Runs in the page. It notes each event of each element, since none of them bubbles. */
function listen() {
  globalThis.heard = [];
  for (const type of ['load', 'progress', 'error', 'warning']) {
    const note = (event) => {
      const { target, message = event.detail?.message, loaded, total } = event;
      if (target.localName === 'viewplane-viewer') heard.push({ type, id: target.id, message, loaded, total });
    };
    document.addEventListener(type, note, true);
  }
}

/** A page whose `problems` has all that it throws or warns of. */
export async function visit(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 640, height: 480 }, ...options });
  page.setDefaultTimeout(60_000);
  page.problems = [];
  page.on('pageerror', ({ message }) => page.problems.push(message));
  page.on('console', (line) => ['warning', 'error'].includes(line.type()) && page.problems.push(line.text()));
  await page.addInitScript(listen);
  await page.goto(url);
  return page;
}

/** Waits until there are so many events of a type, and returns them. */
export async function hear(page, type, count = 1) {
  const enough = ([type, count]) => {
    const events = heard.filter((event) => event.type === type);
    return events.length >= count && events;
  };
  return (await page.waitForFunction(enough, [type, count])).jsonValue();
}

/** The share of what an element shows on the screen whose red, green and blue pass a test. */
export async function shareOf(locator, test) {
  const { data, channels } = decode(await locator.screenshot());
  let count = 0;
  for (let i = 0; i < data.length; i += channels) count += Number(test(data[i], data[i + 1], data[i + 2]));
  return (count * channels) / data.length;
}

/** For `expect.poll`, on a machine that may be busy. */
export const PATIENTLY = { timeout: 60_000, interval: 100 };
