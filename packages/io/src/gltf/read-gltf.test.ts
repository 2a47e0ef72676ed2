import { projections } from '@viewplane/projections';
import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { glb, gltfOf, listen, polygonsOf, refusalOf } from '../../../../tests/support/model-files';
import { fakeWorkers } from '../../../../tests/support/workers';
import { load } from '../loading/load';
import { loadInWorker } from '../worker/load-in-worker';
import { serveLoader } from '../worker/serve-loader';
import { gltf } from './loader';

const TRIANGLE = ['VEC3', Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0)];
const SQUARE = ['VEC3', Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0)];
const oneMesh = (...primitives) => ({
  meshes: [{ primitives: primitives.map((more) => ({ ...more, attributes: { POSITION: 0, ...more.attributes } })) }],
  nodes: [{ mesh: 0 }],
});

function open(tables, fields, options = {}, edit = (_json) => {}) {
  const { json, binary } = gltfOf(tables, { ...oneMesh({}), ...fields });
  edit(json);
  return load(glb(json, binary), { name: 'a.glb', loaders: { gltf }, projections, ...options });
}

test('keeps the hierarchy of the default scene, shear included, and shares meshes', async () => {
  const nodes = [
    { name: 'arm', translation: [0, 0, 5], scale: [2, 2, 2], children: [1, 2] },
    { name: 'turned', mesh: 0, rotation: [0, 0, 1, 0] },
    { name: 'sheared', mesh: 0, matrix: [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1] },
    { mesh: 0 },
  ];
  const root = await open([TRIANGLE], { nodes, scenes: [{ nodes: [3] }, { nodes: [0] }], scene: 1 });
  expect(polygonsOf(root)).toEqual([
    [
      [0, 0, 5],
      [-2, 0, 5],
      [0, -2, 5],
    ],
    [
      [0, 0, 5],
      [2, 0, 5],
      [2, 2, 5],
    ],
  ]);
  expect(root.find('turned').mesh).toBe(root.find('sheared').mesh);
});

test("extras become user data, a node's over its mesh's, in a worker too", async () => {
  const { json, binary } = gltfOf([TRIANGLE], oneMesh({}));
  Object.assign(json, { scenes: [{ nodes: [0], extras: 'rev B' }] });
  json.meshes[0].extras = { part: 'bolt', size: 6 };
  json.nodes[0].extras = { size: 8 };
  const options = { name: 'a.glb', loaders: { gltf } };
  const { start } = fakeWorkers((port) => serveLoader({ loaders: { gltf }, port }));
  for (const root of [
    await load(glb(json, binary), options),
    await loadInWorker(glb(json, binary), { ...options, worker: start }),
  ])
    expect([root.userData, root.children[0].userData]).toEqual([{ extras: 'rev B' }, { part: 'bolt', size: 8 }]);
});

test('expands instances', async () => {
  const nodes = [{ mesh: 0, extensions: { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 1 } } } }];
  const root = await open([TRIANGLE, ['VEC3', Float32Array.of(0, 0, 1, 0, 0, 2)]], { nodes });
  expect(polygonsOf(root).map(([first]) => first)).toEqual([
    [0, 0, 1],
    [0, 0, 2],
  ]);
});

test('joins primitives into one mesh with no border between them, and turns linear colours into sRGB', async () => {
  const materials = [
    { name: 'glass', alphaMode: 'BLEND', pbrMetallicRoughness: { baseColorFactor: [1, 0.2140411, 0, 0.5] } },
    { pbrMetallicRoughness: { baseColorFactor: [0, 0, 1, 0.5] } },
  ];
  const indices = [
    ['SCALAR', Uint8Array.of(0, 1, 2)],
    ['SCALAR', Uint16Array.of(2, 1, 3)],
  ];
  const root = await open([SQUARE, ...indices], {
    materials,
    ...oneMesh({ indices: 1, material: 0 }, { indices: 2, material: 1 }),
  });
  const [{ mesh }] = root.children;
  expect([mesh.edgeCount, [...mesh.faceMaterials]]).toEqual([5, [0, 1]]);
  const oneSided = { cull: true, backLines: true };
  expect(mesh.materials).toEqual([
    { name: 'glass', color: expect.stringMatching(/^#ff(7f|80)00$/), opacity: 0.5, ...oneSided },
    { color: '#0000ff', ...oneSided },
  ]);
});

test.each([
  [0, 'points', [0, 1, 2, 3]],
  [1, 'edges', [0, 1, 2, 3]],
  [2, 'edges', [0, 1, 1, 2, 2, 3, 3, 0]],
  [3, 'edges', [0, 1, 1, 2, 2, 3]],
  [5, 'indices', [0, 1, 2, 2, 1, 3]],
  [6, 'indices', [0, 1, 2, 0, 2, 3]],
])('reads mode %i', async (mode, table, wanted) => {
  const [{ mesh }] = (await open([SQUARE], oneMesh({ mode }))).children;
  expect([...(mesh[table] ?? mesh.faces[table])]).toEqual(wanted);
});

test('reads strided, normalised and sparse accessors, and multiplies vertex colours by the base colour', async () => {
  const sparse = { count: 1, indices: { bufferView: 2, componentType: 5121 }, values: { bufferView: 3 } };
  const tables = [
    ['VEC3', Uint8Array.of(9, 9, 9, 9, 0, 0, 0, 9, 1, 0, 0, 9, 0, 1, 0, 9), { count: 3, byteOffset: 4, sparse }],
    ['VEC4', Uint8Array.of(255, 255, 255, 0, 0, 0, 0, 0, 0, 255, 255, 0), { normalized: true }],
    ['SCALAR', Uint8Array.of(2)],
    ['VEC3', Uint8Array.of(0, 7, 0)],
  ];
  const materials = [{ pbrMetallicRoughness: { baseColorFactor: [1, 0, 1, 1] } }];
  const root = await open(
    tables,
    { materials, ...oneMesh({ attributes: { COLOR_0: 1 }, material: 0 }) },
    {},
    (json) => {
      json.bufferViews[0].byteStride = 4;
    },
  );
  expect(polygonsOf(root)).toEqual([
    [
      [0, 0, 0],
      [1, 0, 0],
      [0, 7, 0],
    ],
  ]);
  expect([...root.children[0].mesh.vertexColors]).toEqual([255, 0, 255, 255, 0, 0, 0, 255, 0, 0, 255, 255]);
});

test('reads a .gltf with its buffer and texture beside it, with v turned upward', async () => {
  const use = { index: 0, extensions: { KHR_texture_transform: { offset: [0.5, 0], scale: [2, 1] } } };
  const { json, binary } = gltfOf([TRIANGLE, ['VEC2', Float32Array.of(0, 0, 1, 0, 0, 0.25)]], {
    ...oneMesh({ attributes: { TEXCOORD_0: 1 }, material: 0 }),
    materials: [{ pbrMetallicRoughness: { baseColorTexture: use } }],
    textures: [{ source: 0 }],
    images: [{ uri: 'my%20skin.png' }],
  });
  json.buffers[0].uri = 'data/a.bin';
  const files = {
    'data/a.bin': binary,
    'my skin.png': encode({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 4) }),
  };
  const read = (options) => load(Buffer.from(JSON.stringify(json)), { loaders: { gltf }, ...options });
  const [{ mesh, material }] = (await read({ files })).children;
  expect(Array.from(mesh.uvs, (x) => x + 0)).toEqual([0.5, 1, 2.5, 1, 0.5, 0.75]);
  // The material is opaque, so the texture's alpha does not count.
  expect([...material.texture.data]).toEqual([1, 2, 3, 255]);
  const { warnings, onWarning } = listen();
  await read({ files: { 'a.bin': binary }, onWarning });
  expect(warnings.map(({ code }) => code)).toEqual(['missing-file']);
  expect(await refusalOf(() => read({}))).toContain('the model needs "data/a.bin", which was not given');
  for (const [standIn, what] of [
    ['version https://git-lfs.github.com/spec/v1', 'a Git LFS pointer'],
    ['<!DOCTYPE html><title>Sign in</title>', 'a web page'],
  ]) {
    const refusal = await refusalOf(() => read({ files: { 'a.bin': standIn.padEnd(999) } }));
    expect(refusal).toContain(`read-failed model: the model needs "data/a.bin", which is ${what}`);
  }
});

test('cameras see as the format says, and aim abreast of the model', async () => {
  const cameras = [
    { type: 'perspective', perspective: { yfov: Math.PI / 2, znear: 0.5 } },
    { type: 'orthographic', orthographic: { xmag: 4, ymag: 2, znear: 0, zfar: 9 } },
  ];
  const nodes = [
    { mesh: 0 },
    { name: 'eye', camera: 0, translation: [0, 0, 4] },
    { name: 'b', camera: 1, translation: [0, 0, 4], rotation: [0, 0, 1, 0] },
  ];
  const root = await open([TRIANGLE], { cameras, nodes });
  const pixel = (name) => root.find(name).view({ width: 200, height: 100 }).project([1, 2, 0]).slice(0, 2);
  expect([...pixel('eye'), ...pixel('b')]).toEqual([112.5, 25, 75, 100].map((x) => expect.closeTo(x, 9)));
  expect(root.find('eye')).toMatchObject({ target: [0, 0, 0], near: 0.5, far: undefined });
});

test("morph weights and joints pose a mesh, and a skinned mesh ignores its node's place", async () => {
  const tables = [
    TRIANGLE,
    ['VEC4', Uint8Array.of(0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0)],
    ['VEC4', Float32Array.of(1, 0, 0, 0, 1, 0, 0, 0, 0.5, 0.5, 0, 0)],
  ];
  const primitives = [{ attributes: { POSITION: 0, JOINTS_0: 1, WEIGHTS_0: 2 }, targets: [{ POSITION: 0 }] }];
  const nodes = [{ mesh: 0, skin: 0, translation: [9, 9, 9] }, {}, { translation: [0, 0, 4] }];
  const root = await open(tables, { meshes: [{ primitives, weights: [0.5] }], nodes, skins: [{ joints: [1, 2] }] });
  expect(polygonsOf(root)).toEqual([
    [
      [0, 0, 0],
      [1.5, 0, 4],
      [0, 1.5, 2],
    ],
  ]);
});

test.each([
  [{ extensionsRequired: ['KHR_gaussian_splatting'] }, 'unsupported a.glb: the file needs the extension "KHR_gaussian'],
  [{ asset: { version: '1.0' } }, 'glTF "1.0", but only version 2'],
  [{ nodes: [{ mesh: 3 }] }, "nodes[0].mesh is 3, which is none of the file's 1 meshes"],
  [{ nodes: [{ scale: 2 }] }, 'nodes[0].scale must be a list, but is 2'],
  [{ nodes: [{ children: [0] }], scenes: [{ nodes: [0] }] }, 'nodes[0].children[0] is 0, which is in the tree already'],
  [
    { accessors: [{ bufferView: 0, type: 'VEC3', componentType: 5126, count: 4 }] },
    'accessors[0] claims more than its buffer view holds',
  ],
  [{ accessors: [{ type: 'VEC3', componentType: 5126, count: 4e9 }] }, 'too-large'],
  [{ bufferViews: [{ buffer: 0, byteLength: 40 }] }, 'bufferViews[0] runs past the end'],
])('refuses %j', async (fields, message) => {
  expect(await refusalOf(() => open([TRIANGLE], fields))).toContain(message);
});

test('the main entry says how to get the loader', async () => {
  expect(await refusalOf(() => load(glb({}, Buffer.alloc(0))))).toContain("with gltf from 'viewplane/gltf'");
});
