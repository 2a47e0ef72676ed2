import { expect, it } from 'vitest';
import { useFolder, viewplane } from '../../../../tests/support/command';

useFolder();

const draw = async (flags) => (await viewplane(`render box.obj --format svg ${flags}`)).stdout;
const widthsOf = (svg) =>
  [...svg.slice(svg.indexOf('class="visible"')).matchAll(/stroke-width="([\d.]+)"/g)].map(([, width]) => Number(width));

it.each(['three-quarter', 'isometric', 'trimetric'])(
  "tells a box's three faces apart from the %s view",
  async (view) => {
    const svg = await draw(`--view ${view} --face-color #c8c8c8`);
    const tones = [...new Set(svg.match(/(?<=fill="#)\w\w/g))]
      .map((hex) => Number.parseInt(hex, 16))
      .sort((a, b) => a - b);
    expect(tones).toHaveLength(3);
    expect(Math.min(tones[1] - tones[0], tones[2] - tones[1])).toBeGreaterThan(0.15 * 200);
  },
);

it('lets other flags change a look, and takes its widths to mm on paper', async () => {
  expect(new Set(widthsOf(await draw('--look technical')))).toEqual(new Set([0.7, 1.6]));
  expect(new Set(widthsOf(await draw('--look technical --outline-width 3')))).toEqual(new Set([0.7, 3]));
  expect(new Set(widthsOf(await draw('--look technical --page a4')))).toEqual(new Set([0.21, 0.48]));
});

it('stands the model on a ground only in a look that has shadows', async () => {
  expect(await draw('--look toon')).toBe(await draw('--look toon --ground'));
  expect(await draw('--look toon')).not.toBe(await draw('--look toon --no-ground'));
  expect(await draw('--look technical')).toBe(await draw('--look technical --no-ground'));
});

it('names the look that was meant', async () => {
  expect(await viewplane('render box.obj --look tehcnical')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('technical'),
  });
});

it('draws a look that has no fill in braille, as it does any line drawing', async () => {
  const { stdout } = await viewplane('render box.obj --look ink --colors truecolor --size 40x12');
  expect(stdout).toMatch(/[\u2801-\u28ff]/);
});
