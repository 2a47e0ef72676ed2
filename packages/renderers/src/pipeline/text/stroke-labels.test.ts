import { Camera, Label } from '@viewplane/core';
import { orthographic } from '@viewplane/projections';
import { expect, test } from 'vitest';
import { RasterRenderer } from '../raster-renderer';

const camera = new Camera({ projection: orthographic(), position: [0, 0, 1] });
const paint = (label, options = {}) =>
  new RasterRenderer({ width: 40, height: 30, ...options }).render(new Label(label), camera);
const alphas = ({ data }) => [...data.filter((_, i) => i % 4 === 3)];

test('small text has stems and bars on whole pixels, wherever it is', () => {
  for (const shift of [0, 0.25, 0.5, 0.8]) {
    const solid = alphas(paint({ text: 'L', size: 12, offset: [shift, shift] })).filter((alpha) => alpha === 255);
    // Nine pixels down, and four more across.
    expect(solid).toHaveLength(13);
  }
});

test('a translucent label is no darker where its strokes cross', () => {
  expect(Math.max(...alphas(paint({ text: '#', size: 30, color: '#ff000080' })))).toBe(128);
});

test('without anti-aliasing, text has none either', () => {
  expect(new Set(alphas(paint({ text: 'Sag' }, { antialias: false })))).toEqual(new Set([0, 255]));
});
