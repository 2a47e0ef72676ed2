import { checkFunction, checkNumber, checkOptions, invalid } from '../input/checks';
import { ViewplaneError } from '../input/viewplane-error';
import { type Draft, hasDrafts, type Renderer } from '../plugin';
import { checkScene } from '../scene/drawn-points';
import type { SceneNode } from '../scene/scene-node';
import type { Camera } from '../viewing/camera';
import type { PictureSize } from '../viewing/view';
import { BitmapCanvases } from './bitmap-canvases';
import { Dispatcher } from './dispatcher';
import { type Drawn, Lane } from './lane';
import { isCanvas } from './pictures';
import type { WorkerLike } from './port';
import { postOptions } from './posted-options';
import { probe } from './recipes';
import { WorkerFailure } from './remote';
import { Recorder } from './snapshot';
import { type WorkerWarning, warnOfFailure } from './warning';

export interface WorkerRendererOptions<Output = unknown> {
  /** A back-end of the kind that the worker serves. It checks the options, and draws only if the worker fails. */
  renderer: Renderer<Output>;
  /** Starts a new worker, whose module calls `serveRenderer`. It may be called more than once. */
  worker: () => WorkerLike;
  /** Told when the worker has failed, and the page takes over. Without it, the console is. */
  onWarning?: (warning: WorkerWarning) => void;
}

/** A call of `render`, and its picture if the page has had to draw that. */
interface Call<Output> {
  readonly scene: SceneNode;
  readonly camera: Camera;
  picture?: Output;
}

const PLACE = 'WorkerRenderer';

/** Draws with any back-end in a worker. The scene crosses once, and after that only its changes. */
export class WorkerRenderer<Output = unknown> implements Renderer<Promise<Output>> {
  /** It is there if the back-end has drafts. */
  readonly draft?: (scene: SceneNode, camera: Camera, detail: number) => Promise<Draft<Awaited<Output>>>;

  readonly #renderer: Renderer<Output> & { options?: object; canvas?: unknown };
  readonly #onWarning: WorkerRendererOptions['onWarning'];
  readonly #recorder = new Recorder();
  readonly #dispatcher: Dispatcher;
  #configured: object = {};
  #hasFailed = false;
  #requests = 0;
  #newest?: Call<Output>;

  constructor(options: WorkerRendererOptions<Output>) {
    checkOptions(PLACE, options, ['renderer', 'worker', 'onWarning']);
    const { renderer, worker, onWarning } = options;
    if (typeof renderer?.render !== 'function') throw invalid(`${PLACE}: renderer`, 'a back-end', renderer);
    if (typeof worker !== 'function') throw invalid(`${PLACE}: worker`, 'a function that starts a Worker', worker);
    this.#renderer = renderer;
    this.#onWarning = onWarning === undefined ? undefined : checkFunction(`${PLACE}: onWarning`, onWarning);
    const canvases = new BitmapCanvases(this.#renderer.canvas);
    this.#dispatcher = new Dispatcher(() => new Lane(worker, this.#recorder, canvases));
    if (hasDrafts(renderer)) this.draft = (scene, camera, detail) => this.#draft(scene, camera, detail);
  }

  get size(): PictureSize | undefined {
    return this.#renderer.size;
  }

  /** Changes some of the back-end's options, for the pictures that are asked for from now on. */
  configure(changes: object): this {
    if (!this.#renderer.configure) return this;
    this.#renderer.configure(changes);
    this.#configured = { ...this.#configured, ...changes };
    return this;
  }

  /** Draws the scene as it is now. If a later call overtakes this one, both get the later picture. */
  async render(scene: SceneNode, camera: Camera): Promise<Output> {
    const call: Call<Output> = { scene, camera };
    const wasInPage = this.#hasFailed;
    if (!wasInPage) this.#newest = call;
    const drawn = await this.#ask(scene, camera);
    if (drawn) return drawn.picture as Output;
    // A failure lets go of every call that was waiting, and those share one picture.
    const newest = wasInPage ? call : (this.#newest ?? call);
    newest.picture ??= this.#renderer.render(newest.scene, newest.camera);
    return newest.picture;
  }

  /** Ends the workers, and rejects the pictures that are awaited. Another picture would start them again. */
  dispose(): void {
    this.#dispatcher.end(new ViewplaneError('aborted', `${PLACE}: it was disposed of before the picture was drawn`));
  }

  async #draft(scene: SceneNode, camera: Camera, detail: number): Promise<Draft<Awaited<Output>>> {
    checkNumber(`${PLACE}.draft: detail`, detail, { above: 0, max: 1 });
    const here = () => this.#renderer.draft?.(scene, camera, detail) as Draft<Awaited<Output>>;
    const drawn = await this.#ask(scene, camera, detail);
    if (!drawn) return here();
    if (!drawn.pixels) return { picture: drawn.picture as Awaited<Output> };
    // Only the pixels have crossed, so the rare reader of the picture has it drawn on the page.
    return {
      pixels: drawn.pixels,
      get picture() {
        return here().picture;
      },
    };
  }

  /** Null where the page must draw. */
  async #ask(scene: SceneNode, camera: Camera, detail?: number): Promise<Drawn | null> {
    checkScene('the scene', scene);
    if (typeof camera?.view !== 'function') throw invalid('the camera', 'a Camera', camera);
    if (this.#hasFailed) return null;
    const options = this.#options;
    const ids = { scene: this.#recorder.idOf(scene), camera: this.#recorder.idOf(camera) };
    const job = { ...ids, probe: probe(camera.projection), options: postOptions(options), detail };
    try {
      return await this.#dispatcher.draw({
        number: ++this.#requests,
        nodes: this.#recorder.take(scene, camera),
        job,
        callbacks: options,
      });
    } catch (error) {
      if (!(error instanceof WorkerFailure)) throw error;
      const isNews = !this.#hasFailed;
      this.#hasFailed = true;
      if (isNews) warnOfFailure(PLACE, error, this.#onWarning);
      return null;
    }
  }

  /** The worker draws on a canvas of its own, so it is told what the page's would have decided. */
  get #options(): Record<string, unknown> {
    const { options, canvas, size } = this.#renderer;
    const { canvas: _, ...posted }: Record<string, unknown> = { ...(options ?? this.#configured) };
    if (!options || !size || !isCanvas(canvas)) return posted;
    const screenRatio = (canvas as Partial<HTMLCanvasElement>).ownerDocument?.defaultView?.devicePixelRatio;
    const pixelRatio = posted.pixelRatio ?? screenRatio;
    return { ...posted, width: size.width, height: size.height, ...(pixelRatio !== undefined && { pixelRatio }) };
  }
}
