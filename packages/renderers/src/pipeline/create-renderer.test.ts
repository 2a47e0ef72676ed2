import { box, Camera, MeshNode } from '@viewplane/core';
import { orthographic } from '@viewplane/projections';
import { expect, test } from 'vitest';
import { lengthOf } from '../../../../tests/support/brute-force';
import { expectNear, expectRefusal } from '../../../../tests/support/longhand';
import { createRenderer } from './create-renderer';

/** A square of 20 pixels, in a picture 40 high. */
const scene = new MeshNode({ mesh: box(), material: { color: 'red' } });
const camera = new Camera({ projection: orthographic({ height: 2 }) });
const SIZE = { width: 60, height: 40 };

test('a factory gets the size, and only the style that was given', () => {
  const echo = (options) => ({ render: () => options });
  const renderer = createRenderer(echo, { hidden: 'show' });
  expect(renderer.render(scene, camera)).toEqual({ width: 800, height: 600, hidden: 'show' });
  expect(renderer.size).toEqual({ width: 800, height: 600 });
  expect(createRenderer(() => ({ size: SIZE, render() {} })).size).toBe(SIZE);
});

test('the engines have those options, and changes last for one call', () => {
  const { draw, rasterize } = createRenderer((_, engines) => ({ render: () => engines }), {
    ...SIZE,
    edges: 'none',
  }).render();
  expectNear(lengthOf(draw(scene, camera, { edges: 'feature' }).lines.visible), 80);
  expect(draw(scene, camera)).toMatchObject({ ...SIZE, lines: { visible: [] }, fills: [{ node: scene }] });
  const inked = (changes) => rasterize(scene, camera, changes).data.filter((byte, i) => i % 4 === 3 && byte > 0).length;
  expect([inked({ pixelRatio: 2 }), inked()]).toEqual([1600, 400]);
  expectRefusal(() => draw(scene, camera, { fil: 'none' }), 'unknown-option', 'did you mean "fill"?');
});

test('bad options and bad factories are refused', () => {
  const sound = () => ({ render() {} });
  expectRefusal(() => createRenderer(sound, { widht: 1 }), 'unknown-option', 'createRenderer: unknown option "widht"');
  expectRefusal(() => createRenderer(undefined), 'invalid-option', "must be one of a plugin's renderers");
  expectRefusal(() => createRenderer(() => 'text'), 'invalid-option', 'must be { render(scene, camera) }');
});

test('a back-end with no configure is made again, but only when an option changes', () => {
  let made = 0;
  const renderer = createRenderer(({ width }, { draw }) => {
    made++;
    return { render: () => [width, draw(scene, camera).width, draw(scene, camera).fills.length] };
  });
  renderer.configure({ ...SIZE, fill: 'none' });
  renderer.configure(SIZE);
  expect([renderer.render(), renderer.size, made]).toEqual([[60, 60, 0], SIZE, 2]);
  expectRefusal(() => renderer.configure({ width: 9, fill: 'wet' }), 'invalid-option', 'fill');
  expectRefusal(() => renderer.configure({ widht: 9 }), 'unknown-option', 'did you mean "width"?');
  expect(renderer.size).toEqual(SIZE);
  renderer.configure({ width: undefined, fill: undefined });
  expect(renderer.render()).toEqual([800, 800, 1]);
});

test("a back-end's own configure gets the changes, and the engines follow unless it refuses", () => {
  const heard = [];
  const renderer = createRenderer((_, { draw }) => ({
    render: () => draw(scene, camera).width,
    configure(changes) {
      if (changes.width === 13) throw new Error('unlucky');
      heard.push(changes);
    },
  }));
  renderer.configure({ width: 50, pen: 2 });
  expect(() => renderer.configure({ width: 13 })).toThrow('unlucky');
  expect([renderer.render(), heard]).toEqual([50, [{ width: 50, pen: 2 }]]);
});

test('a promised picture keeps the size that it began with', async () => {
  const renderer = createRenderer((_, { draw }) => ({
    render: () => Promise.resolve().then(() => draw(scene, camera)),
  }));
  const first = renderer.render();
  renderer.configure(SIZE);
  expect([(await first).width, (await renderer.render()).width]).toEqual([800, 60]);
});

test("a back-end's own options reach it, and not the engines", () => {
  const factory = ({ pen }, { draw }) => ({ render: () => [pen, draw(scene, camera).width] });
  const renderer = createRenderer(factory, SIZE, { pen: 2 });
  expect(renderer.render()).toEqual([2, 60]);
  renderer.configure({ pen: 3 });
  expect(renderer.render()).toEqual([3, 60]);
});
