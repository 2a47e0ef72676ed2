import type { PictureSize, Pixels } from '@viewplane/core';
import { type Gl, tooLarge } from './context';

/** Makes textures, each of which it leaves bound. None of them repeats. */
export class TextureMaker {
  readonly longestSide: number;
  readonly #gl: Gl;

  constructor(gl: Gl) {
    this.#gl = gl;
    this.longestSide = Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE), gl.getParameter(gl.MAX_RENDERBUFFER_SIZE));
  }

  /** `what` names the thing for the user. */
  check(what: string, size: PictureSize): void {
    if (Math.max(size.width, size.height) > this.longestSide)
      throw tooLarge(what, size, `this GPU takes at most ${this.longestSide} each way`);
  }

  blank(what: string, size: PictureSize, format: GLenum, levels = 1): WebGLTexture {
    const gl = this.#gl;
    this.check(what, size);
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, levels, format, size.width, size.height);
    // Floats and depths cannot be filtered everywhere.
    const filter = format === gl.RGBA8 ? gl.LINEAR : gl.NEAREST;
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, levels > 1 ? gl.LINEAR_MIPMAP_NEAREST : filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    return texture;
  }

  /** Its first row is the image's top. */
  ofPixels(what: string, pixels: Pixels, hasMipmaps = false): WebGLTexture {
    const gl = this.#gl;
    const { width, height, data } = pixels;
    const texture = this.blank(what, pixels, gl.RGBA8, hasMipmaps ? 32 - Math.clz32(Math.max(width, height)) : 1);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
    if (hasMipmaps) gl.generateMipmap(gl.TEXTURE_2D);
    return texture;
  }

  /** `values` has three or four for each texel. */
  ofFloats(what: string, size: PictureSize, values: Float32Array): WebGLTexture {
    const gl = this.#gl;
    const isRgb = values.length === 3 * size.width * size.height;
    const texture = this.blank(what, size, isRgb ? gl.RGB32F : gl.RGBA32F);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, size.width, size.height, isRgb ? gl.RGB : gl.RGBA, gl.FLOAT, values);
    return texture;
  }
}
