import { readFileSync } from 'node:fs';
import { crc32, inflateSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { animatedModel } from '../../../../tests/support/animated-model';
import { pointsOf, put, useFolder, viewplane } from '../../../../tests/support/command';
import { expectNear } from '../../../../tests/support/longhand';

useFolder();

const LINES = '--fill none --edges all --size 60x40';
const render = (flags) => {
  put({ 'a.glb': animatedModel() });
  return viewplane(`render ${flags} ${LINES}`);
};
const framesOf = (svg) => [...svg.matchAll(/translate\(\d+\)">\n(<svg.*?<\/svg>\n)/gs)].map(([, frame]) => frame);

function chunksOf(png) {
  const chunks = [];
  for (let at = 8, end = 0; at < png.length; at = end + 4) {
    end = at + 8 + png.readUInt32BE(at);
    expect(png.readUInt32BE(end)).toBe(crc32(png.subarray(at + 4, end)));
    chunks.push({ name: png.toString('latin1', at + 4, at + 8), body: png.subarray(at + 8, end) });
  }
  return chunks;
}

it("a clip's animated PNG holds the stills of its moments, in order and for its length", async () => {
  const chunks = chunksOf((await render('a.glb --clip linear --fps 1.5 --format png')).bytes);
  expect(chunks.map(({ name }) => name).join(' ')).toBe('IHDR acTL fcTL IDAT fcTL fdAT fcTL fdAT IEND');
  expect([...chunks[1].body]).toEqual([0, 0, 0, 3, 0, 0, 0, 0]);
  expect([2, 4, 5, 6, 7].map((i) => chunks[i].body.readUInt32BE(0))).toEqual([0, 1, 2, 3, 4]);
  const delays = [2, 4, 6].map((i) => chunks[i].body.readUInt16BE(20) / chunks[i].body.readUInt16BE(22));
  expect(delays).toEqual([0.667, 0.666, 0.667]);
  const [, still] = chunksOf((await render(`a.glb --time ${4 / 3} --format png`)).bytes);
  const frames = [chunks[3].body, chunks[5].body.subarray(4), chunks[7].body.subarray(4)];
  expect(frames.map((frame) => inflateSync(frame).equals(inflateSync(still.body)))).toEqual([false, false, true]);
});

it('a quarter of a turntable is the view from an eye that has gone a quarter of the way round', async () => {
  const { stdout } = await render('box.obj --turntable --fps 1 --eye 2,9,23 --format svg');
  const fromSide = await render('box.obj --eye 22,9,3 --format svg');
  expect(stdout).toContain('flip 4s steps(4)');
  const sorted = (svg) => [0, 1].flatMap((k) => [...new Set(pointsOf(svg).map((p) => p[k]))].sort((a, b) => a - b));
  expectNear(sorted(framesOf(stdout)[1]), sorted(fromSide.stdout), 0.02);
});

it.each([
  'box.obj --turntable --up z',
  'box.obj --turntable --target 0,0,0',
  'a.glb --clip 2',
  'a.glb --clip 0 --turntable',
])('every frame of %s is inside the margin, and they are not far inside', async (flags) => {
  const frames = framesOf((await render(`${flags} --fps 3 --format svg`)).stdout);
  const reach = Math.max(...frames.flatMap(pointsOf).flatMap(([x, y]) => [x / 30 - 1, y / 20 - 1].map(Math.abs)));
  expect([frames.length > 5, reach < 0.92, reach > 0.5]).toEqual([true, true, true]);
});

it.each([
  ['a.glb --clip walk -o a.png', 1, 'no clip "walk"; --clip takes 0 or "linear", 1 or "step", 2 or "cubicspline"'],
  ['box.obj --time 1', 1, 'box.obj: there is no clip for --time'],
  ['box.obj --turntable -o a.pdf', 2, '--turntable moves, and pdf cannot'],
  ['box.obj --turntable --duration 1000 -o a.png', 2, '15000 frames'],
  ['box.obj --fps 10', 0, '--fps has no effect'],
])('answers %s', async (flags, status, message) => {
  expect(await render(flags)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

it('convert says that it leaves the animations out', async () => {
  put({ 'a.glb': animatedModel() });
  expect((await viewplane('convert a.glb a.json')).stderr).toContain('the animations were left out');
  expect(readFileSync('a.json', 'utf8')).toContain('"morphed"');
});
