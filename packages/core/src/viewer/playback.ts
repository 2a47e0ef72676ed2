import type { CameraMoveLike } from '../animation/camera-move';
import type { Clip } from '../animation/clip';
import { checkBoolean, checkNumber, checkOptions, invalid } from '../input/checks';
import type { SceneNode } from '../scene/scene-node';
import type { Camera } from '../viewing/camera';

export interface PlayOptions {
  /** Whether the clip starts over each time that it ends, until it is stopped. */
  loop?: boolean;
  /** The seconds into the clip at which to start. `clip.time` resumes it. */
  from?: number;
}

interface Run {
  /** The seconds until it ends. */
  readonly duration: number;
  show(seconds: number, camera: Camera): void;
  settle(hasFinished: boolean): void;
  start?: number;
}

/** The key of the camera move, of which there is one at a time. */
const MOVE = 'move';

/** Runs a camera move, and any number of clips beside it. */
export class Playback {
  readonly #runs = new Map<Clip | typeof MOVE, Run>();

  get isPlaying(): boolean {
    return this.#runs.size > 0;
  }

  /** Whether nothing that plays will end by itself. */
  get isEndless(): boolean {
    return [...this.#runs.values()].every(({ duration }) => duration === Infinity);
  }

  play(played: CameraMoveLike | Clip, options?: PlayOptions): Promise<boolean> {
    const run = isClip(played) ? clipRun(played, options) : moveRun(played, options);
    const key = isClip(played) ? played : MOVE;
    this.#end(key, false);
    return new Promise((settle) => this.#runs.set(key, { ...run, settle }));
  }

  /** Each clock starts at its first frame, however long that took to come. `time` is in milliseconds. */
  advance(camera: Camera, time: number): void {
    // A node's listener may stop or start a run on the way.
    for (const [key, run] of [...this.#runs]) {
      if (run !== this.#runs.get(key)) continue;
      run.start ??= time;
      const seconds = Math.min((time - run.start) / 1000, run.duration);
      run.show(seconds, camera);
      if (seconds >= run.duration && run === this.#runs.get(key)) this.#end(key, true);
    }
  }

  stopMove(): void {
    this.#end(MOVE, false);
  }

  /** Of one clip, or else of everything. */
  stop(clip?: Clip): void {
    for (const key of clip ? [clip] : [...this.#runs.keys()]) this.#end(key, false);
  }

  /** Stops the clips that move nothing in the tree of a scene, which would otherwise ask for frames for ever. */
  keepTo(scene: SceneNode): void {
    const top = topOf(scene);
    for (const key of [...this.#runs.keys()])
      if (key !== MOVE && !key.tracks.some(({ node }) => topOf(node) === top)) this.#end(key, false);
  }

  #end(key: Clip | typeof MOVE, hasFinished: boolean): void {
    this.#runs.get(key)?.settle(hasFinished);
    this.#runs.delete(key);
  }
}

/** By its shape, so that a Viewer does not bring the class into a bundle that has no clips. */
export function isClip(value: unknown): value is Clip {
  return typeof (value as Clip)?.pose === 'function' && Array.isArray((value as Clip).tracks);
}

function moveRun(move: CameraMoveLike, options: unknown): Omit<Run, 'settle'> {
  if (typeof move?.at !== 'function' || !(move.duration >= 0))
    throw invalid('Viewer.play: the move', 'a camera move, such as turntable(camera), or a Clip', move);
  if (typeof options === 'object') throw invalid('Viewer.play: the options', 'left out for a camera move', options);
  return { duration: move.duration, show: (seconds, camera) => Object.assign(camera, move.at(seconds)) };
}

function clipRun(clip: Clip, options: PlayOptions = {}): Omit<Run, 'settle'> {
  checkOptions('Viewer.play', options, ['loop', 'from']);
  const from = checkNumber('Viewer.play: from', options.from ?? 0, { min: 0 });
  if (checkBoolean('Viewer.play: loop', options.loop ?? false) && clip.duration > 0)
    return { duration: Infinity, show: (seconds) => clip.pose((from + seconds) % clip.duration) };
  const duration = Math.max(0, clip.duration - from);
  return { duration, show: (seconds) => clip.pose(seconds < duration ? from + seconds : clip.duration) };
}

function topOf(node: SceneNode): SceneNode {
  let top = node;
  while (top.parent) top = top.parent;
  return top;
}
