import { linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { writePng } from '@viewplane/renderers';
import { expect, it } from 'vitest';
import { BOX_OBJ, put, useFolder, viewplane } from '../../../../tests/support/command';

useFolder();

async function expectKept(line, file) {
  const before = readFileSync(file);
  expect(await viewplane(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('would be overwritten') });
  expect(readFileSync(file)).toEqual(before);
}

it('keeps an input, under any of its names', async () => {
  symlinkSync('box.obj', 'soft.svg');
  linkSync('box.obj', 'hard.stl');
  await expectKept('convert box.obj ./box.obj', 'box.obj');
  await expectKept('convert box.obj hard.stl', 'hard.stl');
  await expectKept('render box.obj -o soft.svg', 'box.obj');
});

it('keeps a texture, but replaces an earlier picture', async () => {
  put({
    'crate.png': writePng({ width: 2, height: 1, data: Uint8ClampedArray.of(255, 0, 0, 255, 0, 0, 255, 255) }),
    'crate.mtl': 'newmtl wood\nmap_Kd crate.png\n',
    'crate.obj': 'mtllib crate.mtl\nusemtl wood\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n',
  });
  await expectKept('render crate.obj -o crate.png', 'crate.png');
  for (const _ of [1, 2]) expect((await viewplane('render crate.obj -o out.png --size 2x1')).status).toBe(0);
});

it("keeps the input's library, but replaces that of an earlier result", async () => {
  put({ 'part.mtl': 'newmtl red\nKd 1 0 0\nNs 9\n', 'old.obj': `mtllib part.mtl\r\nusemtl red\n${BOX_OBJ}` });
  await expectKept('convert old.obj part.obj', 'part.mtl');
  for (const _ of [1, 2]) expect((await viewplane('convert old.obj new.obj')).status).toBe(0);
});

it('keeps a texture that convert would write beside its result, and then writes nothing', async () => {
  put({
    'new-1.png': writePng({ width: 1, height: 1, data: Uint8ClampedArray.of(255, 0, 0, 255) }),
    'Looks.mtl': 'newmtl wood\nmap_Kd C:\\art\\NEW-1.png\n',
    'old.obj': `${'#\n'.repeat(40_000)}mtllib looks.mtl\nusemtl wood\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n`,
  });
  const before = readdirSync('.');
  await expectKept('convert old.obj new.obj', 'new-1.png');
  await expectKept('convert old.obj Looks.obj', 'Looks.mtl');
  expect(readdirSync('.')).toEqual(before);
});
