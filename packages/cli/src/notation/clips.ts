import type { Clip } from '@viewplane/core';
import { describe } from '@viewplane/core/internal';

/** By name, or else by number from 0. */
export function findClip(clips: readonly Clip[], text: string): Clip | undefined {
  return clips.find(({ name }) => name === text) ?? (/^\d+$/.test(text) ? clips[Number(text)] : undefined);
}

/** All that `findClip` takes, for a message. */
export function listClips(clips: readonly Clip[]): string {
  return clips.map(({ name }, number) => (name ? `${number} or ${describe(name)}` : `${number}`)).join(', ');
}
