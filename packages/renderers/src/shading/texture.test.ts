import { expect, test } from 'vitest';
import { Texture } from './texture';

test('an image keeps its own colour up to its borders, and repeats beyond them', () => {
  const data = new Uint8Array([0, 80, 160, 240].flatMap((red) => [red, 0, 0, 255]));
  const texture = new Texture({ width: 2, height: 2, data });
  const redAt = (u, v) => {
    const rgba = new Float64Array(4).fill(255);
    texture.tint(rgba, u, v, 1, { wrapU: 'repeat', wrapV: 'repeat', filter: 'linear' });
    return Math.round(rgba[0]);
  };
  expect([redAt(0, 1), redAt(1, 1), redAt(0, 0), redAt(1 + 1e-12, -1e-12)]).toEqual([0, 80, 160, 240]);
  expect([redAt(0.5, 0.5), redAt(2.75, -0.25)]).toEqual([120, 80]);
});
