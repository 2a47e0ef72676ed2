import EventEmitter from 'eventemitter3';
import type { CameraMove, CameraMoveLike } from '../animation/camera-move';
import type { Clip } from '../animation/clip';
import type { PageElement } from '../controls/dom-input';
import { checkInput, type Input } from '../controls/input';
import { OrbitControls } from '../controls/orbit-controls';
import { checkBoolean, checkChoice, checkFunction, checkOptions } from '../input/checks';
import type { Vec2 } from '../math/vectors';
import { type PickOptions, pick } from '../picking/pick';
import type { Renderer } from '../plugin';
import { checkScene } from '../scene/drawn-points';
import type { Hit } from '../scene/hit';
import type { SceneNode } from '../scene/scene-node';
import type { Camera } from '../viewing/camera';
import type { PictureSize, View } from '../viewing/view';
import { isInCells } from './cell-picture';
import { ChangeAlarm } from './change-alarm';
import { KeptFit } from './kept-fit';
import { Page } from './page';
import { PictureQueue } from './picture-queue';
import { isClip, Playback, type PlayOptions } from './playback';
import { PointerEvents } from './pointer-events';
import { nextFrame, USUAL_FRAME, type ViewerScheduler } from './scheduler';
import {
  checkCamera,
  checkRenderer,
  VIEWER_EVENTS,
  VIEWER_KEYS,
  type ViewerEvents,
  type ViewerOptions,
} from './viewer-options';

const PAGE_DAMPING = 0.06;

/** Ties a scene, a camera, a renderer and controls together. It draws once for each batch of changes. */
export class Viewer<Output = unknown> {
  readonly controls: OrbitControls;
  /** @internal */
  readonly pageContainer: PageElement | undefined;

  #scene: SceneNode;
  #camera: Camera;
  #renderer: Renderer<Output>;
  readonly #page: Page | undefined;
  readonly #scheduler: ViewerScheduler;
  readonly #events = new EventEmitter();
  readonly #alarm = new ChangeAlarm(() => this.invalidate());
  readonly #pointer = new PointerEvents(this, (type, details) => {
    if (this.#events.listenerCount(type) > 0) this.#events.emit(type, details());
  });
  readonly #playback = new Playback();
  readonly #fit = new KeptFit();
  readonly #pictures: PictureQueue;
  /** Whether anything has changed since the last frame. */
  #isStale = false;
  #cancelFrame: (() => void) | null = null;
  /** Of the frame before, while frames follow each other. */
  #lastTime: number | null = null;
  #isDisposed = false;

  constructor(options: ViewerOptions<Output>) {
    checkOptions('Viewer', options, VIEWER_KEYS);
    checkScene('Viewer: scene', options.scene);
    this.#scene = options.scene;
    this.#camera = checkCamera(options.camera);
    this.#renderer = checkRenderer(options.renderer);
    this.#scheduler = checkFunction('Viewer: scheduler', options.scheduler ?? nextFrame);
    this.#pictures = new PictureQueue(
      {
        show: (shown, isDraft) => this.#show(shown, isDraft),
        tell: (event) => this.#tell(event),
        guard: (work) => this.#guard(work),
      },
      checkBoolean('Viewer: adaptive', options.adaptive ?? options.container !== undefined),
    );
    this.controls = new OrbitControls(this, options.controls);
    this.controls.onGesture = () => {
      this.#playback.stopMove();
      this.invalidate();
    };
    this.pageContainer = options.container;
    if (options.container !== undefined) {
      const input = (given: Input): boolean => this.handle(page.toPicture(given, this.size));
      const page = new Page(options.container, {
        input,
        resize: () => this.invalidate(),
        reveal: () => this.#schedule(),
      });
      this.#page = page;
      this.controls.onConfigure = () => page.shareTouch(this.controls.touchAction);
      this.controls.configure({ damping: options.controls?.damping ?? (page.prefersStillness ? 0 : PAGE_DAMPING) });
    }
    this.invalidate();
  }

  get scene(): SceneNode {
    return this.#scene;
  }

  set scene(scene: SceneNode) {
    checkScene('Viewer: scene', scene);
    if (scene !== this.#scene) {
      this.#fit.release();
      this.#playback.keepTo(scene);
      this.#pictures.forgetCosts();
    }
    this.#scene = scene;
    this.invalidate();
  }

  get camera(): Camera {
    return this.#camera;
  }

  set camera(camera: Camera) {
    this.#camera = checkCamera(camera);
    this.#holdCamera();
    this.invalidate();
  }

  get renderer(): Renderer<Output> {
    return this.#renderer;
  }

  set renderer(renderer: Renderer<Output>) {
    if (checkRenderer(renderer) !== this.#renderer) this.#pictures.forgetCosts();
    this.#renderer = renderer;
    this.invalidate();
  }

  /** Of the picture, as it would be drawn now. */
  get size(): PictureSize {
    const room = this.#page?.measure();
    const renderer = this.#renderer;
    if (!room || !canResize(renderer))
      return renderer.size ?? this.#page?.pictureSize ?? room ?? { width: 800, height: 600 };
    // A back-end may keep to a size of its own, so only offering it the room shows what it will draw.
    const { width, height } = renderer.size ?? room;
    if (width !== room.width || height !== room.height) renderer.configure?.(room);
    return { ...(renderer.size ?? room) };
  }

  get view(): View {
    return this.#camera.view(this.size);
  }

  /** What is seen at a point of the picture. There is nothing outside it. */
  pick(x: number, y: number, options?: PickOptions): Hit | null {
    const { view } = this;
    return x < 0 || y < 0 || x > view.width || y > view.height ? null : pick(this.#scene, view, x, y, options);
  }

  /** Frames the scene, or a part of it, at once. In a container it stays framed through resizes, until the camera moves. */
  fit(node: SceneNode = this.#scene): this {
    this.#holdCamera();
    this.#fit.fit(this.#camera, node, this.size);
    return this;
  }

  /** Runs a camera move. The result is true when it ends, and false if input or another move cuts it short. */
  play(move: CameraMove): Promise<boolean>;
  /** Runs a move whose poses have read-only vectors, or only some of the fields. */
  play(move: CameraMoveLike): Promise<boolean>;
  /** Runs a clip, beside any camera move and other clips. The result is true when it ends, and false if it is stopped. */
  play(clip: Clip, options?: PlayOptions): Promise<boolean>;
  play(played: CameraMoveLike | Clip, options?: PlayOptions): Promise<boolean> {
    const ending = this.#playback.play(played, options);
    if (!isClip(played)) this.controls.stop();
    if (this.#isDisposed) this.#playback.stop();
    this.invalidate();
    return ending;
  }

  /** Holds the camera and every clip where they are. */
  stop(): void;
  /** Holds one clip where it is. */
  stop(clip: Clip): void;
  stop(clip?: Clip): void {
    // As a listener, it is handed an event.
    this.#playback.stop(isClip(clip) ? clip : undefined);
    if (!isClip(clip)) this.controls.stop();
  }

  /** Sends input to the nodes' listeners, and then to the controls. Returns whether it asked for a move. */
  handle(input: Input): boolean {
    checkInput('Viewer.handle', input);
    let moves = false;
    this.#guard(() => {
      if (input.type !== 'key' && input.type !== 'wheel') this.#pointer.handle(input);
    });
    this.#guard(() => {
      moves = this.controls.handle(input);
    });
    return moves;
  }

  /** Asks for a picture. Only a change that the Viewer cannot hear needs it, such as `renderer.configure`. */
  invalidate(): void {
    this.#isStale = true;
    this.#schedule();
  }

  /** Returns a function that stops listening. */
  on<K extends keyof ViewerEvents>(type: K, listener: (event: ViewerEvents<Output>[K]) => void): () => void {
    this.#events.on(
      checkChoice('Viewer.on: type', type, VIEWER_EVENTS),
      checkFunction('Viewer.on: the listener', listener),
    );
    return () => this.off(type, listener);
  }

  off<K extends keyof ViewerEvents>(type: K, listener: (event: ViewerEvents<Output>[K]) => void): void {
    this.#events.off(type, listener);
  }

  /** Removes the picture and every listener. The scene, the camera and the renderer can be used again. */
  dispose(): void {
    this.#isDisposed = true;
    this.stop();
    this.#cancelFrame?.();
    this.#alarm.clear();
    this.#page?.dispose();
    this.#events.removeAllListeners();
  }

  /** @internal Picking cuts the meshes exactly, which is the work that a draft of a section saves. */
  mayPick(isDraft: boolean): boolean {
    return !isDraft || !this.#scene.find(({ kind }) => kind === 'section');
  }

  /** @internal The CSS `left` and `top` of a point of the picture, for an element in the container. */
  placeInPage(x: number, y: number): Vec2 | undefined {
    return this.#page?.fromPicture(x, y, this.size);
  }

  #holdCamera(): void {
    this.#playback.stopMove();
    this.controls.stop();
  }

  /** @internal What pictures are asked of. */
  protected rendererToAsk(renderer: Renderer): Renderer {
    return renderer;
  }

  #schedule(): void {
    if (!this.#isDisposed) this.#cancelFrame ??= this.#scheduler((time) => this.#frame(time));
  }

  #frame(time: number): void {
    this.#guard(() => {
      const room = this.#page?.measure();
      const isSeen = room !== null && this.#page?.isInSight !== false;
      try {
        // The frame still counts as asked for, so that these moves do not ask for another.
        this.#playback.advance(this.#camera, time);
        this.controls.update(Math.max(0, time - (this.#lastTime ?? time - USUAL_FRAME)) / 1000);
        if (room && isSeen) this.#fit.follow(this.#camera, () => this.size);
      } finally {
        this.#cancelFrame = null;
        if (!this.#isDisposed) this.#alarm.set(this.#scene, this.#camera);
      }
      // Out of sight, only a move that will end goes on, since a program may be waiting for that.
      const goesOn = this.controls.isMoving || (this.#playback.isPlaying && (isSeen || !this.#playback.isEndless));
      this.#lastTime = goesOn ? time : null;
      if (isSeen) this.#draw(time, room);
      if (goesOn) this.invalidate();
    });
  }

  #draw(time: number, size: PictureSize | undefined): void {
    const renderer = this.rendererToAsk(this.#renderer);
    const isStale = this.#isStale;
    this.#isStale = false;
    if (isStale && size && canResize(renderer)) renderer.configure?.(size);
    try {
      this.#pictures.draw(time, renderer, { scene: this.#scene, camera: this.#camera, size }, isStale);
    } finally {
      if (this.#pictures.isBusy(renderer)) this.#schedule();
    }
  }

  #show(shown: unknown, isDraft: boolean): number {
    // A canvas's size is measured in the page each time that it is read, and only text needs it.
    this.#page?.show(shown, isDraft, typeof shown === 'string' ? this.#renderer.size : undefined);
    return this.#page?.density ?? 1;
  }

  #tell(event: ViewerEvents['render']): void {
    this.#events.emit('render', event);
    if (!this.#isDisposed && this.mayPick(event.draft)) this.#pointer.refresh();
  }

  #guard(work: () => void): void {
    if (this.#isDisposed) return;
    try {
      work();
    } catch (error) {
      this.#report(error);
    }
  }

  /** A failure also stops the camera and the clips, or it would come again with every frame. */
  #report(error: unknown): void {
    this.stop();
    if (!this.#events.emit('error', error instanceof Error ? error : new Error(String(error)))) throw error;
  }
}

function canResize(renderer: Renderer): boolean {
  return typeof renderer.configure === 'function' && !isInCells(renderer.size);
}
