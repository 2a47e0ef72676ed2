import { type Clip, clipsOf, ViewplaneError } from '@viewplane/core';
import { describe } from '@viewplane/core/internal';
import type { AnimationFlags } from '../flags/animation-flags';
import type { Model } from '../input/load-model';
import { findClip, listClips } from '../notation/clips';
import { UsageError } from '../usage-error';

/** What moves, and for how long. */
export interface Timeline {
  clip: Clip | undefined;
  /** Whether the camera goes around once in the duration. */
  turns: boolean;
  duration: number;
}

const TURN_SECONDS = 4;
const FPS = 15;

/** All frames are held until the file is written, and a slip of the finger should not take an hour. */
const MOST_FRAMES = 3000;

/** Undefined where no flag asks for motion. */
export function timelineOf(flags: AnimationFlags, model: Model): Timeline | undefined {
  const { turntable: turns = false, time } = flags;
  const wantsClip = flags.clip !== undefined || (time !== undefined && !turns);
  if (!wantsClip && !turns) return undefined;
  const clip = wantsClip ? chooseClip(flags.clip, model) : undefined;
  const own = clip?.duration ?? 0;
  // A turn takes a whole number of runs of the clip, so that the file loops without a jump.
  const turn = own > 0 ? own * Math.max(1, Math.round(TURN_SECONDS / own)) : TURN_SECONDS;
  return { clip, turns, duration: flags.duration ?? (turns ? turn : own) };
}

/** The seconds of each frame. The end is left out, since the first frame follows it. */
export function frameTimes({ duration }: Timeline, fps = FPS): number[] {
  const length = Math.max(1, Math.round(duration * fps));
  if (length <= MOST_FRAMES) return Array.from({ length }, (_, i) => (i * duration) / length);
  throw new UsageError(
    `the animation would have ${length} frames, of ${MOST_FRAMES} at most; lower --duration or --fps`,
  );
}

/** Poses the model. The clip repeats while the timeline lasts, and after that its end holds. */
export function poseAt({ clip, duration }: Timeline, time: number): void {
  clip?.pose(time < duration && clip.duration > 0 ? time % clip.duration : time);
}

function chooseClip(name: string | undefined, { scene, parts }: Model): Clip {
  const clips = clipsOf(scene);
  const clip = name === undefined ? clips[0] : findClip(clips, name);
  if (clip) return clip;
  const cause =
    clips.length === 0
      ? `there is no clip for ${name === undefined ? '--time' : '--clip'}; only glTF has them, and --turntable needs none`
      : `there is no clip ${describe(name)}; --clip takes ${listClips(clips)}`;
  throw new ViewplaneError('invalid-option', `${parts.map((part) => part.name).join(', ')}: ${cause}`);
}
