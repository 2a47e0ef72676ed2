import type { Camera, PictureSize, Renderer, SceneNode } from '@viewplane/core';
import type { Settings } from './settings';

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
