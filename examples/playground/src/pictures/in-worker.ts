import { ViewplaneError, WorkerRenderer } from 'viewplane';
import { showWarnings } from '../page/notices';
import { BACK_ENDS, type Output } from './back-ends';

/** A back-end that draws off the page's thread. The worker's name tells it which. */
export function inWorker(kind: Output['kind']): WorkerRenderer {
  return new WorkerRenderer({
    renderer: BACK_ENDS[kind](),
    worker: () => new Worker(new URL('./render-worker.js', import.meta.url), { type: 'module', name: kind }),
    onWarning: ({ message }) => showWarnings('Drawing may now pause the page', [message]),
  });
}

/** Whether a picture failed only because its renderer was disposed of. */
export function isAborted(error: unknown): boolean {
  return error instanceof ViewplaneError && error.code === 'aborted';
}
