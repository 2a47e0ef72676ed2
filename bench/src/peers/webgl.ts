import { readFileSync } from 'node:fs';
import { bundle } from '../bundle';
import { withChromium } from '../chromium';
import { type Result, runsFor } from '../measure';

/** three's WebGLRenderer on SwiftShader, which is what a machine without a GPU gets. */
export async function webglFrames(path: string, triangles: number): Promise<Result> {
  const page = `<script type="module">${await bundle('peers/webgl-page.ts')}</script>`;
  return withChromium({ '': page, 'model.obj': readFileSync(path) }, async (browser, origin) => {
    const tab = await browser.newPage();
    await tab.goto(origin);
    return tab.evaluate<Result>(`measureWebgl(${runsFor(triangles)})`);
  });
}
