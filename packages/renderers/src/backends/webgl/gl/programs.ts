import { type Gl, unsupported } from './context';

export interface Shader {
  readonly vertex: string;
  readonly fragment: string;
}

/** By name. Those that a program does not use are ignored. */
export type Uniforms = Readonly<Record<string, number | readonly number[] | WebGLTexture | undefined>>;

type Setter = (value: never) => void;

interface Program {
  readonly handle: WebGLProgram;
  readonly setters: ReadonlyMap<string, Setter>;
}

/** Compiles each variant of a shader when it is first used. */
export class Programs {
  readonly #gl: Gl;
  readonly #programs = new Map<Shader, Map<string, Program>>();
  #current?: Program;
  #uniforms?: Uniforms;

  constructor(gl: Gl) {
    this.#gl = gl;
  }

  /**
   * `defines` is a list such as `SMOOTH SUNS=2`. The uniforms are sent again only where they are another object than
   * the last call's, or the program is another.
   */
  use(shader: Shader, defines: string, uniforms: Uniforms): void {
    const variants = this.#programs.get(shader) ?? new Map<string, Program>();
    const program = variants.get(defines) ?? link(this.#gl, shader, defines);
    if (program === this.#current && uniforms === this.#uniforms) return;
    if (!variants.has(defines)) this.#programs.set(shader, variants.set(defines, program));
    this.#gl.useProgram(program.handle);
    this.#current = program;
    this.#uniforms = uniforms;
    this.set(uniforms);
  }

  /** Sends further uniforms to the program in use. */
  set(uniforms: Uniforms): void {
    for (const name in uniforms) {
      if (uniforms[name] !== undefined) this.#current?.setters.get(name)?.(uniforms[name] as never);
    }
  }

  dispose(): void {
    this.#gl.useProgram(null);
    for (const variants of this.#programs.values())
      for (const { handle } of variants.values()) this.#gl.deleteProgram(handle);
  }
}

function link(gl: Gl, { vertex, fragment }: Shader, defines: string): Program {
  const head = [
    '#version 300 es',
    ...(defines.match(/\S+/g) ?? []).map((define) => `#define ${define.replace('=', ' ')}`),
    'precision highp float; precision highp int; precision highp sampler2D;\n',
  ].join('\n');
  const handle = gl.createProgram();
  const stages = [compile(gl, gl.VERTEX_SHADER, head + vertex), compile(gl, gl.FRAGMENT_SHADER, head + fragment)];
  for (const stage of stages) gl.attachShader(handle, stage);
  gl.linkProgram(handle);
  const isLinked = gl.getProgramParameter(handle, gl.LINK_STATUS);
  const log = isLinked ? '' : [...stages.map((stage) => gl.getShaderInfoLog(stage)), gl.getProgramInfoLog(handle)];
  for (const stage of stages) gl.deleteShader(stage);
  if (isLinked) return { handle, setters: settersOf(gl, handle) };
  gl.deleteProgram(handle);
  throw unsupported(`this GPU refuses a shader, as it may for hundreds of lights (${[...log].join(' ').trim()})`);
}

function compile(gl: Gl, type: GLenum, source: string): WebGLShader {
  const shader = gl.createShader(type) as WebGLShader;
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  return shader;
}

function settersOf(gl: Gl, program: WebGLProgram): Map<string, Setter> {
  const setters = new Map<string, Setter>();
  gl.useProgram(program);
  for (let i = 0, units = 0, count = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); i < count; i++) {
    const { name, type } = gl.getActiveUniform(program, i) as WebGLActiveInfo;
    const at = gl.getUniformLocation(program, name);
    setters.set(
      name.replace('[0]', ''),
      type === gl.SAMPLER_2D ? samplerSetter(gl, at, units++) : unlessSame(setter(gl, at, type)),
    );
  }
  return setters;
}

function samplerSetter(gl: Gl, at: WebGLUniformLocation | null, unit: number): Setter {
  gl.uniform1i(at, unit);
  return (texture: WebGLTexture) => {
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, texture);
  };
}

/** A program keeps its uniforms, and most are as they were for the last batch or the last frame. */
function unlessSame(set: Setter): Setter {
  let last: number | readonly number[] = Number.NaN;
  return (value: typeof last) => {
    if (!isSame(value, last)) set(value as never);
    last = value;
  };
}

function isSame(a: number | readonly number[], b: number | readonly number[]): boolean {
  if (typeof a === 'number' || typeof b === 'number' || a === b) return a === b;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function setter(gl: Gl, at: WebGLUniformLocation | null, type: GLenum): Setter {
  if (type === gl.FLOAT) return (value: number) => gl.uniform1f(at, value);
  if (type === gl.FLOAT_VEC2) return (value: number[]) => gl.uniform2fv(at, value);
  if (type === gl.FLOAT_VEC3) return (value: number[]) => gl.uniform3fv(at, value);
  if (type === gl.FLOAT_VEC4) return (value: number[]) => gl.uniform4fv(at, value);
  return (rows: number[]) => gl.uniformMatrix4fv(at, true, rows);
}
