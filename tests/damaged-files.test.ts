import { readFileSync } from 'node:fs';
import { mergeMeshes, ViewplaneError } from '@viewplane/core';
import { writeScene } from '@viewplane/io';
import { load } from '@viewplane/io/node';
import { projections } from '@viewplane/projections';
import fc from 'fast-check';
import { encode } from 'fast-png';
import jpeg from 'jpeg-js';
import { describe, expect, test } from 'vitest';
import { modelPart, tetrahedron, threeMf } from './support/cad-files';
import { binaryStl, glb, gltfOf, pack, stlRows, textOf } from './support/model-files';
import { WEBP } from './support/webp';

const triangles = [
  [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1.5, 0],
  ],
  [
    [0, 0, 1],
    [1, 0, 0],
    [0, 1.5, 0],
  ],
];
const pixels = { width: 2, height: 2, data: new Uint8Array(16).fill(200) };
const plyHeader = (format) => `ply\nformat ${format} 1.0\ncomment TextureFile a.png\nelement vertex 3
property float x\nproperty float y\nproperty float z\nproperty uchar red\nproperty uchar green\nproperty uchar blue
element face 1\nproperty list uchar int vertex_indices\nproperty list uchar float texcoord
element edge 1\nproperty int vertex1\nproperty int vertex2\nend_header\n`;

const { json: gltfJson, binary } = gltfOf(
  [
    ['VEC3', new Float32Array(triangles[0].flat())],
    ['SCALAR', new Uint16Array([0, 1, 2])],
    ['VEC2', new Float32Array(6)],
    ['VEC4', new Uint8Array(12).fill(1), { normalized: true }],
    ['VEC4', new Uint8Array(12)],
    ['MAT4', new Float32Array(16).fill(1)],
    [
      'VEC3',
      new Float32Array(9),
      { sparse: { count: 1, indices: { bufferView: 1, componentType: 5123 }, values: { bufferView: 0 } } },
    ],
  ],
  {
    extensionsRequired: ['KHR_texture_transform'],
    images: [{ uri: 'a.png' }],
    textures: [{ source: 0 }],
    materials: [
      {
        name: 'a',
        alphaMode: 'MASK',
        pbrMetallicRoughness: {
          baseColorFactor: [1, 0, 0, 1],
          baseColorTexture: { index: 0, extensions: { KHR_texture_transform: { scale: [2, 2], rotation: 1 } } },
        },
      },
    ],
    meshes: [
      {
        weights: [1],
        primitives: [
          {
            attributes: { POSITION: 0, NORMAL: 0, TEXCOORD_0: 2, COLOR_0: 3, WEIGHTS_0: 3, JOINTS_0: 4 },
            indices: 1,
            material: 0,
            targets: [{ POSITION: 6 }],
          },
          { attributes: { POSITION: 0 }, mode: 5 },
          { attributes: { POSITION: 0 }, mode: 2 },
        ],
      },
    ],
    cameras: [{ type: 'perspective', perspective: { yfov: 1, znear: 0.1 } }],
    skins: [{ joints: [1], inverseBindMatrices: 5 }],
    nodes: [
      {
        mesh: 0,
        children: [1, 2],
        translation: [1, 2, 3],
        extensions: { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 0 } } },
      },
      { camera: 0, rotation: [0, 0, 0, 1] },
      { mesh: 0, skin: 0 },
    ],
    scenes: [{ nodes: [0] }],
    scene: 0,
  },
);

const SAMPLES = {
  'a.obj': `mtllib a.mtl\no one\nv 0 0 0 1 0 0\nv 1e0 0 0\nv 0 1,5 0\nvt 0 1\nvn 0 0 1\ng two\ns 1\nusemtl red
f 1/1/1 2/1/1 \\\n 3//1\ng three\nusemtl blue\nf -1 -2 -3\nl 1 2 3\np 1\n`,
  'a.mtl': 'newmtl red\nKd 1 0 0\nd 0.5\nmap_Kd -s 2 2 a.png\nnewmtl blue\nTr 0.1\nmap_Kd a.jpg\nmap_Ke a.webp\n',
  'a.png': encode(pixels),
  'a.jpg': jpeg.encode(pixels).data,
  'a.webp': WEBP.lossy,
  'text.stl': textOf(stlRows(triangles)),
  'binary.stl': binaryStl(triangles, { title: 'COLOR=abcd', words: [7, 0x8000] }),
  'text.ply': `${plyHeader('ascii')}0 0 0 1 2 3\n1 0 0 1 2 3\n0 1 0 1 2 3\n3 0 1 2 6 0 0 1 0 0 1\n0 1\n`,
  'binary.ply': Buffer.concat([
    Buffer.from(plyHeader('binary_little_endian')),
    ...triangles[0].map((corner) => pack([...corner.map((x) => ['Float32', x]), ...corner.map(() => ['Uint8', 9])])),
    pack([
      ['Uint8', 3],
      ['Int32', 0],
      ['Int32', 1],
      ['Int32', 2],
      ['Uint8', 0],
      ['Int32', 0],
      ['Int32', 1],
    ]),
  ]),
  'a.off':
    'STCNOFF\n3 2 0\n0 0 0 0 0 1 1 1 1 0 0\n1 0 0 0 0 1 1 1 1 1 0\n0 1 0 0 0 1 1 1 1 0 1\n3 0 1 2 255 0 0\n2 0 1\n',
  'a.json': readFileSync(new URL('fixtures/every-field.json', import.meta.url)),
  'a.glb': glb(gltfJson, binary),
  'a.3mf': threeMf(modelPart(tetrahedron())),
};

const limits = { elements: 1e5, pixels: 1e6 };

/** Resolves to whether the file was read. What is read must be sound enough to measure and to save. */
async function open(name, bytes) {
  const files = { ...SAMPLES, [name]: bytes };
  const model = /\.(mtl|png|jpg|webp)$/.test(name) ? 'a.obj' : name;
  const expectOneLine = ({ message }) => expect(message).toMatch(/^\P{Cc}+$/u);
  const options = { name: model, files, projections, limits, onWarning: expectOneLine };
  const root = await load(Buffer.from(files[model]), options).catch((error) => {
    // A cause marks an exception from within a loader, which was wrapped and not foreseen.
    if (!(error instanceof ViewplaneError) || error.cause) throw error;
    expectOneLine(error);
    expect(error.message).toContain(name === model ? name : 'a.');
  });
  if (!root) return false;
  root.traverse((node) => node.mesh?.edgeTable);
  expect(JSON.parse(writeScene(root)).viewplane).toBe(1);
  return true;
}

const SPLINTERS = [
  '\n',
  '\r',
  ' ',
  '\\',
  '#',
  ',',
  '/',
  '-',
  '.',
  'e',
  '0',
  '\0',
  '\x1b',
  '"',
  '9'.repeat(12),
  'nan',
  '1e999',
  '-1',
];
const edits = fc.array(
  fc.record({
    at: fc.nat(1 << 20),
    cut: fc.constantFrom(0, 0, 1, 1, 1, 2, 9),
    put: fc.oneof(
      fc.uint8Array({ maxLength: 2 }),
      fc.constantFrom(...SPLINTERS).map((text) => Buffer.from(text)),
    ),
    keepLength: fc.boolean(),
  }),
  { minLength: 1, maxLength: 4 },
);

describe.each(Object.entries(SAMPLES))('%s', (name, sample) => {
  const whole = Buffer.from(sample);

  test('is read whole, and is read or refused when cut short anywhere', async () => {
    expect(await open(name, whole)).toBe(true);
    const step = Math.ceil(whole.length / 250);
    for (let length = 0; length < whole.length; length += step) await open(name, whole.subarray(0, length));
  });

  test('is read or refused when its bytes are changed', async () => {
    await fc.assert(
      fc.asyncProperty(fc.noBias(edits), async (list) => {
        let bytes = whole;
        for (const { at, cut, put, keepLength } of list) {
          const start = at % bytes.length;
          bytes = Buffer.concat([
            bytes.subarray(0, start),
            put,
            bytes.subarray(start + (keepLength ? put.length : cut)),
          ]);
        }
        await open(name, bytes);
      }),
      { numRuns: 200 },
    );
  });
});

function pathsOf(value, path = []) {
  const inner =
    typeof value === 'object' && value
      ? Object.keys(value).slice(0, Array.isArray(value) && typeof value[0] === 'number' ? 1 : 99)
      : [];
  return inner.flatMap((key) => [[...path, key], ...pathsOf(value[key], [...path, key])]);
}

test.each([
  ['a.json', JSON.parse(SAMPLES['a.json']), (json) => JSON.stringify(json)],
  ['a.glb', gltfJson, (json) => glb(json, binary)],
])('%s is read or refused with any one value replaced', async (name, json, write) => {
  const outcomes = new Set();
  for (const path of pathsOf(json)) {
    for (const value of [undefined, null, -0.5, 4e9, 'constructor', [null], { toString: 1 }]) {
      const copy = structuredClone(json);
      path.slice(0, -1).reduce((owner, key) => owner[key], copy)[path.at(-1)] = value;
      const outcome = await open(name, write(copy)).catch((cause) => {
        throw new Error(`${path.join('.')} = ${JSON.stringify(value)}`, { cause });
      });
      outcomes.add(outcome);
    }
  }
  expect(outcomes).toEqual(new Set([true, false]));
});

test.each([
  ['a.obj', 'v 0 0 0\nv 1 0 0\nv 0 1 0\n', (i) => `g g${i}\nusemtl m${i}\nf 1 2 3\n`],
  ['a.obj', 'v 0 0 0\nv 1 0 0\nv 0 1 0\n', () => 'what\nf 1/0 2/0 3/0\n'],
  ['a.stl', 'solid\n', () => 'facet outer loop vertex nan 0 0\nvertex 0 0 0 vertex 0 1 0 endloop endfacet '],
])('%s with 20,000 of one oddity loads, with few warnings', async (name, start, repeat) => {
  const warnings = [];
  const text = start + Array.from({ length: 20_000 }, (_, i) => repeat(i)).join('');
  const root = await load(Buffer.from(text), { name, onWarning: (warning) => warnings.push(warning) });
  expect(mergeMeshes(root).faceCount).toBe(name === 'a.stl' ? 0 : 20_000);
  expect(warnings.length).toBeLessThanOrEqual(2);
});
