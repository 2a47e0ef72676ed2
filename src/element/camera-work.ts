import { type SceneNode, turntable, type Vec3, type Viewer } from '@viewplane/core';
import { centerOf, drawnPoints, envelopeOf, prismAround } from '@viewplane/core/internal';
import { perspective } from '@viewplane/projections';
import { sideOf, viewOf } from '../../packages/cli/src/notation/sides';
import type { Arrangement } from './arrangement';
import type { Choices } from './choices';

/** All that decides where the element puts its camera. */
export interface Shot extends Pick<Choices, 'projection' | 'view' | 'turntable' | 'explode'> {
  /** How often a view has been asked for. Asking for the same one again goes back to it. */
  readonly viewRequests: number;
  readonly arrangement: Arrangement;
  readonly up: Vec3;
}

/** Aims a Viewer's camera, and keeps the model framed for as long as nobody else moves it. */
export class CameraWork {
  readonly #viewer: Viewer;
  #last?: Shot & { size: string };
  /** Where it left the camera. */
  #pose = '';
  /** The turntable's run, while it lasts. */
  #turning?: Promise<boolean>;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
  }

  follow(shot: Shot): void {
    const { camera, size } = this.#viewer;
    const last = this.#last;
    const next = { ...shot, size: `${size.width} ${size.height}` };
    this.#last = next;
    const has = (key: keyof typeof next): boolean => next[key] !== last?.[key];
    const view = viewOf({ view: shot.view, projection: shot.projection?.projection });
    const lastView = last && viewOf({ view: last.view, projection: last.projection?.projection });
    const turns = has('arrangement') || has('viewRequests') || view !== lastView || `${shot.up}` !== `${last?.up}`;
    const isAskedFor = turns || has('projection') || (has('turntable') && shot.turntable !== undefined);
    const isOurs = this.#turning !== undefined || this.#pose === this.#poseNow;
    if (!isAskedFor && !(isOurs && (has('size') || has('explode') || has('turntable')))) return;
    // Assigning the camera ends its moves, and unlike `stop` lets clips play on.
    this.#viewer.camera = camera;
    this.#turning = undefined;
    if (has('projection')) camera.projection = shot.projection?.projection ?? perspective();
    if (turns) camera.lookFrom(sideOf(view, shot.up));
    // A turntable that is switched off stops where it is.
    if (isAskedFor || has('size') || has('explode')) this.#fit(shot);
    this.#pose = this.#poseNow;
    if (shot.turntable !== undefined) this.#turn(shot.turntable);
  }

  get #poseNow(): string {
    const { position, target, zoom } = this.#viewer.camera;
    return `${position} ${target} ${zoom}`;
  }

  #fit({ arrangement, projection, turntable, up }: Shot): void {
    const { camera, size } = this.#viewer;
    const { root } = arrangement;
    arrangement.uncut(() => camera.fit(turntable === undefined ? root : sweptBy(root, up), size));
    if (projection?.hasWindow) camera.zoom = 1;
  }

  #turn(period: number): void {
    const run = this.#viewer.play(turntable(this.#viewer.camera, { period }));
    this.#turning = run;
    run.then(() => {
      if (this.#turning === run) this.#turning = undefined;
    });
  }
}

/** Stands for all the room that a model takes as it turns. */
function sweptBy(root: SceneNode, up: Vec3): SceneNode {
  const bounds = root.worldBounds();
  return bounds ? envelopeOf(prismAround(drawnPoints(root), centerOf(bounds), sideOf('front', up))) : root;
}
