import { type Task, workerOf } from './task';

/** A worker's own script must be of the page's origin, but it may import one of any other. */
export function startFromUrl(url: URL, task: Task): Worker {
  return url.origin === location.origin
    ? new Worker(url, { type: 'module', name: task })
    : workerOf(`import ${JSON.stringify(url.href)};`, task);
}
