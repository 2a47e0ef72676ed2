import type { Gl } from './context';

/** An instance is five vectors, in the first five attributes: three rows of a matrix, a colour, and four numbers. */
export const INSTANCE_ATTRIBUTES = 5;
export const INSTANCE_FLOATS = 4 * INSTANCE_ATTRIBUTES;

/** A run of triangles that can be drawn for many instances. */
export interface Run {
  readonly vertexArray: WebGLVertexArrayObject;
  readonly firstVertex: number;
  readonly vertexCount: number;
  /** The instance at which the vertex array now starts. */
  firstInstance?: number;
}

/** All the instances of a frame. */
export class InstanceBuffer {
  readonly #gl: Gl;
  readonly #buffer: WebGLBuffer;
  #rows = new Float32Array(0);

  constructor(gl: Gl) {
    this.#gl = gl;
    this.#buffer = gl.createBuffer();
  }

  /** Uploads what `write` puts in a table with room for `count` instances. */
  fill(count: number, write: (rows: Float32Array) => void): void {
    const gl = this.#gl;
    const length = count * INSTANCE_FLOATS;
    if (this.#rows.length !== length) this.#rows = new Float32Array(length);
    write(this.#rows);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.#buffer);
    gl.bufferData(gl.ARRAY_BUFFER, this.#rows, gl.DYNAMIC_DRAW);
  }

  /** WebGL 2 has no base instance, so the attributes are pointed at the first. It is mostly where it was last frame. */
  draw(run: Run, firstInstance: number, count: number): void {
    const gl = this.#gl;
    gl.bindVertexArray(run.vertexArray);
    if (run.firstInstance !== firstInstance) {
      gl.bindBuffer(gl.ARRAY_BUFFER, this.#buffer);
      for (let k = 0; k < INSTANCE_ATTRIBUTES; k++) {
        gl.vertexAttribPointer(
          k,
          4,
          gl.FLOAT,
          false,
          4 * INSTANCE_FLOATS,
          4 * (INSTANCE_FLOATS * firstInstance + 4 * k),
        );
        if (run.firstInstance !== undefined) continue;
        gl.enableVertexAttribArray(k);
        gl.vertexAttribDivisor(k, 1);
      }
      run.firstInstance = firstInstance;
    }
    gl.drawArraysInstanced(gl.TRIANGLES, run.firstVertex, run.vertexCount, count);
  }

  dispose(): void {
    this.#gl.deleteBuffer(this.#buffer);
  }
}
