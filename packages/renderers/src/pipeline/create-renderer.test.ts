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
