import { expect, test } from 'vitest';
import { bytesOf, listen, refusalOf } from '../../../../tests/support/model-files';
import { WEBP } from '../../../../tests/support/webp';
import { load } from '../loading/load';

const OBJ = 'mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl a\nf 1/1 2/1 3/1';
const PLY = `ply\nformat ascii 1.0\ncomment TextureFile a.webp\nelement vertex 3
${['x', 'y', 'z', 's', 't'].map((name) => `property float ${name}`).join('\n')}
element face 1\nproperty list uchar int vertex_indices\nend_header\n0 0 0 0 0\n1 0 0 1 0\n0 1 0 0 1\n3 0 1 2\n`;

const huge = Buffer.from(WEBP.lossy);
for (const offset of [14, 16]) huge.writeUInt16LE(16383, huge.indexOf('VP8 ') + offset);
const hugeLossless = Buffer.from(WEBP.lossless);
hugeLossless.writeUInt32LE(0x1fffffff, 21);

async function textureOf(image, options = {}, model = OBJ) {
  const root = await load(bytesOf(model), {
    files: { 'a.mtl': 'newmtl a\nmap_Kd a.webp', 'a.webp': image },
    ...options,
  });
  return root.find((node) => node.kind === 'mesh').material.texture;
}

test('an MTL or a PLY file gets the pixels that libwebp gives', async () => {
  const { width, height, data } = await textureOf(WEBP.lossless);
  expect([width, height, ...data]).toEqual([2, 2, 255, 0, 0, 255, 0, 0, 255, 255, 0, 255, 0, 127, 255, 255, 255, 255]);
  const lossy = await textureOf(WEBP.lossy, {}, PLY);
  expect([lossy.width, lossy.height, ...lossy.data.subarray(-4)]).toEqual([16, 8, 201, 100, 50, 102]);
});

test("the limit goes by the bitstream's own size, before anything is decoded", async () => {
  expect(await refusalOf(() => textureOf(huge, { limits: { pixels: 1e6 } }))).toMatch(/^too-large a.webp/);
  expect(await textureOf(WEBP.lossy, { limits: { pixels: 128 } })).toMatchObject({ width: 16 });
});

test.each([
  [huge, 'too few bytes for 16383 × 16383 pixels'],
  [hugeLossless, 'too few bytes for 16384 × 16384 pixels'],
  [WEBP.lossy.subarray(0, 80), 'a.webp: the image is truncated'],
  [Buffer.from(WEBP.lossy.toString('latin1').replace('ALPH', 'ANIM'), 'latin1'), 'a.webp: an animated WebP'],
])('one that cannot be read is a warning', async (image, message) => {
  const { warnings, onWarning } = listen();
  expect(await textureOf(image, { onWarning })).toBeUndefined();
  expect(warnings).toEqual([{ code: 'unreadable-file', message: expect.stringContaining(message) }]);
});
