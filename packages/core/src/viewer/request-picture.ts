import { invalid } from '../input/checks';
import type { Draft, Renderer } from '../plugin';
import type { RenderInput } from './motion';
import type { ViewerEvents } from './viewer-options';

/** What a renderer has drawn: for a page to show, and for listeners. */
export interface Picture {
  readonly shown: unknown;
  readonly event: ViewerEvents['render'];
}

/** A draft in some `detail`, or without that the full picture. `time` is in milliseconds. */
export function requestPicture(
  renderer: Renderer,
  { scene, camera }: RenderInput,
  detail: number | undefined,
  time: number,
): Picture | Promise<Picture> {
  const output = detail === undefined ? renderer.render(scene, camera) : renderer.draft?.(scene, camera, detail);
  const wrap = (value: unknown): Picture =>
    detail === undefined
      ? { shown: value, event: { output, picture: value, time: time / 1000, draft: false } }
      : wrapDraft(value as Draft, isPromise(output), time / 1000);
  return isPromise(output) ? Promise.resolve(output).then(wrap) : wrap(output);
}

/** The draft's own picture may be costly, so it is read only when a listener reads it. */
function wrapDraft(draft: Draft, wasPromised: boolean, time: number): Picture {
  if (draft === null || typeof draft !== 'object' || !('picture' in draft))
    throw invalid("Viewer: the result of the renderer's draft", '{ picture }, or { picture, pixels }', draft);
  return {
    shown: draft.pixels ?? draft.picture,
    event: {
      get output() {
        return wasPromised ? Promise.resolve(draft.picture) : draft.picture;
      },
      get picture() {
        return draft.picture;
      },
      time,
      draft: true,
    },
  };
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}
