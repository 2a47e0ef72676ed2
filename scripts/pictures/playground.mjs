import { servePlayground } from '../serve-playground.mjs';

/** The playground as it opens, with one part selected. */
export async function photographPlayground(browser, outDir, { part }) {
  const server = await servePlayground({ port: 0, outDir });
  try {
    const page = await browser.newPage({ viewport: { width: 1240, height: 900 } });
    const drawn = () => page.waitForSelector('#panes:not(:has([aria-busy=true])) .svg svg');
    await page.goto(server.url);
    await drawn();
    await page.getByRole('treeitem').getByText(part, { exact: true }).click();
    await page.waitForSelector('.pane.svg [stroke="#2f74ff"]', { state: 'attached' });
    await drawn();
    return await page.screenshot();
  } finally {
    await server.close();
  }
}
