import { contextOf, type Gl, type WebGlCanvas } from './gl/context';
import { Device } from './passes/device';

/** A renderer's hold on one canvas, which outlasts a lost context. */
export class Connection {
  readonly canvas: WebGlCanvas;
  readonly #gl: Gl;
  readonly #onRestore: () => void;
  #device?: Device;

  constructor(canvas: WebGlCanvas, onRestore: () => void) {
    this.canvas = canvas;
    this.#gl = contextOf(canvas);
    this.#onRestore = onRestore;
    canvas.addEventListener('webglcontextlost', this.#onLoss);
    canvas.addEventListener('webglcontextrestored', onRestore);
  }

  get isLost(): boolean {
    return this.#gl.isContextLost();
  }

  /** Does nothing while the context is lost. It can go at any call, and what fails for that reason is no error. */
  run(work: (device: Device) => void): void {
    if (this.isLost) return;
    try {
      this.#device ??= new Device(this.#gl);
      work(this.#device);
    } catch (error) {
      if (!this.isLost) throw error;
    }
  }

  /** A page may have only a few contexts, so `endsContext` gives this one back at once, for a canvas that is done with. */
  close(endsContext: boolean): void {
    this.canvas.removeEventListener('webglcontextlost', this.#onLoss);
    this.canvas.removeEventListener('webglcontextrestored', this.#onRestore);
    this.#device?.dispose();
    this.#device = undefined;
    if (endsContext) this.#gl.getExtension('WEBGL_lose_context')?.loseContext();
  }

  /** A browser restores a context only where the event's default is prevented. */
  readonly #onLoss = (event: { preventDefault(): void }): void => {
    event.preventDefault();
    this.#device = undefined;
  };
}
