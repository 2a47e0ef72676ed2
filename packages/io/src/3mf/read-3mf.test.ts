import { mergeMeshes } from '@viewplane/core';
import { encode } from 'fast-png';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { modelPart, tetrahedron, threeMf } from '../../../../tests/support/cad-files';
import { refusalOf } from '../../../../tests/support/model-files';
import { load } from '../index';

async function open(bytes, options = {}) {
  const [warnings, formats] = [[], []];
  const listeners = { onWarning: ({ message }) => warnings.push(message), onFormat: (format) => formats.push(format) };
  const root = await load(bytes, { ...listeners, ...options });
  return { root, part: root.children[0], warnings, formats };
}
const read = (...parts) => open(threeMf(modelPart(...parts)));
const refusal = (bytes, options) => refusalOf(() => load(bytes, { name: 'a.3mf', ...options }));
const group = (id, ...ids) =>
  `<object id="${id}" name="group ${id}"><components>${ids.map((own) => `<component objectid="${own}"/>`).join('')}</components></object>`;
const colorGroup = (id, ...colors) =>
  `<m:colorgroup id="${id}">${colors.map((color) => `<m:color color="${color}"/>`).join('')}</m:colorgroup>`;
const BASES = `<basematerials id="9"><base name="red" displaycolor="#FF0000"/><base name="glass" displaycolor="#0000FF33"/></basematerials>`;
const faceMaterials = ({ mesh, material }) =>
  Array.from({ length: mesh.faceCount }, (_, face) => mesh.materials[mesh.faceMaterials?.[face]] ?? material);

describe('geometry', () => {
  test.each([
    ['', 'mm', 3],
    ['unit="micron"', 'mm', 0.003],
    ['unit="centimeter"', 'cm', 3],
    ['unit="inch"', 'in', 3],
    ['unit="foot"', 'in', 36],
    ['unit="meter"', 'm', 3],
  ])('with %s is found by its content, and reported in %s', async (unit, units, height) => {
    const { root, formats } = await read(tetrahedron(), undefined, unit);
    expect(formats).toEqual([{ name: '3mf', up: 'z', units }]);
    expect(root.worldBounds().max[2]).toBeCloseTo(height, 12);
  });

  test('only the build is drawn, with its transforms after those of components, and meshes shared', async () => {
    const pair = `<object id="2" name="R&amp;D"><components><component objectid="1"/>
      <component objectid="1" transform="1 0 0 0 1 0 0 0 1 10 0 0"/></components></object>`;
    const quarterTurn = '<item objectid="2" transform="0 1 0 -1 0 0 0 0 1 0 0 5"/>';
    const { root, part } = await read(tetrahedron('id="1" name="tip"') + tetrahedron('id="3"') + pair, quarterTurn);
    expect(root.worldBounds()).toEqual({ min: [-2, 0, 5], max: [0, 11, 8] });
    expect([part.name, ...part.children.map(({ name }) => name)]).toEqual(['R&D', 'tip', 'tip']);
    expect(part.children[0].mesh).toBe(part.children[1].mesh);
    expect(mergeMeshes(root).area).toBeCloseTo(2 * (1 + 1.5 + 3 + 3.5), 12);
  });

  test('the production extension reaches other parts, which have their own ids and units', async () => {
    const items = '<item objectid="1" p:path="/3D/Other%20Part.model"/>';
    const other = modelPart(tetrahedron('id="1" name="far"'), '<item objectid="77"/>', 'unit="centimeter"');
    const model = modelPart(tetrahedron('id="1" name="near"'), items, 'requiredextensions="p"');
    const { root } = await open(threeMf(model, { '3d/other part.model': other }, '3D/start.model'));
    expect(root.children.map(({ name }) => name)).toEqual(['far']);
    expect(root.worldBounds().max).toEqual([10, 20, 30]);
  });

  test('a required extension that is not read is refused, and another is warned of', async () => {
    const lattice = tetrahedron().replace('</mesh>', '<b:beamlattice/></mesh>');
    const required = threeMf(modelPart(lattice, undefined, 'requiredextensions="p b"'));
    expect(await refusal(required)).toMatch(/^unsupported .*needs the 3MF extension "beamlattice"/);
    expect((await read(lattice)).warnings).toEqual([expect.stringMatching(/"beamlattice" .* left out/)]);
  });

  test('a ZIP64 archive is read', async () => {
    const plain = Buffer.from(zipSync({ '3D/3dmodel.model': Buffer.from(modelPart(tetrahedron())) }));
    const [start, end] = [plain.readUInt32LE(plain.length - 6), plain.length - 22];
    const header = Buffer.from(plain.subarray(start, end));
    const extra = Buffer.from([1, 0, 24, 0, ...Array(24).fill(0)]);
    for (const [i, at] of [24, 20, 42].entries()) {
      extra.writeUInt32LE(header.readUInt32LE(at), 4 + 8 * i);
      header.fill(255, at, at + 4);
    }
    header.writeUInt16LE(extra.length, 30);
    const records = Buffer.alloc(56 + 20);
    const fields = { 0: 0x06064b50, 32: 1, 48: start, 56: 0x07064b50, 64: end + extra.length };
    for (const [at, value] of Object.entries(fields)) records.writeUInt32LE(value, +at);
    const escaped = Buffer.from(plain.subarray(end)).fill(255, 8, 20);
    const { part } = await open(Buffer.concat([plain.subarray(0, start), header, extra, records, escaped]));
    expect(part.mesh.faceCount).toBe(4);
  });
});

describe('colours', () => {
  test("a triangle's property wins over its object's, and only a base material has an alpha", async () => {
    const triangles = ['p1="1"', 'pid="8" p1="0"', 'pid="8"'];
    const { part } = await read(
      BASES + colorGroup(8, '#00ff0080') + tetrahedron('id="1" pid="9" pindex="0"', triangles),
    );
    const red = { name: 'red', color: '#ff0000' };
    expect(faceMaterials(part)).toEqual([
      { name: 'glass', color: '#0000ff', opacity: 0.2 },
      { color: '#00ff00' },
      red,
      red,
    ]);
  });

  test('an alpha of zero, as SolidWorks writes, is opaque', async () => {
    const { part, warnings } = await read(BASES.replace('FF33', 'FF00') + tetrahedron('id="1" pid="9" pindex="1"'));
    expect([part.material.opacity, warnings.length]).toEqual([undefined, 1]);
  });

  test('a gradient colours corners, and leaves the mesh closed', async () => {
    const colors = colorGroup(8, '#ff0000', '#00ff00', '#0000ff');
    const { mesh } = (await read(colors + tetrahedron('id="1" pid="8" pindex="2"', ['p1="0" p2="1" p3="2"']))).part;
    const ofCorners = [...mesh.faces.indices].map((v) => mesh.vertexColors.subarray(4 * v, 4 * v + 3).indexOf(255));
    expect(ofCorners).toEqual([0, 1, 2, ...Array(9).fill(2)]);
    expect(mesh.report().closed).toBe(true);
  });

  test('composites mix by their shares, and layers in linear light', async () => {
    const composite = `<m:compositematerials id="7" matid="9" matindices="0 1"><m:composite values=".4 .1"/></m:compositematerials>`;
    const layers = `<m:multiproperties id="6" pids="9 8"><m:multi pindices="0"/></m:multiproperties>`;
    const object = tetrahedron('id="1"', ['pid="7" p1="0"', 'pid="6" p1="0"']);
    const { part } = await read(BASES + colorGroup(8, '#00ff0080') + composite + layers + object);
    // In sRGB, 127/255 and 128/255 of full light are 187 and 188.
    expect(faceMaterials(part).map((material) => material?.color)).toEqual([
      '#cc0033',
      '#bbbc00',
      undefined,
      undefined,
    ]);
  });

  const TEXTURE = `<m:texture2d id="5" path="/3D/a.png" contenttype="image/png" tilestyleu="mirror" filter="nearest"/>
    <m:texture2dgroup id="4" texid="5"><m:tex2coord u="0" v=".5"/><m:tex2coord u="1" v="2"/></m:texture2dgroup>
    <m:multiproperties id="3" pids="9 4"><m:multi pindices="0 1"/></m:multiproperties>`;
  const textured = modelPart(
    BASES + TEXTURE + tetrahedron('id="1"', ['pid="4" p1="0" p2="1" p3="0"', 'pid="3" p1="0"']),
  );

  test('a texture is opaque alone, and shows its material through it as a layer', async () => {
    const png = encode({ width: 2, height: 1, data: new Uint8Array([0, 255, 0, 255, 0, 0, 255, 0]) });
    const { part, warnings } = await open(threeMf(textured, { '3D/a.png': png }));
    const [alone, layered] = faceMaterials(part);
    expect(alone).toMatchObject({ color: '#ffffff', wrapU: 'mirror', filter: 'nearest' });
    expect([...alone.texture.data]).toEqual([0, 255, 0, 255, 0, 0, 255, 255]);
    expect([...layered.texture.data]).toEqual([0, 255, 0, 255, 255, 0, 0, 255]);
    const uvs = [...part.mesh.uvIndices].map((row) =>
      row < 0 ? '' : part.mesh.uvs.subarray(2 * row, 2 * row + 2).join(),
    );
    expect(uvs).toEqual(['0,0.5', '1,2', '0,0.5', '1,2', '1,2', '1,2', ...Array(6).fill('')]);
    expect(warnings).toEqual([]);
  });

  test('a missing texture is one warning', async () => {
    expect((await open(threeMf(textured))).warnings).toEqual([expect.stringMatching(/a.png" is not in the archive/)]);
  });
});

describe("a slicer's project", () => {
  const setting = (key, value) => `<metadata key="${key}" value="${value}"/>`;
  const summary = ({ children }) => children.map(({ name, visible, material }) => [name, visible, material.color]);
  const expected = [
    ['lid', true, '#00ff00'],
    ['infill', false, '#ff0000'],
  ];

  test('of Bambu Studio names and colours components, and hides modifiers', async () => {
    const { part } = await open(
      threeMf(modelPart(tetrahedron('id="2"') + tetrahedron('id="3"') + group(1, 2, 3)), {
        'Metadata/project_settings.config': '{"default_filament_colour":[""],"filament_colour":["#FF0000","#00FF00"]}',
        'Metadata/model_settings.config': `<config><object id="1">${setting('name', 'box')}
          <part id="2" subtype="normal_part">${setting('name', 'lid')}${setting('extruder', 2)}</part>
          <part id="3" subtype="modifier_part">${setting('name', 'infill')}</part></object></config>`,
      }),
    );
    expect([part.name, summary(part)]).toEqual(['box', expected]);
  });

  test('of PrusaSlicer does the same for runs of triangles', async () => {
    const { part } = await open(
      threeMf(modelPart(tetrahedron()), {
        'Metadata/Slic3r_PE.config': '; extruder_colour = "";#00FF00\n; filament_colour = #FF0000;#FF0000\n',
        'Metadata/Slic3r_PE_model.config': `<config><object id="1">
          <volume firstid="0" lastid="2">${setting('name', 'lid')}${setting('extruder', 2)}</volume>
          <volume firstid="3" lastid="3">${setting('name', 'infill')}${setting('volume_type', 'ParameterModifier')}</volume>
          </object></config>`,
      }),
    );
    expect(summary(part)).toEqual(expected);
    expect(part.children.map(({ mesh }) => mesh.area)).toEqual([5.5, 3.5].map((area) => expect.closeTo(area, 12)));
  });
});

describe('refusals', () => {
  const sound = modelPart(tetrahedron());
  const doubling = Array.from({ length: 60 }, (_, i) => group(i + 2, i + 1, i + 1)).join('');
  const nested = modelPart(tetrahedron() + group(2, 1, 1) + group(3, 2, 2), '<item objectid="3"/>');

  test.each([
    [/^invalid-file .*3dmodel.model:3: v3 is 4, but there are 4 vertices/, sound.replace('v3="3"', 'v3="4"')],
    [/y is "2,5", not a number/, sound.replace('y="2"', 'y="2,5"')],
    [/y is "", not a number/, sound.replace('y="2"', 'y=""')],
    [/the unit is "cubit"/, modelPart(tetrahedron(), undefined, 'unit="cubit"')],
    [/no object with the id 1/, modelPart('')],
    [/build has no items/, modelPart(tetrahedron(), '')],
    [/XML is damaged \(unclosed/, sound.slice(0, sound.indexOf('</mesh>'))],
    [/has a DTD/, sound.replace('<model', '<!DOCTYPE model [<!ENTITY a "b">]><model')],
    [/undefined entity/, modelPart(tetrahedron('id="1" name="&a;"'))],
    [/"group 1" is a component of itself/, modelPart(group(1, 2) + group(2, 1))],
    [/^too-large .*limits.nodes/, modelPart(tetrahedron() + doubling, '<item objectid="61"/>')],
    [/^too-large .*limits.depth/, nested, { depth: 2 }],
    [/^too-large .*15 faces, once/, nested, { elements: 15 }],
    [/^too-large .*once it is unpacked/, sound + ' '.repeat(5000), { bytes: 5000 }],
  ])('%s', async (message, model, limits) => {
    expect(await refusal(threeMf(model), { limits })).toMatch(message);
  });

  test('limits that are just met are no refusal', async () => {
    const { root } = await open(threeMf(nested), { limits: { depth: 3, nodes: 7, elements: 16 } });
    expect(mergeMeshes(root).faceCount).toBe(16);
  });

  test.each([
    [/^too-large .*ZIP bomb/, 24, 1e9],
    [/more than the 100 bytes that its header claims/, 24, 100],
    [/checksum is wrong/, 16, 7],
    [/directory of its ZIP archive is damaged/, 42, 1e6],
  ])('a header that lies: %s', async (message, offset, value) => {
    const bytes = threeMf(sound);
    bytes.writeUInt32LE(value, bytes.lastIndexOf('PK\x01\x02') + offset);
    expect(await refusal(bytes)).toMatch(message);
  });
});

test('progress runs up to the length of the file, and a signal stops it on the way', async () => {
  const rows = Array.from({ length: 9000 }, (_, i) => `<vertex x="${Math.sin(i)}" y="0" z="0"/>`).join('');
  const bytes = threeMf(modelPart(tetrahedron().replace('</vertices>', `${rows}</vertices>`)));
  const seen = [];
  await load(bytes, { onProgress: ({ done }) => seen.push(done) });
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect([new Set(seen).size > 5, seen.at(-1)]).toEqual([true, bytes.length]);
  const control = new AbortController();
  const onProgress = ({ done }) => done > 20_000 && control.abort();
  expect(await refusal(bytes, { signal: control.signal, onProgress })).toMatch(/^aborted/);
});
