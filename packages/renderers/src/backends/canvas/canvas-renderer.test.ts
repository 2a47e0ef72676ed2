import { createCanvas } from '@napi-rs/canvas';
import { box, Camera, MeshNode, Scene } from '@viewplane/core';
import { orthographic } from '@viewplane/projections';
import { describe, expect, test } from 'vitest';
import { CanvasRenderer } from './canvas-renderer';

const camera = new Camera({ projection: orthographic({ height: 2 }), position: [0, 0, 5] });
const cube = (material) => new MeshNode({ mesh: box({ size: 1 }), material });
const pixelAt = (canvas, x, y) => [...canvas.getContext('2d').getImageData(x, y, 1, 1).data];

test('a canvas with no CSS size keeps its pixels, unless a size is given', () => {
  const canvas = createCanvas(80, 40);
  const renderer = new CanvasRenderer({ canvas, pixelRatio: 2 });
  for (let frame = 0; frame < 2; frame++) expect(renderer.render(cube({}), camera)).toBe(canvas);
  expect([renderer.size, canvas.width, canvas.height]).toEqual([{ width: 40, height: 20 }, 80, 40]);
  renderer.configure({ width: 50 }).render(cube({}), camera);
  expect([canvas.width, canvas.height]).toEqual([100, 40]);
});

describe.each(['pixels', 'paths'])('%s', (mode) => {
  test('a frame replaces the last, whatever state the context was left in, and keeps that state', () => {
    const canvas = createCanvas(40, 40);
    const context = canvas.getContext('2d');
    const renderer = new CanvasRenderer({ canvas, mode, fill: 'unlit' });
    context.globalAlpha = 0.2;
    context.translate(100, 0);
    renderer.render(cube({ color: 'red' }), camera);
    expect(pixelAt(canvas, 20, 20)).toEqual([255, 0, 0, 255]);
    expect(context.getTransform().e).toBe(100);
    renderer.render(new Scene(), camera);
    expect(pixelAt(canvas, 20, 20)).toEqual([0, 0, 0, 0]);
  });

  test('two sheets of half opacity let a quarter through, in every frame and on a new canvas', () => {
    const renderer = new CanvasRenderer({ canvas: createCanvas(40, 40), mode, fill: 'unlit', background: 'white' });
    for (const canvas of [renderer.canvas, renderer.canvas, createCanvas(60, 60)]) {
      renderer.configure({ canvas }).render(cube({ color: 'black', opacity: 0.5 }), camera);
      expect(Math.abs(pixelAt(canvas, canvas.width / 2, canvas.height / 2)[0] - 255 / 4)).toBeLessThan(2);
    }
  });
});

test('refusals say what to do', () => {
  const canvas = createCanvas(4, 4);
  expect(() => new CanvasRenderer()).toThrow(/no canvas outside a browser.*@napi-rs\/canvas/);
  expect(() => new CanvasRenderer({ canvas: null })).toThrow(/canvas must be a canvas, but is null/);
  expect(() => new CanvasRenderer({ canvas, mode: 'path' })).toThrow(/paths/);
  const draw = (stand) => new CanvasRenderer({ canvas: stand }).render(new Scene(), camera);
  expect(() => draw({ width: 4, height: 4, getContext: () => null })).toThrow(/gives no 2D context/);
  expect(() => draw({ width: 1e5, height: 1e5, getContext: () => null })).toThrow(/over the limit/);
});
