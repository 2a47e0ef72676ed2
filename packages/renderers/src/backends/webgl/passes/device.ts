import type { Gl } from '../gl/context';
import { InstanceBuffer } from '../gl/instance-buffer';
import { Programs, type Shader, type Uniforms } from '../gl/programs';
import { Targets } from '../gl/targets';
import { TextureMaker } from '../gl/textures';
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

  constructor(gl: Gl) {
    this.gl = gl;
    this.programs = new Programs(gl);
    this.textures = new TextureMaker(gl);
    this.targets = new Targets(gl, this.textures);
    this.instances = new InstanceBuffer(gl);
    this.uploads = new Uploads(gl, this.textures);
    this.cubes = new Cubes(gl, this.textures);
  }

  /** Runs a shader on every pixel of the viewport. */
  cover(shader: Shader, defines: string, uniforms: Uniforms): void {
    this.programs.use(shader, defines, uniforms);
    this.gl.bindVertexArray(null);
    this.gl.drawArrays(this.gl.TRIANGLES, 0, 3);
  }

  dispose(): void {
    for (const part of [this.programs, this.targets, this.instances, this.uploads, this.cubes]) part.dispose();
  }
}
