import { Camera, type Clip, clipsOf, type Renderer, type SceneNode, Viewer, ViewplaneError } from '@viewplane/core';
import { describe } from '@viewplane/core/internal';
import { perspective } from '@viewplane/projections';
import { findClip, listClips } from '../../packages/cli/src/notation/clips';
import { Arrangement } from './arrangement';
import { CameraWork } from './camera-work';
import type { Choices } from './choices';
import type { Faults } from './faults';
import type { Model } from './model';
import { SlottedAnchors } from './slotted-anchors';

/** All that an element is to show. */
export interface Showing {
  readonly model: Model;
  readonly renderer: Renderer;
  readonly choices: Choices;
  readonly viewRequests: number;
  /** Whether the user has asked for less motion. */
  readonly isStill: boolean;
}

/** In milliseconds. Some browsers round the time so coarsely that two frames would share one. */
const LEAST_FRAME = 0.001;

/** A Viewer, kept in step with an element's model, attributes and children. */
export class Presentation {
  readonly viewer: Viewer;
  readonly anchors: SlottedAnchors;
  readonly #faults: Faults;
  readonly #cameraWork: CameraWork;
  #arrangement: Arrangement;
  #clip?: Clip;
  /** The renderer that the Viewer was last given. A program may have given it another since. */
  #renderer: Renderer;
  /** The times, in milliseconds, of the Viewer's last frame, and of the last before it had the present model. */
  #lastFrame = 0;
  #lastFrameBeforeModel = 0;

  constructor(container: HTMLElement, { model, renderer }: Showing, faults: Faults) {
    this.viewer = new Viewer({
      container,
      scene: model.root,
      camera: new Camera({ projection: perspective() }),
      renderer,
      scheduler: (frame) => this.#schedule(frame),
    });
    this.anchors = new SlottedAnchors(this.viewer, faults);
    this.#faults = faults;
    this.#cameraWork = new CameraWork(this.viewer);
    this.#arrangement = new Arrangement(model.root);
    this.#renderer = renderer;
  }

  show({ model, renderer, choices, viewRequests, isStill }: Showing): void {
    const { viewer } = this;
    const { projection, view, up = model.up, explode = 0, section = [] } = choices;
    if (model.root !== this.#arrangement.root) {
      this.#undo();
      this.#arrangement = new Arrangement(model.root);
      viewer.scene = model.root;
      this.#lastFrameBeforeModel = this.#lastFrame;
    }
    if (renderer !== this.#renderer) viewer.renderer = renderer;
    this.#renderer = renderer;
    const arrangement = this.#arrangement;
    const turntable = isStill ? undefined : choices.turntable;
    arrangement.explode(explode);
    // A pick would make the exact cut on the page.
    viewer.controls.holdsSurface = section.length === 0;
    this.#faults.attempt('planes', () => {
      arrangement.cut(section, up);
      // A ground shows nothing in a look that has no shadows.
      arrangement.stand((choices.shadows ?? choices.look) ? up : undefined);
    });
    this.#faults.attempt('camera', () =>
      this.#cameraWork.follow({ arrangement, up, projection, view, viewRequests, turntable, explode }),
    );
    const clip = this.#faults.attempt('clips', () => clipOf(model.root, choices.clip));
    this.#play(isStill ? undefined : clip);
    viewer.invalidate();
  }

  /** A picture of the model before may still arrive from a worker. A `render` event has the seconds of its asking. */
  isOfModel({ time }: { time: number }): boolean {
    return time > this.#lastFrameBeforeModel / 1000;
  }

  /** Leaves the model as it came, for whoever else has it. */
  dispose(): void {
    this.#undo();
    this.anchors.keepOnly([]);
    this.viewer.dispose();
    for (const source of ['planes', 'camera', 'clips']) this.#faults.remove(source);
  }

  #schedule(frame: (time: number) => void): () => void {
    const request = requestAnimationFrame((time) => {
      this.#lastFrame = Math.max(time, this.#lastFrame + LEAST_FRAME);
      frame(this.#lastFrame);
    });
    return () => cancelAnimationFrame(request);
  }

  #undo(): void {
    this.#play(undefined);
    this.#arrangement.undo();
  }

  #play(clip: Clip | undefined): void {
    if (clip === this.#clip) return;
    if (this.#clip) this.viewer.stop(this.#clip);
    this.#clip?.reset();
    this.#clip = clip;
    if (clip) this.viewer.play(clip, { loop: true });
  }
}

function clipOf(root: SceneNode, name: string | undefined): Clip | undefined {
  if (name === undefined) return undefined;
  const clips = clipsOf(root);
  const clip = findClip(clips, name);
  if (clip) return clip;
  const cause =
    clips.length > 0 ? `there is no clip ${describe(name)}; it takes ${listClips(clips)}` : 'the model has no clips';
  throw new ViewplaneError('invalid-option', `<viewplane-viewer> clip: ${cause}`);
}
