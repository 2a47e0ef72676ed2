import { Resvg } from '@resvg/resvg-js';
import fc from 'fast-check';
import { box, Camera, Label, MeshNode, orthographic, perspective, Scene, SvgRenderer, sphere } from 'viewplane';
import { expect, test } from 'vitest';
import { between, expectRefusal, range } from '../../../../../tests/support/longhand';
import { PathWriter } from './path-writer';

const camera = new Camera({ projection: perspective(), position: [2, 1.5, 3] });

test('path data reads back to within half a hundredth, however long the path', () => {
  const property = fc.property(
    fc.array(fc.tuple(between(-5, 1200), between(0, 9.99)), { minLength: 2, maxLength: 200 }),
    (points) => {
      const writer = new PathWriter();
      const path = points.map(([x, y], i) => [x, y + 10 * i]);
      writer.add(path.flat(), false);
      const steps = writer
        .flush()
        .match(/-?\d*\.?\d+/g)
        .map(Number);
      const at = [0, 0];
      path.flat().forEach((value, i) => {
        at[i % 2] += steps[i];
        expect(Math.abs(at[i % 2] - value)).toBeLessThan(0.00501);
      });
    },
  );
  fc.assert(property);
});

test('a path has no step of zero length', () => {
  const writer = new PathWriter();
  writer.add([1, 1, 1.001, 1], false);
  writer.add([10, 100, 10, 100.001, 10.5, 99, 0, 0, 10, 100], true);
  expect(writer.flush()).toBe('M10 100l.5-1-10.5-99z');
});

test('the document has the viewBox and groups of the format, no transform, and the same bytes each time', () => {
  const renderer = new SvgRenderer({ width: 320, height: 200, hidden: 'dashed' });
  const svg = renderer.render(new MeshNode({ mesh: box(), name: 'crate' }), camera);
  expect(svg).toContain('viewBox="0 0 320 200"');
  expect(
    svg
      .match(/<g class="faces">\n((?:<path data-node="crate" .*\n)+)<\/g>/)[1]
      .trim()
      .split('\n'),
  ).toHaveLength(3);
  expect(svg).toMatch(
    /<g class="hidden"[^>]* stroke-dasharray="[^>]*>\n<path [^>]*\/>\n<\/g>\n<g class="visible"[^>]*>\n<path [^>]*\/>\n<\/g>/,
  );
  expect(svg).not.toMatch(/transform|style=|<image/);
  renderer.render(new MeshNode({ mesh: sphere() }), camera);
  expect(renderer.render(new MeshNode({ mesh: box(), name: 'crate' }), camera)).toBe(svg);
});

test("users' text stays text, and the document stays well formed", () => {
  const nasty = '"></g><script>&\u0000\u001b[31m\ud800\uffff';
  const scene = new Scene();
  scene.add(new MeshNode({ mesh: box(), name: nasty }));
  scene.add(new Label({ text: nasty, position: [0, 0.9, 0] }));
  const svg = new SvgRenderer({ title: nasty, description: nasty }).render(scene, camera);
  const escaped = '&quot;&gt;&lt;/g&gt;&lt;script&gt;&amp;\ufffd\ufffd[31m\ufffd\ufffd';
  for (const place of [
    `<title>${escaped}</title>`,
    `<desc>${escaped}</desc>`,
    `data-node="${escaped}"`,
    `>${escaped}</text>`,
  ])
    expect(svg).toContain(place);
  expect(new Resvg(svg, { font: { loadSystemFonts: false } }).width).toBe(800);
});

test.each([
  [1, 255],
  [0.5, 192],
])('at opacity %d, no seam lets the background through a ball or shows outside it', (opacity, alpha) => {
  const ball = new MeshNode({ mesh: sphere({ segments: 64, rings: 32 }), material: { opacity } });
  const svg = new SvgRenderer({ width: 200, height: 200, edges: 'none' }).render(
    ball,
    new Camera({ projection: orthographic({ height: 2.5 }), position: [1, 2, 3] }),
  );
  const { pixels } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  const radius = (i) => Math.hypot((i % 200) - 99.5, Math.floor(i / 200) - 99.5);
  expect(range(4e4).filter((i) => radius(i) < 78 && Math.abs(pixels[4 * i + 3] - alpha) > 8)).toEqual([]);
  expect(range(4e4).filter((i) => radius(i) > 80.9 && pixels[4 * i + 3] > 0)).toEqual([]);
});

test('a misspelt option or value is refused, and a refused change changes nothing', () => {
  expectRefusal(() => new SvgRenderer({ hiden: 'dashed' }), 'unknown-option', /did you mean "hidden"/);
  const renderer = new SvgRenderer({ width: 10 });
  expectRefusal(() => renderer.configure({ width: 20, fill: 'smoth' }), 'invalid-option', /did you mean "smooth"/);
  expect(renderer.size).toEqual({ width: 10, height: 600 });
});
