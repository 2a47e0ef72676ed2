import type { Gl } from '../gl/context';
import { InstanceBuffer } from '../gl/instance-buffer';
import { Programs, type Shader, type Uniforms } from '../gl/programs';
import { setState } from '../gl/state';
import { type Target, Targets } from '../gl/targets';
import { TextureMaker } from '../gl/textures';
import { COMPOSE } from '../glsl/screen';
import { Uploads } from '../uploads/uploads';
import { Cubes } from './cubes';

/** All that is on the GPU. It goes with a lost context, and a restored one gets another. */
export class Device {
  readonly gl: Gl;
  readonly programs: Programs;
  readonly textures: TextureMaker;
  readonly targets: Targets;
  readonly instances: InstanceBuffer;
  readonly uploads: Uploads;
  readonly cubes: Cubes;
  /** A program may have made the context first, and nothing can be blitted to one that is multisampled. */
  readonly #isMultisampled: boolean;

  constructor(gl: Gl) {
    this.gl = gl;
    this.programs = new Programs(gl);
    this.textures = new TextureMaker(gl);
    this.targets = new Targets(gl, this.textures);
    this.instances = new InstanceBuffer(gl);
    this.uploads = new Uploads(gl, this.textures);
    this.cubes = new Cubes(gl, this.textures);
    this.#isMultisampled = gl.getContextAttributes()?.antialias ?? false;
  }

  /** Runs a shader on every pixel of the viewport. */
  cover(shader: Shader, defines: string, uniforms: Uniforms): void {
    this.programs.use(shader, defines, uniforms);
    this.gl.bindVertexArray(null);
    this.gl.drawArrays(this.gl.TRIANGLES, 0, 3);
  }

  /** Copies a target of the canvas's size to it. */
  show(target: Target): void {
    const { gl } = this;
    if (!this.#isMultisampled) {
      this.targets.blit(target, null, gl.COLOR_BUFFER_BIT);
      return;
    }
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, target.width, target.height);
    setState(gl, {});
    this.cover(COMPOSE, '', { opaque: target.color });
  }

  dispose(): void {
    for (const part of [this.programs, this.targets, this.instances, this.uploads, this.cubes]) part.dispose();
  }
}
