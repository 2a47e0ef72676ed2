import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { mergeMeshes, ViewplaneError } from '@viewplane/core';
import fc from 'fast-check';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { dracoOf, meshoptOf, meshoptSheet, sheet } from '../../../../tests/support/compressed-gltf';
import { glb, listen, polygonsOf, refusalOf } from '../../../../tests/support/model-files';
import { load } from '../loading/load';
import { parseScene } from '../scene-file/parse-scene';
import { writeScene } from '../scene-file/write-scene';
import { DRACO_EXPORTS } from './draco-decoder';
import { gltf } from './loader';

const SHEET = sheet(5);
const FILES = { meshopt: await meshoptSheet(SHEET), Draco: await dracoOf(SHEET) };

function open({ json, binary }, edit = (_json) => {}, options = {}) {
  const copy = structuredClone(json);
  edit(copy);
  return load(glb(copy, binary), { name: 'a.glb', loaders: { gltf }, ...options });
}

/** Codecs reorder triangles and turn them. So each corner becomes the sheet's vertex within `reach` of it, or −1. */
function trianglesOf(root, reach) {
  const vertices = Array.from({ length: 25 }, (_, v) => SHEET.positions.subarray(3 * v, 3 * v + 3));
  const numberOf = (at) => vertices.findIndex((vertex) => vertex.every((x, k) => Math.abs(x - at[k]) <= reach));
  return canonical(polygonsOf(root).map((corners) => corners.map(numberOf)));
}

const canonical = (triangles) =>
  triangles.map((t) => `${[...t, ...t].slice(t.indexOf(Math.min(...t))).slice(0, 3)}`).sort();
const WANTED = canonical(Array.from({ length: 32 }, (_, t) => [...SHEET.indices.subarray(3 * t, 3 * t + 3)]));

describe('meshopt', () => {
  test('is lossless, and does not fetch the fallback', async () => {
    const { warnings, onWarning } = listen();
    const root = await open(FILES.meshopt, (json) => Object.assign(json.buffers[1], { uri: 'no.bin' }), { onWarning });
    expect([trianglesOf(root, 0), warnings, root.children[0].mesh.quantization]).toEqual([WANTED, [], undefined]);
  });

  test("reads Khronos's version, with every filter", async () => {
    const floats = (...values) => Float32Array.from(values);
    const positions = MeshoptEncoder.encodeFilterExp(floats(0, 0, 0, 1.5, 0, 0), 2, 12, 15);
    const normals = MeshoptEncoder.encodeFilterOct(floats(0.6, 0, -0.8, 0, 0, 1, 0, 0), 2, 8, 16);
    const colors = MeshoptEncoder.encodeFilterColor(floats(1, 0, 0, 1, 0, 0, 1, 1), 2, 8, 16);
    const turn = MeshoptEncoder.encodeFilterQuat(floats(0, 0, Math.SQRT1_2, Math.SQRT1_2), 1, 8, 16);
    const tables = [
      ['VEC3', new Float32Array(positions.buffer), {}, { filter: 'EXPONENTIAL' }],
      ['VEC3', new Int16Array(normals.buffer), { count: 2, normalized: true }, { filter: 'OCTAHEDRAL' }],
      ['VEC4', new Uint16Array(colors.buffer), { normalized: true }, { filter: 'COLOR' }],
      ['VEC4', new Int16Array(turn.buffer), { normalized: true }, { filter: 'QUATERNION' }],
      ['SCALAR', Uint16Array.of(0, 1, 1), {}, { mode: 'INDICES' }],
    ];
    const fields = {
      meshes: [{ primitives: [{ attributes: { POSITION: 0, NORMAL: 1, COLOR_0: 2 }, indices: 4 }] }],
      nodes: [{ mesh: 0, extensions: { EXT_mesh_gpu_instancing: { attributes: { ROTATION: 3 } } } }],
    };
    const root = await open(await meshoptOf(tables, fields, 'KHR_meshopt_compression'));
    const { mesh } = root.find((node) => node.mesh);
    const near = (values) => values.map((value) => expect.closeTo(value, 3));
    expect(polygonsOf(root)[0][1]).toEqual(near([0, 1.5, 0]));
    expect([...mesh.normals]).toEqual(near([0.6, 0, -0.8, 0, 1, 0]));
    expect([...mesh.vertexColors]).toEqual([255, 0, 0, 255, 0, 0, 255, 255]);
  });

  test.each([
    [Uint16Array.of(0, 0, 0, 0, 9, 5, 3, 0), false, 1],
    [Int16Array.of(0, 0, 0, 0, 32767, 2, -6, 0), true, 1 / 32767],
    [Int16Array.of(0, 0, 0, 0, 32767, 4, -8, 0), true, 1 / 8191],
  ])('integer positions %s give the mesh their step, which a scene file keeps', async (values, normalized, step) => {
    const fields = { meshes: [{ primitives: [{ attributes: { POSITION: 0 }, mode: 1 }] }], nodes: [{ mesh: 0 }] };
    const root = await open(await meshoptOf([['VEC3', values, { count: 2, normalized }]], fields));
    expect(parseScene(writeScene(root)).find((node) => node.mesh).mesh.quantization).toBeCloseTo(step, 12);
  });

  test.each([
    [{ mode: 'QUADS' }, 'invalid-file a.glb: bufferViews[0]: the meshopt stream cannot have the mode "QUADS"'],
    [{ filter: 'QUATERNION' }, 'cannot have the stride 12'],
    [{ mode: 'INDICES', filter: 'COLOR' }, 'cannot have the filter "COLOR" in the mode INDICES'],
    [{ byteStride: 0 }, 'cannot have the stride 0'],
    [{ mode: 'TRIANGLES', byteStride: 4 }, 'has 25 corners'],
    [{ byteLength: 60 }, 'cannot be decoded'],
    [{ byteOffset: 9999 }, 'the meshopt stream of bufferViews[0] runs past the end'],
    [{ count: 24 }, /accessors\[0\] claims more|cannot be decoded/],
    [{ count: 9e7 }, 'is too short for its 90000000 elements'],
    [{ count: 9e7, byteStride: 256 }, /too-large.*limits.bytes/],
    [{ count: 2e8, byteStride: 4 }, /too-large.*limits.elements/],
  ])('refuses a stream with %j', async (fields, message) => {
    const edit = ({ bufferViews: [view] }) => {
      const { count, byteStride } = Object.assign(view.extensions.EXT_meshopt_compression, fields);
      view.byteLength = count * byteStride;
    };
    expect(await refusalOf(() => open(FILES.meshopt, edit))).toMatch(message);
  });
});

describe('Draco', () => {
  test.each([
    [{ bits: 0 }, undefined],
    [{ bits: 11, speed: 0 }, 1 / 2047],
    [{ bits: 14, sequential: true }, 1 / 16383],
  ])('with %j is right to half a step', async (settings, step) => {
    const root = await open(await dracoOf(SHEET, settings));
    expect([trianglesOf(root, 0.501 * (step ?? 0)), root.children[0].mesh.quantization]).toEqual([WANTED, step]);
  });

  test.each([
    ['a mesh', SHEET.indices],
    ['a point cloud', undefined],
  ])('keeps each colour with its vertex, in %s', async (_, indices) => {
    const colors = Uint8Array.from(SHEET.positions, (x) => (x > 0.6 ? 255 : 0));
    const [{ mesh }] = (await open(await dracoOf({ ...SHEET, indices, colors }))).children;
    expect([mesh.vertexCount, mesh.points.length, mesh.bounds.max[0]]).toEqual([25, indices ? 0 : 25, 1]);
    expect([...mesh.vertexColors].filter((_, i) => i % 4 < 3)).toEqual([...mesh.vertices].map((x) => (x > 0.6) * 255));
  });

  test('goes by the stream where the accessors are a little out, are shared, or have a fallback', async () => {
    const other = await dracoOf(sheet(3));
    const { json, binary } = FILES.Draco;
    const root = await open({ json, binary: Buffer.concat([binary, other.binary]) }, (json) => {
      json.buffers.push({ uri: 'fallback.bin', byteLength: 999 });
      json.bufferViews.push(
        { ...other.json.bufferViews[0], byteOffset: binary.length },
        { buffer: 1, byteLength: 999 },
      );
      Object.assign(json.accessors[0], { count: 20, bufferView: 2 });
      const [first] = json.meshes[0].primitives;
      const second = structuredClone({ ...first, mode: 5 });
      second.extensions.KHR_draco_mesh_compression.bufferView = 1;
      json.meshes.push({ primitives: [second] }, { primitives: [first] });
      json.nodes.push({ mesh: 1 }, { mesh: 2 });
    });
    expect(root.children.map(({ mesh }) => mesh.faceCount)).toEqual([32, 8, 32]);
  });

  test.each([96, 9e7])('gives a short stream little memory, where its accessor claims %i corners', async (count) => {
    // After the header and the traversal's type come the counts of vertices, faces, attributes and symbols.
    const many = [0x80, 0x80, 0x80, 0x20];
    const { json, binary } = FILES.Draco;
    expect([...binary.subarray(12, 14)]).toEqual([25, 32]);
    const lying = Buffer.from([...binary.subarray(0, 12), ...many, ...many, 0, ...many, ...binary.subarray(16)]);
    expect(
      await refusalOf(() => open({ json, binary: lying }, (json) => Object.assign(json.accessors[1], { count }))),
    ).toContain(
      'a.glb: meshes[0].primitives[0]: the Draco stream claims far more than its accessors or its length allow',
    );
  });

  test.each([
    [(json) => Object.assign(json.accessors[1], { count: 2e8 }), 'too-large'],
    [(json) => Object.assign(json.bufferViews[0], { byteLength: 30 }), 'the Draco stream cannot be decoded'],
    [(_, extension) => Object.assign(extension.attributes, { POSITION: 7 }), 'the Draco stream has no attribute 7'],
    [(_, extension) => Object.assign(extension, { bufferView: 4 }), "bufferView is 4, which is none of the file's"],
  ])('refuses %s', async (edit, message) => {
    const both = (json) => edit(json, json.meshes[0].primitives[0].extensions.KHR_draco_mesh_compression);
    expect(await refusalOf(() => open(FILES.Draco, both))).toContain(message);
  });

  test("is called by the names that the release's own JavaScript uses", () => {
    const script = readFileSync(createRequire(import.meta.url).resolve('draco3d/draco_decoder_nodejs.js'), 'utf8');
    const pairs = script.replaceAll('\n', '').matchAll(/\._(?:emscripten_bind_)?(\w+)=\w\.([\w$]+)/g);
    expect(Object.fromEntries([...pairs].map(([, name, key]) => [name, key]))).toMatchObject(DRACO_EXPORTS);
  });

  test('says so where WebAssembly is forbidden', async () => {
    const spy = vi.spyOn(WebAssembly, 'instantiate').mockRejectedValue(new Error('refused by policy'));
    onTestFinished(() => spy.mockRestore());
    expect(await refusalOf(() => open(FILES.Draco))).toMatch(/^unsupported .*did not start \(refused by policy\)/);
  });
});

describe.each(Object.entries(FILES))('a file with %s', (_, file) => {
  test('reports its progress in order, and can be stopped while it is decoded', async () => {
    const shares = [];
    await open(file, undefined, { onProgress: ({ done, total }) => shares.push(done / total) });
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    const stop = new AbortController();
    const onProgress = ({ done, total }) => done > 0 && done < total / 2 && stop.abort();
    expect(await refusalOf(() => open(file, undefined, { signal: stop.signal, onProgress }))).toMatch(/^aborted/);
  });

  test('is read or refused when a byte of its streams is changed', async () => {
    const property = fc.asyncProperty(fc.nat(file.binary.length - 1), fc.nat(255), async (at, byte) => {
      const binary = Buffer.from(file.binary).fill(byte, at, at + 1);
      await open({ json: file.json, binary }).then(mergeMeshes, (error) => {
        expect([error instanceof ViewplaneError, error.cause]).toEqual([true, undefined]);
      });
    });
    await fc.assert(property, { numRuns: 40 });
  });
});
