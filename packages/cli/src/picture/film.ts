import { type AnimationFlags, wantsFilm } from '../flags/animation-flags';
import type { Model } from '../input/load-model';
import type { Io } from '../output/io';
import type { CameraPlan } from './camera';
import type { Format, Picture, PictureMaker } from './formats';
import { movingCamera } from './moving-camera';
import { frameTimes, poseAt, type Timeline } from './timeline';

/** What is to be drawn, and how. */
interface Film {
  model: Model;
  timeline: Timeline;
  plan: CameraPlan;
  format: Format;
  maker: PictureMaker;
}

/** The animated file, or with `--time` the picture of one moment. */
export async function drawFilm(film: Film, flags: AnimationFlags, io: Io): Promise<Picture> {
  const { model, timeline, plan, format, maker } = film;
  const times = wantsFilm(flags) ? frameTimes(timeline, flags.fps) : [flags.time ?? 0];
  const cameraAt = movingCamera(plan, model, maker.size, timeline);
  const frames: Picture[] = [];
  for (const time of times) {
    if (times.length > 1) io.progress.show(`Drawing frame ${frames.length + 1} of ${times.length}`);
    poseAt(timeline, time);
    frames.push(await maker.render(model.scene, cameraAt(time), model.units));
  }
  return frames.length > 1 && format.join ? format.join(frames, timeline.duration) : frames[0];
}
