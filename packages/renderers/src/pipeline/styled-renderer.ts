import {
  type Camera,
  checkNumber,
  checkOptions,
  type PictureSize,
  type Renderer,
  type SceneNode,
} from '@viewplane/core';
import { readStyle, STYLE_KEYS, type Style, type StyleOptions } from '../shading/style';

export interface RendererOptions extends StyleOptions {
  /** In pixels: 800 by 600 by default. */
  width?: number;
  height?: number;
}

/** The keys of `RendererOptions`. */
const RENDERER_KEYS: readonly string[] = ['width', 'height', ...STYLE_KEYS];

/** What a back-end makes of its options. */
export interface Settings {
  readonly size: PictureSize;
  readonly style: Style;
}

/** Checks the options that all back-ends share, and that there are none besides them and `ownKeys`. */
export function readSettings(place: string, options: RendererOptions, ownKeys: readonly string[]): Settings {
  checkOptions(place, options, [...RENDERER_KEYS, ...ownKeys]);
  const width = checkNumber(`${place}: width`, options.width ?? 800, { above: 0 });
  const height = checkNumber(`${place}: height`, options.height ?? 600, { above: 0 });
  return { size: { width, height }, style: readStyle(place, options) };
}

/** What the built-in back-ends have in common. Keep one for many frames: it reuses its buffers. */
export abstract class StyledRenderer<Options extends object, Output> implements Renderer<Output> {
  /** @internal A subclass declares it again as what its `read` returns, which keeps that out of the published types. */
  protected settings: Settings;
  readonly #read: (options: Options) => Settings;
  #options: Readonly<Options>;

  /** @internal */
  protected constructor(options: Options, read: (options: Options) => Settings) {
    this.#read = read;
    this.settings = read(options);
    this.#options = Object.freeze({ ...options });
  }

  /** As they were given. */
  get options(): Readonly<Options> {
    return this.#options;
  }

  /** The picture's size, as `camera.view` and `camera.fit` take it. */
  get size(): PictureSize {
    return { ...this.settings.size };
  }

  /** Changes some options and keeps the rest. `undefined` restores a default. A refusal changes nothing. */
  configure(changes: Partial<Options>): this {
    const options = { ...this.#options, ...changes };
    this.settings = this.#read(options);
    this.#options = Object.freeze(options);
    return this;
  }

  abstract render(scene: SceneNode, camera: Camera): Output;
}
