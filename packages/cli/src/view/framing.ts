import { type Camera, type Projection, SceneNode, transition, turntable, type Viewer } from '@viewplane/core';
import { type ViewName, viewNames } from '@viewplane/projections';
import { sideOf, viewOf } from '../notation/sides';
import { type CameraPlan, unclip } from '../picture/camera';
import { Cycle } from './choices';

/** Seconds for the move to a standard view. */
const SWING = 0.3;

/** A copy of a camera that stands in the world by itself, and so outlives the scene that it came with. */
export function freeCamera(camera: Camera): Camera {
  const copy = camera.clone();
  camera.parent?.add(copy);
  return new SceneNode().attach(copy).removeFromParent();
}

/** Moves the camera for the keys. Until the user moves it, it keeps the model fitted. */
export class Framing {
  readonly #viewer: Viewer;
  readonly #views: Cycle<ViewName>;
  #isFitted: boolean;
  #isAtView: boolean;
  #isSpinning = false;
  /** Where a swing will end. */
  #goal: Camera | null = null;

  /** `isFitted` says whether the camera was made by fitting the plan's view. */
  constructor(viewer: Viewer, plan: CameraPlan, isFitted: boolean) {
    this.#viewer = viewer;
    const first = isFitted ? viewOf(plan) : undefined;
    this.#views = new Cycle(
      viewNames.map((name) => [name, name] as const),
      first,
    );
    this.#isAtView = isFitted;
    this.#isFitted = isFitted && !plan.target && !plan.hasWindow;
  }

  /** Of the standard view, while the camera is at it. */
  get viewName(): string {
    return this.#isAtView ? this.#views.name : '';
  }

  /** Input has moved the camera, which also ends any move that was playing. */
  release(): void {
    this.#isFitted = this.#isAtView = this.#isSpinning = false;
    this.#goal = null;
  }

  fit(): void {
    this.#isFitted = true;
    this.refit();
  }

  /** For when the picture or the projection has changed. */
  refit(): void {
    if (!this.#isFitted) return;
    const viewer = this.#viewer;
    if (this.#goal) viewer.camera.lookFrom(sideOf(this.#views.name as ViewName, [...viewer.camera.up]));
    this.#goal = null;
    unclip(viewer.fit().camera);
    if (this.#isSpinning) viewer.play(turntable(viewer.camera));
  }

  /** A zoom belongs to the window that it was made for. */
  project(projection: Projection): void {
    Object.assign(this.#viewer.camera, { projection, zoom: 1 });
    this.refit();
  }

  stepView(by: number): void {
    const viewer = this.#viewer;
    const { camera, scene, size } = viewer;
    const goal = unclip(camera)
      .clone()
      .lookFrom(sideOf(this.#views.step(by), [...camera.up]))
      .fit(scene, size);
    this.#goal = goal;
    this.#isFitted = this.#isAtView = true;
    this.#isSpinning = false;
    viewer.play(transition(camera, goal, { duration: SWING })).then(() => {
      if (this.#goal === goal) this.#goal = null;
    });
  }

  toggleSpin(): void {
    this.#isSpinning = !this.#isSpinning;
    this.#isAtView = false;
    this.#goal = null;
    if (this.#isSpinning) this.#viewer.play(turntable(this.#viewer.camera));
    else this.#viewer.stop();
  }
}
