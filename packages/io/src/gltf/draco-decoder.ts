// Draco's WebAssembly is called directly. Its own JavaScript requires node:fs, which breaks a user's bundler, and lets
// the heap grow to 2 GB at a stream's word.

/** Functions of Draco's web interface, under the short names that the pinned release exports them by. */
export const DRACO_EXPORTS = {
  free: 'i',
  malloc: 'k',
  PointAttribute_num_components_0: 'z',
  AttributeQuantizationTransform_AttributeQuantizationTransform_0: 'F',
  AttributeQuantizationTransform_InitFromAttribute_1: 'G',
  AttributeQuantizationTransform_quantization_bits_0: 'H',
  AttributeQuantizationTransform_min_value_1: 'I',
  AttributeQuantizationTransform_range_0: 'J',
  PointCloud_PointCloud_0: 'P',
  PointCloud_num_points_0: 'R',
  PointCloud___destroy___0: 'S',
  Mesh_Mesh_0: 'T',
  Mesh_num_faces_0: 'U',
  Mesh___destroy___0: 'X',
  Status_ok_0: '$',
  Decoder_Decoder_0: 'Na',
  Decoder_DecodeArrayToPointCloud_3: 'Oa',
  Decoder_DecodeArrayToMesh_3: 'Pa',
  Decoder_GetAttributeByUniqueId_2: 'Ua',
  Decoder_GetTrianglesUInt32Array_3: '_a',
  Decoder_GetAttributeDataArrayForAllPoints_5: 'ib',
  Decoder_SkipAttributeTransform_1: 'jb',
} as const;

type Functions = Record<keyof typeof DRACO_EXPORTS, (...values: number[]) => number>;

/** For each component type of glTF, Draco's number for it, and its size in bytes. */
const DATA_TYPES: Readonly<Record<number, readonly [type: number, size: number]>> = {
  5120: [1, 1],
  5121: [2, 1],
  5122: [3, 2],
  5123: [4, 2],
  5125: [6, 4],
  5126: [9, 4],
};

const FLOAT = 5126;
const POSITION = 0;
const PAGE_BYTES = 65536;

/** The header's byte that tells a mesh (1) from a point cloud (0). */
const GEOMETRY_TYPE_AT = 7;

export interface DracoRequest {
  stream: Uint8Array;
  attributes: readonly { id: number; componentType: number }[];
  /** The heap may grow to this many bytes. */
  memory: number;
}

export interface DracoGeometry {
  vertexCount: number;
  /** Of triangles, in 32 bits each. A point cloud has none. */
  indices?: Uint8Array;
  /** Quantized positions have a `step`, and are floats whatever was asked for. */
  attributes: { width: number; bytes: Uint8Array; step?: number }[];
}

/** Its message completes "the stream…". The decoder that threw it cannot be used again. */
export class DracoFault extends Error {}

/** One for each file, so that its heap is let go afterwards. */
export class DracoDecoder {
  #call!: Functions;
  #memory!: WebAssembly.Memory;
  #decoder = 0;
  #cloudDecoder = 0;
  #grid = 0;
  #allowance = 0;

  static async start(): Promise<DracoDecoder> {
    const self = new DracoDecoder();
    const stop = (): never => {
      throw new DracoFault('cannot be decoded');
    };
    // Emscripten's imports are throw, fd_write, resize_heap, fd_close and abort. Draco prints only before it fails.
    const a = { a: stop, b: stop, c: (bytes: number) => self.#grow(bytes >>> 0), d: stop, e: stop };
    const { wasm } = await import('./draco-binary');
    const { exports } = (await WebAssembly.instantiate(wasm, { a })).instance;
    const { f: memory, g: runConstructors } = exports as { f: WebAssembly.Memory; g(): void };
    self.#memory = memory;
    self.#call = Object.fromEntries(Object.entries(DRACO_EXPORTS).map(([name, key]) => [name, exports[key]])) as never;
    runConstructors();
    self.#decoder = self.#call.Decoder_Decoder_0();
    self.#cloudDecoder = self.#call.Decoder_Decoder_0();
    // A mesh's positions are left as integers, since only then does Draco tell what grid they are on. A point cloud's
    // would lose their id that way.
    self.#call.Decoder_SkipAttributeTransform_1(self.#decoder, POSITION);
    self.#grid = self.#call.AttributeQuantizationTransform_AttributeQuantizationTransform_0();
    return self;
  }

  decode({ stream, attributes, memory }: DracoRequest): DracoGeometry {
    const call = this.#call;
    this.#allowance = memory;
    const isMesh = stream[GEOMETRY_TYPE_AT] === 1;
    const geometry = isMesh ? call.Mesh_Mesh_0() : call.PointCloud_PointCloud_0();
    const input = this.#allocate(stream.length);
    this.#heap(input, stream.length).set(stream);
    const decode = isMesh ? call.Decoder_DecodeArrayToMesh_3 : call.Decoder_DecodeArrayToPointCloud_3;
    if (!call.Status_ok_0(decode(isMesh ? this.#decoder : this.#cloudDecoder, input, stream.length, geometry))) {
      throw new DracoFault('cannot be decoded');
    }
    call.free(input);
    const vertexCount = call.PointCloud_num_points_0(geometry) >>> 0;
    const decoded = {
      vertexCount,
      indices: isMesh ? this.#triangles(geometry) : undefined,
      attributes: attributes.map(({ id, componentType }) => this.#attribute(geometry, vertexCount, id, componentType)),
    };
    (isMesh ? call.Mesh___destroy___0 : call.PointCloud___destroy___0)(geometry);
    return decoded;
  }

  #triangles(mesh: number): Uint8Array {
    const length = 12 * this.#call.Mesh_num_faces_0(mesh);
    return this.#copyOut(length, (at) => this.#call.Decoder_GetTrianglesUInt32Array_3(this.#decoder, mesh, length, at));
  }

  #attribute(geometry: number, rows: number, id: number, componentType: number): DracoGeometry['attributes'][number] {
    const call = this.#call;
    const attribute = call.Decoder_GetAttributeByUniqueId_2(this.#decoder, geometry, id);
    if (attribute === 0) throw new DracoFault(`has no attribute ${id}`);
    const width = call.PointAttribute_num_components_0(attribute);
    const isQuantized = call.AttributeQuantizationTransform_InitFromAttribute_1(this.#grid, attribute) !== 0;
    const [type, size] = DATA_TYPES[isQuantized ? FLOAT : componentType];
    const length = rows * width * size;
    const write = (at: number): number =>
      call.Decoder_GetAttributeDataArrayForAllPoints_5(this.#decoder, geometry, attribute, type, length, at);
    const bytes = this.#copyOut(length, write);
    return { width, bytes, step: isQuantized ? this.#dequantize(new Float32Array(bytes.buffer), width) : undefined };
  }

  /** Returns the grid's step. */
  #dequantize(values: Float32Array, width: number): number {
    const call = this.#call;
    const bits = call.AttributeQuantizationTransform_quantization_bits_0(this.#grid);
    const step = call.AttributeQuantizationTransform_range_0(this.#grid) / (2 ** bits - 1);
    if (!(step >= 0 && step < Infinity)) throw new DracoFault('has positions on no grid');
    for (let k = 0; k < width; k++) {
      const least = call.AttributeQuantizationTransform_min_value_1(this.#grid, k);
      for (let i = k; i < values.length; i += width) values[i] = least + step * values[i];
    }
    return step;
  }

  #copyOut(length: number, write: (at: number) => number): Uint8Array {
    const at = this.#allocate(length);
    if (!write(at)) throw new DracoFault('holds numbers that do not fit its accessors');
    const bytes = this.#heap(at, length).slice();
    this.#call.free(at);
    return bytes;
  }

  #allocate(length: number): number {
    this.#allow(length);
    const at = this.#call.malloc(length);
    if (at === 0) throw new DracoFault('cannot be decoded');
    return at;
  }

  /** Growing replaces the buffer, so no view of it is kept. */
  #heap(at: number, length: number): Uint8Array {
    return new Uint8Array(this.#memory.buffer, at, length);
  }

  #grow(bytes: number): boolean {
    this.#allow(bytes);
    this.#memory.grow(Math.ceil((bytes - this.#memory.buffer.byteLength) / PAGE_BYTES));
    return true;
  }

  #allow(bytes: number): void {
    if (bytes > this.#allowance) throw new DracoFault('claims far more than its accessors or its length allow');
  }
}
