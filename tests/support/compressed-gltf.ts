// Compressed glTF files, made with the formats' own encoders.
import draco3d from 'draco3d';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { gltfOf } from './model-files';

/** A wavy square of `side` by `side` vertices, in the unit cube. */
export function sheet(side) {
  const [positions, indices] = [[], []];
  for (let i = 0; i < side * side; i++) {
    const [x, y] = [i % side, Math.floor(i / side)];
    positions.push(x / (side - 1), y / (side - 1), (1 + Math.sin(x) * Math.cos(y)) / 4);
    if (x > 0 && y > 0) indices.push(i - side - 1, i - side, i, i - side - 1, i, i - 1);
  }
  return { positions: Float32Array.from(positions), indices: Uint32Array.from(indices) };
}

const bytesOf = (array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength);

/**
 * Each of `tables` is [type, typed array, the accessor's further fields, the extension's further fields], and is
 * compressed. Buffer 1 is the fallback, which has no data.
 */
export async function meshoptOf(tables, fields, name = 'EXT_meshopt_compression') {
  await MeshoptEncoder.ready;
  const { json } = gltfOf(tables, fields);
  const streams = tables.map(([, array, , more], i) => {
    const { count } = json.accessors[i];
    const given = { mode: 'ATTRIBUTES', count, byteStride: array.byteLength / count, ...more };
    const version = Number(name.startsWith('KHR'));
    return [given, MeshoptEncoder.encodeGltfBuffer(bytesOf(array), count, given.byteStride, given.mode, version)];
  });
  const packed = gltfOf(streams.map(([, bytes]) => ['SCALAR', bytes.slice()]));
  for (const [i, [given]] of streams.entries()) {
    const byteStride = given.mode === 'ATTRIBUTES' ? given.byteStride : undefined;
    const extensions = { [name]: { ...packed.json.bufferViews[i], ...given } };
    Object.assign(json.bufferViews[i], { buffer: 1, byteStride, extensions });
  }
  json.buffers = [...packed.json.buffers, { ...json.buffers[0], extensions: { [name]: { fallback: true } } }];
  return { json: { ...json, extensionsRequired: [name] }, binary: packed.binary };
}

export function meshoptSheet({ positions, indices }) {
  const tables = [
    ['VEC3', positions],
    ['SCALAR', indices, {}, { mode: 'TRIANGLES' }],
  ];
  return meshoptOf(tables, {
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1 }] }],
    nodes: [{ mesh: 0 }],
  });
}

/** Without `indices` it is a point cloud. `colors` are RGB bytes, and `bits: 0` keeps the positions as they are. */
export async function dracoOf({ positions, indices, colors }, { bits = 14, sequential = false, speed = 5 } = {}) {
  const draco = await draco3d.createEncoderModule();
  const [builder, geometry] = indices
    ? [new draco.MeshBuilder(), new draco.Mesh()]
    : [new draco.PointCloudBuilder(), new draco.PointCloud()];
  const count = positions.length / 3;
  if (indices) builder.AddFacesToMesh(geometry, indices.length / 3, indices);
  // Colours come first, so that the positions' id is not the 0 that a lost id would be.
  const ids = {
    ...(colors && { COLOR_0: builder.AddUInt8Attribute(geometry, draco.COLOR, count, 3, colors) }),
    POSITION: builder.AddFloatAttribute(geometry, draco.POSITION, count, 3, positions),
  };
  const [encoder, out] = [new draco.Encoder(), new draco.DracoInt8Array()];
  if (bits) encoder.SetAttributeQuantization(draco.POSITION, bits);
  if (sequential) encoder.SetEncodingMethod(draco.MESH_SEQUENTIAL_ENCODING);
  encoder.SetSpeedOptions(speed, speed);
  const length = indices
    ? encoder.EncodeMeshToDracoBuffer(geometry, out)
    : encoder.EncodePointCloudToDracoBuffer(geometry, false, out);
  const primitive = {
    attributes: { POSITION: 0, ...(colors && { COLOR_0: 2 }) },
    ...(indices ? { indices: 1 } : { mode: 0 }),
    extensions: { KHR_draco_mesh_compression: { bufferView: 0, attributes: ids } },
  };
  return gltfOf([['SCALAR', Uint8Array.from({ length }, (_, i) => out.GetValue(i))]], {
    extensionsRequired: ['KHR_draco_mesh_compression'],
    accessors: [
      { type: 'VEC3', componentType: 5126, count },
      { type: 'SCALAR', componentType: 5123, count: indices?.length ?? 0 },
      { type: 'VEC3', componentType: 5121, normalized: true, count },
    ],
    meshes: [{ primitives: [primitive] }],
    nodes: [{ mesh: 0 }],
  });
}
