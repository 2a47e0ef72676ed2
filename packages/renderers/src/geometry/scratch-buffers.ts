type TypedArray =
  Float64Array | Float32Array | Int32Array | Uint32Array | Int16Array | Uint16Array | Int8Array | Uint8Array;

/** Typed arrays that live from one frame to the next, so that a steady scene allocates almost nothing. */
export class ScratchBuffers {
  readonly #arrays = new Map<string, TypedArray>();
  readonly #keepers = new Map<unknown, unknown>();

  /** The array of that name, at least `length` long. It keeps what it held, also when it has to grow. */
  take<T extends TypedArray>(name: string, type: new (length: number) => T, length: number): T {
    const old = this.#arrays.get(name) as T | undefined;
    if (old && old.length >= length) return old;
    const array = new type(old ? Math.ceil(length * 1.25) : length);
    if (old) array.set(old);
    this.#arrays.set(name, array);
    return array;
  }

  /**
   * The one instance of a class that caches something between frames. It is made on request, so a bundle that never
   * asks for it leaves the class out.
   */
  keeper<T>(type: new () => T): T {
    if (!this.#keepers.has(type)) this.#keepers.set(type, new type());
    return this.#keepers.get(type) as T;
  }
}
