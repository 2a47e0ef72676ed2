import {
  AmbientLight,
  Camera,
  DirectionalLight,
  Label,
  Marker,
  Mesh,
  MeshNode,
  PointLight,
  SceneNode,
} from '@viewplane/core';
import { oblique, orthographic, perspective, projections } from '@viewplane/projections';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseScene } from './parse-scene';
import { writeScene } from './write-scene';

const number = fc.double({ min: -1e9, max: 1e9, noNaN: true });
const positive = fc.double({ min: 1e-3, max: 1e3, noNaN: true });
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const bytes = (length) => fc.uint8Array({ minLength: length, maxLength: length });
const some = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const name = fc.oneof(fc.constantFrom('', '__proto__', '#1', 'a', 'a-2', '0', 'mesh'), fc.string({ unit: 'binary' }));
const color = fc.constantFrom('red', '#12345678', 'hsl(10, 20%, 30%)');
const vector = list(number, 3);
const direction = fc.tuple(number, positive, number);

const material = some({
  name,
  color,
  opacity: fc.double({ min: 0, max: 1, noNaN: true }),
  texture: some({ width: fc.constant(2), height: fc.constant(1), data: bytes(8) }, ['width', 'height', 'data']),
  wrapU: fc.constantFrom('repeat', 'clamp', 'mirror'),
  wrapV: fc.constantFrom('repeat', 'clamp', 'mirror'),
  filter: fc.constantFrom('linear', 'nearest'),
  alphaCutoff: fc.double({ min: 0, max: 1, noNaN: true }),
  unlit: fc.boolean(),
  emissive: color,
  emissiveTexture: some({ width: fc.constant(1), height: fc.constant(1), data: bytes(4) }, ['width', 'height', 'data']),
  emissiveIntensity: positive,
  cull: fc.boolean(),
  backLines: fc.boolean(),
  lineColor: color,
  lineWidth: positive,
  lineDash: fc.array(positive),
  pointSize: positive,
}).map(Object.freeze);

const meshOptions = some(
  {
    vertices: list(vector, 4),
    faces: fc.constant([
      [0, 1, 2],
      [3, 2, 1, 0],
    ]),
    edges: fc.array(list(fc.nat(3), 2)),
    points: fc.array(fc.nat(3)),
    normals: list(vector, 4),
    normalIndices: list(fc.integer({ min: -1, max: 3 }), 7),
    uvs: list(number, 8),
    uvIndices: list(fc.integer({ min: -1, max: 3 }), 7),
    vertexColors: bytes(16),
    faceColors: bytes(8),
    faceMaterials: list(fc.integer({ min: -1, max: 1 }), 2),
    smoothingGroups: list(fc.integer({ min: -1, max: 2 ** 31 - 1 }), 2),
  },
  ['vertices', 'faces'],
).map((options) => ({
  ...options,
  normalIndices: options.normals && options.normalIndices,
  uvIndices: options.uvs && options.uvIndices,
}));

const pose = fc.oneof(
  some({ position: vector, rotation: vector, scale: fc.oneof(vector, number) }),
  some({ position: vector, quaternion: fc.tuple(number, number, number, positive) }),
  list(vector, 4).map((columns) => ({ matrix: columns.flatMap((column, k) => [...column, k === 3 ? 1 : 0]) })),
);
const projection = fc.constantFrom(perspective({ fov: 30, shift: [0.5, 0] }), orthographic(), oblique({ alpha: 50 }));
const kind = (Class, fields, required) => some(fields, required).map((options) => [Class, options]);
const nodes = fc.record({
  common: some({ name, visible: fc.boolean() }),
  pose,
  parent: fc.nat(),
  own: fc.oneof(
    kind(SceneNode, {}),
    kind(MeshNode, { mesh: fc.nat(1), material: fc.nat(2) }, ['mesh']),
    kind(MeshNode, { mesh: fc.nat(1), material: fc.nat(2) }, ['mesh']),
    kind(
      Camera,
      {
        projection,
        position: vector,
        target: vector,
        up: direction,
        twist: positive,
        zoom: positive,
        near: number,
        far: number,
      },
      ['projection'],
    ),
    kind(AmbientLight, { color, intensity: positive }),
    kind(DirectionalLight, { direction }),
    kind(PointLight, { falloff: positive }),
    kind(Label, { text: name, align: fc.constant('right'), offset: list(number, 2), color, size: positive }, ['text']),
    kind(Marker, { shape: fc.constant('square'), color, size: positive }),
  ),
});

const PROPERTIES = `kind type name visible pose target up twist zoom near far color intensity direction falloff
  text align offset size shape material`.split(/\s+/);

/** Every readable property of every node, with a number for each thing that can be shared. */
function survey(root) {
  const seen = [];
  const idOf = (thing) => (seen.includes(thing) ? seen.indexOf(thing) : seen.push(thing) - 1);
  const rows = [];
  root.traverse((node) => {
    const materials = node.mesh ? [node.material, ...node.mesh.materials].filter((m) => Object.keys(m).length) : [];
    rows.push({
      ...Object.fromEntries(PROPERTIES.map((key) => [key, node[key]])),
      tables: { ...node.mesh },
      projection: [node.projection?.name, node.projection?.options],
      shared: [node, node.parent, node.mesh, ...materials, ...materials.map((m) => m.texture)].map(idOf),
    });
  });
  return rows;
}

test('any scene comes back with nothing lost, and shares what it shared', () => {
  fc.assert(
    fc.property(list(material, 3), list(meshOptions, 2), fc.array(nodes, { minLength: 1 }), (looks, tables, plans) => {
      const materials = [
        ...looks.slice(0, 2),
        Object.freeze({ ...looks[2], ...(looks[0].texture && { texture: looks[0].texture }) }),
      ];
      const meshes = tables.map(
        (options) => new Mesh({ ...options, materials: options.faceMaterials && materials.slice(1) }),
      );
      const made = [];
      for (const {
        common,
        pose,
        parent,
        own: [Class, own],
      } of plans) {
        const shared = Class === MeshNode ? { mesh: meshes[own.mesh], material: materials[own.material] } : {};
        const node = new Class({ ...common, ...(Class === Camera ? {} : pose), ...own, ...shared });
        made[parent % made.length]?.add(node);
        made.push(node);
      }
      const text = writeScene(made[0]);
      const copy = parseScene(text, { projections });
      expect(survey(copy)).toEqual(survey(made[0]));
      expect(writeScene(copy)).toBe(text);
    }),
    { numRuns: 200 },
  );
});

test('a chain 100,000 deep comes back whole, from a file that grows in step with it', () => {
  const root = new SceneNode();
  let tip = root;
  for (let i = 0; i < 100_000; i++) tip = tip.add(new SceneNode({ position: [1, 0, 0] }));
  tip.name = 'tip';
  const text = writeScene(root);
  expect(text.length).toBeLessThan(100_000 * 120);
  expect(parseScene(text).find('tip').localToWorld([0, 0, 0])).toEqual([100_000, 0, 0]);
});

test.each([{ shape: () => 0 }, { fov: Number.NaN }, { when: new Date(0) }, { type: 'a' }])(
  "refuses a projection's option that would not come back: %o",
  (options) => {
    const camera = new Camera({ projection: { ...perspective(), options } });
    expect(() => writeScene(camera)).toThrow(`the option "${Object.keys(options)[0]}" of the projection "perspective"`);
  },
);
