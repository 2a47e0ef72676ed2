import type { PictureSize } from '@viewplane/core';
import type { Gl } from './context';
import type { TextureMaker } from './textures';

/** A framebuffer. One with several samples has no textures, and is read by resolving it into another. */
export interface Target extends PictureSize {
  readonly framebuffer: WebGLFramebuffer;
  readonly samples: number;
  /** Premultiplied. */
  readonly color?: WebGLTexture;
  readonly depth?: WebGLTexture;
  readonly renderbuffers: readonly WebGLRenderbuffer[];
}

/** Depth is a float, but `all` has it in 24 bits, beside a stencil. */
type Attachments = 'color' | 'depth' | 'both' | 'all';

/** Framebuffers by name. Each is kept until it is wanted at another size. */
export class Targets {
  readonly #gl: Gl;
  readonly #textures: TextureMaker;
  readonly #mostSamples: number;
  readonly #targets = new Map<string, Target>();

  constructor(gl: Gl, textures: TextureMaker) {
    this.#gl = gl;
    this.#textures = textures;
    this.#mostSamples = gl.getParameter(gl.MAX_SAMPLES);
  }

  /** Making one changes which framebuffer and texture are bound. */
  take(name: string, size: PictureSize, attachments: Attachments, wantedSamples = 1): Target {
    const samples = Math.min(wantedSamples, this.#mostSamples);
    const known = this.#targets.get(name);
    if (known?.width === size.width && known.height === size.height && known.samples === samples) return known;
    const target = this.#make(size, attachments, samples);
    if (known) this.#free(known);
    this.#targets.set(name, target);
    return target;
  }

  /** Copies to another target, or to the canvas, and resolves any samples. */
  blit(from: Target, to: Target | null, mask: GLbitfield): void {
    const gl = this.#gl;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, from.framebuffer);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, to?.framebuffer ?? null);
    gl.blitFramebuffer(0, 0, from.width, from.height, 0, 0, from.width, from.height, mask, gl.NEAREST);
  }

  dispose(): void {
    for (const target of this.#targets.values()) this.#free(target);
  }

  #make({ width, height }: PictureSize, attachments: Attachments, samples: number): Target {
    const gl = this.#gl;
    const framebuffer = gl.createFramebuffer();
    const renderbuffers: WebGLRenderbuffer[] = [];
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    const attach = (point: GLenum, format: GLenum): WebGLTexture | undefined => {
      if (samples === 1) {
        const texture = this.#textures.blank('the picture', { width, height }, format);
        gl.framebufferTexture2D(gl.FRAMEBUFFER, point, gl.TEXTURE_2D, texture, 0);
        return texture;
      }
      const renderbuffer = gl.createRenderbuffer();
      gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
      gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, format, width, height);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, renderbuffer);
      renderbuffers.push(renderbuffer);
    };
    const color = attachments === 'depth' ? undefined : attach(gl.COLOR_ATTACHMENT0, gl.RGBA8);
    const [point, format] =
      attachments === 'all'
        ? [gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8]
        : [gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT32F];
    const depth = attachments === 'color' ? undefined : attach(point, format);
    return { width, height, samples, framebuffer, color, depth, renderbuffers };
  }

  #free({ framebuffer, color, depth, renderbuffers }: Target): void {
    const gl = this.#gl;
    gl.deleteFramebuffer(framebuffer);
    for (const texture of [color, depth]) if (texture) gl.deleteTexture(texture);
    for (const renderbuffer of renderbuffers) gl.deleteRenderbuffer(renderbuffer);
  }
}
