import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { listen } from '../../../../tests/support/model-files';
import { parseObj } from './parse-obj';

const TRIANGLE = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0.5 0.25\n';
const FACE = 'f 1/1 2/1 3/1\n';
const RED = 'newmtl paint\nKd 1 0 0\n';
const pixels = { width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 255) };

function paint(library, files, name = 'paint') {
  const { warnings, onWarning } = listen();
  const [{ material, mesh }] = parseObj(`mtllib ${library}\n${TRIANGLE}usemtl ${name}\n${FACE}`, {
    files,
    onWarning,
  }).children;
  return { material, mesh, warnings: warnings.map(({ code, message }) => `${code} ${message}`) };
}

test.each([
  ['my part.mtl', 'my part.mtl'],
  ['"my part.mtl"', 'my part.mtl'],
  ['my\\ part.mtl', 'my part.mtl'],
  ['.\\looks\\part.mtl', 'looks/part.mtl'],
  ['PART.MTL', 'part.mtl'],
  ['cafe\u0301.mtl', 'caf\u00e9.mtl'],
  ['C:\\Users\\a\\part.mtl', 'part.mtl'],
  ['/home/a/part.mtl', 'part.mtl'],
  ['part.mtl #note', 'part.mtl'],
  ['__proto__', '__proto__'],
])('finds the library %s as %s', (reference, path) => {
  expect(paint(reference, { [path]: RED })).toMatchObject({ material: { color: '#ff0000' }, warnings: [] });
});

test('reads several libraries, and the first of a name wins', () => {
  const files = { 'a b.mtl': 'newmtl other', 'c.mtl': RED, 'd.mtl': 'newmtl paint\nKd 0 1 0' };
  const { material, warnings } = paint('a b.mtl gone.mtl c.mtl\nmtllib d.mtl', files);
  expect(material.color).toBe('#ff0000');
  expect(warnings).toEqual([expect.stringMatching(/^missing-file .*"gone.mtl"/)]);
});

test.each([
  ['Material #26', '#0000ff'],
  ['DARK  wood', '#00ff00'],
  ['dark wood #note', '#00ff00'],
  ['constructor', undefined],
])('matches the name %s', (name, color) => {
  const files = { a: 'newmtl Material #25\nKd 1 0 0\nnewmtl Material #26\nKd 0 0 1\nnewmtl dark wood\nKd 0 1 0' };
  const { material, warnings } = paint('a', files, name);
  expect(material.color).toBe(color);
  expect(warnings).toEqual(color ? [] : [expect.stringMatching(/^missing-material .*"constructor"/)]);
});

test.each([
  ['Kd 0,2 0,4 1,0', { color: '#3366ff' }, 0],
  ['KD 0.2', { color: '#333333' }, 0],
  ['Kd 2.5 0 -1', { color: '#ff0000' }, 0],
  ['Kd 255 128 0', { color: '#ff8000' }, 0],
  ['Kd spectral a.rfl', {}, 1],
  ['d 0.25\nTr 0.25', { opacity: 0.25 }, 0],
  ['Tr 1\nd 1', {}, 0],
  ['Tr 0.25', { opacity: 0.75 }, 0],
  ['d -halo 0,5', { opacity: 0.5 }, 0],
  ['Tr 1', {}, 1],
  ['Kd 0 0 0\nmap_Kd a.png', { color: '#ffffff', texture: pixels }, 0],
  ['Kd 1 0 0\nmap_Kd gone.png', { color: '#ff0000' }, 1],
])('reads %j', (body, fields, warningCount) => {
  const { material, warnings } = paint('a', { a: `newmtl paint\n${body}`, 'a.png': encode(pixels) });
  expect(material).toEqual({ name: 'paint', ...fields });
  expect(warnings).toHaveLength(warningCount);
});

test.each([
  ['2 wood.png', [0.5, 0.25]],
  ['-clamp on -bm 1 -s 2 4 1 -o 0.5 -1 0 2 wood.png', [1.5, 0]],
  ['-s 2 -blendu off ..\\looks\\2 Wood.PNG', [1, 0.25]],
  ['2 wood.png -o 1 1', [1.5, 1.25]],
])('finds and places the map %s from its library', (statement, uv) => {
  const files = { 'looks/a.mtl': `newmtl paint\nmap_Kd ${statement}`, 'looks/2 wood.png': pixels, 'x/2 wood.png': '' };
  const { material, mesh } = paint('looks/a.mtl', files);
  expect(material.texture).toBe(pixels);
  expect([...mesh.uvs.subarray(2 * mesh.uvIndices[2]).subarray(0, 2)]).toEqual(uv);
});

test.each([
  [{ a: '<html>' }, 'the material library "a" is a web page'],
  [{ a: 'newmtl paint\nmap_Kd t', t: 'GIF89a' }, 't: a texture must be PNG, JPEG or WebP'],
  [{ a: 'newmtl paint\nmap_Kd t', t: Uint8Array.of(0xff, 0xd8, 0xff) }, 'only load decodes JPEG'],
  [{ a: 'newmtl paint\nmap_Kd t', t: encode(pixels).subarray(0, 45) }, 't: the file is damaged'],
])('a companion that cannot be read is one warning', (files, message) => {
  expect(paint('a', files).warnings).toEqual([expect.stringContaining(message)]);
});

test('parts share materials, and one with several keeps them in its mesh', () => {
  const files = { a: `${RED}newmtl ink\nKd 0 0 0` };
  const text = `mtllib a\n${TRIANGLE}g a\n${FACE}usemtl paint\n${FACE}usemtl ink\n${FACE}g b\n${FACE}g c\nl 1 2\nusemtl paint\n${FACE}l 2 3`;
  const [a, b, c, more] = parseObj(text, { files }).children;
  expect([a.material, a.mesh.materials.map(({ name }) => name), [...a.mesh.faceMaterials]]).toEqual([
    {},
    ['paint', 'ink'],
    [-1, 0, 1],
  ]);
  expect(b.material).toBe(a.mesh.materials[1]);
  expect(b.mesh.faceMaterials).toBeUndefined();
  expect([c.material.name, c.mesh.materials[0].name, c.mesh.edges.length]).toEqual(['ink', 'paint', 2]);
  expect([more.name, more.material.name, more.mesh.edges.length]).toEqual(['c', 'paint', 2]);
});

test.each([
  ["# Blender 4.2.0 MTL File: 'None'", '#bc7c3f'],
  ["\ufeff# Blender MTL File: 'a.blend'", '#bc7c3f'],
  ['#\u00a0Blender\u00a0MTL\u00a0File', '#bc7c3f'],
  ['# Blender3D MTL File: a.blend', '#80330d'],
  ['# For use in Blender', '#80330d'],
])('under %s, Kd 0.5 0.2 0.05 is %s', (header, color) => {
  expect(paint('a', { a: `${header}\nnewmtl paint\nKd 0.5 0.2 0.05` }).material.color).toBe(color);
});

test("a texture replaces Blender's colour", () => {
  const a = '# Blender MTL File\nnewmtl paint\nKd 0.5 0.5 0.5\nmap_Kd t';
  expect([{ a, t: pixels }, { a }].map((files) => paint('a', files).material.color)).toEqual(['#ffffff', '#bcbcbc']);
});

test('a colour that cannot be read is quoted', () => {
  expect(paint('a', { a: 'newmtl paint\nKd 50% 1 1' }).warnings).toEqual([expect.stringMatching(/a:2: .*"50% 1 1"$/)]);
});

test.each([
  ['Ks 1 0.6 0\nNs 96', { specular: '#ff9900', shininess: 96 }],
  ['Ks 0.2\nillum 2', { specular: '#333333' }],
  ['illum 1\nKs 1 1 1', { specular: '#000000' }],
  ['Ks spectral a.rfl\nNs -3', { shininess: 0 }],
])('the gloss of %j', (statements, gloss) => {
  const { material, warnings } = paint('a.mtl', { 'a.mtl': `newmtl paint\n${statements}\n` });
  expect([material, warnings]).toEqual([{ name: 'paint', ...gloss }, []]);
});
