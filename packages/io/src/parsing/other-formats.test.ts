import { expect, test } from 'vitest';
import { refusalOf } from '../../../../tests/support/model-files';
import { load } from '../index';

const TRIANGLE = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n';
const refusal = (text, name) => refusalOf(() => load(Buffer.from(text, 'latin1'), { name }));

test.each([
  ['COLLADA', 'a.dae', '<?xml version="1.0"?>\n<COLLADA version="1.4.1">'],
  ['FBX', 'a.fbx', 'Kaydara FBX Binary  \0'],
  ['USD', 'a.usdz', `PK\x03\x04${'\0'.repeat(26)}scene.usdc`],
  ['Blender', 'a.blend', 'BLENDER-v402'],
  ['3DS', 'a.3DS', 'MM\x10\x20\0\0\x02\0\x0a\0\0\0'],
  ['Parasolid', 'a.x_t', '**ABCDEFGHIJKLMNOPQRSTUVWXYZabc'],
  ['DWG', 'a.dwg', 'AC1027\0\0'],
  ['DXF', 'a.dxf', '999\r\nremark\r\n  0\r\nSECTION\r\n'],
  ['IFC', 'a.ifc', "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC2X3'));"],
  ['Rhino', 'a.3dm', '3D Geometry File Format       70'],
  ['SketchUp', 'a.skp', `\xff\xfe\xff\x0e${[...'SketchUp Model'].join('\0')}\0`],
  ['VRML', 'a.wrl', '#VRML V2.0 utf8'],
  ['X3D', 'a.x3d', '<?xml version="1.0"?><X3D profile="Full">'],
  ['AMF', 'a.amf', '<?xml version="1.0"?><amf unit="inch">'],
  ['G-code', 'a.gcode', 'M104 S200\nG1 X10 Y5\n'],
])('%s is named by its content or by its ending, with a cure', async (format, name, start) => {
  const message = new RegExp(`^unknown-format .*${format}.*, which is not read; .*(glTF|STL)`);
  for (const given of [name, 'download', 'a.stl']) expect(await refusal(start, given)).toMatch(message);
  expect(await refusal('unknown bytes', name)).toMatch(message);
});

test('a format with no signature is named, also among several files', async () => {
  expect(await refusal('?', 'gear.prt.3')).toMatch(/Creo/);
  const files = ['a.png', 'a.SLDPRT'].map((name) => new File(['?'], name));
  expect(await refusalOf(() => load(files))).toMatch(/a.SLDPRT: the file is a SolidWorks file.*STEP/);
});

test('our own formats open under any ending and with any remark, but a stray line does not make one', async () => {
  const root = await load(Buffer.from(`# from <COLLADA> by G1 X1\n${TRIANGLE}`), { name: 'a.dae' });
  expect(root.children[0].mesh.faceCount).toBe(1);
  expect(await refusal('G1 X10\nF 1500\n', 'a.gcode')).toMatch(/G-code/);
});
