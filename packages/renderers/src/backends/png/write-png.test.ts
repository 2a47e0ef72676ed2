import { inflateSync } from 'node:zlib';
import { box, Camera, MeshNode } from '@viewplane/core';
import { perspective } from '@viewplane/projections';
import fc from 'fast-check';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { RasterRenderer } from '../../pipeline/raster-renderer';
import { PngRenderer } from './png-renderer';
import { writePng } from './write-png';

const image = (width, height, valueAt) => ({
  width,
  height,
  data: new Uint8Array(4 * width * height).map((_, i) => valueAt((i >> 2) % width, Math.floor(i / 4 / width), i)),
});

/** The one IDAT chunk's body starts at byte 41, and is followed by a checksum and the IEND chunk. */
const filtersOf = (picture) => [
  ...inflateSync(writePng(picture).subarray(41, -16)).filter((_, i) => i % (4 * picture.width + 1) === 0),
];

test('another decoder reads back every byte, and accepts the checksums', () => {
  const side = fc.integer({ min: 1, max: 24 });
  fc.assert(
    fc.property(side, side, fc.uint8Array({ minLength: 1, maxLength: 64 }), side, (width, height, bytes, run) => {
      const picture = image(width, height, (_x, _y, i) => bytes[Math.floor(i / run) % bytes.length]);
      expect(decode(writePng(picture), { checkCrc: true })).toMatchObject(picture);
    }),
  );
});

test('each row takes the filter that suits it', () => {
  expect(filtersOf(image(64, 3, (x, y) => (x < 9 * y ? 0 : 200)))).toEqual([0, 0, 0]);
  expect(filtersOf(image(64, 3, (x, y) => x + 50 * y))).toEqual([1, 1, 1]);
  expect(filtersOf(image(64, 3, (x, y) => 37 * x + y))).toEqual([1, 2, 2]);
});

test('pixels that do not match their size are refused', () => {
  expect(() => writePng({ width: 2, height: 2, data: new Uint8Array(15) })).toThrow(
    /writePng: pixels.data must be 16 bytes/,
  );
});

test('the renderer writes the pixels of the rasteriser, with nothing left from the last frame', () => {
  const scene = new MeshNode({ mesh: box() });
  const camera = new Camera({ projection: perspective(), position: [1, 2, 3] });
  const options = { width: 30, height: 20, pixelRatio: 2 };
  const renderer = new PngRenderer(options);
  renderer.render(scene, camera);
  scene.position = [1, 0, 0];
  const { data } = new RasterRenderer(options).render(scene, camera);
  expect(decode(renderer.render(scene, camera))).toMatchObject({ width: 60, height: 40, data: new Uint8Array(data) });
  expect(() => new PngRenderer({ width: 1e5, height: 1e5 })).toThrow(/PngRenderer: .* over the limit/);
});
