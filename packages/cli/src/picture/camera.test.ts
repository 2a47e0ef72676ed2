import { describe, expect, it } from 'vitest';
import { extentOf, pointsOf, put, sceneOf, useFolder, viewplane } from '../../../../tests/support/command';

useFolder();

async function draw(line) {
  const { status, stdout, stderr } = await viewplane(`render ${line} --format svg --size 200x200 --fill none`);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

const extent = async (line) => extentOf(await draw(line));

/** A window 10 high in 200 pixels has 20 of them for each unit. */
const WINDOW = '--projection orthographic:height=10';
const centred = (width, height) => [100 - 10 * width, 100 - 10 * height, 100 + 10 * width, 100 + 10 * height];

describe('without --eye', () => {
  it('fits a perspective from the three-quarter view', async () => {
    const svg = await draw('box.obj');
    expect(svg).toBe(await draw('box.obj --view three-quarter --projection perspective --up y'));
    const [left, top, right, bottom] = extentOf(svg);
    expect([left, right, top + bottom]).toEqual([10, 190, 200]);
  });

  it('fits an oblique projection from the front, where it shows three sides and stands upright', async () => {
    // The box is 6 deep, and a cabinet at 30° draws that as 3 cos 30° across and 1.5 up.
    const [left, top, right, bottom] = await extent('box.obj --projection cabinet:phi=30,height=10');
    expect(right - left).toBeCloseTo(20 * (4 + 1.5 * Math.sqrt(3)), 1);
    expect(bottom - top).toBeCloseTo(20 * 3.5, 1);
    expect(await draw('box.obj --projection military')).toBe(
      await draw('box.obj --projection military --view three-quarter'),
    );
  });

  it('fills the picture, unless the size of the window was given', async () => {
    expect(await extent('box.obj --view front --projection orthographic')).toEqual([10, 55, 190, 145]);
    expect(await extent(`box.obj --view front ${WINDOW}`)).toEqual(centred(4, 2));
    const sides = 'orthographic:left=-5,right=5,bottom=-5,top=5';
    expect(await extent(`box.obj --view front --projection ${sides}`)).toEqual(centred(4, 2));
  });

  it.each([
    ['front', 'y', 4, 2],
    ['right', 'y', 6, 2],
    ['top', 'y', 4, 6],
    ['front', 'z', 4, 6],
    ['right', 'Z', 2, 6],
    ['top', '0,0,3', 4, 2],
    ['front', 'x', 2, 4],
  ])('looks from the %s with %s up', async (view, up, width, height) => {
    expect(await extent(`box.obj --view ${view} --up ${up} ${WINDOW}`)).toEqual(centred(width, height));
  });

  it('centres --target, and sees +x on the right and up at the top', async () => {
    expect(await extent(`box.obj --view front --target 0,0,0 ${WINDOW}`)).toEqual([100, 60, 180, 100]);
    expect(await extent(`box.obj --view front --target 0,0,0 --up z ${WINDOW}`)).toEqual([100, 0, 180, 100]);
    expect(await extent(`box.obj --view front --target 0,0,0 --up -y ${WINDOW}`)).toEqual([100, 100, 180, 140]);
  });

  it('stands STL on z, unless told otherwise', async () => {
    await viewplane('convert box.obj box.stl');
    expect(await extent(`box.stl --view front ${WINDOW}`)).toEqual(centred(4, 6));
    expect(await extent(`box.stl --view front --up y ${WINDOW}`)).toEqual(centred(4, 2));
  });

  it('fits several models together', async () => {
    put({ 'above.json': sceneOf({ mesh: 'box', position: [0, 5, 0] }) });
    expect(await extent(`box.obj above.json --view front ${WINDOW}`)).toEqual(centred(4, 7));
  });
});

describe('with --eye', () => {
  it("fits nothing, and looks at the model's centre", async () => {
    // The front is 10 away, where 90° spans 20 units.
    expect(await extent('box.obj --eye 2,1,16 --projection perspective:fov=90')).toEqual([80, 90, 120, 110]);
  });

  it('takes negative numbers after a space', async () => {
    expect(await extent(`box.obj --eye -1,-1,9 --target -1,-1,0 ${WINDOW}`)).toEqual([120, 40, 200, 80]);
  });

  it('takes vectors as options, and names in any manner', async () => {
    const flags = 'box.obj --eye 0,0,6 --target 0,0,0 --projection';
    // The front lies in the view plane, so it keeps its size.
    expect(await extent(`${flags} offAxis:eye=0,0,-20,height=10`)).toEqual([100, 60, 180, 100]);
    expect(await extent(`${flags} OFF-axis:Height=10,eye=0,0,-20`)).toEqual([100, 60, 180, 100]);
    const shifted = 'perspective:shift=0,0.2,focal-length=1,height=2';
    expect(await extent(`box.obj --eye 2,1,16 --projection ${shifted}`)).toEqual([80, 110, 120, 130]);
  });

  it('asks for a target where it is at the centre', async () => {
    expect(await viewplane('render box.obj --eye 2,1,3')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('add --target'),
    });
  });
});

describe("a scene file's camera", () => {
  it('loses its near plane under a curved projection, which sees behind it', async () => {
    const turned = {
      position: [2, 1, 16],
      camera: { target: [2, 1, 20], near: 0.1, projection: { type: 'perspective' } },
    };
    put({ 'scene.json': sceneOf({ mesh: 'box' }, turned) });
    // The box's nearest side is 10 behind and reaches 2 each way, which is 11.3° from the rim.
    expect((await extent('scene.json --projection fisheye:fov=360'))[0]).toBeCloseTo((100 * 11.3) / 180, 0);
  });

  const camera = { position: [0, 0, 16], camera: { target: [0, 0, 0], projection: { type: 'perspective', fov: 90 } } };

  it('is used as it is, even from a file of its own', async () => {
    put({ 'scene.json': sceneOf({ mesh: 'box' }, camera), 'camera.json': sceneOf(camera) });
    expect(await extent('scene.json')).toEqual([100, 80, 140, 100]);
    expect(await extent('box.obj camera.json')).toEqual([100, 80, 140, 100]);
  });

  it('stays in place under --projection', async () => {
    put({ 'scene.json': sceneOf({ mesh: 'box' }, camera) });
    expect(await extent(`scene.json ${WINDOW}`)).toEqual([100, 60, 180, 100]);
  });

  it.each(['--view top', '--eye 9,9,9'])('gives way to %s', async (flags) => {
    put({ 'scene.json': sceneOf({ mesh: 'box' }, camera) });
    expect(pointsOf(await draw(`scene.json ${flags}`))).toEqual(pointsOf(await draw(`box.obj ${flags}`)));
  });

  it('takes --target and --up in the world, whatever it rides on', async () => {
    put({ 'scene.json': sceneOf({ mesh: 'box' }, { position: [2, 1, 0], rotation: [0, 0, 90], children: [camera] }) });
    expect(await extent(`scene.json ${WINDOW}`)).toEqual(centred(2, 4));
    expect(await extent(`scene.json --up y --target 2,1,3 ${WINDOW}`)).toEqual(centred(4, 2));
  });
});

describe('--fit', () => {
  it('frames the model from the side of --eye', async () => {
    expect(await extent('box.obj --eye 0,0,4 --target 0,0,0 --projection orthographic --fit')).toEqual([
      10, 55, 190, 145,
    ]);
  });

  it("frames it from the side of a file's camera that crops it, past that camera's far plane", async () => {
    const projection = { type: 'orthographic', height: 1 };
    put({
      'side.json': JSON.stringify({
        viewplane: 1,
        nodes: [{ position: [9, 0, 0], camera: { target: [0, 0, 0], projection, far: 1 } }],
      }),
    });
    // From the right, the box is 6 wide and 2 high.
    expect(await extent('box.obj side.json --fit')).toEqual([10, 70, 190, 130]);
  });
});
