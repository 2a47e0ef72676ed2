import { expect, test } from 'vitest';
import { BOX_OBJ, extentOf, viewplane } from '../../../../tests/support/command';

/** The box runs from the origin to (4, 2, 6). From above, a unit is 10 pixels, and its middle is at (100, 100). */
const PLAN = 'render - --from obj --format svg --size 200x200 --projection orthographic:height=20 --eye 2,9,3 --up y';
const run = (flags: string) => viewplane(`${PLAN} ${flags}`, { input: BOX_OBJ });

/** The left, top, right and bottom of the shadow. */
async function shadowOf(flags: string): Promise<number[]> {
  const { stdout } = await run(`--edges none --ground ${flags}`);
  const [path] = /<path fill="#000000"[^>]*>/.exec(stdout) ?? [];
  return extentOf(`<g class="visible">${path}</g>`);
}

test.each([
  ['--light 90,45', [60, 70, 80, 130]],
  ['--light 0,45', [80, 50, 120, 70]],
  ['--lamp 2,4,3', [60, 40, 140, 160]],
])('%s puts the shadow on the ground where geometry says', async (flags, extent) => {
  expect(await shadowOf(flags)).toEqual(extent);
});

test.each(['30', '30,91', 'left,45'])('--light %s is refused, with an example', async (angles) => {
  expect(await run(`--light ${angles}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('such as -30,45'),
  });
});
