import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseScene, writeScene } from '@viewplane/io';
import { projections } from '@viewplane/projections';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import * as fields from '../packages/io/src/scene-file/fields';

const text = readFileSync(new URL('fixtures/every-field.json', import.meta.url), 'utf8');
const schema = createRequire(import.meta.url)('viewplane/scene-1.schema.json');
const isValid = new Ajv({ strictTypes: false }).compile(schema);

test('a version 1 file that uses every field opens', () => {
  const root = parseScene(text, { projections });
  const [part, spare, sheared] = ['part', 'spare', 'sheared'].map((name) => root.find(name));
  expect(root.name).toBe('bench');
  // A quarter turn about z takes x to y, the arm doubles y, and the arm and the root add (2, 1, 0).
  expect(part.localToWorld([1, 0, 0]).map((x) => Math.round(x * 1e9) / 1e9 + 0)).toEqual([2, 3, 0]);
  expect(sheared.localToWorld([1, 2, 0])).toEqual([0, 3, -2]);
  expect(spare).toMatchObject({ visible: false, scale: [3, 3, 3] });
  expect(spare.mesh).toBe(part.mesh);
  expect(spare.material).toBe(part.mesh.materials[0]);
  expect(spare.material).toEqual({ name: 'brass', color: '#c9a227', opacity: 0.75, cull: true });
  expect(part.material).toEqual({ lineColor: 'navy', lineWidth: 2, lineDash: [4, 2], pointSize: 5 });
  expect(part.mesh.materials[1].name).toBe('striped paper');
  expect([...part.mesh.materials[1].texture.data]).toEqual([255, 0, 0, 255, 0, 0, 255, 128]);
  const { sign } = JSON.parse(text).materials;
  expect(root.find('neon').material).toEqual({
    ...sign,
    name: 'sign',
    emissiveTexture: part.mesh.materials[1].texture,
  });
  expect(part.mesh.area).toBeCloseTo(1.5 + Math.sqrt(3) / 2, 12);
  expect([...sheared.mesh.vertexColors.subarray(8)]).toEqual([0, 0, 255, 255, 255, 255, 255, 0x81]);
  expect(root.find('main')).toMatchObject({ target: [1, 0, 0], twist: 10, zoom: 1.5, near: 0.1, far: 100 });
  expect(root.find('main').projection).toMatchObject({ name: 'cabinet', options: { phi: 30 } });
  expect(root.find('sky')).toMatchObject({ type: 'ambient', color: '#dde8ff', intensity: 0.3 });
  expect(root.find('sun').direction).toEqual([-1, -2, -1]);
  expect(root.find('tagged')).toMatchObject({
    materialOverride: spare.material,
    userData: { part: 'A7', sizes: [6, 8] },
  });
  expect(root.find('lamp').falloff).toBe(4);
  expect(root.find('note')).toMatchObject({ text: 'Top', align: 'left', offset: [6, 0], color: 'gray', size: 12 });
  expect(root.find('datum')).toMatchObject({ shape: 'diamond', color: 'crimson', size: 8 });
  for (const cut of [root, parseScene(writeScene(root), { projections })].map((tree) => tree.find('cut')))
    expect(cut).toMatchObject({ kind: 'section', position: [2.5, 0, 0], normal: [1, 0, 0], hatch: 6 });
});

test('the schema, the reader and that file have the same keys', () => {
  const file = JSON.parse(text);
  const nodes = [...file.nodes, ...file.nodes[0].children];
  const keysOf = (objects) => [...new Set(objects.filter(Boolean).flatMap(Object.keys))].sort();
  const under = (key) => nodes.map((node) => node[key]);
  const kinds = {
    scene: [fields.DOCUMENT_KEYS, [file]],
    node: [[...fields.ROOT_KEYS, 'children'], nodes],
    mesh: [fields.MESH_KEYS, Object.values(file.meshes)],
    material: [fields.MATERIAL_KEYS, Object.values(file.materials)],
    camera: [fields.CAMERA_KEYS, under('camera')],
    label: [fields.LABEL_KEYS, under('label')],
    marker: [fields.MARKER_KEYS, under('marker')],
    section: [fields.SECTION_KEYS, under('section')],
    light: [[...new Set(Object.values(fields.LIGHT_KEYS).flat())], under('light')],
  };
  for (const [kind, [keys, uses]] of Object.entries(kinds)) {
    const definitions = schema.definitions[kind].oneOf ?? [schema.definitions[kind]];
    expect(keysOf(definitions.map(({ properties }) => properties)), kind).toEqual(keys.toSorted());
    expect(keysOf(uses), kind).toEqual(keys.toSorted());
  }
});

test('the schema takes that file, what we write from it and from each of its nodes, and bare meshes', () => {
  const written = [];
  parseScene(text, { projections }).traverse((node) => written.push(writeScene(node)));
  for (const file of [text, ...written, '{"vertices":[[0,0,0]]}', '{"positions":[[0,0]],"cells":[[0]]}']) {
    expect(isValid(JSON.parse(file)), JSON.stringify(isValid.errors)).toBe(true);
  }
});

test.each([
  { postion: [0, 0, 0] },
  { position: [0, 0] },
  { rotation: [0, 0, 0], quaternion: [0, 0, 0, 1] },
  { material: { color: 'red' } },
  { camera: {}, marker: {} },
  { camera: {}, scale: 2 },
  { light: { type: 'ambient', falloff: 1 } },
  { label: {} },
  { section: { hatch: -1 } },
  { section: {}, marker: {} },
])('the schema and the reader both refuse the node %j', (node) => {
  const file = { viewplane: 1, nodes: [node] };
  expect(isValid(file)).toBe(false);
  expect(() => parseScene(JSON.stringify(file))).toThrow(/nodes\[0\]/);
});
