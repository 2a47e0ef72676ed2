import { servePlayground } from '../serve-playground.mjs';

/** The playground at a link, after clicks in the SVG at shares of its width and height, with one part selected. */
export async function photographPlayground(browser, outDir, { link, clicks, part }) {
  const server = await servePlayground({ port: 0, outDir });
  try {
    const page = await browser.newPage({ viewport: { width: 1240, height: 900 }, reducedMotion: 'reduce' });
    const drawn = () => page.waitForSelector('#panes:not(:has([aria-busy=true])) .svg svg');
    await page.goto(`${server.url}#${link}`);
    await drawn();
    const { x, y, width, height } = await page.locator('.pane.svg .picture').boundingBox();
    for (const [across, down] of clicks) await page.mouse.click(x + across * width, y + down * height);
    await page.waitForFunction(() => location.hash.includes('measured='));
    await page.getByRole('treeitem').getByText(part, { exact: true }).click();
    await page.waitForSelector('.pane.svg [stroke="#2f74ff"]', { state: 'attached' });
    await drawn();
    return await page.screenshot();
  } finally {
    await server.close();
  }
}
