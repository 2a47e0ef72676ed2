import type { CameraMove } from '../animation/camera-move';
import { invalid } from '../input/checks';
import type { Camera } from '../viewing/camera';

/** Runs one camera move at a time. */
export class Playback {
  #now: { move: CameraMove; start?: number; settle(hasFinished: boolean): void } | null = null;

  get isPlaying(): boolean {
    return this.#now !== null;
  }

  get isEndless(): boolean {
    return this.#now?.move.duration === Infinity;
  }

  play(move: CameraMove): Promise<boolean> {
    if (typeof move?.at !== 'function' || !(move.duration >= 0))
      throw invalid('Viewer.play: the move', 'a camera move, such as turntable(camera)', move);
    this.stop();
    return new Promise((settle) => {
      this.#now = { move, settle };
    });
  }

  /** The clock starts at the first frame, however long that took to come. `time` is in milliseconds. */
  advance(camera: Camera, time: number): void {
    const now = this.#now;
    if (!now) return;
    now.start ??= time;
    const seconds = Math.min((time - now.start) / 1000, now.move.duration);
    Object.assign(camera, now.move.at(seconds));
    if (seconds < now.move.duration || now !== this.#now) return;
    this.#now = null;
    now.settle(true);
  }

  stop(): void {
    this.#now?.settle(false);
    this.#now = null;
  }
}
