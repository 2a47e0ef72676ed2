import { box, Camera, Label, MeshNode, sphere } from '@viewplane/core';
import { orthographic } from '@viewplane/projections';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inkedBox, pixelAt } from '../../../../../../tests/support/compare-pictures';
import { readKitty } from '../../../../../../tests/support/emulator';
import { TerminalRenderer } from '../terminal-renderer';
import { writeKitty } from './kitty';
import { placeholderRows } from './placeholders';

const camera = new Camera({ projection: orthographic({ height: 4 }), position: [0, 0, 5] });
const show = (mesh, options) =>
  readKitty(
    new TerminalRenderer({ mode: 'kitty', columns: 20, rows: 10, ...options }).render(new MeshNode({ mesh }), camera),
  ).image;

test('a large image goes in chunks, with its place in cells, and asks for no reply', () => {
  const data = Uint8Array.from(fc.sample(fc.noBias(fc.nat(255)), 4 * 50 * 50));
  const { keys, image, chunks } = readKitty(writeKitty({ width: 50, height: 50, data }, { width: 7, height: 3 }));
  expect(keys).toEqual({ a: 'T', f: '100', c: '7', r: '3', q: '2', m: '1' });
  expect(chunks).toBe(4);
  expect(image.data).toEqual(data);
});

test('cellSize sets the pixels, and a sphere is round in them', () => {
  const image = show(sphere({ radius: 1 }), { cellSize: [9, 22], edges: 'none' });
  expect([image.width, image.height]).toEqual([180, 220]);
  expect(inkedBox(image)).toEqual({ left: 35, right: 145, top: 55, bottom: 165 });
});

test('a line drawing stands out from both black and white', () => {
  const [red, green, blue] = pixelAt(show(box({ size: 2 }), { fill: 'none' }), 160, 80).map(
    (value) => ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  // The contrast ratio of the Web Content Accessibility Guidelines.
  const luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  expect(Math.min(luminance / 0.05, 1.05 / luminance)).toBeGreaterThan(4.5);
});

test('with no colours, an image is in greys', () => {
  const [red, green, blue, alpha] = pixelAt(show(box(), { colors: 'none' }), 160, 160);
  expect([green, blue, alpha]).toEqual([red, red, 255]);
});

test('a label with no colour is white on a dark face', () => {
  const scene = new MeshNode({ mesh: box({ size: 3 }), material: { color: 'navy' } });
  scene.add(new Label({ text: 'I', position: [0, 0, 2] }));
  const { image } = readKitty(new TerminalRenderer({ mode: 'kitty', columns: 20, rows: 10 }).render(scene, camera));
  expect(pixelAt(image, 160, 160)).toEqual([255, 255, 255, 255]);
});

test('in tmux the image is passed through, and placeholders with its id and their own places show it', () => {
  const render = (options) =>
    new TerminalRenderer({ mode: 'kitty', columns: 3, rows: 2, ...options }).render(
      new MeshNode({ mesh: box() }),
      camera,
    );
  const text = render({ tmux: true });
  const end = text.lastIndexOf('\x1b\\') + 2;
  // tmux hands on what is between its prefix and a lone Escape, with each pair of Escapes as one.
  const [before, ...wrapped] = text.slice(0, end).split('\x1bPtmux;');
  const { keys, image } = readKitty(wrapped.map((one) => one.slice(0, -2).replaceAll('\x1b\x1b', '\x1b')).join(''));
  expect([before, keys.U, image]).toEqual(['', '1', readKitty(render({})).image]);
  const high = [...text.slice(end)].find((_, i, all) => all[i - 3] === '\u{10eeee}');
  const row = (mark) => [...'\u0305\u030d\u030e'].map((column) => `\u{10eeee}${mark}${column}${high}`).join('');
  expect(text.slice(end).split('\n')).toEqual(
    [...'\u0305\u030d'].map((mark) => `\x1b[38;5;${keys.i & 0xffffff}m${row(mark)}\x1b[39m`),
  );
  // The protocol's own example has the id 33554474, and its list ends at U+1D244.
  const rows = placeholderRows(33554474, { width: 1, height: 297 });
  expect([rows[1], rows[296]]).toEqual(
    [...'\u030d\u{1d244}'].map((mark) => `\x1b[38;5;42m\u{10eeee}${mark}\u0305\u030e\x1b[39m`),
  );
  expect(() => render({ tmux: true, rows: 298 })).toThrow('rows in tmux');
});
