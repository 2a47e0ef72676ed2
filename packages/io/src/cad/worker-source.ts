export const PACKAGE = 'occt-import-js';

/** A running worker of either kind, which knows where Open CASCADE is. */
export interface Thread {
  /** Its path or URL. */
  script: string;
  post(job: object): void;
  /** The end of the thread itself is heard as a `{ failure }` too. */
  listen(hear: (reply: unknown) => void): void;
  end(): void;
}

/**
 * Defines `serve(port, start)`, where `start(options)` is occt-import-js's own function. It is text, since a user's
 * bundler would otherwise have to find a worker's file, and must never follow an import of the optional package.
 * The worker has a realm of its own, so replacing `grow` there touches nothing else.
 */
export const WORKER_SOURCE = `
function serve(port, start) {
  port.onmessage = async ({ data: { format, bytes, params, memory } }) => {
    const { grow } = WebAssembly.Memory.prototype;
    WebAssembly.Memory.prototype.grow = function (pages) {
      if (this.buffer.byteLength + 65536 * pages > memory) port.postMessage({ full: true });
      return grow.call(this, pages);
    };
    try {
      const occt = await start({ print() {}, printErr() {} });
      port.postMessage({ started: true });
      const { success, root, meshes = [] } = occt.ReadFile(format, bytes, params);
      const bodies = meshes.map(({ name, color, attributes, index, brep_faces: faces }) => {
        return { name, color, faces, positions: new Float64Array(attributes.position.array), indices: new Uint32Array(index.array) };
      });
      const buffers = bodies.flatMap(({ positions, indices }) => [positions.buffer, indices.buffer]);
      port.postMessage({ result: success ? { root, bodies } : null }, buffers);
    } catch (error) {
      port.postMessage({ failure: typeof error?.message === 'string' ? error.message : 'it threw an exception' });
    }
  };
}`;
